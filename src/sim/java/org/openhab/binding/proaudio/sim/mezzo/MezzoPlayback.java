/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.sim.mezzo;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.sim.replay.Playback;
import org.openhab.binding.proaudio.sim.replay.Report;

/** A read may name any ranges, so it is answered from all bytes that the report holds. Other ranges are refused. */
@NonNullByDefault
final class MezzoPlayback implements Playback {
    private static final int PROTOCOL = 3;
    private static final int RESULTS = 9;
    private static final int SIZE = 5;
    private static final int DATA = 9;
    private static final int ESCAPE = 0x1B;

    private final Map<Long, Byte> memory = new HashMap<>();
    private final Set<List<Long>> refused = new HashSet<>();
    /** What came back and was no reply to the request, by its ranges. */
    private final Map<List<List<Long>>, List<byte[]>> oddReplies = new HashMap<>();

    private OptionalInt protocol = OptionalInt.empty();

    MezzoPlayback(List<Report.Turn> turns) {
        for (Report.Turn turn : turns) {
            Packet.parse(turn.request()).ifPresent(request -> {
                if (turn.replies().stream().anyMatch(reply -> learn(request, reply))) {
                    oddReplies.remove(ranges(request));
                } else if (!turn.replies().isEmpty()) {
                    oddReplies.put(ranges(request), turn.replies());
                }
            });
        }
    }

    @Override
    public List<byte[]> answer(byte[] datagram) {
        Packet request = Packet.parse(datagram).orElse(null);
        if (request == null || request.commands().stream().anyMatch(command -> command.opcode() != 'R')) {
            return List.of();
        }
        List<byte[]> odd = oddReplies.getOrDefault(ranges(request), List.of());
        return !odd.isEmpty() || protocol.isEmpty()
                ? odd
                : List.of(request.reply(
                        request.commands().stream().map(this::read).toList(), protocol.getAsInt()));
    }

    private Optional<byte[]> read(Packet.Command command) {
        if (refused.contains(range(command)) || command.size() > memory.size()) {
            return Optional.empty();
        }
        byte[] data = new byte[(int) command.size()];
        for (int index = 0; index < data.length; index++) {
            Byte known = memory.get(command.address() + index);
            if (known == null) {
                return Optional.empty();
            }
            data[index] = known;
        }
        return Optional.of(data);
    }

    /** Returns whether it is an intact reply to the request, which is so if its results give the same bytes again. */
    private boolean learn(Packet request, byte[] reply) {
        ByteBuffer plain = unescaped(reply);
        List<Optional<byte[]>> results = new ArrayList<>();
        int at = RESULTS;
        while (results.size() < request.commands().size()) {
            int size = at + DATA <= plain.limit() ? plain.getInt(at + SIZE) : -1;
            if (size < 0 || size > plain.limit() - at - DATA) {
                return false;
            }
            at += DATA + size;
            results.add(size == 0 ? Optional.empty() : Optional.of(Arrays.copyOfRange(plain.array(), at - size, at)));
        }
        if (!Arrays.equals(reply, request.reply(results, plain.getChar(PROTOCOL)))) {
            return false;
        }
        protocol = OptionalInt.of(plain.getChar(PROTOCOL));
        for (int index = 0; index < results.size(); index++) {
            keep(request.commands().get(index), results.get(index));
        }
        return true;
    }

    private void keep(Packet.Command command, Optional<byte[]> result) {
        result.ifPresentOrElse(
                data -> IntStream.range(0, data.length).forEach(at -> memory.put(command.address() + at, data[at])),
                () -> refused.add(range(command)));
    }

    private static List<List<Long>> ranges(Packet request) {
        return request.commands().stream().map(MezzoPlayback::range).toList();
    }

    private static List<Long> range(Packet.Command command) {
        return List.of(command.address(), command.size());
    }

    private static ByteBuffer unescaped(byte[] frame) {
        ByteBuffer plain = ByteBuffer.allocate(frame.length).order(ByteOrder.LITTLE_ENDIAN);
        for (int at = 1; at < frame.length - 1; at++) {
            plain.put(frame[at] == ESCAPE ? (byte) (frame[++at] - 0x40) : frame[at]);
        }
        return plain.flip();
    }
}
