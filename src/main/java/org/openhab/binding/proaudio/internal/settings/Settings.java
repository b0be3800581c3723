/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.settings;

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
import org.openhab.binding.proaudio.internal.model.text.Ipv4;
import org.openhab.binding.proaudio.internal.model.text.Message;
import org.openhab.binding.proaudio.internal.model.text.Numbers;
import org.openhab.binding.proaudio.internal.model.text.Texts;

/** A thing's configuration, read as people type it. A bad value throws a {@link SettingException}. */
@NonNullByDefault
public final class Settings {
    public static final int LONGEST_SETTING = 100_000;
    public static final int LONGEST_ENTRY = 500;
    public static final int MOST_ENTRIES = 2000;

    /** For a character class: commas and semicolons, also those of East Asian keyboards. */
    public static final String COMMAS = ",;\uFF0C\uFF1B\u3001";

    /** Where text is declared, openHAB turns a list into "[a, b]", and JSON's 771204 into "771204.0". */
    private static final Pattern PRINTED_LIST = Pattern.compile("\\[([^\\[\\]]*+)]");

    private static final Pattern PRINTED_WHOLE_NUMBER =
            Pattern.compile("(0|-?[1-9]\\d{0,6})\\.0|[1-9]\\.\\d{1,14}E([7-9]|1[0-4])");

    private static final Pattern HOST_NAME = Pattern.compile("(?=.*[a-z])[a-z0-9_]([a-z0-9_.-]{0,252})");
    private static final Pattern IPV6 = Pattern.compile("([0-9a-f]{0,4}:){2,7}[0-9a-f.]{0,15}(%\\w+)?");
    private static final Pattern SEPARATOR = Pattern.compile("[" + COMMAS + "\\v]|(?<=\\d)\\h++(?=\\d)");
    private static final Pattern LAST_COMMAS =
            Pattern.compile("(?<![" + COMMAS + "\\h\\v])[" + COMMAS + "\\h\\v]++\\z");
    private static final Pattern RANGE = Pattern.compile("(\\d{1,6})(?: *- *(\\d{1,6}))?");

    private final Map<String, @Nullable Object> values;

    public Settings(Map<String, ? extends @Nullable Object> values) {
        this.values = new HashMap<>(values);
    }

    /** Without blanks around it; empty if unset or blank. It has any length, and never throws. */
    public Optional<String> text(String name) {
        return verbatim(name)
                .map(Settings::withoutBrackets)
                .map(Settings::plain)
                .filter(text -> !text.isEmpty());
    }

    /** As {@link #text}, for a value that is parsed or shown: no longer than {@link #LONGEST_ENTRY}. */
    public Optional<String> entry(String name) {
        return text(name).map(text -> limited(name, text));
    }

    /** Without blanks around it and otherwise as given, for tokens; empty if unset or blank. */
    public Optional<String> secret(String name) {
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
        String typed = entry(name).orElse("");
        String host = Texts.normalize(typed);
        if (!HOST_NAME.matcher(host).matches()
                && Ipv4.parse(host).isEmpty()
                && !IPV6.matcher(host).matches()) {
            throw new SettingException(name, typed, Message.of("setting.host"));
        }
        return host;
    }

    public int port(String name, int fallback) {
        return integer(name, 1, 65_535).orElse(fallback);
    }

    public Optional<Integer> integer(String name, int min, int max) {
        return integer(name, min, max, Measure.NONE);
    }

    /** A whole number of the unit, which may be typed with it or with a multiple, as "1 min" for seconds. */
    public Optional<Integer> integer(String name, int min, int max, Measure measure) {
        return entry(name)
                .map(text -> measure.parse(text)
                        .map(Numbers::tidy)
                        .filter(number -> number >= min && number <= max && number == Math.rint(number))
                        .orElseThrow(() -> new SettingException(
                                name, text, Message.of("setting.integer", min, measure.format(max))))
                        .intValue());
    }

    public Optional<Double> number(String name, double min, double max, Measure measure) {
        return entry(name)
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
        return limited(name, parts(name).stream().map(Settings::withoutLastComma));
    }

    /** A list, or text with commas or line breaks between the entries. Between digits, a blank will do. */
    public List<String> list(String name) {
        return entries(name, SEPARATOR);
    }

    /** A list, or text that the separator cuts into entries. Blank ones are left out. */
    public List<String> entries(String name, Pattern separator) {
        return limited(
                name,
                parts(name).stream()
                        .flatMap(separator::splitAsStream)
                        .map(entry -> plain(withoutLastComma(entry)))
                        .filter(entry -> !entry.isEmpty()));
    }

    /** As {@link #entries}, but it leaves out what is past the limits. */
    public List<String> entriesWithinLimits(String name, Pattern separator) {
        Stream<?> parts =
                values.get(name) instanceof Collection<?> entries ? entries.stream() : verbatim(name).stream();
        return parts.flatMap(part -> separator.splitAsStream(String.valueOf(part)))
                .filter(entry -> entry.length() <= LONGEST_ENTRY)
                .map(Settings::plain)
                .filter(entry -> !entry.isEmpty())
                .limit(MOST_ENTRIES)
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

    private List<String> parts(String name) {
        List<String> parts = values.get(name) instanceof Collection<?> entries
                ? entries.stream()
                        .map(entry -> Texts.strip(
                                Objects.requireNonNullElse(entry, "").toString()))
                        .toList()
                : text(name).stream().toList();
        if (parts.stream().mapToLong(String::length).sum() > LONGEST_SETTING) {
            throw new SettingException(Message.of("setting.too-long", new Message.Setting(name), LONGEST_SETTING));
        }
        return parts;
    }

    private static List<String> limited(String name, Stream<String> entries) {
        List<String> all = entries.map(entry -> limited(name, entry)).toList();
        if (all.size() > MOST_ENTRIES) {
            throw new SettingException(
                    Message.of("setting.too-many", new Message.Setting(name), all.size(), MOST_ENTRIES));
        }
        return all;
    }

    private static String limited(String name, String entry) {
        if (entry.length() > LONGEST_ENTRY) {
            throw new SettingException(name, entry, Message.of("setting.shorter", LONGEST_ENTRY));
        }
        return entry;
    }

    private static String withoutLastComma(String entry) {
        return LAST_COMMAS.matcher(Texts.strip(entry)).replaceFirst("");
    }

    private static String withoutBrackets(String text) {
        Matcher list = PRINTED_LIST.matcher(Texts.strip(text));
        return list.matches() ? String.valueOf(list.group(1)) : text;
    }

    private static String plain(String typed) {
        String text = Texts.strip(typed);
        return PRINTED_WHOLE_NUMBER.matcher(text).matches() ? Numbers.format(Double.parseDouble(text)) : text;
    }
}
