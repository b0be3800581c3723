/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.b3.protocol.wire;

import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** The module numbers of V1 frames. A module that each channel has is given by the number of channel 1. */
@NonNullByDefault
public final class Modules {
    public static final int EXPANDER = 1;
    public static final int COMPRESSOR = 33;
    public static final int AGC = 65;
    public static final int INPUT_EQ = 97;
    public static final int FEEDBACK = 129;
    public static final int AUTOMIXER = 161;
    public static final int MATRIX = 166;
    public static final int FILTERS = 167;
    public static final int OUTPUT_EQ = 199;
    public static final int DELAY = 231;
    public static final int OUTPUT = 295;
    public static final int INPUT = 299;
    static final int LAST = INPUT;

    public static final int GAIN = 1;
    public static final int INPUT_STEP = 10;
    public static final int OUTPUT_STEP = 6;

    private Modules() {}

    static Optional<Address.Slot> slotOf(Address.Module module) {
        int id = module.id();
        if (id == INPUT || id == OUTPUT) {
            Section section = id == INPUT ? Section.INPUT : Section.OUTPUT;
            return Optional.of(new Address.Slot(section, module.parameter(), module.index()));
        }
        return slotOf(module, AGC, Section.AGC).or(() -> slotOf(module, FEEDBACK, Section.FEEDBACK));
    }

    private static Optional<Address.Slot> slotOf(Address.Module module, int first, Section section) {
        int channel = module.id() - first;
        return channel >= 0 && channel < Section.MAX_CHANNELS
                ? Optional.of(new Address.Slot(section, module.parameter(), channel))
                : Optional.empty();
    }
}
