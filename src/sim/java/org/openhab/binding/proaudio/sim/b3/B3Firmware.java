/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.sim.b3;

import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * What the documents leave open, and where units may therefore differ.
 *
 * @param marksReplies whether byte 4 of a reply is e0 or e1, as the text says, or 00 or 01, as the examples show
 * @param tellsChannels whether it answers the request for its name and channel counts
 */
@NonNullByDefault
public record B3Firmware(Lengths lengths, boolean hasBlocks, boolean marksReplies, boolean tellsChannels) {
    public static final B3Firmware REV_4 = new B3Firmware(Lengths.AS_PRINTED, true, true, true);
    public static final B3Firmware UNMARKED = new B3Firmware(Lengths.AS_PRINTED, true, false, true);
    public static final B3Firmware OF_THE_MANUALS = new B3Firmware(Lengths.AS_IN_MANUALS, true, true, true);
    public static final B3Firmware V1_ONLY = new B3Firmware(Lengths.AS_PRINTED, false, true, false);

    /** The reading of the length bytes that the unit insists on. */
    public enum Lengths {
        AS_PRINTED,
        AS_IN_MANUALS
    }
}
