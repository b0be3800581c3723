/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.command.queue;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.driver.Pacing;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.sim.Faults;
import org.openhab.binding.proaudio.testing.ToyRig;

class CommandQueueTest extends ToyRig {
    @Test
    void sendsACommandBeforeTheCallReturns() {
        start(Pacing.FREE, Map.of());
        device.set(MUTE, Value.ON);
        assertEquals(List.of("set output-1#mute ON"), frames());
    }

    @Test
    void publishesOnlyWhatWasReadBack() {
        start(Pacing.FREE, Map.of(), GAIN);
        CompletableFuture<Value> result = device.set(GAIN, Value.of(-20.2));
        assertEquals(List.of(), published(GAIN));
        assertEquals(Value.of(-20), rig.await(result));
        assertEquals(List.of("set output-1#gain -20", "get output-1#gain"), frames());
        assertEquals(List.of(Value.of(-20)), published(GAIN));
    }

    @Test
    void keepsThePaceWhileASliderMovesAndSendsItsLastValueWithinTwoGaps() {
        start(SLOW, Map.of(), "*");
        for (int step = 1; step <= 100; step++) {
            device.set(GAIN, Value.of(-step / 2.0));
            seconds(0.01);
        }
        seconds(0.39);
        assertEquals("-50", toy.memory.get(GAIN));
        assertTrue(toy.writes.size() <= 7, toy.writes.toString());
        for (int index = 1; index < line.sent().size(); index++) {
            assertTrue(line.sent()
                            .get(index)
                            .time()
                            .minus(line.sent().get(index - 1).time())
                            .toMillis()
                    >= 200);
        }
    }

    @Test
    void sendsMuteOnBeforeEverythingThatWaits() {
        start(SLOW, Map.of("allowMaintenance", true), "*");
        device.set(GAIN, Value.of(-1));
        device.set("output-2#gain", Value.of(-2));
        device.set("output-1#delay", Value.of(3));
        line.sent().clear();
        device.set("output-2#mute", Value.ON);
        seconds(0.21);
        assertEquals("set output-2#mute ON", frames().get(0));
    }

    @Test
    void muteOnOutlastsARefusalThatWasMeantForAnotherFrame() {
        start(Pacing.FREE, Map.of());
        toy.refusedWrites.add(MUTE);
        CompletableFuture<Value> mute = device.set(MUTE, Value.ON);
        seconds(0.1);
        toy.refusedWrites.clear();

        assertEquals(Value.ON, rig.await(mute));
    }

    @Test
    void muteOnThatIsRefusedTwiceFails() {
        start(Pacing.FREE, Map.of());
        toy.refusedWrites.add(MUTE);

        assertEquals("The toy said no", failure(device.set(MUTE, Value.ON)).text());
        assertEquals(2, toy.writes.size());
    }

    @Test
    void muteOnDoesNotWaitForTheReplyToAnUnmute() {
        start(Pacing.FREE, Map.of());
        wire.loseNextReplies(1);
        CompletableFuture<Value> unmute = device.set(MUTE, Value.OFF);
        device.set(MUTE, Value.ON);
        assertEquals(List.of("set output-1#mute OFF", "set output-1#mute ON"), frames());
        seconds(5);
        assertEquals(List.of("output-1#mute OFF", "output-1#mute ON"), toy.writes);
        assertEquals(ControlException.Reason.REPLACED, failure(unmute).reason());
    }

    @Test
    void doesNotResendAValueThatANewerOneHasReplaced() {
        start(Pacing.FREE, Map.of());
        wire.loseNextRequests(1);
        device.set(GAIN, Value.of(-1));
        amp.set(GAIN, Value.of(-40));
        assertEquals(List.of("output-1#gain -40"), toy.writes);
    }

    @Test
    void aWriteThatTheSameValueReplacesSucceedsWithIt() {
        start(SLOW, Map.of());
        List<CompletableFuture<Value>> writes = Stream.of("OFF", "ON", "ON", "ON")
                .map(value -> device.set("device#standby", value))
                .toList();
        assertEquals(ControlException.Reason.REPLACED, failure(writes.get(0)).reason());
        writes.subList(1, 4).forEach(write -> assertEquals(Value.ON, rig.await(write)));
    }

    @Test
    void writesAgainUntilTheDeviceHoldsTheValue() {
        start(Pacing.FREE, Map.of());
        wire.loseNextRequests(2);
        assertEquals(Value.of(-40), amp.set(GAIN, Value.of(-40)));
        assertEquals("-40", toy.memory.get(GAIN));
    }

    @Test
    void republishesTheOldValueAfterARefusal() {
        start(Pacing.FREE, Map.of(), GAIN, VOLUME);
        toy.refusedWrites.add(GAIN);
        assertEquals("The toy said no", failure(device.set(GAIN, Value.of(-40))).text());
        assertEquals(List.of(Value.of(-10)), published(GAIN));
        assertEquals(List.of(Value.of(83.333)), published(VOLUME));
        assertEquals(1, toy.writes.size());
    }

    @Test
    void anUnmuteWaitsUntilTheLevelHasReadBack() {
        start(Pacing.FREE, Map.of());
        device.set(GAIN, Value.of(-40));
        amp.set(MUTE, Value.OFF);
        assertEquals(
                List.of("set output-1#gain -40", "get output-1#gain", "set output-1#mute OFF", "get output-1#mute"),
                frames());
    }

    @Test
    void anUnmuteIsDroppedWhenTheLevelBeforeItFails() {
        start(Pacing.FREE, Map.of());
        toy.ignoredWrites.add(GAIN);
        device.set(MUTE, Value.ON);
        device.set(GAIN, Value.of(-40));
        CompletableFuture<Value> other = device.set("output-2#mute", Value.OFF);
        assertEquals(
                "Not unmuted, because the change of output-1#gain before it failed: The device did not take -40 dB; it holds -10 dB",
                failure(device.set(MUTE, Value.OFF)).text());
        assertEquals("ON", toy.memory.get(MUTE));
        assertEquals(Value.OFF, rig.await(other));
    }

    @Test
    void anUnmuteThatWaitsOpensAtTheLastLevelAsked() {
        start(SLOW, Map.of());
        device.set("output-2#gain", Value.of(-2));
        device.set(GAIN, Value.of(-60));
        device.set(MUTE, Value.OFF);
        device.set(GAIN, Value.of(-5));
        seconds(3);
        assertEquals(List.of("output-2#gain -2", "output-1#gain -5", "output-1#mute OFF"), toy.writes);
    }

    @Test
    void nothingIsReorderedOrMergedAcrossARecall() {
        start(SLOW, Map.of());
        device.set("output-2#gain", Value.of(-2));
        device.set(GAIN, Value.of(-50));
        device.set(PRESET, Value.of(3));
        device.set(PRESET, Value.of(3));
        amp.set(GAIN, Value.of(-40));
        assertEquals(
                List.of(
                        "output-2#gain -2",
                        "output-1#gain -50",
                        "device#preset 3",
                        "device#preset 3",
                        "output-1#gain -40"),
                toy.writes);
    }

    @Test
    void aMuteDuringARecallGoesAtOnceAndAgainAfterIt() {
        start(Pacing.FREE, Map.of());
        device.set(PRESET, Value.of(3));
        CompletableFuture<Value> mute = device.set(MUTE, Value.ON);
        assertEquals(List.of("device#preset 3", "output-1#mute ON"), toy.writes);
        seconds(1);
        toy.memory.put(MUTE, "OFF");
        assertEquals(Value.ON, rig.await(mute));
        assertEquals("ON", toy.memory.get(MUTE));
    }

    @Test
    void aRecallIsFollowedByAReadOfEverythingWatched() {
        start(Pacing.FREE, Map.of("refreshInterval", 60), GAIN, PRESET);
        amp.set(PRESET, "3");
        seconds(0.1);
        assertEquals(Value.of(-33), amp.value(GAIN));
        assertEquals(List.of(Value.of(3)), published(PRESET));
    }

    @Test
    void aRecallWhoseReplyIsLostIsNotSentAgain() {
        start(Pacing.FREE, Map.of("refreshInterval", 60), GAIN);
        wire.loseNextReplies(1);
        assertEquals(
                ControlException.Reason.TIMEOUT,
                failure(device.set(PRESET, Value.of(3))).reason());
        seconds(10);
        assertEquals(List.of("device#preset 3"), toy.writes);
        assertEquals(Value.of(-33), amp.value(GAIN));
    }

    @Test
    void aReadBegunBeforeAWriteDoesNotOverwriteIt() {
        start(Pacing.FREE, Map.of("refreshInterval", 60), GAIN);
        wire.setFaults(Faults.NONE.delaying(Duration.ofMillis(500), Duration.ofMillis(500)));
        CompletableFuture<Value> slowRead = device.get(GAIN);
        wire.setFaults(Faults.NONE);
        amp.set(GAIN, Value.of(-40));
        assertFalse(slowRead.isDone());
        assertEquals(Value.of(-40), rig.await(slowRead));
        assertEquals(Set.of(Value.of(-40)), Set.copyOf(published(GAIN)));
    }

    @Test
    void refusesCommandsBeyondItsCapacityButNeverAMute() {
        start(SLOW, Map.of());
        List<CompletableFuture<Value>> steps = IntStream.range(0, 1025)
                .mapToObj(index -> device.set("output-2#mute", "TOGGLE"))
                .toList();
        assertFalse(steps.get(1023).isDone());
        assertEquals(
                "Too many commands are waiting for the device",
                failure(steps.get(1024)).text());
        assertEquals(Value.ON, amp.set(MUTE, Value.ON));
    }

    @Test
    void maintenanceNeedsItsSetting() {
        start(Pacing.FREE, Map.of());
        assertEquals(
                "This action needs the thing's setting allowMaintenance (Allow Maintenance)",
                failure(device.maintain(exchange -> exchange.send(new byte[1]))).text());
        assertEquals(List.of(), frames());
    }

    @Test
    void maintenanceRunsBetweenTheCommandsAroundIt() {
        start(Pacing.FREE, Map.of("allowMaintenance", true));
        device.set(GAIN, Value.of(-40));
        device.maintain(exchange -> exchange.send("0 save".getBytes(StandardCharsets.UTF_8)));
        amp.set(GAIN, Value.of(-30));
        assertEquals(
                List.of("set output-1#gain -40", "get output-1#gain", "save", "set output-1#gain -30"),
                frames().subList(0, 4));
    }
}
