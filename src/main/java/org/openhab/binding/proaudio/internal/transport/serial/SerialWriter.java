/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.transport.serial;

import java.time.Duration;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.proaudio.internal.transport.IoLoop;
import org.openhab.binding.proaudio.internal.transport.Scheduler;

/** Writes to one open serial port, on a thread of its own so that no sender waits for the line. */
@NonNullByDefault
final class SerialWriter {
    /** Limits the backlog, since a port further behind would send commands that are out of date. */
    private static final int MAX_WAITING_FRAMES = 256;

    private static final long STOP_CHECK_MILLIS = 100;
    private static final int STOP_CHECKS = 20;

    private final BlockingQueue<Frame> waiting = new ArrayBlockingQueue<>(MAX_WAITING_FRAMES);
    private final Scheduler clock;
    private final OpenPort line;
    private final Thread thread;
    private volatile boolean stalled;
    private volatile @Nullable Frame last;

    SerialWriter(IoLoop loop, OpenPort line) {
        clock = loop;
        this.line = line;
        thread = loop.newThread("serialWriter", this::run);
        thread.start();
    }

    void send(byte[] frame) {
        Frame next = new Frame(frame.clone());
        last = next;
        if (!stalled && !waiting.offer(next)) {
            stalled = true;
        }
    }

    Duration lag() {
        Frame frame = last;
        return frame == null ? Duration.ZERO : frame.lag();
    }

    void dropWaiting() {
        waiting.clear();
        last = null;
    }

    boolean hasStalled() {
        return stalled;
    }

    void stop() throws InterruptedException {
        dropWaiting();
        thread.interrupt();
        thread.join(STOP_CHECK_MILLIS);
        for (int check = 0; check < STOP_CHECKS && thread.isAlive(); check++) {
            line.discardUnsent();
            thread.join(STOP_CHECK_MILLIS);
        }
    }

    private void run() {
        try {
            while (!stalled) {
                if (!line.write(waiting.take().start())) {
                    stalled = true;
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private final class Frame {
        private final long queuedAt = clock.nanoTime();
        private final byte[] bytes;
        private volatile @Nullable Duration waited;

        Frame(byte[] bytes) {
            this.bytes = bytes;
        }

        byte[] start() {
            waited = lag();
            return bytes;
        }

        Duration lag() {
            Duration known = waited;
            return known != null ? known : Duration.ofNanos(clock.nanoTime() - queuedAt);
        }
    }
}
