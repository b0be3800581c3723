/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.protocol.b3;

import java.util.Arrays;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** The parts of a unit that V2 frames address by channel range. */
@NonNullByDefault
public enum Section {
    OUTPUT(1),
    INPUT(2),
    FEEDBACK(4),
    AGC(5),
    TRACKING(6);

    static final int MAX_CHANNELS = 32;

    final int code;

    Section(int code) {
        this.code = code;
    }

    static Optional<Section> of(int code) {
        return Arrays.stream(values()).filter(section -> section.code == code).findFirst();
    }
}
