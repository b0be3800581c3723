/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.mezzo.protocol;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.testing.PbusEnvelope;

/** The frames were worked out from the vendor's document, and agree with the Home Assistant client's codec. */
class FramesTest {
    private static final HexFormat HEX = MezzoRig.HEX;
    private static final int TAG = 0x44332211;
    private static final byte[] MODEL_REPLY = HEX.parseHex("02 4d 5a 4f 01 00 11 22 33 44 52 00 00 00 00 14 00 00 00"
            + " 44 4d 5a 4f 33 32 34 5f 4e 44 00 00 00 00 00 00 00 00 00 00 12 e1 03");

    @Test
    void reads() {
        assertFrame(
                "02 11 22 33 44 52 00 00 00 00 14 00 00 00 19 78 03",
                Frames.read(TAG, List.of(Row.MODEL.only().span())));
        assertFrame(
                "02 e0 c0 10 10 52 60 00 00 00 14 00 00 00 fc e2 03",
                Frames.read(0x1010c0e0, List.of(Row.FIRMWARE.only().span())));
        assertFrame(
                "02 11 22 33 44 52 00 40 00 00 38 00 00 00 52 38 b6 00 00 04 00 00 00 c8 42 03",
                Frames.read(
                        TAG,
                        List.of(
                                new Span(0x4000, 0x4038),
                                Row.STANDBY_STATE.only().span())));
    }

    @Test
    void writes() {
        assertFrame(
                "02 11 22 33 44 57 04 40 00 00 04 00 00 00 cd cc cc 3d 4c 43 03",
                Frames.write(TAG, Row.USER_GAIN.at(1), Value.of(-20)));
        assertFrame(
                "02 11 22 33 44 57 24 40 00 00 01 00 00 00 01 00 de 03",
                Frames.write(TAG, Row.USER_MUTE.at(0), Value.ON));
        assertFrame(
                "02 11 22 33 44 57 00 a0 00 00 04 00 00 00 01 00 00 00 5a 32 03",
                Frames.write(TAG, Row.STANDBY_TRIGGER.only(), Value.ON));
    }

    @Test
    void escapes() {
        assertFrame(
                "02 1b 42 1b 43 1b 5b 00 52 24 40 00 00 1b 43 00 00 00 65 f8 03",
                Frames.read(0x001b0302, List.of(new Span(0x4024, 0x4027))));
    }

    @Test
    void replies() {
        Reply model = Frames.decode(MODEL_REPLY).orElseThrow();
        assertEquals(TAG, model.tag());
        assertEquals(
                Value.of("DMZO324_ND"),
                Coding.TEXT.decode(model.results().get(0).data()));

        Reply written = decode("02 4d 5a 4f 01 00 11 22 33 44 57 04 40 00 00 04 00 00 00 8a 57 03");
        assertTrue(written.answers(Frames.WRITE, List.of(Row.USER_GAIN.at(1).span())));
        assertFalse(written.answers(Frames.WRITE, List.of(Row.USER_GAIN.at(0).span())));
        assertFalse(written.answers(Frames.READ, List.of(Row.USER_GAIN.at(1).span())));
        assertFalse(written.results().get(0).isRefusal());

        Reply refused = decode("02 4d 5a 4f 01 00 11 22 33 44 52 04 a0 00 00 00 00 00 00 54 f2 03");
        assertTrue(refused.answers(Frames.READ, List.of(Row.AUTO_WAKE.only().span())));
        assertTrue(refused.results().get(0).isRefusal());
    }

    @Test
    void aDamagedOrCutReplyIsDropped() {
        for (int bit = 0; bit < 8 * MODEL_REPLY.length; bit++) {
            byte[] damaged = MODEL_REPLY.clone();
            damaged[bit / 8] ^= (byte) (1 << bit % 8);
            assertEquals(Optional.empty(), Frames.decode(damaged), "bit " + bit);
            assertEquals(Optional.empty(), Frames.decode(Arrays.copyOf(MODEL_REPLY, bit / 8)));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"52 00 40 00 00 04 00 00 00 01", "52 00 40 00 00 ff ff ff ff", "52 00 40 00"})
    void aSizeThatDoesNotFitItsDataIsDropped(String result) {
        assertEquals(
                Optional.empty(),
                Frames.decode(PbusEnvelope.seal(HEX.parseHex("4d 5a 4f 01 00 11 22 33 44 " + result))));
    }

    @ParameterizedTest
    @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY, 15.01})
    void aGainThatCouldBeLoudIsNeverEncoded(double decibels) {
        assertThrows(ControlException.class, () -> Frames.write(TAG, Row.USER_GAIN.at(0), new Value.Amount(decibels)));
    }

    @Test
    void noFieldThatCanBeWrittenTouchesAForbiddenArea() {
        List<Span> forbidden = List.of(
                new Span(0x1000, 0x100D),
                new Span(0x2000, 0x2554),
                new Span(0x5000, 0x62F4),
                new Span(0xC000, 0xEF04),
                new Span(0x10000, 0x120B1),
                new Span(0x100002, Integer.MAX_VALUE));
        for (Row row : Row.values()) {
            assertThrows(IndexOutOfBoundsException.class, () -> row.at(row.count));
            if (!row.access.writable()) {
                assertThrows(IllegalArgumentException.class, () -> Frames.write(TAG, row.at(0), Value.ON));
            }
            row.fields()
                    .map(Field::span)
                    .forEach(span -> assertTrue(
                            forbidden.stream()
                                    .allMatch(area -> span.end() <= area.start() || span.start() >= area.end()),
                            row.name()));
        }
    }

    private static Reply decode(String frame) {
        return Frames.decode(HEX.parseHex(frame)).orElseThrow();
    }

    private static void assertFrame(String expected, byte[] frame) {
        assertEquals(expected, HEX.formatHex(frame));
    }
}
