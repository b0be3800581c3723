/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.thing;

import java.util.HashMap;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.model.text.Message;

/** Files know a setting by its name and Main UI by its label, so a text gives both. */
@NonNullByDefault
final class SettingLabels {
    private static final Pattern KEY = Pattern.compile("[a-z-]+\\.config\\..+\\.(\\w+)\\.label");
    private static final Pattern UNIT = Pattern.compile(" \\(.*\\)$");

    private final Map<String, String> keysByName = new HashMap<>();

    SettingLabels() {
        for (String key : new TreeSet<>(Message.englishTexts().keySet())) {
            Matcher setting = KEY.matcher(key);
            if (setting.matches()) {
                keysByName.putIfAbsent(setting.group(1), key);
            }
        }
    }

    /** Such as "maxGain (Maximum Gain)". A word that is no setting, or is its own label, stays as it is. */
    String withLabel(String name, BiFunction<String, String, String> translator) {
        String key = keysByName.get(name);
        if (key == null) {
            return name;
        }
        String label = UNIT.matcher(translator.apply(key, Message.englishTexts().getString(key)))
                .replaceFirst("");
        return label.equalsIgnoreCase(name) ? name : name + " (" + label + ")";
    }
}
