/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.zone.control;

import java.time.Duration;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongSupplier;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.model.Role;

/**
 * What zones last asked of a strip. A strip that was away may have missed it or lost it, and is brought down to it when
 * it returns.
 */
@NonNullByDefault
final class LastCommands {
    /** What a strip has plainly held for this long was someone's choice, and no reboot or mishap. */
    private static final Duration OVERRULED_AFTER = Duration.ofSeconds(10);

    private final LongSupplier clock;
    private final Map<Role, Long> contradictedSince = new EnumMap<>(Role.class);
    private Optional<Double> level = Optional.empty();
    private boolean levelIsOwed;
    private boolean muted;
    private boolean muteIsOwed;

    LastCommands(LongSupplier clock) {
        this.clock = clock;
    }

    Optional<Double> level() {
        return level;
    }

    /** The level, unless the strip has been known to be at or below it. */
    Optional<Double> owedLevel() {
        return level.filter(asked -> levelIsOwed);
    }

    boolean muted() {
        return muted;
    }

    /** Whether it was asked to mute, and has not been seen muted since. */
    boolean owesMute() {
        return muted && muteIsOwed;
    }

    void askedLevel(double decibels) {
        level = Optional.of(decibels);
        levelIsOwed = true;
        contradictedSince.remove(Role.GAIN);
    }

    void levelSettled() {
        levelIsOwed = false;
    }

    void askedMute(boolean on) {
        muted = on;
        muteIsOwed = on;
        contradictedSince.remove(Role.MUTE);
    }

    void restartOverruling() {
        contradictedSince.clear();
    }

    void wentAway() {
        contradictedSince.clear();
        levelIsOwed = true;
    }

    /** For a reading of a strip that no zone is moving. */
    void sawLevel(boolean isLouder) {
        levelIsOwed &= isLouder;
        if (isOverruled(Role.GAIN, isLouder)) {
            level = Optional.empty();
        }
    }

    void sawMute(boolean on) {
        muteIsOwed &= !on;
        if (isOverruled(Role.MUTE, muted && !on)) {
            muted = false;
        }
    }

    private boolean isOverruled(Role role, boolean isContradicted) {
        long now = clock.getAsLong();
        if (!isContradicted) {
            contradictedSince.remove(role);
            return false;
        }
        contradictedSince.putIfAbsent(role, now);
        return now - contradictedSince.getOrDefault(role, now) >= OVERRULED_AFTER.toNanos();
    }
}
