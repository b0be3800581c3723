/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.testing;

import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.function.Consumer;
import org.openhab.binding.proaudio.internal.model.Medium;
import org.openhab.binding.proaudio.internal.model.text.Message;
import org.openhab.binding.proaudio.internal.transport.Connection;
import org.openhab.binding.proaudio.internal.transport.Scheduler;
import org.openhab.binding.proaudio.sim.DatagramDevice;
import org.openhab.binding.proaudio.sim.SimClock;
import org.openhab.binding.proaudio.sim.StreamDevice;
import org.openhab.binding.proaudio.sim.Wire;

/** A connection straight to a simulator, without sockets, on the time of any scheduler. For one thread. */
public final class SimulatedConnection implements Connection {
    /** How long a reply travels. A request arrives at once. */
    public static final Duration LATENCY = Duration.ofMillis(1);

    private static final InetSocketAddress LOCAL = new InetSocketAddress("127.0.0.1", 40_000);

    private final Scheduler scheduler;
    private final Object device;
    private final Medium medium;
    private final Wire wire;
    private Listener listener;
    private Cable cable;
    private boolean plugged = true;
    private Duration lag = Duration.ZERO;
    private Duration reconnectPause = Duration.ofMillis(500);
    private Consumer<byte[]> onSend = frame -> {};

    /** The device is a {@link DatagramDevice} for UDP, else a {@link StreamDevice}. */
    public SimulatedConnection(Scheduler scheduler, Object device, Medium medium) {
        this.scheduler = scheduler;
        this.device = device;
        this.medium = medium;
        wire = new Wire(clock(scheduler));
    }

    /** The clock to build the simulator with. */
    public static SimClock clock(Scheduler scheduler) {
        return new SimClock() {
            @Override
            public long nanoTime() {
                return scheduler.nanoTime();
            }

            @Override
            public void schedule(Duration delay, Runnable task) {
                scheduler.schedule(delay, task);
            }
        };
    }

    public Wire wire() {
        return wire;
    }

    public void onSend(Consumer<byte[]> observer) {
        onSend = observer;
    }

    /** From now on, claims that each frame left this late. */
    public void setLag(Duration newLag) {
        lag = newLag;
    }

    @Override
    public Duration lag() {
        return lag;
    }

    /** The time from the loss of a stream, or from a failed attempt, to the next attempt. */
    public void setReconnectPause(Duration pause) {
        reconnectPause = pause;
    }

    /** Hands the listener bytes that the simulator did not send, such as noise. */
    public void inject(byte[] bytes) {
        if (cable != null) {
            cable.send(bytes);
        }
    }

    /** UDP goes unanswered; a stream is lost until {@link #plugIn()}. */
    public void unplug() {
        plugged = false;
        if (medium != Medium.UDP) {
            drop(cable);
        }
    }

    public void plugIn() {
        plugged = true;
    }

    @Override
    public Medium medium() {
        return medium;
    }

    @Override
    public String peer() {
        return "simulator";
    }

    @Override
    public int localPort() {
        return medium == Medium.UDP ? LOCAL.getPort() : 0;
    }

    @Override
    public void open(Listener newListener) {
        listener = newListener;
        scheduler.schedule(Duration.ZERO, this::connect);
    }

    @Override
    public void send(byte[] frame) {
        onSend.accept(frame);
        Cable current = cable;
        if (current == null || !plugged) {
            return;
        }
        if (medium == Medium.UDP) {
            wire.deliver((DatagramDevice) device, frame.clone(), LOCAL, (target, reply) -> {
                if (target.equals(LOCAL)) {
                    current.send(reply);
                }
            });
        } else {
            current.session().received(frame.clone());
        }
    }

    @Override
    public void reset() {
        Cable current = cable;
        if (medium == Medium.TCP) {
            scheduler.schedule(Duration.ZERO, () -> drop(current));
        }
    }

    @Override
    public void close() {
        listener = null;
        drop(cable);
    }

    private void connect() {
        if (listener == null) {
            return;
        }
        if (!plugged && medium != Medium.UDP) {
            reportLoss();
            return;
        }
        cable = new Cable();
        if (medium != Medium.UDP) {
            cable.session();
        }
        listener.opened();
    }

    private void drop(Cable lost) {
        if (lost != null && lost == cable) {
            cable = null;
            lost.endSession();
            reportLoss();
        }
    }

    private void reportLoss() {
        if (listener != null) {
            scheduler.schedule(reconnectPause, this::connect);
            listener.closed(Message.of("link.closed", peer()));
        }
    }

    /** One spell of being connected; what is sent into an old one goes nowhere. */
    private final class Cable implements StreamDevice.Peer {
        private StreamDevice.Session session;

        @Override
        public void send(byte[] frame) {
            scheduler.schedule(LATENCY, () -> {
                if (cable == this && plugged) {
                    listener.received(frame);
                }
            });
        }

        @Override
        public void close() {
            scheduler.schedule(LATENCY, medium == Medium.TCP ? () -> drop(this) : this::endSession);
        }

        StreamDevice.Session session() {
            if (session == null) {
                session = wire.connect((StreamDevice) device, this);
            }
            return session;
        }

        void endSession() {
            if (session != null) {
                session.closed();
                session = null;
            }
        }
    }
}
