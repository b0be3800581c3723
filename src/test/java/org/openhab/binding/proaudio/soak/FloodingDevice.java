/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.soak;

import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.openhab.binding.proaudio.sim.DatagramDevice;
import org.openhab.binding.proaudio.sim.Simulator;
import org.openhab.binding.proaudio.sim.StreamDevice;

/** A device that, once told to, sends the same bytes without end, and answers nothing. */
final class FloodingDevice implements StreamDevice, DatagramDevice, AutoCloseable {
    private final Simulator simulator;
    private final AtomicLong bytesSent = new AtomicLong();
    private volatile Consumer<byte[]> controller;
    private volatile Thread babbling;

    FloodingDevice(Simulator simulator) {
        this.simulator = simulator;
    }

    void start(byte[] start, byte[] endless) {
        Consumer<byte[]> target = controller;
        babbling = new Thread(
                () -> {
                    target.accept(start);
                    while (babbling != null) {
                        controller.accept(endless);
                        // Even a flood travels on a wire: about 300 Mbit/s.
                        if (bytesSent.addAndGet(endless.length) / endless.length % 10 == 0) {
                            LockSupport.parkNanos(1_000_000);
                        }
                    }
                },
                "babbler");
        babbling.setDaemon(true);
        babbling.start();
    }

    long bytesSent() {
        return bytesSent.get();
    }

    @Override
    public void close() {
        babbling = null;
    }

    @Override
    public Session connect(Peer peer) {
        controller = peer::send;
        Session session = ((StreamDevice) simulator).connect(peer);
        return bytes -> {
            if (babbling == null) {
                session.received(bytes);
            }
        };
    }

    @Override
    public void received(byte[] datagram, Sender sender) {
        controller = sender::reply;
        if (babbling == null) {
            ((DatagramDevice) simulator).received(datagram, sender);
        }
    }
}
