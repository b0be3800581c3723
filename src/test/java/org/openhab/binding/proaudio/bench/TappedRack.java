/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.openhab.binding.proaudio.sim.Loopback;
import org.openhab.binding.proaudio.sim.SimClock;
import org.openhab.binding.proaudio.sim.powersoft.PowersoftSimulator;

/**
 * Simulated Powersoft amplifiers on one spinning thread, which notes when a burst of mutes is complete. It answers them
 * only then, since simulating would keep it from its sockets, as no amplifier with a processor of its own is kept.
 */
final class TappedRack implements AutoCloseable {
    private static final int CHANNEL_OFFSET = 8;
    private static final int VALUE_OFFSET = 9;

    record Frame(InetSocketAddress amplifier, byte[] bytes) {}

    private record Amplifier(DatagramChannel socket, InetSocketAddress address, PowersoftSimulator simulator) {}

    private final List<Amplifier> amplifiers = new ArrayList<>();
    private final EventTime bursts = new EventTime("the last mute of a burst");
    private final List<Runnable> unanswered = new ArrayList<>();
    private final Map<Integer, Frame> burst = new LinkedHashMap<>();
    private final int outputs;
    private volatile List<Amplifier> living = amplifiers;
    private volatile long lastArrivalAt;
    private byte burstValue;
    private volatile List<Frame> lastBurst;
    private volatile boolean closed;

    TappedRack(int count, int outputs) throws IOException {
        this.outputs = outputs;

        for (int index = 0; index < count; index++) {
            DatagramChannel socket = DatagramChannel.open().bind(Loopback.anyPort());
            socket.configureBlocking(false);
            amplifiers.add(new Amplifier(
                    socket,
                    (InetSocketAddress) socket.getLocalAddress(),
                    new PowersoftSimulator(SimClock.system(), outputs, Integer.toString(index))));
        }
        Thread thread = new Thread(this::serve, "tapped-rack");
        thread.setDaemon(true);
        thread.start();
    }

    List<Integer> ports() {
        return amplifiers.stream()
                .map(amplifier -> amplifier.address().getPort())
                .toList();
    }

    /** The others answer nothing from now on. */
    void keepAlive(List<Integer> ports) {
        living = amplifiers.stream()
                .filter(amplifier -> ports.contains(amplifier.address().getPort()))
                .toList();
    }

    void awaitQuiet(Duration time) throws InterruptedException {
        do {
            Thread.sleep(time.toMillis());
        } while (System.nanoTime() - lastArrivalAt < time.toNanos());
    }

    List<Frame> lastBurst() {
        return lastBurst;
    }

    /** The nanoseconds from {@code start} to the arrival of the burst's last mute. */
    long awaitBurst(long start) throws InterruptedException {
        return bursts.awaitSince(start) - start;
    }

    @Override
    public void close() throws IOException {
        closed = true;
        for (Amplifier amplifier : amplifiers) {
            amplifier.socket().close();
        }
    }

    private void serve() {
        ByteBuffer buffer = ByteBuffer.allocateDirect(2048);
        try {
            while (!closed) {
                for (Amplifier amplifier : living) {
                    while (amplifier.socket().receive(buffer.clear()) instanceof InetSocketAddress source) {
                        byte[] datagram = new byte[buffer.flip().remaining()];
                        buffer.get(datagram);
                        arrived(amplifier, source, datagram);
                    }
                }
            }
        } catch (IOException | UncheckedIOException e) {
            if (!closed) {
                throw new IllegalStateException("An amplifier's socket failed", e);
            }
        }
    }

    private void arrived(Amplifier amplifier, InetSocketAddress source, byte[] datagram) {
        Runnable answer = () ->
                amplifier.simulator().received(datagram, new TappedAmplifier.Controller(source, amplifier.socket()));
        if (datagram[1] != TappedAmplifier.WRITEOUTMUTE) {
            lastArrivalAt = System.nanoTime();
            answer.run();
            return;
        }
        if (datagram[VALUE_OFFSET] != burstValue) {
            burstValue = datagram[VALUE_OFFSET];
            burst.clear();
            unanswered.clear();
        }
        if (burstValue == 0) {
            answer.run();
        } else {
            unanswered.add(answer);
        }
        // A mute that is sent again counts once.
        burst.putIfAbsent(
                amplifier.address().getPort() * outputs + datagram[CHANNEL_OFFSET],
                new Frame(amplifier.address(), datagram));
        if (burst.size() == living.size() * outputs) {
            long now = System.nanoTime();
            lastBurst = List.copyOf(burst.values());
            burst.clear();
            unanswered.forEach(Runnable::run);
            unanswered.clear();
            bursts.post(now);
        }
    }
}
