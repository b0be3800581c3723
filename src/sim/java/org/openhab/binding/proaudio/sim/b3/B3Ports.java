/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.sim.b3;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** The GPIO pins, serial ports and Dante receivers of a simulated unit. What they would send is only noted. */
@NonNullByDefault
public final class B3Ports {
    private static final int LOG_SIZE = 100;

    private final Deque<String> events = new ArrayDeque<>();
    private final Map<Integer, String> subscriptions = new HashMap<>();
    private int pinLevels;
    private int outputPins;
    private boolean rs485Transmits;

    /** The latest one-off effects, such as {@code rs232 48690d}, oldest first. */
    public synchronized List<String> events() {
        return List.copyOf(events);
    }

    /** {@code channel@device} by receive channel. */
    public synchronized Map<Integer, String> subscriptions() {
        return Map.copyOf(subscriptions);
    }

    public synchronized int pinLevels() {
        return pinLevels;
    }

    public synchronized int outputPins() {
        return outputPins;
    }

    /** Drives the pins that are inputs from outside. */
    public synchronized void applyLevels(int levels) {
        pinLevels = pinLevels & outputPins | levels & ~outputPins;
    }

    synchronized void note(String event) {
        if (events.size() == LOG_SIZE) {
            events.removeFirst();
        }
        events.addLast(event);
    }

    synchronized boolean gpio(ByteBuffer frame) {
        int direction = frame.get(8);
        int first = frame.get(9);
        int last = frame.get(10);
        if (direction < 0 || direction > 1 || first < 0 || first > last || last > 7) {
            return false;
        }
        int mask = (2 << last) - (1 << first);
        if (direction == 1) {
            outputPins |= mask;
            pinLevels = pinLevels & ~mask | frame.get(11) & mask;
        } else {
            frame.put(11, (byte) (pinLevels & mask));
        }
        return true;
    }

    synchronized boolean serial(ByteBuffer frame, boolean rs485) {
        int size = frame.limit() - 8;
        int count = frame.get(5) == 0 ? size : frame.get(5);
        if (count < 1 || count > size) {
            return false;
        }
        if (!rs485 || rs485Transmits) {
            note((rs485 ? "rs485 " : "rs232 ") + HexFormat.of().formatHex(frame.array(), 8, 8 + count));
        }
        return true;
    }

    synchronized void setRs485Transmits(boolean transmits) {
        rs485Transmits = transmits;
    }

    synchronized boolean forward(ByteBuffer frame) {
        if (frame.limit() <= 16 || frame.getShort(14) != frame.limit() - 16) {
            return false;
        }
        note("udp %s.%s.%s.%s:%s %s"
                .formatted(
                        frame.get(8) & 0xff,
                        frame.get(9) & 0xff,
                        frame.get(10) & 0xff,
                        frame.get(11) & 0xff,
                        frame.getShort(12) & 0xffff,
                        HexFormat.of().formatHex(frame.array(), 16, frame.limit())));
        return true;
    }

    synchronized boolean route(ByteBuffer frame, int receivers) {
        if (frame.limit() != 40 || frame.get(2) != 36 || frame.get(4) < 1 || frame.get(4) > receivers) {
            return false;
        }
        int channel = frame.get(4);
        switch (frame.get(5)) {
            case 1 -> subscriptions.put(channel, text(frame, 8) + "@" + text(frame, 24));
            case 2 -> subscriptions.remove(channel);
            default -> {
                return false;
            }
        }
        return true;
    }

    private static String text(ByteBuffer frame, int offset) {
        return new String(frame.array(), offset, 16, StandardCharsets.US_ASCII).replace("\0", "");
    }
}
