/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.testing;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;

/** Takes off and puts on what surrounds the content of a Mezzo's frame: head, escapes, CRC and tail. */
public final class PbusEnvelope {
    private PbusEnvelope() {}

    public static byte[] open(byte[] frame) {
        ByteArrayOutputStream plain = new ByteArrayOutputStream();
        for (int at = 1; at < frame.length - 1; at++) {
            plain.write(frame[at] == 0x1b ? frame[++at] - 0x40 : frame[at]);
        }
        return Arrays.copyOf(plain.toByteArray(), plain.size() - 2);
    }

    public static byte[] seal(byte[] content) {
        int crc = 0;
        for (byte octet : content) {
            for (int bit = 7; bit >= 0; bit--) {
                crc = crc << 1 ^ ((crc >> 15 ^ octet >> bit) & 1) * 0x1021;
            }
        }
        ByteArrayOutputStream frame = new ByteArrayOutputStream();
        frame.write(2);
        for (byte octet : ByteBuffer.allocate(content.length + 2)
                .put(content)
                .put((byte) crc)
                .put((byte) (crc >> 8))
                .array()) {
            boolean special = octet == 2 || octet == 3 || octet == 0x1b;
            frame.writeBytes(special ? new byte[] {0x1b, (byte) (octet + 0x40)} : new byte[] {octet});
        }
        frame.write(3);
        return frame.toByteArray();
    }
}
