/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.command.queue;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.openhab.binding.proaudio.internal.driver.Pacing;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.testing.ToyRig;

/** A command that has waited must not be heard above one that was given since. */
class LaterCommandsTest extends ToyRig {
    @Test
    void aLevelAheadOfARecallRisesNoHigherThanOneBehindIt() {
        startBusy();
        device.set(GAIN, Value.of(-1));
        device.set(PRESET, Value.of(3));
        amp.set(GAIN, Value.of(-40));
        assertEquals(List.of("output-1#gain -40", "device#preset 3", "output-1#gain -40"), toy.writes);
    }

    @Test
    void aLevelAheadOfASaveIsWrittenAsItWasAsked() {
        start(SLOW, Map.of("allowMaintenance", true));
        device.get("output-2#gain");
        device.set(GAIN, Value.of(-1));
        device.maintain(exchange -> exchange.send("0 save".getBytes(StandardCharsets.UTF_8)));
        amp.set(GAIN, Value.of(-40));
        assertEquals(List.of("output-1#gain -1", "output-1#gain -40"), toy.writes);
    }

    @Test
    void aLostLevelIsSentAgainWithTheStepsDownThatFollowedIt() {
        start(Pacing.FREE, Map.of());
        wire.loseNextRequests(1);
        device.set(GAIN, Value.of(-1));
        device.set(GAIN, "DECREASE");
        assertEquals(Value.of(-3), amp.set(GAIN, "DECREASE"));
        assertEquals(List.of("output-1#gain -3"), toy.writes);
    }

    @Test
    void anUnmuteAheadOfARecallOpensAtTheLevelBehindIt() {
        startBusy();
        device.set(MUTE, Value.OFF);
        device.set(PRESET, Value.of(3));
        amp.set(GAIN, Value.of(-40));
        assertEquals(
                List.of("output-1#gain -40", "output-1#mute OFF", "device#preset 3", "output-1#gain -40"), toy.writes);
    }

    @Test
    void anUnmuteWaitsForStepsDownAndCountsThemOnce() {
        startBusy();
        device.set(MUTE, Value.OFF);
        device.set(GAIN, "DECREASE");
        device.set(GAIN, "DECREASE");
        seconds(5);
        assertEquals(List.of("output-1#gain -12", "output-1#mute OFF"), toy.writes);
    }

    @Test
    void stepsDownAheadOfAnUnmuteAreNotSentAgainOverALowerFrontPanel() {
        startBusy();
        device.set(MUTE, Value.OFF);
        device.set(GAIN, "DECREASE");
        rig.advanceUntil(() -> !toy.writes.isEmpty(), Duration.ofSeconds(5));
        toy.memory.put(GAIN, "-50");
        seconds(5);

        assertEquals(List.of("output-1#gain -11", "output-1#mute OFF"), toy.writes);
    }

    @Test
    void stepsDownAheadOfAnUnmuteAreSentAgainIfTheyWereIgnored() {
        startBusy();
        toy.ignoredWrites.add(GAIN);
        device.set(MUTE, Value.OFF);
        device.set(GAIN, "DECREASE");
        rig.advanceUntil(() -> !toy.writes.isEmpty(), Duration.ofSeconds(5));
        toy.ignoredWrites.clear();
        seconds(5);

        assertEquals(List.of("output-1#gain -11", "output-1#gain -11", "output-1#mute OFF"), toy.writes);
    }

    @Test
    void anUnmuteTrustsNoOldReadingOfItsFader() {
        start(SLOW, Map.of());
        amp.set(GAIN, Value.of(-50));
        toy.memory.put(GAIN, "-3");
        toy.writes.clear();
        device.set(MUTE, Value.OFF);
        amp.set(GAIN, Value.of(-40));
        assertEquals(List.of("output-1#gain -40", "output-1#mute OFF"), toy.writes.subList(0, 2));
    }

    @Test
    void anUnmuteBehindARecallReplacesOneAheadOfIt() {
        startBusy();
        device.set(MUTE, Value.OFF);
        device.set(PRESET, Value.of(3));
        amp.set(MUTE, Value.OFF);
        assertEquals(List.of("device#preset 3", "output-1#mute OFF"), toy.writes);
    }

    @Test
    void aStepDoesNotMakeUpForALevelThatFailed() {
        start(Pacing.FREE, Map.of());
        toy.refusedWrites.add(GAIN);
        failure(device.set(GAIN, Value.of(-40)));
        toy.refusedWrites.clear();
        amp.set(GAIN, "DECREASE");
        assertEquals(
                "Not unmuted, because the change of output-1#gain before it failed: The toy said no",
                failure(device.set(MUTE, Value.OFF)).text());
    }

    @Test
    void aLevelDoesNotPassAnUnmuteThatMayHaveToBeSentAgain() {
        start(Pacing.FREE, Map.of());
        device.set(MUTE, Value.OFF);
        amp.set(GAIN, Value.of(-5));
        assertEquals(
                List.of("set output-1#mute OFF", "get output-1#mute", "set output-1#gain -5"), frames().subList(0, 3));
    }

    @Test
    void aFadeThatHasEndedTakesNoStepsAlong() {
        start(Pacing.FREE, Map.of());
        device.fade(GAIN, -1, Duration.ofSeconds(1));
        assertEquals(Value.of(-11), amp.set(GAIN, "DECREASE"));
    }

    @Test
    void stepsDownCountThroughAnOnThatChangesNothing() {
        startBusy();
        device.set(GAIN, Value.of(-5));
        device.set(VOLUME, Value.ON);
        device.set(GAIN, "DECREASE");
        assertEquals(Value.of(-7), amp.set(GAIN, "DECREASE"));
        assertEquals(List.of("output-1#gain -7"), toy.writes);
    }

    /** A read has just gone out, so that the next frame must wait. */
    private void startBusy() {
        start(SLOW, Map.of());
        rig.await(device.get("output-2#gain"));
    }

    @Test
    void stepsDownThatPassARecallStillCountFromItsPreset() {
        startBusy();
        device.set(MUTE, Value.OFF);
        device.set(PRESET, Value.of(3));
        device.set(GAIN, "DECREASE");
        device.set(GAIN, "DECREASE");
        seconds(10);
        assertEquals("-35", toy.memory.get(GAIN));
    }
}
