/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.bose.protocol.wire;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.params.provider.Arguments;

class ReplyParserPropertyTest {
    @Provide
    Arbitrary<List<Arguments>> conversations() {
        return Arbitraries.of(ReplyParserTest.replies().toList()).list().ofMaxSize(12);
    }

    @Property(seed = "10055", tries = 200)
    void readsAnyRunOfRepliesInPiecesOfAnySize(
            @ForAll("conversations") List<Arguments> rows, @ForAll @IntRange(min = 1, max = 40) int size) {
        StringBuilder stream = new StringBuilder();
        List<Object> expected = new ArrayList<>();
        for (Arguments row : rows) {
            stream.append(row.get()[1]);
            expected.addAll((List<?>) row.get()[2]);
        }
        byte[] bytes = stream.toString().getBytes(UTF_8);
        ReplyParser parser = new ReplyParser();
        List<Reply> replies = new ArrayList<>();
        for (int from = 0; from < bytes.length; from += size) {
            replies.addAll(parser.parse(Arrays.copyOfRange(bytes, from, Math.min(bytes.length, from + size))));
        }
        assertEquals(expected, replies);
    }

    @Property(seed = "10055", tries = 200)
    void regainsSyncAtTheNextLineAfterAnyNoise(@ForAll @Size(max = 1500) byte[] noise) {
        ReplyParser parser = new ReplyParser();
        parser.parse(noise);
        parser.parse(new byte[] {'\r'});
        assertEquals(List.of(new Reply.Value("GN 4", "M")), parser.parse("GN 4,M\r".getBytes(UTF_8)));
    }
}
