/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.sim.protea;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** The ways in which a real unit might behave where the vendor's document is silent or contradicts itself. */
@NonNullByDefault
public enum Dialect {
    /** The likeliest reading. */
    EXPECTED,
    /** The high shelf is stored on the scale of the filters, 153-240. */
    ABSOLUTE_HIGH_SHELF,
    /** The second frequency byte holds the top bit, as in the delay message, instead of the lowest. */
    TOP_BIT_APART,
    /** Every message comes back round the loop. */
    ECHOES_WRITES,
    /** Program Change does nothing. */
    NO_PROGRAM_CHANGE,
    /** Scenes are recalled with the family byte of the document's example, 01. */
    SCENE_FAMILY_1,
    /** The delay ends at 32767 samples, near that of the sister models. */
    SHORT_DELAY,
    /** Another Protea, which passes every message on and owns no channel of this family. */
    OTHER_MODEL,
    /** Another Protea, which answers an inquiry with data under its own family byte. */
    OTHER_FAMILY;

    int[] split(int frequency) {
        return this == TOP_BIT_APART
                ? new int[] {frequency % 128, frequency / 128}
                : new int[] {frequency / 2, frequency % 2 * 64};
    }

    int join(int first, int second) {
        if (this == TOP_BIT_APART) {
            return first + 128 * second;
        }
        WorkingSettings.within("unused frequency bits", second % 64, 0, 0);
        return 2 * first + second / 64;
    }
}
