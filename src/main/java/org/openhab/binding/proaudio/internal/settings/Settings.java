/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.settings;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.proaudio.internal.model.Measure;
import org.openhab.binding.proaudio.internal.model.text.Message;
import org.openhab.binding.proaudio.internal.model.text.Numbers;
import org.openhab.binding.proaudio.internal.model.text.Texts;

/** A thing's configuration, read as people type it. Every method throws {@link SettingException} for a bad value. */
@NonNullByDefault
public final class Settings {
    private static final Pattern HOST_NAME = Pattern.compile("(?=.*[a-z])[a-z0-9_]([a-z0-9_.-]{0,252})");
    private static final String OCTET = "(25[0-5]|2[0-4]\\d|[01]?\\d?\\d)";
    private static final Pattern IPV4 = Pattern.compile(OCTET + "(\\." + OCTET + "){3}");
    private static final Pattern IPV6 = Pattern.compile("([0-9a-f]{0,4}:){2,7}[0-9a-f.]{0,15}(%\\w+)?");
    private static final Pattern SEPARATOR = Pattern.compile("[,;\\v]|(?<=\\d)\\h++(?=\\d)");
    private static final Pattern RANGE = Pattern.compile("(\\d{1,6})(?: *- *(\\d{1,6}))?");

    private final Map<String, @Nullable Object> values;

    public Settings(Map<String, ? extends @Nullable Object> values) {
        this.values = new HashMap<>(values);
    }

    /** Without blanks around it; empty if unset or blank. */
    public Optional<String> text(String name) {
        return verbatim(name).map(Texts::strip).filter(text -> !text.isEmpty());
    }

    /** Exactly as given, for passwords. */
    public Optional<String> verbatim(String name) {
        return Optional.ofNullable(values.get(name)).map(Object::toString);
    }

    /** Every setting that has a value, exactly as given. */
    public Map<String, Object> given() {
        Map<String, Object> given = new HashMap<>();
        values.forEach((name, value) -> {
            if (value != null) {
                given.put(name, value);
            }
        });
        return given;
    }

    public String host(String name) {
        String typed = text(name).orElse("");
        String host = Texts.normalize(typed).replaceAll("^\\[(.*)]$", "$1");
        if (Stream.of(HOST_NAME, IPV4, IPV6)
                .noneMatch(form -> form.matcher(host).matches())) {
            throw new SettingException(name, typed, Message.of("setting.host"));
        }
        return host;
    }

    public int port(String name, int fallback) {
        return integer(name, 1, 65_535).orElse(fallback);
    }

    public Optional<Integer> integer(String name, int min, int max) {
        return text(name)
                .map(text -> Numbers.parse(text)
                        .filter(number -> number >= min && number <= max && number == Math.rint(number))
                        .orElseThrow(() -> new SettingException(name, text, Message.of("setting.integer", min, max)))
                        .intValue());
    }

    public Optional<Double> number(String name, double min, double max, Measure measure) {
        return text(name)
                .map(text -> measure.parse(text)
                        .filter(number -> number >= min && number <= max)
                        .orElseThrow(() -> new SettingException(
                                name, text, Message.of("setting.number", Numbers.format(min), measure.format(max)))));
    }

    public boolean flag(String name, boolean fallback) {
        return text(name)
                .map(text -> Texts.parseSwitch(text)
                        .orElseThrow(() -> new SettingException(name, text, Message.of("setting.flag"))))
                .orElse(fallback);
    }

    /** A list whose entries may contain commas. Blank entries stay, since a label's position can matter. */
    public List<String> labels(String name) {
        if (values.get(name) instanceof Collection<?> entries) {
            return entries.stream()
                    .map(entry ->
                            Texts.strip(Objects.requireNonNullElse(entry, "").toString()))
                    .toList();
        }
        return text(name).stream().toList();
    }

    /** A list, or text with commas or line breaks between the entries. Between digits, a blank will do. */
    public List<String> list(String name) {
        return labels(name).stream()
                .flatMap(entry -> Arrays.stream(SEPARATOR.split(entry)))
                .map(Texts::strip)
                .filter(entry -> !entry.isEmpty())
                .toList();
    }

    /** The numbers of text such as {@code 1-4,7}, in the order given and each once. */
    public List<Integer> numbers(String name, int min, int max) {
        Set<Integer> numbers = new LinkedHashSet<>();
        for (String entry : list(name)) {
            Matcher range = RANGE.matcher(Texts.normalize(entry));
            boolean wellFormed = range.matches();
            int first = wellFormed ? Integer.parseInt(range.group(1)) : 0;
            int last = wellFormed && range.group(2) != null ? Integer.parseInt(range.group(2)) : first;
            if (!wellFormed || first < min || last > max || first > last) {
                throw new SettingException(name, entry, Message.of("setting.numbers", min, max));
            }
            IntStream.rangeClosed(first, last).forEach(numbers::add);
        }
        return List.copyOf(numbers);
    }
}
