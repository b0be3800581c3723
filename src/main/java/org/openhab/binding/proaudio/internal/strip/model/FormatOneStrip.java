/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.strip.model;

import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * A strip's part of what format 1 stored with a zone. Levels are those of the strip, in dB.
 *
 * @param off whether the zone was switched off
 * @param duckBy 0 unless the zone was ducked
 */
@NonNullByDefault
public record FormatOneStrip(boolean off, Optional<Double> returnLevel, double duckBy, Optional<DuckedFader> ducked) {
    /** In dB: above a reading's rounding error, and below the smallest step of a front panel. */
    private static final double TOLERANCE = 0.025;

    /** A fader that ducking has taken from {@code returnTo} to somewhere between {@code low} and {@code high}. */
    public record DuckedFader(double returnTo, double low, double high) {}

    /** Empty if someone has moved the fader since. */
    public Optional<Double> duckedFrom(Optional<Double> held) {
        return ducked.filter(fader -> held.map(
                                level -> level >= fader.low() - TOLERANCE && level <= fader.high() + TOLERANCE)
                        .orElse(true))
                .map(DuckedFader::returnTo);
    }
}
