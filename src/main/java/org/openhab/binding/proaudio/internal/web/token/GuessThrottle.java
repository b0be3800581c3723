/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.web.token;

import java.time.Duration;
import java.util.Arrays;
import java.util.function.LongSupplier;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * Limits the wrong tokens from one address to two a second, after the first ten. Their answers are held back, which
 * slows a client that waits for them and nobody else. Only one that does not wait can use up an address's allowance.
 */
@NonNullByDefault
public final class GuessThrottle {
    private static final Duration INTERVAL = Duration.ofMillis(500);
    private static final Duration BURST = INTERVAL.multipliedBy(10);
    private static final Duration LONGEST_DELAY = Duration.ofMinutes(1);
    /** Addresses share these by their hash, so that many addresses cost no memory. */
    private static final int BUCKETS = 256;

    private final LongSupplier nanoTime;
    private final long[] emptyAt = new long[BUCKETS];

    public GuessThrottle(LongSupplier nanoTime) {
        this.nanoTime = nanoTime;
        Arrays.fill(emptyAt, nanoTime.getAsLong());
    }

    /**
     * Whether tokens from there must go unchecked for now, since a guesser could tell a right one by its quick answer.
     */
    public synchronized boolean isExhausted(String address) {
        return delay(bucket(address)).compareTo(LONGEST_DELAY) >= 0;
    }

    /** Counts a wrong token, and gives how long its answer must wait. */
    public synchronized Duration countWrong(String address) {
        int bucket = bucket(address);
        emptyAt[bucket] = nanoTime.getAsLong() + backlog(bucket) + INTERVAL.toNanos();
        return delay(bucket);
    }

    private Duration delay(int bucket) {
        return Duration.ofNanos(Math.max(backlog(bucket) - BURST.toNanos(), 0));
    }

    private long backlog(int bucket) {
        return Math.max(emptyAt[bucket] - nanoTime.getAsLong(), 0);
    }

    private static int bucket(String address) {
        return Math.floorMod(address.hashCode(), BUCKETS);
    }
}
