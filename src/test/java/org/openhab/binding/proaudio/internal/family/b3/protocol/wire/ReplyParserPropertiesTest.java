/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.b3.protocol.wire;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.HexFormat;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

class ReplyParserPropertiesTest {
    @Property(seed = "179", tries = 500)
    void regainsSyncAfterAnyNoise(@ForAll("noise") String noise, @ForAll @IntRange(min = 1, max = 40) int pieceSize) {
        List<Reply> replies = ReplyParserTest.parse(noise + "b32200e02b0101000000f0f1", pieceSize);

        assertEquals(new Reply.Words(true, 299, 1, 0, -3600), replies.get(replies.size() - 1));
    }

    @Property(seed = "179", tries = 500)
    void readsAnyLevels(
            @ForAll @Size(min = 1, max = 16) List<@IntRange(min = -12_000, max = 1200) Integer> levels,
            @ForAll @IntRange(min = 1, max = 40) int pieceSize) {
        StringBuilder frame = new StringBuilder("b322%02xe10100%02x08".formatted(2 * levels.size(), levels.size() - 1));
        levels.forEach(level -> frame.append(HexFormat.of().toHexDigits(Short.reverseBytes(level.shortValue()))));
        Reply expected = new Reply.Block(true, Section.OUTPUT, 8, 0, levels);

        assertEquals(
                List.of(expected, expected),
                ReplyParserTest.parse(frame.toString().repeat(2), pieceSize));
    }

    @Provide
    Arbitrary<String> noise() {
        Arbitrary<String> likeAHeader = Arbitraries.of("b3", "b322", "b374", "b36e24e1", "b32220e1", "e0", "00", "01");
        Arbitrary<String> anyByte = Arbitraries.bytes().map(HexFormat.of()::toHexDigits);
        return Arbitraries.oneOf(likeAHeader, anyByte).list().ofMaxSize(80).map(parts -> String.join("", parts));
    }
}
