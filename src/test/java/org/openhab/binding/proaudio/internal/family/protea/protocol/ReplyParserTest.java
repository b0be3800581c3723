/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.protea.protocol;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.openhab.binding.proaudio.internal.family.protea.protocol.Samples.DATA;
import static org.openhab.binding.proaudio.internal.family.protea.protocol.Samples.INQUIRY_16;
import static org.openhab.binding.proaudio.internal.family.protea.protocol.Samples.bytes;
import static org.openhab.binding.proaudio.internal.family.protea.protocol.Samples.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReplyParserTest {
    private static final Reply ECHO = new Reply.Unowned(16);

    @Test
    void anEchoedInquiryMeansThatNobodyHasTheChannel() {
        assertEquals(List.of(ECHO), new ReplyParser().parse(bytes(INQUIRY_16)));
    }

    @Test
    void dataNamesItsChannelAndPreset() {
        assertEquals(1, data(DATA).midiChannel());
        assertEquals("Vocal", data(DATA).name());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "F0 00 01 2A 03 00 15 01 01 F7", // a 4.24C's recall
                "F9 F9 F9 F9 F9 F9 F9 F9 F9 F9", // a 4.24C changing speed
                "F0 00 01 2A 01 00 00 01 F7", // an inquiry of another family
                "F0 00 01 2A 02 00 10 01 F7", // no such MIDI channel
                "F0 00 01 2A 02 05 00 00 01 00 F7", // an echoed write
                "B0 5A 40",
                "F0 00 01 2A 02 06 00 02 00 F7",
                "F0 00 01 2A 02 00 B0 00 01 F7",
                "F7 F7 F0 F7"
            })
    void otherTrafficIsSkipped(String traffic) {
        assertEquals(List.of(ECHO), new ReplyParser().parse(bytes(traffic + INQUIRY_16)));
    }

    @Test
    void aSurplusOrMissingByteCostsThatFrameOnly() {
        for (String damaged : List.of(DATA.replace("F7", "00 F7"), DATA.replace("00 F7", "F7"))) {
            assertEquals(List.of(ECHO), new ReplyParser().parse(bytes(damaged + INQUIRY_16)));
        }
    }

    @Test
    void anEndlessMessageIsDropped() {
        assertEquals(List.of(ECHO), new ReplyParser().parse(bytes("F0" + "01".repeat(100_000) + "F7" + INQUIRY_16)));
    }

    @Property(seed = "5", tries = 200)
    void anyPiecesGiveTheSameReplies(@ForAll @Size(min = 1) List<@IntRange(min = 1, max = 100) Integer> lengths) {
        byte[] stream = bytes(DATA + INQUIRY_16 + DATA);
        ReplyParser parser = new ReplyParser();
        List<Reply> replies = new ArrayList<>();
        for (int at = 0, piece = 0; at < stream.length; piece++) {
            int end = Math.min(stream.length, at + lengths.get(piece % lengths.size()));
            replies.addAll(parser.parse(Arrays.copyOfRange(stream, at, end)));
            at = end;
        }
        assertEquals(List.of(data(DATA), ECHO, data(DATA)), replies);
    }

    @Property(seed = "5", tries = 200)
    void realTimeBytesMayStandAnywhere(
            @ForAll @IntRange(max = 87) int position, @ForAll @IntRange(min = 0xF8, max = 0xFF) int realTime) {
        String stream = new StringBuilder(DATA + " ")
                .insert(3 * position, Integer.toHexString(realTime))
                .toString();
        assertEquals(List.of(data(DATA)), new ReplyParser().parse(bytes(stream)));
    }

    @Property(seed = "5", tries = 200)
    void noiseAndHalfAFrameNeverCostTheNextFrame(@ForAll byte[] noise, @ForAll @IntRange(max = 86) int cut) {
        ReplyParser parser = new ReplyParser();
        parser.parse(Arrays.copyOf(bytes(DATA), cut));
        parser.parse(noise);
        assertEquals(List.of(data(DATA)), parser.parse(bytes(DATA)));
    }
}
