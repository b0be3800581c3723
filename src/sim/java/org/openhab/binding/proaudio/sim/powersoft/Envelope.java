/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.sim.powersoft;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** A well-formed request, and the framing of its answer. */
@NonNullByDefault
record Envelope(int command, short cookie, int answerPort, byte[] data) {
    static final int DEFAULT_PORT = 1234;
    private static final int OVERHEAD = 12;

    static Optional<Envelope> open(byte[] datagram) {
        if (datagram.length < OVERHEAD) {
            return Optional.empty();
        }
        ByteBuffer in = ByteBuffer.wrap(datagram).order(ByteOrder.LITTLE_ENDIAN);
        byte start = in.get();
        byte command = in.get();
        short cookie = in.getShort();
        int count = in.getChar();
        int port = in.getChar();
        if (start != 2 || command < 0 || count != datagram.length - OVERHEAD) {
            return Optional.empty();
        }
        byte[] data = new byte[count];
        in.get(data);
        if (in.getChar() != checksum(data) || in.get() != ~command || in.get() != 3) {
            return Optional.empty();
        }
        return Optional.of(new Envelope(command, cookie, port, data));
    }

    int replyPort() {
        return answerPort == 0 ? DEFAULT_PORT : answerPort;
    }

    byte[] answer(ByteBuffer filled, Set<Variant> variants) {
        byte[] body = Arrays.copyOf(filled.array(), filled.capacity());
        boolean drawnWithoutCrc = command == 13 || (command >= 17 && command <= 25);
        ByteBuffer out = ByteBuffer.allocate(OVERHEAD + body.length).order(ByteOrder.LITTLE_ENDIAN);
        out.put((byte) 2);
        out.put((byte) (command == 6 && variants.contains(Variant.PRESET_LIST_AS_250) ? 250 : 255 - command));
        out.putShort(cookie);
        out.putChar((char) count(body, variants));
        out.putChar((char) 0).put(body);
        out.putChar(drawnWithoutCrc && variants.contains(Variant.ZERO_CRC) ? 0 : checksum(body));
        return out.put((byte) command).put((byte) 3).array();
    }

    private int count(byte[] body, Set<Variant> variants) {
        if (command == 25 && variants.contains(Variant.ALARM_COUNT_OF_4)) {
            return 4;
        }
        return command == 6 && variants.contains(Variant.PRESET_PAGE_COUNT_OF_8)
                ? Math.min(8, body.length)
                : body.length;
    }

    /** Long division by x^16 + x^15 + x^2 + 1, each byte entering with its lowest bit. */
    private static char checksum(byte[] data) {
        int remainder = 0;
        for (int bit = 0; bit < data.length * 8; bit++) {
            int entering = (data[bit / 8] >> (bit % 8)) & 1;
            boolean divides = (remainder >> 15 & 1) != entering;
            remainder = (remainder << 1) ^ (divides ? 0x8005 : 0);
        }
        return (char) (Integer.reverse(remainder) >>> 16);
    }
}
