/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.protocol.powersoft;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Optional;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class FramesTest {
    static Stream<Arguments> requests() {
        return Stream.of(
                arguments(Vector.WAKE_PUBLISHED, 61, Request.of(Command.STANDBY, 1)),
                arguments(Vector.STANDBY_PUBLISHED, 61, Request.of(Command.STANDBY, 2)),
                arguments(Vector.STANDBY_READ, 0, Request.of(Command.STANDBY, 0)),
                usual(Vector.PING, Request.of(Command.PING)),
                usual(Vector.CRC_CHECK, new Request(Command.PING, "123456789".getBytes(StandardCharsets.US_ASCII))),
                usual(Vector.READGM, Request.of(Command.READGM)),
                usual(Vector.INMUTE, Request.of(Command.WRITEINMUTE, 0, 1)),
                usual(Vector.OUTMUTE, Request.of(Command.WRITEOUTMUTE, 1, 1)),
                usual(Vector.INGAIN, Request.singleGain(Command.WRITEINGAIN, 0, -6000)),
                usual(Vector.OUTGAIN, Request.singleGain(Command.WRITEOUTGAIN, 2, 1500)),
                usual(Vector.MULTI_OUTGAIN, Request.multiGain(true, 2, -1200)),
                usual(Vector.MULTI_INGAIN, Request.multiGain(false, 0, -350)),
                usual(
                        Vector.MULTI_OUTMUTE,
                        new Request(Command.WRITEMULTI, new byte[] {0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 15, 1})),
                usual(Vector.READPRESET, Request.presetPage(0)),
                usual(Vector.READPRESET_56, Request.presetPage(56)),
                usual(Vector.LOADPRESET, Request.of(Command.LOADPRESET, 3)),
                usual(Vector.LOADPRESET2, Request.of(Command.LOADPRESET2, 3)),
                usual(Vector.SAVEAS, Request.savePresetAs(3, "Evening")),
                usual(Vector.PRESETINFO, Request.of(Command.READPRESETINFO, 3)),
                usual(Vector.INFO, Request.of(Command.INFO)),
                usual(Vector.READALARMS, Request.of(Command.READALARMS, 1)),
                usual(Vector.ALLALARMS, Request.of(Command.READALLALARMS)),
                usual(Vector.ALLALARMS2, Request.of(Command.READALLALARMS2)),
                usual(Vector.SOURCEMETER, Request.of(Command.SOURCEMETER)),
                usual(Vector.OUTPUTMETER, Request.of(Command.OUTPUTMETER)),
                usual(Vector.LOADSTATUS, Request.of(Command.READLOADSTATUS, 0, 1)));
    }

    private static Arguments usual(Vector vector, Request request) {
        return arguments(vector, 0x0102, request);
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("requests")
    void encodesRequests(Vector expected, int cookie, Request request) {
        assertEquals(expected.hex(), HexFormat.of().formatHex(Frames.encode(request, cookie, 5000)));
    }

    static Stream<Arguments> acknowledgements() {
        return Stream.of(
                arguments(Vector.PING_ANSWER, Request.of(Command.PING)),
                arguments(Vector.INMUTE_ANSWER, Request.of(Command.WRITEINMUTE, 0, 1)),
                arguments(Vector.OUTMUTE_ANSWER, Request.of(Command.WRITEOUTMUTE, 1, 1)),
                arguments(Vector.INGAIN_ANSWER, Request.singleGain(Command.WRITEINGAIN, 0, -6000)),
                arguments(Vector.OUTGAIN_ANSWER, Request.singleGain(Command.WRITEOUTGAIN, 2, 1500)),
                arguments(Vector.MULTI_ANSWER, Request.multiGain(true, 2, -1200)),
                arguments(Vector.LOADPRESET_ANSWER, Request.of(Command.LOADPRESET, 3)),
                arguments(Vector.LOADPRESET2_ANSWER, Request.of(Command.LOADPRESET2, 3)),
                arguments(Vector.SAVEAS_ANSWER, Request.savePresetAs(3, "Evening")));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("acknowledgements")
    void acceptsAcknowledgements(Vector vector, Request request) {
        assertEquals(0x0102, vector.answer().cookie());
        assertTrue(request.isAnsweredBy(vector.answer()));
        assertFalse(vector.answer().isRefusal());
    }

    @Test
    void recognisesARefusal() {
        assertTrue(Request.of(Command.WRITEOUTMUTE, 1, 1).isAnsweredBy(Vector.OUTMUTE_REFUSED.answer()));
        assertTrue(Vector.OUTMUTE_REFUSED.answer().isRefusal());
    }

    @Test
    void anAnswerAboutSomethingElseIsNoAnswer() {
        Answer output2Muted = Vector.OUTMUTE_ANSWER.answer();
        assertFalse(Request.of(Command.WRITEOUTMUTE, 0, 1).isAnsweredBy(output2Muted));
        assertFalse(Request.of(Command.WRITEOUTMUTE, 1, 0).isAnsweredBy(output2Muted));
        assertFalse(Request.of(Command.WRITEINMUTE, 1, 1).isAnsweredBy(output2Muted));
        assertFalse(Request.of(Command.READGM).isAnsweredBy(new Answer(Command.READGM, 0, new byte[] {1, 4, 0, 0})));
    }

    @Test
    void toleratesWhatTheDocumentsDiagramsPrint() {
        assertEquals(Command.READPRESET, Vector.ODD_READPRESET_250.answer().command());
        assertArrayEquals(
                Vector.READPRESET_ANSWER.answer().data(),
                Vector.ODD_READPRESET_250.answer().data());
        byte[] faults = Vector.ALLALARMS2_ANSWER_FAULTS.answer().data();
        assertArrayEquals(faults, Vector.ODD_ALLALARMS2_CRC0.answer().data());
        assertArrayEquals(faults, Vector.ODD_ALLALARMS2_COUNT4.answer().data());
    }

    @Test
    void neverSendsTheWrongCrcsOfOtherImplementations() {
        byte[] read = Frames.encode(Request.of(Command.STANDBY, 0), 0x0102, 5000);
        byte[] wake = Frames.encode(Request.of(Command.STANDBY, 1), 0x0102, 5000);
        assertEquals(13, Arrays.mismatch(Vector.BAD_STANDBY_READ_CRC.bytes(), read));
        assertEquals(12, Arrays.mismatch(Vector.BAD_WAKE_CRC0.bytes(), wake));
    }

    @ParameterizedTest
    @EnumSource(names = {"BAD_ANSWER_CRC", "PING", "STANDBY_PUBLISHED"})
    void dropsAWrongCrcAndRequests(Vector vector) {
        assertEquals(Optional.empty(), Frames.decode(vector.bytes()));
    }

    @Test
    void dropsACrcOf0WhereARealUnitIsKnownToSendTheTrueOne() {
        byte[] frame = Vector.OTTOCANALI_FADERS.bytes();
        Arrays.fill(frame, 60, 62, (byte) 0);
        assertEquals(Optional.empty(), Frames.decode(frame));
    }

    @ParameterizedTest
    @ValueSource(ints = {-6001, 1501, 15_000})
    void encodesNoGainOutsideTheRange(int gain) {
        assertThrows(IllegalArgumentException.class, () -> Request.multiGain(true, 0, gain));
        assertThrows(IllegalArgumentException.class, () -> Request.singleGain(Command.WRITEOUTGAIN, 0, gain));
    }

    @Property(seed = "1234", tries = 300)
    void dropsAFrameOfAnyOtherLength(@ForAll @IntRange(max = 2000) int length) {
        byte[] frame = Vector.OTTOCANALI_FADERS.bytes();
        assertEquals(
                length == frame.length,
                Frames.decode(Arrays.copyOf(frame, length)).isPresent());
    }

    @Property(seed = "1234", tries = 600)
    void dropsAFrameWithADamagedByte(
            @ForAll @IntRange(max = 63) int at, @ForAll @IntRange(min = 1, max = 255) int flip) {
        byte[] frame = Vector.OTTOCANALI_FADERS.bytes();
        frame[at] ^= (byte) flip;
        boolean inCookieOrPort = at == 2 || at == 3 || at == 6 || at == 7;
        assertEquals(inCookieOrPort, Frames.decode(frame).isPresent());
    }

    @Property(seed = "1234", tries = 300)
    void dropsNoise(@ForAll @Size(max = 200) byte[] noise) {
        assertEquals(Optional.empty(), Frames.decode(noise));
    }
}
