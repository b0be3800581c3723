/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.command.queue;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.openhab.binding.proaudio.internal.driver.Pacing;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.testing.ToyRig;

/** Whoever turns a knob stops by ear, so steps that land late must not add up. */
class LateStepsTest extends ToyRig {
    @Test
    void stepsBehindARecallRaiseItsLevelByOne() {
        start(SLOW, Map.of());
        for (String id : List.of("output-2#gain", "output-2#mute", MUTE)) {
            device.set(id, id.endsWith("gain") ? "-20" : "OFF");
        }
        device.set(GAIN, Value.of(-5));
        device.set(PRESET, Value.of(3));
        turnUp(8);
        rig.advanceUntil(() -> toy.writes.contains("device#preset 3"), Duration.ofSeconds(10));
        toy.memory.put(GAIN, "-40");
        seconds(10);
        assertEquals("-39", toy.memory.get(GAIN));
    }

    @Test
    void aVolumeOnThatFollowsThemDoesNotLetThemThrough() {
        start(Pacing.FREE, Map.of());
        amp.set(GAIN, Value.of(-40));
        wire.loseNextRequests(2);
        turnUp(8);
        device.set(VOLUME, "ON");
        seconds(10);
        assertEquals("-39", toy.memory.get(GAIN));
    }

    @Test
    void aLevelThatTheyBuildOnStillArrives() {
        start(Pacing.FREE, Map.of());
        amp.set(GAIN, Value.of(-40));
        wire.loseNextRequests(2);
        device.set(GAIN, Value.of(-20));
        turnUp(8);
        seconds(10);
        assertEquals("-19", toy.memory.get(GAIN));
    }

    private void turnUp(int steps) {
        for (int step = 0; step < steps; step++) {
            device.set(GAIN, "INCREASE");
        }
    }
}
