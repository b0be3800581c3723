/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.powersoft.protocol;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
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
                arguments(KnownFrames.WAKE_PUBLISHED, 61, Call.of(Command.STANDBY, 1)),
                arguments(KnownFrames.STANDBY_PUBLISHED, 61, Call.of(Command.STANDBY, 2)),
                arguments(KnownFrames.STANDBY_READ, 0, Call.of(Command.STANDBY, 0)),
                usual(KnownFrames.PING, Call.of(Command.PING)),
                usual(KnownFrames.CRC_CHECK, new Call(Command.PING, "123456789".getBytes(StandardCharsets.US_ASCII))),
                usual(KnownFrames.READGM, Call.of(Command.READGM)),
                usual(KnownFrames.INMUTE, Call.of(Command.WRITEINMUTE, 0, 1)),
                usual(KnownFrames.OUTMUTE, Call.of(Command.WRITEOUTMUTE, 1, 1)),
                usual(KnownFrames.INGAIN, Call.singleGain(Command.WRITEINGAIN, 0, -6000)),
                usual(KnownFrames.OUTGAIN, Call.singleGain(Command.WRITEOUTGAIN, 2, 1500)),
                usual(KnownFrames.MULTI_OUTGAIN, Call.multiGain(true, 2, -1200)),
                usual(KnownFrames.MULTI_INGAIN, Call.multiGain(false, 0, -350)),
                usual(
                        KnownFrames.MULTI_OUTMUTE,
                        new Call(Command.WRITEMULTI, new byte[] {0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 15, 1})),
                usual(KnownFrames.READPRESET, Call.presetPage(0)),
                usual(KnownFrames.READPRESET_56, Call.presetPage(56)),
                usual(KnownFrames.LOADPRESET, Call.of(Command.LOADPRESET, 3)),
                usual(KnownFrames.LOADPRESET2, Call.of(Command.LOADPRESET2, 3)),
                usual(KnownFrames.SAVEAS, Call.savePresetAs(3, "Evening")),
                usual(KnownFrames.PRESETINFO, Call.of(Command.READPRESETINFO, 3)),
                usual(KnownFrames.INFO, Call.of(Command.INFO)),
                usual(KnownFrames.READALARMS, Call.of(Command.READALARMS, 1)),
                usual(KnownFrames.ALLALARMS, Call.of(Command.READALLALARMS)),
                usual(KnownFrames.ALLALARMS2, Call.of(Command.READALLALARMS2)),
                usual(KnownFrames.SOURCEMETER, Call.of(Command.SOURCEMETER)),
                usual(KnownFrames.OUTPUTMETER, Call.of(Command.OUTPUTMETER)),
                usual(KnownFrames.LOADSTATUS, Call.of(Command.READLOADSTATUS, 0, 1)));
    }

    private static Arguments usual(KnownFrames vector, Call request) {
        return arguments(vector, 0x0102, request);
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("requests")
    void encodesRequests(KnownFrames expected, int cookie, Call request) {
        assertEquals(expected.hex(), HexFormat.of().formatHex(Frames.encode(request, cookie, 5000)));
    }

    static Stream<Arguments> acknowledgements() {
        return Stream.of(
                arguments(KnownFrames.PING_ANSWER, Call.of(Command.PING)),
                arguments(KnownFrames.INMUTE_ANSWER, Call.of(Command.WRITEINMUTE, 0, 1)),
                arguments(KnownFrames.OUTMUTE_ANSWER, Call.of(Command.WRITEOUTMUTE, 1, 1)),
                arguments(KnownFrames.INGAIN_ANSWER, Call.singleGain(Command.WRITEINGAIN, 0, -6000)),
                arguments(KnownFrames.OUTGAIN_ANSWER, Call.singleGain(Command.WRITEOUTGAIN, 2, 1500)),
                arguments(KnownFrames.MULTI_ANSWER, Call.multiGain(true, 2, -1200)),
                arguments(KnownFrames.LOADPRESET_ANSWER, Call.of(Command.LOADPRESET, 3)),
                arguments(KnownFrames.LOADPRESET2_ANSWER, Call.of(Command.LOADPRESET2, 3)),
                arguments(KnownFrames.SAVEAS_ANSWER, Call.savePresetAs(3, "Evening")));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("acknowledgements")
    void acceptsAcknowledgements(KnownFrames vector, Call request) {
        assertEquals(0x0102, vector.answer().cookie());
        assertTrue(request.isAnsweredBy(vector.answer()));
        assertFalse(vector.answer().isRefusal());
    }

    @Test
    void recognisesARefusal() {
        assertTrue(Call.of(Command.WRITEOUTMUTE, 1, 1).isAnsweredBy(KnownFrames.OUTMUTE_REFUSED.answer()));
        assertTrue(KnownFrames.OUTMUTE_REFUSED.answer().isRefusal());
    }

    @Test
    void anAnswerAboutSomethingElseIsNoAnswer() {
        Answer output2Muted = KnownFrames.OUTMUTE_ANSWER.answer();
        assertFalse(Call.of(Command.WRITEOUTMUTE, 0, 1).isAnsweredBy(output2Muted));
        assertFalse(Call.of(Command.WRITEOUTMUTE, 1, 0).isAnsweredBy(output2Muted));
        assertFalse(Call.of(Command.WRITEINMUTE, 1, 1).isAnsweredBy(output2Muted));
        assertFalse(Call.of(Command.READGM).isAnsweredBy(new Answer(Command.READGM, 0, new byte[] {1, 4, 0, 0})));
    }

    @Test
    void toleratesWhatTheDocumentsDiagramsPrint() {
        assertEquals(Command.READPRESET, KnownFrames.ODD_READPRESET_250.answer().command());
        assertArrayEquals(
                KnownFrames.READPRESET_ANSWER.answer().data(),
                KnownFrames.ODD_READPRESET_250.answer().data());
        byte[] faults = KnownFrames.ALLALARMS2_ANSWER_FAULTS.answer().data();
        assertArrayEquals(faults, KnownFrames.ODD_ALLALARMS2_CRC0.answer().data());
        assertArrayEquals(faults, KnownFrames.ODD_ALLALARMS2_COUNT4.answer().data());
    }

    @Test
    void toleratesTheCountThatTheDiagramOfALaterPresetPagePrints() {
        byte[] page = KnownFrames.READPRESET_56_ANSWER.bytes();
        page[4] = 8;
        assertEquals(List.of(56, 111), Presets.slots(56, Frames.decode(page).orElseThrow()));
        page[4] = 4;
        assertEquals(Optional.empty(), Frames.decode(page));
    }

    @Test
    void neverSendsTheWrongCrcsOfOtherImplementations() {
        byte[] read = Frames.encode(Call.of(Command.STANDBY, 0), 0x0102, 5000);
        byte[] wake = Frames.encode(Call.of(Command.STANDBY, 1), 0x0102, 5000);
        assertEquals(13, Arrays.mismatch(KnownFrames.BAD_STANDBY_READ_CRC.bytes(), read));
        assertEquals(12, Arrays.mismatch(KnownFrames.BAD_WAKE_CRC0.bytes(), wake));
    }

    @ParameterizedTest
    @EnumSource(names = {"BAD_ANSWER_CRC", "PING", "STANDBY_PUBLISHED"})
    void dropsAWrongCrcAndRequests(KnownFrames vector) {
        assertEquals(Optional.empty(), Frames.decode(vector.bytes()));
    }

    @Test
    void dropsACrcOf0WhereARealUnitIsKnownToSendTheTrueOne() {
        byte[] frame = KnownFrames.OTTOCANALI_FADERS.bytes();
        Arrays.fill(frame, 60, 62, (byte) 0);
        assertEquals(Optional.empty(), Frames.decode(frame));
    }

    @ParameterizedTest
    @ValueSource(ints = {-6001, 1501, 15_000})
    void encodesNoGainOutsideTheRange(int gain) {
        assertThrows(IllegalArgumentException.class, () -> Call.multiGain(true, 0, gain));
        assertThrows(IllegalArgumentException.class, () -> Call.singleGain(Command.WRITEOUTGAIN, 0, gain));
    }

    @Property(seed = "1234", tries = 300)
    void dropsAFrameOfAnyOtherLength(@ForAll @IntRange(max = 2000) int length) {
        byte[] frame = KnownFrames.OTTOCANALI_FADERS.bytes();
        assertEquals(
                length == frame.length,
                Frames.decode(Arrays.copyOf(frame, length)).isPresent());
    }

    @Property(seed = "1234", tries = 600)
    void dropsAFrameWithADamagedByte(
            @ForAll @IntRange(max = 63) int at, @ForAll @IntRange(min = 1, max = 255) int flip) {
        byte[] frame = KnownFrames.OTTOCANALI_FADERS.bytes();
        frame[at] ^= (byte) flip;
        boolean inCookieOrPort = at == 2 || at == 3 || at == 6 || at == 7;
        assertEquals(inCookieOrPort, Frames.decode(frame).isPresent());
    }

    @Property(seed = "1234", tries = 300)
    void dropsNoise(@ForAll @Size(max = 200) byte[] noise) {
        assertEquals(Optional.empty(), Frames.decode(noise));
    }
}
