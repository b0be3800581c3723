/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.sim;

import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** The cable in front of a simulator: it logs what controllers send and injects {@link Faults}. It does no I/O. */
@NonNullByDefault
public final class Wire {
    /** A datagram or a piece of a stream, as sent: the log includes what the wire then lost. */
    public record Arrival(long nanoTime, byte[] bytes) {
        public String hex() {
            return HexFormat.of().formatHex(bytes);
        }

        public String text() {
            return new String(bytes, StandardCharsets.ISO_8859_1);
        }
    }

    static final int LOG_SIZE = 4096;
    private static final Duration HOLD_BACK = Duration.ofMillis(250);

    private final SimClock clock;
    private final Deque<Arrival> log = new ArrayDeque<>();
    private final Random random = new Random(0);
    private Faults faults = Faults.NONE;
    private long arrivalCount;
    private int requestsToLose;
    private int repliesToLose;

    public Wire(SimClock clock) {
        this.clock = clock;
    }

    public synchronized void setFaults(Faults faults) {
        this.faults = faults;
        random.setSeed(faults.seed());
    }

    public synchronized void loseNextRequests(int count) {
        requestsToLose = count;
    }

    public synchronized void loseNextReplies(int count) {
        repliesToLose = count;
    }

    /** The latest arrivals, oldest first. */
    public synchronized List<Arrival> arrivals() {
        return List.copyOf(log);
    }

    /** Counts also the arrivals that no longer fit in the log. */
    public synchronized long arrivalCount() {
        return arrivalCount;
    }

    public synchronized void clearArrivals() {
        log.clear();
        arrivalCount = 0;
    }

    /** Carries one datagram to the device, and whatever it sends in return to {@code network}. */
    public void deliver(
            DatagramDevice device,
            byte[] datagram,
            InetSocketAddress source,
            BiConsumer<InetSocketAddress, byte[]> network) {
        if (!admit(datagram)) {
            return;
        }
        DatagramDevice.Sender sender = new DatagramDevice.Sender() {
            @Override
            public InetSocketAddress address() {
                return source;
            }

            @Override
            public void sendTo(InetSocketAddress target, byte[] reply) {
                byte[] copy = reply.clone();
                carry(delay -> after(delay, () -> network.accept(target, copy)));
            }
        };
        for (Duration delay : datagramDelays()) {
            after(delay, () -> {
                synchronized (device) {
                    device.received(datagram.clone(), sender);
                }
            });
        }
    }

    /** Starts a session between the device and a controller, through this wire. */
    public StreamDevice.Session connect(StreamDevice device, StreamDevice.Peer controller) {
        StreamDevice.Session session;
        synchronized (device) {
            session = device.connect(new FaultyStream(this, clock, controller));
        }
        return new StreamDevice.Session() {
            @Override
            public void received(byte[] bytes) {
                if (admit(bytes)) {
                    synchronized (device) {
                        session.received(bytes);
                    }
                }
            }

            @Override
            public void closed() {
                synchronized (device) {
                    session.closed();
                }
            }
        };
    }

    /** Decides the fate of one reply: {@code send} gets a delay for each copy that survives. */
    void carry(Consumer<Duration> send) {
        List<Runnable> copies = new ArrayList<>(2);
        synchronized (this) {
            if (repliesToLose > 0) {
                repliesToLose--;
            } else if (!happens(faults.replyLoss())) {
                for (int count = happens(faults.duplication()) ? 2 : 1; count > 0; count--) {
                    long spread = faults.maxDelay().minus(faults.minDelay()).toNanos();
                    Duration delay = faults.minDelay().plusNanos(random.nextLong(spread + 1));
                    Duration held = happens(faults.reordering()) ? HOLD_BACK : Duration.ZERO;
                    copies.add(() -> after(held, () -> send.accept(delay)));
                }
            }
        }
        copies.forEach(Runnable::run);
    }

    synchronized int nextPieceLength(int remaining) {
        return faults.maxPiece() == 0 ? remaining : Math.min(remaining, 1 + random.nextInt(faults.maxPiece()));
    }

    private synchronized boolean admit(byte[] bytes) {
        if (log.size() == LOG_SIZE) {
            log.removeFirst();
        }
        log.addLast(new Arrival(clock.nanoTime(), bytes.clone()));
        arrivalCount++;
        if (requestsToLose > 0) {
            requestsToLose--;
            return false;
        }
        return !happens(faults.requestLoss());
    }

    private synchronized List<Duration> datagramDelays() {
        if (faults.straying() == 0 || !happens(faults.straying())) {
            return List.of(Duration.ZERO);
        }
        return random.nextBoolean() ? List.of(HOLD_BACK) : List.of(Duration.ZERO, HOLD_BACK);
    }

    private boolean happens(double rate) {
        return random.nextDouble() < rate;
    }

    private void after(Duration delay, Runnable task) {
        if (delay.isZero()) {
            task.run();
        } else {
            clock.schedule(delay, task);
        }
    }
}
