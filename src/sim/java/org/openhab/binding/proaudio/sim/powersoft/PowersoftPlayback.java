/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.sim.powersoft;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.sim.replay.Playback;
import org.openhab.binding.proaudio.sim.replay.Report;

/** Requests differ in cookie and reply port. The CRC covers neither, so an answer needs only the new cookie. */
@NonNullByDefault
final class PowersoftPlayback implements Playback {
    private static final int COOKIE = 2;
    private static final int PORT = 6;
    private static final int HEADER = 8;
    private static final int DEFAULT_PORT = 1234;

    private final Map<ByteBuffer, Report.Turn> turns = new HashMap<>();

    PowersoftPlayback(List<Report.Turn> recorded) {
        recorded.stream()
                .filter(turn ->
                        turn.request().length >= HEADER && !turn.replies().isEmpty())
                .forEach(turn -> turns.put(anonymous(turn.request()), turn));
    }

    @Override
    public List<byte[]> answer(byte[] request) {
        Report.Turn turn = request.length < HEADER ? null : turns.get(anonymous(request));
        if (turn == null) {
            return List.of();
        }
        return turn.replies().stream()
                .map(reply -> reply.length >= HEADER && cookie(reply) == cookie(turn.request())
                        ? ByteBuffer.wrap(reply.clone())
                                .putShort(COOKIE, cookie(request))
                                .array()
                        : reply)
                .toList();
    }

    @Override
    public OptionalInt replyPort(byte[] request) {
        int port = ByteBuffer.wrap(request).order(ByteOrder.LITTLE_ENDIAN).getChar(PORT);
        return OptionalInt.of(port == 0 ? DEFAULT_PORT : port);
    }

    private static short cookie(byte[] frame) {
        return ByteBuffer.wrap(frame).getShort(COOKIE);
    }

    private static ByteBuffer anonymous(byte[] request) {
        return ByteBuffer.wrap(request.clone()).putShort(COOKIE, (short) 0).putShort(PORT, (short) 0);
    }
}
