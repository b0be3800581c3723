/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.zone.stored;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.model.Group;
import org.openhab.binding.proaudio.internal.model.Measure;
import org.openhab.binding.proaudio.internal.model.text.Message;
import org.openhab.binding.proaudio.internal.model.text.Numbers;
import org.openhab.binding.proaudio.internal.model.text.Texts;
import org.openhab.binding.proaudio.internal.settings.SettingException;
import org.openhab.binding.proaudio.internal.settings.Settings;

/**
 * One entry of a zone's {@code members} or {@code source}: a place in a thing.
 *
 * @param text as the user wrote it
 * @param place a strip or a channel id; empty for a whole device or a zone
 * @param offset in dB
 */
@NonNullByDefault
public record Entry(String text, String thing, String place, double offset) {
    private static final double LARGEST_OFFSET = 60;

    /** A comma separates entries, unless it is the decimal mark of an offset. */
    private static final Pattern SEPARATOR =
            Pattern.compile("[;\\v]|(?<!\\d),|,(?!\\d{1,9}\\h*+(?:[dD][bB])?\\h*+(?:$|[,;\\v]))");

    private static final Pattern FORM = Pattern.compile("([^/=]+)(?:/([^/=]+))?(?:=([^/=]*))?");

    /** The good ones among the entries. */
    static List<Entry> members(String setting, Settings settings, Mistakes mistakes) {
        List<String> texts = mistakes.orEmpty(() -> Optional.of(settings.entries(setting, SEPARATOR)))
                .orElseGet(() -> settings.entriesWithinLimits(setting, SEPARATOR));
        if (texts.isEmpty()) {
            mistakes.add(new SettingException(setting, "", Message.of("zone.member-form")));
        }
        return texts.stream()
                .flatMap(text -> mistakes.orEmpty(() -> Optional.of(member(setting, text))).stream())
                .toList();
    }

    static Entry channel(String setting, String text) {
        Matcher parts = FORM.matcher(text);
        if (!parts.matches() || parts.group(2) == null || parts.group(3) != null) {
            throw new SettingException(setting, text, Message.of("zone.source-form"));
        }
        return new Entry(text, part(parts, 1), id(part(parts, 2)), 0);
    }

    private static Entry member(String setting, String text) {
        Matcher parts = FORM.matcher(text);
        if (!parts.matches()) {
            throw new SettingException(setting, text, Message.of("zone.member-form"));
        }
        Optional<Double> offset = parts.group(3) == null ? Optional.of(0.0) : Measure.DECIBEL.parse(part(parts, 3));
        return new Entry(
                text,
                part(parts, 1),
                parts.group(2) == null ? "" : id(part(parts, 2)).replaceFirst("#(gain|volume)$", ""),
                offset.filter(decibels -> Math.abs(decibels) <= LARGEST_OFFSET)
                        .orElseThrow(() -> new SettingException(
                                setting, text, Message.of("zone.offset", Numbers.format(LARGEST_OFFSET)))));
    }

    public boolean isWholeThing() {
        return place.isEmpty();
    }

    /** People also write a strip by its label, "Output 1". */
    public boolean names(Group strip) {
        return place.equals(strip.id()) || place.equals(id(strip.label()));
    }

    private static String part(Matcher parts, int number) {
        return Texts.strip(String.valueOf(parts.group(number)));
    }

    static String id(String typed) {
        return Texts.normalize(typed).replaceAll(" *# *", "#").replaceAll(" +", "-");
    }
}
