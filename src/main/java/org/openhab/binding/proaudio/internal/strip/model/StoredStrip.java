/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.strip.model;

import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * What outlasts openHAB of a {@code StripRecord}, which explains the fields.
 *
 * @param zones by the zone's UID
 */
@NonNullByDefault
public record StoredStrip(
        double level,
        boolean levelOwed,
        Optional<Boolean> muted,
        boolean muteOwed,
        boolean off,
        Optional<Double> returnLevel,
        boolean returnLevelChosen,
        double duckIncluded,
        Map<String, Membership> zones) {
    public static final StoredStrip NOTHING = of(Optional.empty());

    /** A strip of which only the level that ON returns to is known. */
    public static StoredStrip of(Optional<Double> returnLevel) {
        return new StoredStrip(Levels.UNKNOWN, false, Optional.empty(), false, false, returnLevel, false, 0, Map.of());
    }
}
