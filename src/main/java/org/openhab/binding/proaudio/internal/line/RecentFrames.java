/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.line;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.LongStream;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** The last frames of a device. Polls repeat themselves, so long frames that are equal share their bytes. */
@NonNullByDefault
final class RecentFrames {
    private static final int KEPT = 48;
    private static final int WORTH_SHARING = 64;

    private final byte[][] frames = new byte[KEPT][];
    private final int[] hashes = new int[KEPT];
    private final long[] times = new long[KEPT];

    /** One bit for each slot. */
    private long sent;

    private long count;

    void add(long time, boolean wasSent, byte[] bytes) {
        int slot = (int) (count++ % KEPT);
        byte[] kept = bytes;
        if (bytes.length > WORTH_SHARING) {
            int hash = Arrays.hashCode(bytes);
            kept = equalOrSame(bytes, hash);
            hashes[slot] = hash;
        }
        frames[slot] = kept;
        times[slot] = time;
        sent = wasSent ? sent | 1L << slot : sent & ~(1L << slot);
    }

    /** Oldest first. {@code mask} gets a copy of each. */
    List<Traffic.Frame> list(long now, UnaryOperator<byte[]> mask) {
        return LongStream.range(Math.max(0, count - KEPT), count)
                .mapToInt(number -> (int) (number % KEPT))
                .mapToObj(slot -> new Traffic.Frame(
                        Duration.ofNanos(now - times[slot]), (sent >> slot & 1) == 1, mask.apply(frames[slot].clone())))
                .toList();
    }

    private byte[] equalOrSame(byte[] bytes, int hash) {
        for (int slot = 0; slot < KEPT; slot++) {
            if (hashes[slot] == hash && Arrays.equals(frames[slot], bytes)) {
                return frames[slot];
            }
        }
        return bytes;
    }
}
