/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.sim;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Queue;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** The replies of one session, delayed and cut into pieces, yet in order. */
@NonNullByDefault
final class FaultyStream implements StreamDevice.Peer {
    /** Long enough for the receiver to read pieces one by one. */
    private static final long PIECE_GAP_NANOS = 1_000_000;

    private final Wire wire;
    private final SimClock clock;
    private final StreamDevice.Peer controller;
    private final Queue<byte[]> waiting = new ArrayDeque<>();
    private long lastDue;

    FaultyStream(Wire wire, SimClock clock, StreamDevice.Peer controller) {
        this.wire = wire;
        this.clock = clock;
        this.controller = controller;
    }

    @Override
    public void send(byte[] frame) {
        byte[] copy = frame.clone();
        wire.carry(delay -> enqueue(copy, delay));
    }

    @Override
    public void close() {
        controller.close();
    }

    private synchronized void enqueue(byte[] frame, Duration delay) {
        long now = clock.nanoTime();
        long wait = waiting.isEmpty() ? delay.toNanos() : Math.max(delay.toNanos(), lastDue - now);
        for (int start = 0; start < frame.length; wait += PIECE_GAP_NANOS) {
            byte[] piece = Arrays.copyOfRange(frame, start, start + wire.nextPieceLength(frame.length - start));
            start += piece.length;
            if (wait == 0 && waiting.isEmpty()) {
                controller.send(piece);
            } else {
                waiting.add(piece);
                lastDue = now + wait;
                clock.schedule(Duration.ofNanos(wait), this::sendOldest);
            }
        }
    }

    private synchronized void sendOldest() {
        controller.send(waiting.remove());
    }
}
