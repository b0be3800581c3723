/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.transport;

import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Writes to one open serial port, on a thread of its own so that no sender waits for the line. */
@NonNullByDefault
final class SerialWriter {
    /** A port that is further behind would pass on stale commands. */
    private static final int MAX_WAITING_FRAMES = 256;

    private static final long STOP_CHECK_MILLIS = 100;
    private static final int STOP_CHECKS = 20;

    private final BlockingQueue<byte[]> waiting = new ArrayBlockingQueue<>(MAX_WAITING_FRAMES);
    private final SerialLine line;
    private final Thread thread;
    private volatile boolean stalled;

    SerialWriter(IoLoop loop, SerialLine line) {
        this.line = line;
        thread = loop.newThread("serialWriter", this::run);
        thread.start();
    }

    void send(byte[] frame) {
        if (!stalled && !waiting.offer(frame.clone())) {
            stalled = true;
        }
    }

    void dropWaiting() {
        waiting.clear();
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
                if (!line.write(waiting.take())) {
                    stalled = true;
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
