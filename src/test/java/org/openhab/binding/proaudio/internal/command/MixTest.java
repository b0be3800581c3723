/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.command;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.driver.Pacing;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.testing.ToyRig;

class MixTest extends ToyRig {
    private static final String GAIN_2 = "output-2#gain";
    private static final String MUTE_2 = "output-2#mute";
    private static final String OVERTAKEN = ": Left as it is, because a newer command came or the device went offline";

    private int restore(Map<String, Value> values) {
        return rig.await(new Mix(device).restore(values));
    }

    /** Still reading the device when it returns. */
    private CompletableFuture<Integer> restoringALevelAndAnUnmute() {
        toy.memory.put(MUTE, "ON");
        start(SLOW, Map.of());
        return new Mix(device).restore(Map.of(GAIN, Value.of(-5), MUTE, Value.OFF));
    }

    @Test
    void readsLevelsAndMutesThatNobodyWatches() {
        toy.memory.put(GAIN_2, "-Infinity");
        start(Pacing.FREE, Map.of());
        assertEquals(
                Map.of(GAIN, Value.of(-10), MUTE, Value.OFF, GAIN_2, Value.of(-70.5), MUTE_2, Value.OFF),
                rig.await(new Mix(device).read()));
    }

    @Test
    void writesOnlyWhatDiffersFromTheDeviceNotFromTheLastPoll() {
        start(Pacing.FREE, Map.of("refreshInterval", 60), "*");
        Map<String, Value> mix = rig.await(new Mix(device).read());
        assertEquals(0, restore(mix));
        toy.memory.put(GAIN_2, "-40");
        assertEquals(1, restore(mix));
        assertEquals(List.of("output-2#gain -10"), toy.writes);
    }

    @Test
    void mutesFirstLowersBeforeRaisingAndUnmutesLast() {
        toy.memory.put(MUTE, "ON");
        start(SLOW, Map.of());
        Map<String, Value> mix =
                new TreeMap<>(Map.of(GAIN, Value.of(6), MUTE, Value.OFF, GAIN_2, Value.of(-30), MUTE_2, Value.ON));
        assertEquals(4, restore(mix));
        assertEquals(
                List.of("output-2#mute ON", "output-2#gain -30", "output-1#gain 0", "output-1#mute OFF"), toy.writes);
    }

    @Test
    void leavesAChannelMutedWhoseLevelDidNotReadBack() {
        toy.memory.putAll(Map.of(MUTE, "ON", MUTE_2, "ON"));
        toy.refusedWrites.add(GAIN);
        start(Pacing.FREE, Map.of());
        assertEquals(
                "output-1#gain: The toy said no. output-1#mute: Left as it is, because an earlier change of its channel failed",
                failure(new Mix(device).restore(Map.of(GAIN, Value.of(-40), MUTE, Value.OFF, MUTE_2, Value.OFF)))
                        .text());
        assertEquals("ON", toy.memory.get(MUTE));
        assertEquals("OFF", toy.memory.get(MUTE_2));
    }

    @Test
    void doesNotUnmuteAChannelWhoseLevelTheSnapshotLacks() {
        toy.ignoredReads.add(GAIN);
        start(Pacing.FREE, Map.of());
        Map<String, Value> mix = rig.await(new Mix(device).read());
        assertEquals(Value.UNDEFINED, mix.get(GAIN));
        toy.memory.put(MUTE, "ON");
        assertEquals(
                "output-1#mute: Not unmuted, because the snapshot has no level for it",
                failure(new Mix(device).restore(mix)).text());
        assertEquals(List.of(), toy.writes);
    }

    @Test
    void endsAFadeThatHasNotYetMoved() {
        start(Pacing.FREE, Map.of());
        rig.await(device.fade(GAIN, -60, Duration.ofMinutes(10)));
        restore(Map.of(GAIN, Value.of(-10)));
        seconds(600);
        assertEquals("-10", toy.memory.get(GAIN));
    }

    @Test
    void doesNotUndoAMuteThatCameWhileItWasUnderWay() {
        CompletableFuture<Integer> restoring = restoringALevelAndAnUnmute();

        rig.await(new Mix(device).muteAll(true));

        assertEquals(MUTE + OVERTAKEN, failure(restoring).text());
        assertEquals("ON", toy.memory.get(MUTE));
    }

    @Test
    void doesNotUndoALevelThatCameWhileItWasUnderWay() {
        CompletableFuture<Integer> restoring = restoringALevelAndAnUnmute();

        rig.await(device.set(GAIN, "-50"));

        assertTrue(failure(restoring).text().startsWith(GAIN + OVERTAKEN));
        assertEquals(List.of("output-1#gain -50"), toy.writes);
    }

    @Test
    void writesNothingAfterARecallThatCameWhileItWasUnderWay() {
        CompletableFuture<Integer> restoring = restoringALevelAndAnUnmute();

        rig.await(device.set(PRESET, "2"));

        assertTrue(failure(restoring).text().contains(OVERTAKEN));
        assertEquals(List.of("device#preset 2"), toy.writes);
    }

    @Test
    void givesWayToANewerRestore() {
        CompletableFuture<Integer> restoring = restoringALevelAndAnUnmute();

        assertEquals(1, restore(Map.of(GAIN, Value.of(-40), MUTE, Value.ON)));

        assertTrue(failure(restoring).text().contains(OVERTAKEN));
        assertEquals(List.of("output-1#gain -40"), toy.writes);
    }

    @Test
    void goesOnBesideCommandsToOtherChannels() {
        CompletableFuture<Integer> restoring = restoringALevelAndAnUnmute();

        rig.await(device.set(GAIN_2, "-50"));

        assertEquals(2, rig.await(restoring));
    }

    @Test
    void refusesAMixWholeIfOneEntryDoesNotFit() {
        start(Pacing.FREE, Map.of());
        for (Map.Entry<String, Value> bad : Map.of(
                        "output-3#gain",
                        Value.of(0),
                        MUTE,
                        Value.of(1),
                        "device#standby",
                        Value.ON,
                        VOLUME,
                        Value.of(1))
                .entrySet()) {
            Map<String, Value> mix = Map.of(GAIN_2, Value.of(-1), bad.getKey(), bad.getValue());
            assertTrue(assertThrows(ControlException.class, () -> restore(mix))
                    .text()
                    .contains(bad.getKey()));
        }
        assertEquals(List.of(), frames());
    }

    @Test
    void muteAllNamesWhatFailedAndStillMutesTheRest() {
        toy.refusedWrites.add(MUTE);
        start(Pacing.FREE, Map.of());
        assertEquals(
                "output-1#mute: The toy said no",
                failure(new Mix(device).muteAll(true)).text());
        assertEquals("ON", toy.memory.get(MUTE_2));
    }
}
