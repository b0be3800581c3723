/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.laws;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;

/** A zone's settings, in dB and seconds. */
record ZoneConfig(
        double maxGain, Optional<Double> onGain, Optional<Double> announceGain, double duckBy, double fadeTime) {
    static ZoneConfig draw(Random random) {
        return new ZoneConfig(
                List.of(0.0, 0.0, -10.0, -20.0).get(random.nextInt(4)),
                Optional.of(-24.0).filter(level -> random.nextInt(3) == 0),
                Optional.empty(),
                random.nextBoolean() ? 12 : 6,
                List.of(1.0, 1.0, 0.0, 3.0).get(random.nextInt(4)));
    }

    /** What a duck that is on makes of a new {@code duckBy} is not laid down, so that stays. */
    ZoneConfig edited(Random random) {
        ZoneConfig other = draw(random);
        return new ZoneConfig(other.maxGain, other.onGain, announceGain, duckBy, other.fadeTime);
    }

    /** Whose {@code duckBy} counts in a zone of zones is not laid down, so all have the same. */
    ZoneConfig nested(Random random) {
        return new ZoneConfig(maxGain, onGain, Optional.of(-15.0).filter(level -> random.nextInt(3) > 0), 12, fadeTime);
    }

    Map<String, Object> asText() {
        Map<String, Object> settings = new TreeMap<>(
                Map.of("minGain", "" + ZoneEpisode.MIN_GAIN, "duckBy", "" + duckBy, "fadeTime", "" + fadeTime));
        if (maxGain < 0) {
            settings.put("maxGain", "" + maxGain);
        }
        onGain.ifPresent(level -> settings.put("onGain", "" + level));
        announceGain.ifPresent(level -> settings.put("announceGain", "" + level));
        return settings;
    }
}
