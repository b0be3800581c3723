/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.laws;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** What a preset sets, by strip, and how many seconds after the acknowledgement. It leaves other strips alone. */
record Preset(Map<String, Double> levels, Map<String, Boolean> mutes, double loadingTime) {
    static Preset draw(List<StripModel> strips, Random random) {
        Map<String, Double> levels = new HashMap<>();
        Map<String, Boolean> mutes = new HashMap<>();
        for (StripModel strip : strips) {
            if (random.nextInt(4) > 0) {
                levels.put(strip.id, strip.detents.roundedUp(-random.nextInt(random.nextBoolean() ? 8 : 40)));
            }
            if (random.nextBoolean()) {
                mutes.put(strip.id, random.nextInt(4) == 0);
            }
        }
        return new Preset(levels, mutes, List.of(0.0, 0.0, 1.5, 4.0).get(random.nextInt(4)));
    }
}
