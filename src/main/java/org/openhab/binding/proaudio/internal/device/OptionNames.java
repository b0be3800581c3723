/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.device;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.driver.Driver;
import org.openhab.binding.proaudio.internal.model.Catalog;
import org.openhab.binding.proaudio.internal.model.Choice;
import org.openhab.binding.proaudio.internal.model.Option;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.ValueException;
import org.openhab.binding.proaudio.internal.model.text.Message;
import org.openhab.binding.proaudio.internal.model.text.Texts;
import org.openhab.binding.proaudio.internal.settings.SettingException;
import org.openhab.binding.proaudio.internal.settings.Settings;

/**
 * The names that channels give their presets and sources, in settings such as {@code 1=Speech, 2=Music}.
 *
 * @param byChannel in the order given
 */
@NonNullByDefault
public record OptionNames(Map<String, List<Option>> byChannel) {
    private static final String SETTING = "names";
    /** An entry ends only where the next begins, so a name may have commas. */
    private static final Pattern NEXT_ENTRY = Pattern.compile("\\v"
            + "|[" + Settings.COMMAS + "](?=[^" + Settings.COMMAS + "=]*+=)"
            + "|(?:[|/\\u00b7\\u2022]|\\h[-\\u2013](?=\\h)|(?<!\\h)\\h)(?=\\h*+\\d++\\h*+=)");

    /** A second "=" is refused: it means two entries with an unknown separator, as in "1=Speech / 2=Music". */
    private static final Pattern ENTRY = Pattern.compile("([^=]++)=([^=]*+)");

    /** Throws a {@link SettingException} for a bad entry. */
    static OptionNames read(Map<String, Settings> channels, Driver<?> driver) {
        Map<String, Settings> naming = new TreeMap<>(channels);
        naming.values().removeIf(channel -> channel.text(SETTING).isEmpty());
        Map<String, List<Option>> names = new TreeMap<>();
        if (!naming.isEmpty()) {
            Catalog<?> possible = driver.largestCatalog();
            naming.forEach((id, channel) -> SettingException.inChannel(
                    id,
                    () -> names.put(
                            id,
                            possible.parameter(id)
                                    .filter(OptionNames::fit)
                                    .map(parameter -> parse(parameter, channel))
                                    .orElseGet(List::of))));
        }
        return new OptionNames(names);
    }

    /** Whether the parameter's values can be given names. */
    public static boolean fit(Parameter<?> parameter) {
        return parameter.isSelector() || parameter.scale() instanceof Choice;
    }

    /** The value of the option that has this name. Text that is a value itself, or no name, comes back as it is. */
    public static String resolve(Parameter<?> parameter, List<Option> options, String text) {
        String name = Texts.normalize(text);
        List<String> values = options.stream()
                .filter(option -> Texts.normalize(option.label()).equals(name))
                .map(Option::value)
                .toList();
        if (values.isEmpty() || valueOf(parameter, text).isPresent()) {
            return text;
        }
        if (values.size() > 1) {
            throw new ValueException(
                    "'" + text + "' is the name of " + String.join(" and ", values) + "; give the value");
        }
        return values.get(0);
    }

    public Set<String> channels() {
        return byChannel.keySet();
    }

    /** The device's options, renamed where the user has named them, followed by those that only the user lists. */
    List<Option> over(Parameter<?> parameter, List<Option> own) {
        List<Option> given = byChannel.getOrDefault(parameter.id(), List.of());
        if (given.isEmpty()) {
            return own;
        }
        Map<String, Option> options = new LinkedHashMap<>();
        own.forEach(option -> options.put(option.value(), option));
        given.stream()
                .filter(option -> valueOf(parameter, option.value()).isPresent())
                .forEach(option -> options.put(option.value(), option));
        return List.copyOf(options.values());
    }

    private static List<Option> parse(Parameter<?> parameter, Settings channel) {
        Map<String, Option> options = new LinkedHashMap<>();
        for (String entry : channel.entries(SETTING, NEXT_ENTRY)) {
            Option option = optionOf(parameter, entry)
                    .filter(found -> !options.containsKey(found.value()))
                    .orElseThrow(() -> refusal(parameter, entry));
            options.put(option.value(), option);
        }
        return List.copyOf(options.values());
    }

    private static Optional<Option> optionOf(Parameter<?> parameter, String entry) {
        Matcher parts = ENTRY.matcher(entry);
        String name = parts.matches() ? Texts.strip(parts.group(2)) : "";
        return name.isEmpty()
                ? Optional.empty()
                : valueOf(parameter, parts.group(1)).map(value -> new Option(value, name));
    }

    private static Optional<String> valueOf(Parameter<?> parameter, String text) {
        try {
            return Optional.of(
                    parameter.scale().accept(parameter.scale().parse(text)).toString());
        } catch (ValueException e) {
            return Optional.empty();
        }
    }

    private static SettingException refusal(Parameter<?> parameter, String entry) {
        return new SettingException(
                SETTING, entry, Message.of("setting.names", parameter.scale().describe()));
    }
}
