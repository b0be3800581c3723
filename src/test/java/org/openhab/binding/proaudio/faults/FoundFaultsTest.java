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
        SubjectRig subjectRig = new SubjectRig(Subject.ASHLY_NE);
        subjectRig.simulator.setGain("output-1", 0);

        String refusal = assertThrows(ControlException.class, () -> subjectRig.thing.set("output-1#polarity", "ON"))
                .text();

        assertTrue(refusal.contains("output-1#gain to its present 0 dB, which is above maxGain"), refusal);
        subjectRig.thing.set("output-1#gain", "-10");
        assertEquals(Value.ON, subjectRig.thing.set("output-1#polarity", "ON"));
    }

    @Test
    void aLateCopyOfAMuteBringsNoLevelAboveTheCapBack() {
        SubjectRig subjectRig = new SubjectRig(Subject.ASHLY_NE);
        subjectRig.simulator.setGain("group-1", 0);
        List<byte[]> sent = new ArrayList<>();
        subjectRig.connection.onSend(sent::add);
        subjectRig.thing.set("group-1#mute", "ON");
        List<byte[]> copies = List.copyOf(sent);
        subjectRig.thing.set("group-1#gain", "-40");

        copies.forEach(subjectRig.connection::send);

        assertTrue(subjectRig.simulator.muted("group-1"));
        assertEquals(SubjectRig.MAX_GAIN, subjectRig.simulator.gain("group-1"));
    }

    @Test
    void aStepDoesNotStartFromAnOldReply() {
        SubjectRig subjectRig = new SubjectRig(Subject.B3_UDP);
        subjectRig.thing.set("output-1#gain", "-50");

        subjectRig.connection.inject(gainReply(-15));
        subjectRig.thing.set("output-1#gain", "INCREASE");

        assertEquals(-49, subjectRig.simulator.audit().loudestGain());
    }

    @Test
    void aStepDownThatEndsAboveTheCapIsFollowedByItsLevel() {
        SubjectRig subjectRig = new SubjectRig(Subject.B3_UDP);
        subjectRig.thing.set("output-1#gain", "-20");
        subjectRig.simulator.setGain("output-1", 0);

        subjectRig.connection.inject(gainReply(-20));

        assertEquals(Value.of(-21), subjectRig.thing.set("output-1#gain", "DECREASE"));
        assertEquals(1, subjectRig.simulator.audit().steps());
    }

    @ParameterizedTest
    @EnumSource
    void aStepDownFromAboveTheCapGoesToTheCap(Subject subject) {
        SubjectRig subjectRig = new SubjectRig(subject);
        List<String> strips = subjectRig.simulator.strips();
        String strip = strips.contains("output-1") ? "output-1" : strips.get(0);
        subjectRig.simulator.setGain(strip, 0);

        subjectRig.thing.set(strip + "#gain", "DECREASE");

        boolean lacksThatLevel = subjectRig.simulator instanceof ProteaSimulator;
        assertEquals(lacksThatLevel ? -10.5 : SubjectRig.MAX_GAIN, subjectRig.simulator.gain(strip));
    }

    @Test
    void aStepDownLeavesABoseFaderOffThatReadsAsItsLowestLevel() {
        SubjectRig subjectRig = new SubjectRig(Subject.POWERMATCH);
        subjectRig.simulator.setGain("group-1", Double.NEGATIVE_INFINITY);

        subjectRig.thing.set("group-1#gain", "DECREASE");

        assertEquals(Double.NEGATIVE_INFINITY, subjectRig.simulator.gain("group-1"));
    }

    @Test
    void aRecallAtTheUnitIsNotTakenForAWrongNumbering() {
        SubjectRig subjectRig = new SubjectRig(Subject.ASHLY_NE);

        subjectRig.thing.device().set("device#preset", "1");
        subjectRig.simulator.recallPreset(2);
        subjectRig.rig.advance(A_WHILE);

        assertEquals(1, subjectRig.simulator.audit().recalls());
        assertEquals(Value.of(2), subjectRig.thing.get("device#preset"));
        assertEquals(List.of(), subjectRig.warningsBesideLoudFaders());
    }

    @Test
    void threeLostControllersDoNotDiscreditTheFrequencies() {
        SubjectRig subjectRig = new SubjectRig(Subject.PROTEA_SERIAL);
        Value before = subjectRig.thing.get("output-1#peq-1-frequency");
        subjectRig.connection.onSend(
                frame -> subjectRig.connection.wire().loseNextRequests(frame[0] == (byte) 0xB0 ? 1 : 0));

        assertThrows(ControlException.class, () -> subjectRig.thing.set("output-1#peq-1-frequency", "500"));

        subjectRig.rig.advance(A_WHILE);
        assertTrue(before.isDefined());
        assertEquals(before, subjectRig.thing.get("output-1#peq-1-frequency"));
        assertEquals(List.of(), subjectRig.thing.status().details());
    }

    @Test
    void aLostOffIsNotTakenForDoneAtTheLowestAudibleLevel() {
        SubjectRig subjectRig = new SubjectRig(Subject.PROTEA_SERIAL);
        subjectRig.thing.set("output-1#gain", "-29.5");
        subjectRig.connection.wire().loseNextRequests(1);

        subjectRig.thing.set("output-1#volume", "OFF");

        assertEquals(Double.NEGATIVE_INFINITY, subjectRig.simulator.gain("output-1"));
    }

    @Test
    void aReadThatFailedForMinutesIsBackSoon() {
        SubjectRig subjectRig = new SubjectRig(Subject.POWERSOFT);
        subjectRig.thing.watch("output-1#gain");
        subjectRig.rig.advance(A_WHILE);
        PowersoftSimulator amplifier = (PowersoftSimulator) subjectRig.simulator;
        amplifier.ignore(1);
        subjectRig.rig.advance(Duration.ofMinutes(6));
        assertEquals(Value.UNDEFINED, subjectRig.thing.value("output-1#gain"));

        amplifier.ignore();
        subjectRig.rig.advance(Duration.ofSeconds(85));

        assertEquals(Value.of(-20), subjectRig.thing.value("output-1#gain"));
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
