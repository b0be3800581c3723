/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.strip.model;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** The two levels of a strip that are no number of dB. */
@NonNullByDefault
public final class Levels {
    /** The bottom of whichever fader. */
    public static final double OFF = Double.NEGATIVE_INFINITY;

    /** Above all others, so that it limits nothing. It stands for a fader that was not read, and for no cap or hold. */
    public static final double UNKNOWN = Double.POSITIVE_INFINITY;

    private Levels() {}
}
