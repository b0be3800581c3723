/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.powersoft.protocol;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * One frame per datagram, little-endian and without escaping:
 * {@code STX, command, cookie(2), count(2), reply port(2), data(count), CRC(2), ~command, ETX}.
 */
@NonNullByDefault
final class Frames {
    private static final byte STX = 0x02;
    private static final byte ETX = 0x03;
    private static final int HEADER = 8;
    private static final int TRAILER = 4;
    private static final int LONGEST_DATA = 128;
    private static final int CRC16_ARC_POLYNOMIAL = 0xA001;
    private static final int[] CRC_OF_BYTE =
            IntStream.range(0, 256).map(Frames::crcOfByte).toArray();

    private Frames() {}

    static byte[] encode(Call call, int cookie, int replyPort) {
        byte[] data = call.data();
        int code = call.command().code();
        return ByteBuffer.allocate(HEADER + data.length + TRAILER)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(STX)
                .put((byte) code)
                .putShort((short) cookie)
                .putShort((short) data.length)
                .putShort((short) replyPort)
                .put(data)
                .putShort((short) crc(data))
                .put((byte) ~code)
                .put(ETX)
                .array();
    }

    /** Empty unless the datagram is exactly one intact answer. */
    static Optional<Answer> decode(byte[] datagram) {
        int end = datagram.length;
        int size = end - HEADER - TRAILER;
        if (size < 0 || size > LONGEST_DATA || datagram[0] != STX || datagram[end - 1] != ETX) {
            return Optional.empty();
        }
        ByteBuffer frame = ByteBuffer.wrap(datagram).order(ByteOrder.LITTLE_ENDIAN);
        int code = Byte.toUnsignedInt(datagram[1]);
        int cookie = Short.toUnsignedInt(frame.getShort(2));
        int count = Short.toUnsignedInt(frame.getShort(4));
        int crc = Short.toUnsignedInt(frame.getShort(end - TRAILER));
        byte[] data = Arrays.copyOfRange(datagram, HEADER, HEADER + size);
        Command command = Command.of(datagram[end - 2]).orElse(null);
        return command != null
                        && isAnswerCode(command, code)
                        && isCount(command, count, size)
                        && (crc == crc(data) || (crc == 0 && command.mayOmitCrc()))
                ? Optional.of(new Answer(command, cookie, data))
                : Optional.empty();
    }

    /** The document's diagram of READPRESET prints 250 where its list of commands has 249. */
    private static boolean isAnswerCode(Command command, int code) {
        return code == 0xFF - command.code() || (command == Command.READPRESET && code == 250);
    }

    /** The document's diagrams print a count of 4 above the 40 bytes of alarms, and 8 above a preset page's 12. */
    private static boolean isCount(Command command, int count, int size) {
        return count == size
                || (command == Command.READALLALARMS2 && count == 4 && size == 40)
                || (command == Command.READPRESET && count == 8 && size == 12);
    }

    static int crc(byte[] data) {
        int crc = 0;
        for (byte next : data) {
            crc = crc >>> Byte.SIZE ^ CRC_OF_BYTE[(crc ^ next) & 0xFF];
        }
        return crc;
    }

    private static int crcOfByte(int value) {
        int crc = value;
        for (int bit = 0; bit < Byte.SIZE; bit++) {
            crc = (crc & 1) == 0 ? crc >>> 1 : (crc >>> 1) ^ CRC16_ARC_POLYNOMIAL;
        }
        return crc;
    }
}
