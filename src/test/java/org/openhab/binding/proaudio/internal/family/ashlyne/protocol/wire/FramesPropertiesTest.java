/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.ashlyne.protocol.wire;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.Hex;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option.WireOption;

class FramesPropertiesTest {
    @Property(seed = "3100", tries = 300)
    void aReplyCutAnywhereYieldsItsWholeOptions(
            @ForAll("options") List<WireOption> options, @ForAll @IntRange(max = 250) int payloadBytes) {
        ByteArrayOutputStream reply = new ByteArrayOutputStream();
        reply.writeBytes(Hex.bytes(Hex.REPLY));
        List<WireOption> whole = new ArrayList<>();
        for (WireOption option : options) {
            reply.writeBytes(new byte[] {(byte) option.id(), (byte) option.length()});
            reply.writeBytes(option.bytes(0, option.length()));
            if (reply.size() <= 14 + payloadBytes) {
                whole.add(option);
            }
        }
        reply.write(0xFF);
        byte[] cut = Arrays.copyOf(reply.toByteArray(), Math.min(reply.size(), 14 + payloadBytes));

        assertEquals(whole, ((Frames.Values) Frames.parse(cut).orElseThrow()).options());
    }

    @Property(seed = "3100", tries = 200)
    void noiseNeverThrowsOrExceedsTheLimit(
            @ForAll @IntRange(max = 3) int header, @ForAll @Size(max = 1500) byte[] noise) {
        ByteArrayOutputStream datagram = new ByteArrayOutputStream();
        datagram.writeBytes(
                Hex.bytes(List.of(Hex.REPLY, "AA AA AA AA", "55 55 55 55", "").get(header)));
        datagram.writeBytes(noise);

        if (Frames.parse(datagram.toByteArray()).orElse(null) instanceof Frames.Values values) {
            assertTrue(values.options().stream()
                            .mapToInt(option -> 2 + option.length())
                            .sum()
                    <= 1200 - 14);
        }
    }

    @Provide
    Arbitrary<List<WireOption>> options() {
        Arbitrary<Byte> endMarksAndOthers = Arbitraries.oneOf(Arbitraries.just((byte) 0xFF), Arbitraries.bytes());
        return Combinators.combine(
                        Arbitraries.integers().between(0, 0xFE),
                        endMarksAndOthers.array(byte[].class).ofMaxSize(30))
                .as(WireOption::new)
                .list()
                .ofMaxSize(10);
    }
}
