/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.sim.mezzo;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** Other readings of the vendor's document, where it is silent or real units differ. A real unit may follow any. */
@NonNullByDefault
public enum Variant {
    /** A fader reads back 0.01 dB above what was written. */
    INEXACT_GAINS,
    /** A write of the user gain is acknowledged and changes nothing. */
    USER_GAIN_IGNORED,
    /** A delay is held in whole samples at 48 kHz, and cut off at 50 ms. */
    DELAY_IN_SAMPLES,
    /** An EQ band's gain is a factor, as the document says, and not in dB, as a real unit had it. */
    LINEAR_EQ_GAIN,
    /** Standby is reached, and left, 2 s after the acknowledgement. */
    SLOW_STANDBY,
    /** In standby the outputs are flagged as muted, for their rails and for a reserved reason. */
    MUTE_FLAGS_IN_STANDBY,
    /** Each of the smallest tables of the user, way and channel alarm blocks is an area of its own. */
    SMALL_AREAS,
    /** The bytes that the alarm blocks leave undescribed cannot be read. */
    UNDESCRIBED_BYTES_REFUSED,
    /** The undescribed byte that another client takes for clipping stays 0. */
    CLIP_BYTE_UNUSED,
    /** Bit 0 of the fault flags, "No Fault", is set while there is none. */
    NO_FAULT_BIT,
    /** Bit 0 of the fault flags stands for fault code 1. */
    FAULT_BITS_FROM_CODE_1,
    /** On a two-channel unit, the readings of channels 3 and 4 are all ones. */
    ABSENT_CHANNELS_HOLD_NOISE,
    /** On a two-channel unit, the readings of channels 3 and 4 cannot be read. */
    ABSENT_CHANNELS_REFUSED,
    /** No reply has more commands or bytes than the largest poll that a real unit is known to answer every time. */
    SMALL_FRAMES,
    /** A reply takes 20 ms, and what arrives meanwhile is lost. */
    ONE_REQUEST_AT_A_TIME,
    /** The unit restarts before it has acknowledged the command. */
    RESTART_UNANSWERED,
    /** What was written does not outlast a restart. */
    FORGETS_ON_RESTART,
    /** Replies carry a protocol id other than 1. */
    OTHER_PROTOCOL
}
