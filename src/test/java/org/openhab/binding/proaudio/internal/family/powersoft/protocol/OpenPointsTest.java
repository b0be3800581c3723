/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.powersoft.protocol;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.eq;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.verifyNoInteractions;
import static org.mockito.Mockito.when;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.driver.Request;
import org.openhab.binding.proaudio.internal.driver.Requester;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.sim.DatagramDevice;
import org.openhab.binding.proaudio.sim.powersoft.Variant;

/** Amplifiers that take the other reading of a point that the document leaves open. */
class OpenPointsTest extends PowersoftRig {
    @ParameterizedTest(name = "{2}")
    @CsvSource(textBlock = """
            0, 9,  Amplifier: unknown alarm (bit 9)
            0, 31, Amplifier: unknown alarm (bit 31)
            2, 2,  Output 2: unknown alarm (bit 2)
            4, 8,  Output 4: unknown alarm (bit 8)
            """)
    void anAlarmBitWithoutANameIsAFault(int channel, int bit, String name) {
        connect();

        if (channel == 0) {
            simulator.setGlobalAlarmBits(1 << bit);
        } else {
            simulator.adjust(channel, raised -> raised.alarmBits = 1 << bit);
        }
        pass(3);

        assertEquals(name, shown("device#alarms"));
        assertEquals("ON", shown("device#fault"));
        assertEquals(channel == 2 ? "ON" : "OFF", read("output-2#fault"));
        assertEquals(List.of("RAISED " + name), amp.alarmEvents());
    }

    @Test
    void aFaultInTheLastByteOfItsWordIsNotMissed() {
        simulator.follow(Variant.ALARM_FLAGS_LAST);
        simulator.setFault("fan", true);
        connect();

        assertEquals("Amplifier: unknown alarm (bit 30)", shown("device#alarms"));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aSlowStandbyIsWaitedFor(boolean standby) {
        simulator.follow(Variant.SLOW_STANDBY);
        simulator.setStandby(!standby);
        connect();

        assertEquals(Value.of(standby), amp.set("device#standby", Value.of(standby)));

        assertEquals(standby, simulator.standby());
        assertEquals(1, sent(14).stream().filter(data -> !data.startsWith("00")).count());
    }

    @Test
    void aStandbyThatNeverComesFailsAfterTenSecondsAndHoldsUpNoLevel() {
        connect(
                (request, sender) -> {
                    simulator.received(request, sender);
                    simulator.setStandby(false);
                },
                Map.of());

        CompletableFuture<Value> standby = amp.device().set("device#standby", "ON");
        amp.set("output-1#gain", "-30");
        pass(9);
        assertFalse(standby.isDone());
        pass(2);

        assertTrue(standby.isDone());
        assertEquals(
                "The device did not take ON; it holds OFF",
                assertThrows(ControlException.class, () -> rig.await(standby)).text());
    }

    @Test
    void aNewerStandbyCommandDoesNotWaitForTheOlder() {
        simulator.follow(Variant.SLOW_STANDBY);
        connect();

        amp.device().set("device#standby", "ON");
        pass(1);
        amp.device().set("device#standby", "OFF");
        rig.advance(Duration.ofMillis(10));

        assertTrue(sent(14).contains("01000000"));
    }

    @ParameterizedTest(name = "levels linked: {0}")
    @ValueSource(booleans = {true, false})
    void aLevelAfterASlowLoadIsNotOverwritten(boolean linked) {
        simulator.follow(Variant.SLOW_LOAD);
        connect();
        if (linked) {
            amp.watch("*#gain");
            pass(1);
        }

        amp.device().set("device#preset", "1");
        amp.set("output-1#gain", "-50");
        pass(3);

        assertEquals(-50, simulator.gain("output-1"));
        assertEquals(-12, simulator.gain("output-2"));
    }

    @Test
    void aLoadThatMovesALinkedLevelEndsAtOnce() {
        connect();
        amp.watch("output-1#gain");
        pass(1);

        CompletableFuture<Value> recall = amp.device().set("device#preset", "1");
        rig.advance(Duration.ofMillis(20));

        assertTrue(recall.isDone());
    }

    @Test
    void anAmplifierThatDozesInStandbyIsOnlineAndCanBeWoken() {
        simulator.follow(Variant.DOZES_IN_STANDBY);
        simulator.setStandby(true);
        connect();
        for (int second = 0; second < 60; second++) {
            pass(1);
            assertTrue(amp.status().isOnline(), "after " + second + " s");
        }
        assertTrue(amp.status().details().toString().contains("not its gains and mutes"));

        amp.set("device#power", "ON");
        pass(3);

        assertEquals(List.of(), amp.status().details());
        assertEquals("-20", read("output-4#gain"));
    }

    @Test
    void anAmplifierWhoseAnswersCannotBeReadIsNotCalledSilent() {
        connect((request, sender) -> sender.reply(new byte[] {2, 0, 3}), Map.of());
        assertTrue(amp.status().details().toString().contains("sends something"));

        amp.line().connection().unplug();
        pass(6);
        assertTrue(amp.status().details().toString().contains("No answer"));
    }

    @Test
    void theDefaultReplyPortIsSentAsZero() {
        simulator.follow(Variant.DEFAULT_PORT_ONLY);
        Requester bridge = mock(Requester.class);
        DatagramDevice.Sender sender = mock(DatagramDevice.Sender.class);
        when(bridge.localPort()).thenReturn(40_000, 40_000, 1234);
        when(bridge.ask(any())).then(call -> {
            simulator.received(call.<Request<?>>getArgument(0).frame(), sender);
            return new CompletableFuture<>();
        });

        new CallSender().read(bridge, Levels.CALL);
        verifyNoInteractions(sender);
        new CallSender().read(bridge, Levels.CALL);
        verify(sender).replyToPort(eq(1234), any());
    }
}
