/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.zone.stored;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * What format 1 stored with a zone, and format 2 stores with its strips. Levels are in dB.
 *
 * @param off whether the zone was switched off
 * @param returnLevel where ON takes the zone
 * @param ducked by {@code <thing UID>/<strip>}
 * @param takenOver the strips that have their part, named in the same way
 */
@NonNullByDefault
public record EarlierLevels(
        boolean off, Optional<Double> returnLevel, Map<String, DuckedFader> ducked, Set<String> takenOver) {
    /** A fader that ducking has taken from {@code returnTo} to somewhere between {@code low} and {@code high}. */
    public record DuckedFader(double returnTo, double low, double high) {
        /** Less than any step that a hand makes, and more than a reading is blurred. */
        private static final double TOLERANCE = 0.025;

        public boolean explains(double held) {
            return held >= low - TOLERANCE && held <= high + TOLERANCE;
        }
    }
}
