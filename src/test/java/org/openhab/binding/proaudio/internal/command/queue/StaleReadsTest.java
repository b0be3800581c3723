/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.command.queue;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.openhab.binding.proaudio.internal.command.Mix;
import org.openhab.binding.proaudio.internal.driver.Pacing;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.sim.Faults;
import org.openhab.binding.proaudio.testing.ToyRig;

/** Nothing rises on the strength of an old command or an old read. */
class StaleReadsTest extends ToyRig {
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
                "Not raised, because it waited too long for the device",
                failure(rise).text());
        assertEquals("-33", toy.memory.get(GAIN));
        assertEquals("-20", toy.memory.get("output-2#gain"));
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
    void aRestoreComparesWithWhatAnEarlierRecallLeaves() {
        start(SLOW, Map.of());
        rig.await(device.get("output-2#gain"));
        device.set("output-2#gain", Value.of(-2));
        device.set(PRESET, Value.of(3));
        rig.await(new Mix(device).restore(Map.of(GAIN, Value.of(-10))));
        assertEquals(List.of("output-2#gain -2", "device#preset 3", "output-1#gain -10"), toy.writes);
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
    void aRestoreDoesNotTrustTheReadingOfAFaderWhoseMoveItCutShort() {
        start(Pacing.FREE, Map.of());
        device.fade(GAIN, -1, Duration.ofSeconds(1));
        rig.advanceUntil(() -> !toy.writes.isEmpty(), Duration.ofSeconds(1));
        rig.await(new Mix(device).restore(Map.of(GAIN, Value.of(-10))));
        assertEquals("-10", toy.memory.get(GAIN));
    }

    @Test
    void aStepFollowsItsReadAheadOfOtherCommands() {
        start(SLOW, Map.of());
        device.set(GAIN, "DECREASE");
        amp.set("output-2#gain", Value.of(-2));
        assertEquals(List.of("output-1#gain -11", "output-2#gain -2"), toy.writes);
    }

    @Test
    void aStepThatMutesHaveKeptWaitingReadsAgain() {
        start(SLOW, Map.of());
        CompletableFuture<Value> step = device.set(GAIN, "DECREASE");
        rig.advanceUntil(() -> count("get output-1#gain") == 1, Duration.ofSeconds(1));
        toy.memory.put(GAIN, "-50");
        for (int press = 0; press < 10; press++) {
            device.set("output-2#mute", Value.ON);
            seconds(0.1);
        }
        assertEquals(Value.of(-51), rig.await(step));
    }

    @Test
    void aReadThatWasSentAgainIsNotOutvotedByOneFromInBetween() {
        start(Pacing.FREE, Map.of());
        wire.loseNextRequests(1);
        CompletableFuture<Value> step = device.set(GAIN, "DECREASE");
        assertEquals(Value.of(-10), rig.await(device.get(GAIN)));
        toy.memory.put(GAIN, "-50");
        assertEquals(Value.of(-51), rig.await(step));
    }
}
