/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.mezzo.protocol;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.model.Value;

/** PBus frames, one for each datagram. */
@NonNullByDefault
final class Frames {
    static final byte READ = 'R';
    static final byte WRITE = 'W';
    static final int PROTOCOL = 1;

    private static final byte START = 0x02;
    private static final byte END = 0x03;
    private static final byte ESCAPE = 0x1B;
    private static final int ESCAPE_SHIFT = 0x40;
    private static final int OPERATION_SIZE = 9;
    private static final byte[] MAGIC = {'M', 'Z', 'O'};
    private static final int REPLY_HEADER_SIZE = MAGIC.length + Short.BYTES + Integer.BYTES;
    private static final int LONGEST_REPLY = 4096;

    private Frames() {}

    static byte[] read(int tag, List<Span> spans) {
        ByteBuffer body = body(tag, spans.size() * OPERATION_SIZE);
        spans.forEach(span -> body.put(READ).putInt(span.start()).putInt(span.size()));
        return seal(body);
    }

    static byte[] write(int tag, Field field, Value value) {
        return write(tag, List.of(field), value);
    }

    /** Each field is written at its exact width: a write that was cut short would take the next one for its data. */
    static byte[] write(int tag, List<Field> fields, Value value) {
        ByteBuffer body = body(
                tag,
                fields.stream()
                        .mapToInt(field -> OPERATION_SIZE + field.span().size())
                        .sum());
        for (Field field : fields) {
            if (!field.row().access.writable()) {
                throw new IllegalArgumentException(field + " is never written");
            }
            byte[] data = field.row().coding.encode(value);
            body.put(WRITE).putInt(field.span().start()).putInt(data.length).put(data);
        }
        return seal(body);
    }

    /** Whether the request writes that value to that field, and does nothing else. */
    static boolean writesOnly(byte[] request, Field field, Value value) {
        int tag = ByteBuffer.wrap(unescape(request))
                .order(ByteOrder.LITTLE_ENDIAN)
                .getInt();
        return Arrays.equals(request, write(tag, field, value));
    }

    /** What a request reads; nothing if it does anything else. */
    static List<Span> spansRead(byte[] request) {
        ByteBuffer body = ByteBuffer.wrap(unescape(request)).order(ByteOrder.LITTLE_ENDIAN);
        List<Span> spans = new ArrayList<>();
        int end = body.limit() - Short.BYTES;
        for (int at = Integer.BYTES; at < end; at += OPERATION_SIZE) {
            if (at + OPERATION_SIZE > end || body.get(at) != READ) {
                return List.of();
            }
            int start = body.getInt(at + 1);
            spans.add(new Span(start, start + body.getInt(at + 1 + Integer.BYTES)));
        }
        return spans;
    }

    /** Empty for anything but a whole reply. The results of another protocol version are not looked at. */
    static Optional<Reply> decode(byte[] datagram) {
        ByteBuffer body = ByteBuffer.wrap(unescape(datagram)).order(ByteOrder.LITTLE_ENDIAN);
        int end = body.limit() - Short.BYTES;
        if (end < REPLY_HEADER_SIZE
                || !Arrays.equals(body.array(), 0, MAGIC.length, MAGIC, 0, MAGIC.length)
                || body.getShort(end) != crc(body.array(), end)) {
            return Optional.empty();
        }
        body.position(MAGIC.length).limit(end);
        int protocol = body.getChar();
        int tag = body.getInt();
        List<Reply.Result> results = new ArrayList<>();
        while (protocol == PROTOCOL && body.hasRemaining()) {
            if (body.remaining() < OPERATION_SIZE) {
                return Optional.empty();
            }
            byte operation = body.get();
            int address = body.getInt();
            int size = body.getInt();
            int carried = operation == READ ? size : 0;
            if (carried < 0 || carried > body.remaining()) {
                return Optional.empty();
            }
            byte[] data = new byte[carried];
            body.get(data);
            results.add(new Reply.Result(operation, address, size, data));
        }
        return Optional.of(new Reply(protocol, tag, results));
    }

    private static ByteBuffer body(int tag, int size) {
        return ByteBuffer.allocate(Integer.BYTES + size + Short.BYTES)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(tag);
    }

    private static byte[] seal(ByteBuffer body) {
        body.putShort(crc(body.array(), body.position()));
        ByteArrayOutputStream frame = new ByteArrayOutputStream();
        frame.write(START);
        for (byte plain : body.array()) {
            if (plain == START || plain == END || plain == ESCAPE) {
                frame.write(ESCAPE);
                frame.write(plain + ESCAPE_SHIFT);
            } else {
                frame.write(plain);
            }
        }
        frame.write(END);
        return frame.toByteArray();
    }

    /** What lies between the first and the last byte; nothing if those are not a frame's. */
    private static byte[] unescape(byte[] datagram) {
        ByteArrayOutputStream plain = new ByteArrayOutputStream();
        int last = datagram.length - 1;
        if (last > 0 && last < LONGEST_REPLY && datagram[0] == START && datagram[last] == END) {
            boolean escaped = false;
            for (int at = 1; at < last; at++) {
                boolean announces = !escaped && datagram[at] == ESCAPE;
                if (!announces) {
                    plain.write(escaped ? datagram[at] - ESCAPE_SHIFT : datagram[at]);
                }
                escaped = announces;
            }
        }
        return plain.toByteArray();
    }

    /** CRC-16/XMODEM. */
    private static short crc(byte[] bytes, int length) {
        int crc = 0;
        for (int at = 0; at < length; at++) {
            crc ^= bytes[at] << 8;
            for (int bit = 0; bit < 8; bit++) {
                crc = (crc & 0x8000) == 0 ? crc << 1 : crc << 1 ^ 0x1021;
            }
        }
        return (short) crc;
    }
}
