/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.sim.ashlyne;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.sim.replay.Playback;
import org.openhab.binding.proaudio.sim.replay.Report;
import org.openhab.binding.proaudio.sim.replay.VerbatimPlayback;

/** A read may name any mix of options, so one that the report lacks is put together from those that it holds. */
@NonNullByDefault
final class AshlyNePlayback implements Playback {
    private static final int GET = 0x8F8F8F8F;
    private static final int ADDRESSED = 10;
    private static final int SOURCE = 11;
    private static final int HEADER = 14;
    private static final byte END = (byte) 0xFF;

    private final Playback verbatim;
    /** By MAC address and source, the latest first. */
    private final Map<String, Deque<byte[]>> options = new HashMap<>();

    /** The mixes of options that got no reply or a garbled one. A larger mix would fare no better. */
    private final Set<Set<String>> ignored = new HashSet<>();

    private boolean repeatsOptions;
    private int cutAt = Integer.MAX_VALUE;

    AshlyNePlayback(List<Report.Turn> turns) {
        verbatim = new VerbatimPlayback(turns);
        List<Report.Turn> reads =
                turns.stream().filter(turn -> isGet(turn.request())).toList();
        reads.forEach(turn -> ignored.add(wanted(turn.request())));
        for (Report.Turn turn : reads) {
            for (byte[] reply : turn.replies()) {
                if (isGet(reply) && reply[ADDRESSED] == 1 && !isGarbled(reply)) {
                    learn(reply);
                    ignored.removeIf(wanted(turn.request())::containsAll);
                }
            }
        }
    }

    @Override
    public List<byte[]> answer(byte[] request) {
        List<byte[]> recorded = verbatim.answer(request);
        Deque<byte[]> known = isGet(request) ? options.get(place(request)) : null;
        if (!recorded.isEmpty() || known == null || ignored.stream().anyMatch(wanted(request)::containsAll)) {
            return recorded;
        }
        ByteArrayOutputStream reply = new ByteArrayOutputStream();
        reply.writeBytes(ByteBuffer.wrap(Arrays.copyOf(request, HEADER))
                .put(ADDRESSED, (byte) 1)
                .array());
        Set<ByteBuffer> seen = new HashSet<>();
        for (byte[] asked : optionsOf(request)) {
            if (seen.add(ByteBuffer.wrap(asked)) || repeatsOptions) {
                known.stream()
                        .filter(option -> answers(option, asked))
                        .findFirst()
                        .ifPresent(reply::writeBytes);
            }
        }
        reply.write(END);
        return List.of(Arrays.copyOf(reply.toByteArray(), Math.min(reply.size(), cutAt)));
    }

    private void learn(byte[] reply) {
        List<byte[]> told = optionsOf(reply);
        Deque<byte[]> known = Objects.requireNonNull(options.computeIfAbsent(place(reply), key -> new ArrayDeque<>()));
        told.forEach(known::addFirst);
        repeatsOptions |= told.stream().map(ByteBuffer::wrap).distinct().count() < told.size();
        if (!isWhole(reply)) {
            cutAt = cutAt == Integer.MAX_VALUE ? reply.length : Math.max(cutAt, reply.length);
        }
    }

    private static boolean isWhole(byte[] reply) {
        int end = HEADER
                + optionsOf(reply).stream().mapToInt(option -> option.length).sum();
        return end < reply.length && reply[end] == END && (end == reply.length - 1 || reply[reply.length - 1] == 0);
    }

    /** One that was cut short lacks its end mark. */
    private static boolean isGarbled(byte[] reply) {
        return !isWhole(reply) && reply[reply.length - 1] == END;
    }

    /** A request is the option cut off after the bytes that say which channel or block is meant. */
    private static boolean answers(byte[] option, byte[] asked) {
        return option[0] == asked[0]
                && option.length >= asked.length
                && Arrays.equals(option, 2, asked.length, asked, 2, asked.length);
    }

    private static List<byte[]> optionsOf(byte[] frame) {
        List<byte[]> found = new ArrayList<>();
        int at = HEADER;
        while (at + 1 < frame.length && frame[at] != END && at + 2 + (frame[at + 1] & 0xFF) <= frame.length) {
            int end = at + 2 + (frame[at + 1] & 0xFF);
            found.add(Arrays.copyOfRange(frame, at, end));
            at = end;
        }
        return found;
    }

    private static Set<String> wanted(byte[] request) {
        return optionsOf(request).stream()
                .map(option -> place(request) + HexFormat.of().formatHex(option))
                .collect(Collectors.toSet());
    }

    private static String place(byte[] frame) {
        return HexFormat.of().formatHex(frame, 0, ADDRESSED) + "/" + frame[SOURCE];
    }

    private static boolean isGet(byte[] frame) {
        return frame.length >= HEADER && ByteBuffer.wrap(frame).getInt() == GET;
    }
}
