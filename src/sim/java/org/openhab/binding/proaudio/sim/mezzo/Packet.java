/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.sim.mezzo;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** A request that has passed the checks of chapters 2 and 3 of the vendor's document. */
@NonNullByDefault
public record Packet(byte[] tag, List<Command> commands) {
    /** One PBus command. Only a write has data. */
    public record Command(char opcode, long address, long size, byte[] data) {}

    private static final int STX = 0x02;
    private static final int ETX = 0x03;
    private static final int ESC = 0x1B;
    private static final int LONGEST = 2000;
    private static final int[] CRC_TABLE = IntStream.range(0, 256)
            .map(octet -> IntStream.range(0, 8)
                    .reduce(octet << 8, (value, bit) -> (value << 1 ^ (value >> 15) * 0x1021) & 0xFFFF))
            .toArray();

    /** Empty for a corrupted frame, which gets no reply. */
    public static Optional<Packet> parse(byte[] datagram) {
        ByteBuffer plain = ByteBuffer.allocate(datagram.length).order(ByteOrder.LITTLE_ENDIAN);
        int last = datagram.length - 1;
        if (last < 1 || datagram[0] != STX || datagram[last] != ETX) {
            return Optional.empty();
        }
        for (int at = 1; at < last; at++) {
            boolean escaped = datagram[at] == ESC;
            int octet = escaped ? datagram[++at] - 0x40 : datagram[at];
            if (escaped != isSpecial(octet)) {
                return Optional.empty();
            }
            plain.put((byte) octet);
        }
        int end = plain.position() - 2;
        if (end < 4 + 9 || end + 4 > LONGEST || plain.getChar(end) != crc(plain.array(), end)) {
            return Optional.empty();
        }
        return commands(plain.position(4).limit(end)).map(all -> new Packet(Arrays.copyOf(plain.array(), 4), all));
    }

    /** @param results for each command its data, which a write has none of; empty for a NAK */
    public byte[] reply(List<Optional<byte[]>> results, int protocolId) {
        ByteArrayOutputStream plain = new ByteArrayOutputStream();
        plain.writeBytes(new byte[] {'M', 'Z', 'O'});
        append(plain, protocolId, 2);
        plain.writeBytes(tag);
        for (int index = 0; index < commands.size(); index++) {
            Command command = commands.get(index);
            plain.write(command.opcode());
            append(plain, command.address(), 4);
            append(plain, results.get(index).isPresent() ? command.size() : 0, 4);
            results.get(index).ifPresent(plain::writeBytes);
        }
        append(plain, crc(plain.toByteArray(), plain.size()), 2);
        ByteArrayOutputStream frame = new ByteArrayOutputStream();
        frame.write(STX);
        for (byte octet : plain.toByteArray()) {
            frame.writeBytes(isSpecial(octet) ? new byte[] {ESC, (byte) (octet + 0x40)} : new byte[] {octet});
        }
        frame.write(ETX);
        return frame.toByteArray();
    }

    private static Optional<List<Command>> commands(ByteBuffer body) {
        List<Command> commands = new ArrayList<>();
        while (body.remaining() >= 9) {
            char opcode = (char) body.get();
            long address = Integer.toUnsignedLong(body.getInt());
            long size = Integer.toUnsignedLong(body.getInt());
            if ("RWEC".indexOf(opcode) < 0 || size == 0 || opcode == 'W' && size > body.remaining()) {
                return Optional.empty();
            }
            byte[] data = new byte[opcode == 'W' ? (int) size : 0];
            body.get(data);
            commands.add(new Command(opcode, address, size, data));
        }
        return body.hasRemaining() ? Optional.empty() : Optional.of(commands);
    }

    private static boolean isSpecial(int octet) {
        return octet == STX || octet == ETX || octet == ESC;
    }

    private static int crc(byte[] bytes, int length) {
        int crc = 0;
        for (int at = 0; at < length; at++) {
            crc = (CRC_TABLE[crc >> 8 ^ bytes[at] & 0xFF] ^ crc << 8) & 0xFFFF;
        }
        return crc;
    }

    private static void append(ByteArrayOutputStream target, long number, int width) {
        for (int index = 0; index < width; index++) {
            target.write((int) (number >> 8 * index));
        }
    }
}
