/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.transport.tcp;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;

class TelnetStreamTest {
    private static final HexFormat HEX = HexFormat.of();

    /** Data with an escaped 0xFF, DO COM-PORT, a NOP, and RFC 2217's answer for 65,535 baud. */
    private static final byte[] STREAM =
            HEX.parseHex("01ffff02" + "fffd2c" + "fff1" + "fffa2c650000fffffffffff0" + "ffff");

    @Test
    void readsTheSameInPiecesOfEverySize() {
        for (int size = 1; size <= STREAM.length; size++) {
            StringBuilder heard = new StringBuilder();
            TelnetStream stream = streamInto(heard);
            for (int start = 0; start < STREAM.length; start += size) {
                stream.accept(Arrays.copyOfRange(STREAM, start, Math.min(start + size, STREAM.length)));
            }
            assertEquals("01ff02(253 44)[2c650000ffff]ff", heard.toString());
        }
    }

    @Test
    void aBlockWithoutAnEndIsDroppedAtTheNextCommand() {
        StringBuilder heard = new StringBuilder();
        streamInto(heard).accept(HEX.parseHex("fffa" + "2c".repeat(10_000) + "fffb00" + "07"));
        assertEquals("(251 0)07", heard.toString());
    }

    @Test
    void escapesTheValueOfABlock() {
        assertEquals("fffa2c01000001fffffff0", HEX.formatHex(TelnetStream.block(44, 1, HEX.parseHex("000001ff"))));
    }

    private static TelnetStream streamInto(StringBuilder heard) {
        return new TelnetStream(new TelnetStream.Listener() {
            @Override
            public void data(byte[] bytes) {
                heard.append(HEX.formatHex(bytes));
            }

            @Override
            public void negotiation(int verb, int option) {
                heard.append("(" + verb + " " + option + ")");
            }

            @Override
            public void block(byte[] bytes) {
                heard.append("[" + HEX.formatHex(bytes) + "]");
            }
        });
    }
}
