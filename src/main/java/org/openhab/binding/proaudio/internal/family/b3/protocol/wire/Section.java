/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.b3.protocol.wire;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.model.ValueException;
import org.openhab.binding.proaudio.internal.model.text.Texts;

/** The parts of a unit that V2 frames address by channel range. */
@NonNullByDefault
public enum Section {
    OUTPUT(1),
    INPUT(2),
    FEEDBACK(4),
    AGC(5),
    TRACKING(6);

    public static final int MAX_CHANNELS = 32;

    private static final Map<Integer, Section> BY_CODE =
            Arrays.stream(values()).collect(Collectors.toMap(section -> section.code, section -> section));

    final int code;

    Section(int code) {
        this.code = code;
    }

    public static Section named(String name) {
        return Arrays.stream(values())
                .filter(section -> section.name().equalsIgnoreCase(Texts.strip(name)))
                .findFirst()
                .orElseThrow(() ->
                        new ValueException("'" + name + "' is not one of output, input, feedback, agc, tracking"));
    }

    static Optional<Section> of(int code) {
        return Optional.ofNullable(BY_CODE.get(code));
    }
}
