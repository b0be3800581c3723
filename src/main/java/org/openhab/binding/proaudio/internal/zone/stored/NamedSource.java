/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.zone.stored;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.model.text.Message;
import org.openhab.binding.proaudio.internal.model.text.Texts;
import org.openhab.binding.proaudio.internal.settings.SettingException;
import org.openhab.binding.proaudio.internal.settings.Settings;

/** One entry of a zone's {@code sources}, such as {@code TV=amp/input-1+amp/input-2}. */
@NonNullByDefault
public record NamedSource(String name, List<Entry> inputs) {
    private static final Pattern SEPARATOR = Pattern.compile("[,;\\v]");

    static List<NamedSource> all(String setting, Settings settings) {
        Set<String> names = new HashSet<>();
        List<NamedSource> sources = new ArrayList<>();
        for (String text : settings.entries(setting, SEPARATOR)) {
            NamedSource source = parse(setting, text);
            if (!names.add(Texts.normalize(source.name()))) {
                throw new SettingException(setting, text, Message.of("zone.source-name-twice"));
            }
            sources.add(source);
        }
        return List.copyOf(sources);
    }

    /** An input without a thing is on the thing of the one before it. */
    private static NamedSource parse(String setting, String text) {
        String[] sides = text.split("=", -1);
        String name = Texts.strip(sides[0]);
        if (sides.length != 2 || name.isEmpty()) {
            throw malformed(setting, text);
        }
        List<Entry> inputs = new ArrayList<>();
        String thing = "";
        for (String input : sides[1].split("\\+", -1)) {
            int slash = input.indexOf('/');
            thing = slash < 0 ? thing : Texts.strip(input.substring(0, slash));
            String place = Entry.id(input.substring(slash + 1));
            if (thing.isEmpty() || place.isEmpty()) {
                throw malformed(setting, text);
            }
            inputs.add(new Entry(Texts.strip(input), thing, place, 0));
        }
        return new NamedSource(name, List.copyOf(inputs));
    }

    private static SettingException malformed(String setting, String text) {
        return new SettingException(setting, text, Message.of("zone.sources-form"));
    }
}
