/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.protea.protocol;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.settings.Settings;

/** The setting that gives a thing its outputs. */
@NonNullByDefault
final class MidiChannels {
    static final String SETTING = "midiChannels";
    static final int COUNT = 16;

    private MidiChannels() {}

    static List<Integer> of(Settings settings) {
        List<Integer> given = settings.numbers(SETTING, 1, COUNT);
        return given.isEmpty() ? List.of(1, 2, 3, 4) : given;
    }

    /** As the setting takes them: {@code 1-4,7}. */
    static String format(Collection<Integer> midiChannels) {
        List<Integer> numbers = List.copyOf(midiChannels);
        List<String> runs = new ArrayList<>();
        int start = 0;
        for (int index = 0; index < numbers.size(); index++) {
            int number = numbers.get(index);
            if (index + 1 == numbers.size() || numbers.get(index + 1) != number + 1) {
                runs.add(index == start ? String.valueOf(number) : numbers.get(start) + "-" + number);
                start = index + 1;
            }
        }
        return String.join(",", runs);
    }
}
