/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.device;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.driver.Pacing;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.testing.ToyRig;

class LivenessTest extends ToyRig {
    @ParameterizedTest
    @ValueSource(doubles = {0, 0.4, 0.51, 1, 1.9})
    void isOfflineWithinTenSecondsAndBackWithinSix(double phase) {
        start(Pacing.FREE, Map.of(), GAIN);
        seconds(phase);
        line.connection().unplug();
        assertTrue(rig.advanceUntil(() -> !amp.status().isOnline(), Duration.ofSeconds(10)));
        assertEquals(DeviceStatus.State.UNREACHABLE, amp.status().state());
        assertEquals(Value.UNDEFINED, amp.value(GAIN));
        seconds(20 + phase);
        toy.memory.put(GAIN, "-44");
        line.connection().plugIn();
        assertTrue(rig.advanceUntil(() -> amp.value(GAIN).equals(Value.of(-44)), Duration.ofSeconds(6)));
    }

    @Test
    void aQueueOfCommandsDoesNotPutOffTheVerdict() {
        start(SLOW, Map.of());
        line.connection().unplug();
        IntStream.range(0, 50).forEach(index -> device.set(index % 2 == 0 ? GAIN : "output-2#gain", "DECREASE"));
        assertTrue(rig.advanceUntil(() -> !amp.status().isOnline(), Duration.ofSeconds(10)));
    }

    @Test
    void aShortOutageLeavesTheDeviceOnline() {
        start(Pacing.FREE, Map.of(), "*");
        line.connection().unplug();
        seconds(4);
        line.connection().plugIn();
        assertFalse(rig.advanceUntil(() -> !amp.status().isOnline(), Duration.ofSeconds(30)));
    }

    @Test
    void commandsAreDroppedNotReplayed() {
        start(Pacing.FREE, Map.of());
        line.connection().unplug();
        CompletableFuture<Value> interrupted = device.set(GAIN, Value.of(0));
        assertEquals(ControlException.Reason.DISCONNECTED, failure(interrupted).reason());
        assertEquals(
                ControlException.Reason.DISCONNECTED,
                failure(device.set(MUTE, Value.OFF)).reason());
        line.connection().plugIn();
        seconds(30);
        assertTrue(amp.status().isOnline());
        assertEquals(List.of(), toy.writes);
    }

    @Test
    void leavesNoTimerAndSendsNothingOnceClosed() {
        start(Pacing.FREE, Map.of(), "*");
        device.fade(GAIN, -50, Duration.ofSeconds(60));
        device.set(PRESET, Value.of(1));
        seconds(0.1);
        device.close();
        line.sent().clear();
        seconds(0.01);
        assertEquals(0, rig.scheduler().pendingTasks());
        assertEquals(List.of(), frames());
    }
}
