/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.command;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.openhab.binding.proaudio.internal.driver.Pacing;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.sim.Faults;
import org.openhab.binding.proaudio.testing.ToyRig;

/** A command that has waited must not be heard above one that was given since. */
class SequelTest extends ToyRig {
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
    void aFadeThatHasEndedDoesNotRepeatItsLastMove() {
        start(Pacing.FREE, Map.of());
        toy.ignoredWrites.add(GAIN);
        wire.setFaults(Faults.NONE.delaying(Duration.ofMillis(100), Duration.ofMillis(100)));
        device.fade(GAIN, -1, Duration.ofSeconds(1));
        rig.advanceUntil(() -> count("get output-1#gain") == 2, Duration.ofSeconds(1));
        wire.loseNextRequests(1);
        rig.advanceUntil(() -> frames().stream().anyMatch(frame -> frame.startsWith("set")), Duration.ofSeconds(1));
        amp.set(PRESET, Value.of(3));
        assertEquals(List.of("device#preset 3"), toy.writes);
    }

    @Test
    void aLevelThatHasWaitedTooLongMayFallButNotRise() {
        start(Pacing.FREE, Map.of());
        for (int recall = 0; recall < 13; recall++) {
            device.set(PRESET, Value.of(3));
        }
        CompletableFuture<Value> rise = device.set(GAIN, Value.of(-20));
        device.set("output-2#gain", Value.of(-20));
        seconds(30);
        assertEquals(
                "Not raised, because it waited 25 s behind other commands",
                failure(rise).text());
        assertEquals("-33", toy.memory.get(GAIN));
        assertEquals("-20", toy.memory.get("output-2#gain"));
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
    void ofStepsThatRecallsHaveKeptApartOnlyTheLastRisesLate() {
        start(Pacing.FREE, Map.of());
        device.set(PRESET, Value.of(3));
        device.set(GAIN, "INCREASE");
        device.set(PRESET, Value.of(3));
        amp.set(GAIN, "INCREASE");
        assertEquals(List.of("device#preset 3", "device#preset 3", "output-1#gain -32"), toy.writes);
    }

    @Test
    void aRestoreComparesWithWhatAnEarlierRecallLeaves() {
        startBusy();
        device.set("output-2#gain", Value.of(-2));
        device.set(PRESET, Value.of(3));
        rig.await(new Mix(device).restore(Map.of(GAIN, Value.of(-10))));
        assertEquals(List.of("output-2#gain -2", "device#preset 3", "output-1#gain -10"), toy.writes);
    }

    @Test
    void aRestoreComparesWithALevelThatLandedWhileItWasReading() {
        start(Pacing.FREE, Map.of("onGain", -5));
        toy.ignoredReads.add("output-2#gain");
        device.set(VOLUME, Value.ON);
        Map<String, Value> mix = new TreeMap<>(Map.of(GAIN, Value.of(-10), "output-2#gain", Value.of(-10)));
        CompletableFuture<Integer> restore = new Mix(device).restore(mix);
        seconds(0.4);
        assertEquals("-5", toy.memory.get(GAIN));
        toy.ignoredReads.clear();
        assertEquals(1, rig.await(restore));
        assertEquals("-10", toy.memory.get(GAIN));
    }

    @Test
    void aFadeThatHasEndedTakesNoStepsAlong() {
        start(Pacing.FREE, Map.of());
        device.fade(GAIN, -1, Duration.ofSeconds(1));
        assertEquals(Value.of(-11), amp.set(GAIN, "DECREASE"));
    }

    /** A read has just gone out, so that the next frame must wait. */
    private void startBusy() {
        start(SLOW, Map.of());
        rig.await(device.get("output-2#gain"));
    }
}
