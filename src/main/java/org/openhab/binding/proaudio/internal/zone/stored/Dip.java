/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.zone.stored;

import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * What ducking has done to a fader, in dB.
 *
 * @param returnTo its level without ducking
 * @param low the lowest level at which it can stand unless someone else has moved it
 * @param high the highest such level; above {@code low} only while a move is unconfirmed
 */
@NonNullByDefault
public record Dip(double returnTo, double low, double high) {
    /** Less than any step that a hand makes, and more than a reading is blurred. */
    private static final double TOLERANCE = 0.025;

    public Dip returningToAtMost(double level) {
        return new Dip(Math.min(returnTo, level), low, high);
    }

    public boolean endsAt(double held) {
        return Math.abs(held - low) <= TOLERANCE;
    }

    public boolean explains(double held) {
        return held >= low - TOLERANCE && held <= high + TOLERANCE;
    }
}
