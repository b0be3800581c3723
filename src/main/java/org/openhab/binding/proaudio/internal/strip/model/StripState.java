/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.strip.model;

import java.time.Duration;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * A strip at one moment, for other threads. Levels are in dB, as if no hold lowered it.
 *
 * @param fader stays while the device is absent, since its cap still counts
 * @param present whether the device is online, and has both its fader and its mute
 * @param shownLevel what the device has confirmed
 * @param level what the next command starts from; {@link Levels#UNKNOWN} if nothing is known
 * @param muted what the device has confirmed
 * @param plays whether it is heard, or is being switched on
 * @param off whether a zone has switched it off
 * @param moving whether a command is still under way
 * @param mutedAt when it was last asked to mute or to switch off
 * @param raisedElsewhere when it was last found higher than it was left
 */
@NonNullByDefault
public record StripState(
        Optional<StripFader> fader,
        boolean present,
        boolean asleep,
        Optional<Double> shownLevel,
        double level,
        Optional<Boolean> muted,
        boolean plays,
        boolean off,

        boolean moving,
        Optional<String> silencedBy,
        Optional<Long> mutedAt,
        Optional<Sighting> raisedElsewhere) {
    public static final StripState ABSENT = new StripState(
            Optional.empty(),
            false,
            false,
            Optional.empty(),
            Levels.UNKNOWN,
            Optional.empty(),
            false,
            false,
            false,
            Optional.empty(),
            Optional.empty(),
            Optional.empty());

    public boolean wasMutedSince(long time) {
        return mutedAt.filter(asked -> asked - time > 0).isPresent();
    }

    /** A level, and when it was seen on the scheduler's clock. */
    public record Sighting(double level, long time) {
        private static final Duration STILL_ON_SCREENS = Duration.ofSeconds(3);

        /** Whether a command that comes now may be the answer to it. */
        public boolean isRecent(long now) {
            return now - time < STILL_ON_SCREENS.toNanos();
        }
    }
}
