/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.faults;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.times;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.mockito.ArgumentCaptor;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.driver.Probe;
import org.openhab.binding.proaudio.internal.line.Line;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.transport.Connection;
import org.openhab.binding.proaudio.sim.powersoft.PowersoftSimulator;
import org.openhab.binding.proaudio.sim.protea.ProteaSimulator;
import org.openhab.binding.proaudio.testing.VirtualScheduler;

/** What the tests of this package have found, each cut down to its cause so that no change of timing can hide it. */
class FoundFaultsTest {
    private static final Duration A_WHILE = Duration.ofSeconds(3);

    @Test
    void aBlockDoesNotCarryALevelAboveTheCap() {
        Trial trial = new Trial(Subject.ASHLY_NE);
        trial.simulator.setGain("output-1", 0);

        String refusal = assertThrows(ControlException.class, () -> trial.thing.set("output-1#polarity", "ON"))
                .text();

        assertTrue(refusal.contains("output-1#gain to its present 0 dB, which is above maxGain"), refusal);
        trial.thing.set("output-1#gain", "-10");
        assertEquals(Value.ON, trial.thing.set("output-1#polarity", "ON"));
    }

    @Test
    void aLateCopyOfAMuteBringsNoLevelAboveTheCapBack() {
        Trial trial = new Trial(Subject.ASHLY_NE);
        trial.simulator.setGain("group-1", 0);
        List<byte[]> sent = new ArrayList<>();
        trial.connection.onSend(sent::add);
        trial.thing.set("group-1#mute", "ON");
        List<byte[]> copies = List.copyOf(sent);
        trial.thing.set("group-1#gain", "-40");

        copies.forEach(trial.connection::send);

        assertTrue(trial.simulator.muted("group-1"));
        assertEquals(Trial.MAX_GAIN, trial.simulator.gain("group-1"));
    }

    @Test
    void aStepDoesNotStartFromAnOldReply() {
        Trial trial = new Trial(Subject.B3_UDP);
        trial.thing.set("output-1#gain", "-50");

        trial.connection.inject(gainReply(-15));
        trial.thing.set("output-1#gain", "INCREASE");

        assertEquals(-49, trial.simulator.audit().loudestGain());
    }

    @Test
    void aStepDownThatEndsAboveTheCapIsFollowedByItsLevel() {
        Trial trial = new Trial(Subject.B3_UDP);
        trial.thing.set("output-1#gain", "-20");
        trial.simulator.setGain("output-1", 0);

        trial.connection.inject(gainReply(-20));

        assertEquals(Value.of(-21), trial.thing.set("output-1#gain", "DECREASE"));
        assertEquals(1, trial.simulator.audit().steps());
    }

    @ParameterizedTest
    @EnumSource
    void aStepDownFromAboveTheCapGoesToTheCap(Subject subject) {
        Trial trial = new Trial(subject);
        trial.simulator.setGain("output-1", 0);

        trial.thing.set("output-1#gain", "DECREASE");

        boolean lacksThatLevel = trial.simulator instanceof ProteaSimulator;
        assertEquals(lacksThatLevel ? -10.5 : Trial.MAX_GAIN, trial.simulator.gain("output-1"));
    }

    @Test
    void aStepDownLeavesABoseFaderOffThatReadsAsItsLowestLevel() {
        Trial trial = new Trial(Subject.POWERMATCH);
        trial.simulator.setGain("group-1", Double.NEGATIVE_INFINITY);

        trial.thing.set("group-1#gain", "DECREASE");

        assertEquals(Double.NEGATIVE_INFINITY, trial.simulator.gain("group-1"));
    }

    @Test
    void aRecallAtTheUnitIsNotTakenForAWrongNumbering() {
        Trial trial = new Trial(Subject.ASHLY_NE);

        trial.thing.device().set("device#preset", "1");
        trial.simulator.recallPreset(2);
        trial.rig.advance(A_WHILE);

        assertEquals(1, trial.simulator.audit().recalls());
        assertEquals(Value.of(2), trial.thing.get("device#preset"));
        assertEquals(List.of(), trial.warningsBesideLoudFaders());
    }

    @Test
    void threeLostControllersDoNotDiscreditTheFrequencies() {
        Trial trial = new Trial(Subject.PROTEA_SERIAL);
        Value before = trial.thing.get("output-1#peq-1-frequency");
        trial.connection.onSend(frame -> trial.connection.wire().loseNextRequests(frame[0] == (byte) 0xB0 ? 1 : 0));

        assertThrows(ControlException.class, () -> trial.thing.set("output-1#peq-1-frequency", "500"));

        trial.rig.advance(A_WHILE);
        assertTrue(before.isDefined());
        assertEquals(before, trial.thing.get("output-1#peq-1-frequency"));
        assertEquals(List.of(), trial.thing.status().details());
    }

    @Test
    void aLostOffIsNotTakenForDoneAtTheLowestAudibleLevel() {
        Trial trial = new Trial(Subject.PROTEA_SERIAL);
        trial.thing.set("output-1#gain", "-29.5");
        trial.connection.wire().loseNextRequests(1);

        trial.thing.set("output-1#volume", "OFF");

        assertEquals(Double.NEGATIVE_INFINITY, trial.simulator.gain("output-1"));
    }

    @Test
    void aReadThatFailedForMinutesIsBackSoon() {
        Trial trial = new Trial(Subject.POWERSOFT);
        trial.thing.watch("output-1#gain");
        trial.rig.advance(A_WHILE);
        PowersoftSimulator amplifier = (PowersoftSimulator) trial.simulator;
        amplifier.ignore(1);
        trial.rig.advance(Duration.ofMinutes(6));
        assertEquals(Value.UNDEFINED, trial.thing.value("output-1#gain"));

        amplifier.ignore();
        trial.rig.advance(Duration.ofSeconds(85));

        assertEquals(Value.of(-20), trial.thing.value("output-1#gain"));
    }

    @Test
    void whatArrivesWhileALineIsBusyIsKeptOnlyUpToALimit() {
        Connection port = mock(Connection.class);
        Probe probe = mock(Probe.class);
        Line line = new Line(port, new VirtualScheduler(), Line.Listener.NONE);
        line.open();
        ArgumentCaptor<Connection.Listener> reader = ArgumentCaptor.forClass(Connection.Listener.class);
        verify(port).open(reader.capture());
        when(probe.identify(any())).thenAnswer(busy -> {
            IntStream.range(0, 50).forEach(piece -> reader.getValue().received(new byte[64 * 1024]));
            return new CompletableFuture<>();
        });
        line.probe(probe);

        reader.getValue().opened();
        verify(probe, times(4)).received(any(), any());

        reader.getValue().received(new byte[1]);
        verify(probe, times(5)).received(any(), any());
    }

    /** A B3 unit's answer to a read of the first output's gain. */
    private static byte[] gainReply(int decibels) {
        return ByteBuffer.allocate(12)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(HexFormat.of().parseHex("b32200e0270101000000"))
                .putShort((short) (100 * decibels))
                .array();
    }
}
