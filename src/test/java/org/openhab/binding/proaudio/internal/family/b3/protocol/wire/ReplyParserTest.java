/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.b3.protocol.wire;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ReplyParserTest {
    private static final String GAIN = "b32200e02b0101000000f0f1";
    private static final Reply GAIN_REPLY = new Reply.Words(true, 299, 1, 0, -3600);

    static Stream<Arguments> replies() {
        Reply levels = new Reply.Block(true, Section.INPUT, 12, 1, List.of(-4800, -3750, -4999, -4970, -4882));
        return Stream.of(
                arguments("v1-read-gain-reply", GAIN, GAIN_REPLY),
                arguments("v1-set-reply-real", "b32106e02b01020003000100", new Reply.Words(false, 299, 2, 3, 1)),
                arguments("v2-level-reply", "b3220a010201050c40ed5af179ec96eceeec", levels),
                arguments("v2-level-reply-e1", "b3220ae10201050c40ed5af179ec96eceeec", levels),
                arguments("the manuals' length", "b3220ee10201050c40ed5af179ec96eceeec", levels),
                arguments("v2-gpio-reply", "b374080101000000000007ff", new Reply.Gpio(true, 0, 7, 0xff)),
                arguments(
                        "v2-info-reply",
                        "b3741401050000004453502d3838442d313337306165000008080808",
                        new Reply.Info("DSP-88D-1370ae", 8, 8, 8, 8)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("replies")
    void readsAReplyInPiecesOfAnySize(String name, String hex, Reply expected) {
        for (int size = 1; size <= hex.length(); size++) {
            assertEquals(List.of(expected, expected), parse(hex + hex, size));
        }
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("replies")
    void aFrameCutAnywhereCostsOnlyItself(String name, String hex, Reply lost) {
        for (int kept = 2; kept < hex.length(); kept += 2) {
            assertEquals(List.of(GAIN_REPLY), parse(hex.substring(0, kept) + GAIN, 100), kept / 2 + " bytes kept");
        }
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "pc-info, a55a100000000000011300020000000000000000000000000000000000000000",
        "pc-comp-threshold, a55a08000000000021880000000000002100020048f40000",
        "pc-recall-reply, a55a040000000000141800000000000001000000",
        "text-matrix-reply, 6765743a6d697865722373776974636823302d37233423302330233023302331233023302330",
        "surplus zeros, 000000",
        "start bytes, b3b3b3",
        "a block that ends before it begins, b3220ae10205010c",
        "a control frame longer than any, b374ffe102000000"
    })
    void skipsWhatIsNoReply(String name, String hex) {
        assertEquals(List.of(GAIN_REPLY, GAIN_REPLY), parse(hex + GAIN + hex + GAIN, 5));
    }

    @Test
    void noValueIsMistakenForTheStartOfAFrame() {
        for (int value = Short.MIN_VALUE; value <= Short.MAX_VALUE; value++) {
            String word = HexFormat.of().toHexDigits(Short.reverseBytes((short) value));
            assertEquals(
                    List.of(
                            new Reply.Words(true, 167, 4, value, 0),
                            new Reply.Words(true, 97, 3, 1, value),
                            GAIN_REPLY),
                    parse("b32200e0a7000400" + word + "0000" + "b32200e0610003000100" + word + GAIN, 12));
        }
    }

    static List<Reply> parse(String hex, int pieceSize) {
        byte[] bytes = HexFormat.of().parseHex(hex);
        ReplyParser parser = new ReplyParser();
        List<Reply> replies = new ArrayList<>();
        for (int start = 0; start < bytes.length; start += pieceSize) {
            parser.feed(Arrays.copyOfRange(bytes, start, Math.min(bytes.length, start + pieceSize)))
                    .forEach(received -> replies.add(received.reply()));
        }
        return replies;
    }
}
