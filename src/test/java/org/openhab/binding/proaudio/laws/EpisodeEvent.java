/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.laws;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * One event of an episode, and the pause after it. Each has its own seed, so that it stays the same when others are
 * dropped.
 *
 * @param focus picks the strip or zone; it mostly stays, since it is commands to the same one that interfere
 * @param pause from 0 to 1, which each kind of episode turns into a time
 * @param acts false if only the pause is left
 */
record EpisodeEvent(long seed, int focus, double pause, boolean acts) {
    static List<EpisodeEvent> draw(Random random, int count) {
        List<EpisodeEvent> steps = new ArrayList<>();
        int focus = random.nextInt(1000);
        while (steps.size() < count) {
            focus = random.nextInt(3) == 0 ? random.nextInt(1000) : focus;
            steps.add(new EpisodeEvent(random.nextLong(), focus, random.nextDouble(), true));
        }
        return steps;
    }

    EpisodeEvent onlyPause() {
        return new EpisodeEvent(seed, focus, pause, false);
    }

    <T> T focusAmong(List<T> choices) {
        return choices.get(focus % choices.size());
    }
}
