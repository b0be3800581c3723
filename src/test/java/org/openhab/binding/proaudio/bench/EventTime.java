/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.bench;

import java.time.Duration;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;

/** Carries the moment of an event from the thread that saw it to the one that measures. */
final class EventTime {
    private static final Duration PATIENCE = Duration.ofSeconds(20);

    private final BlockingQueue<Long> times = new LinkedBlockingQueue<>();
    private final String event;

    EventTime(String event) {
        this.event = event;
    }

    void post(long nanoTime) {
        times.add(nanoTime);
    }

    /** The time of the first event that is not before {@code start}. */
    long awaitSince(long start) throws InterruptedException {
        while (true) {
            Long time = times.poll(PATIENCE.toSeconds(), TimeUnit.SECONDS);
            if (time == null) {
                throw new IllegalStateException("Waited in vain for " + event);
            }
            if (time - start >= 0) {
                return time;
            }
        }
    }
}
