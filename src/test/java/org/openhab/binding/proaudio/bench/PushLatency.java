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
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.openhab.binding.proaudio.sim.DatagramDevice;
import org.openhab.binding.proaudio.sim.Loopback;
import org.openhab.binding.proaudio.sim.SimClock;
import org.openhab.binding.proaudio.sim.UdpServer;
import org.openhab.binding.proaudio.sim.ashlyne.AshlyNeSimulator;
import org.openhab.core.library.types.DecimalType;
import org.openhab.core.thing.ChannelUID;
import org.openhab.core.types.State;

/**
 * From an Ashly unit's sending of a changed gain to the state in dB, against a thread that is blocked on a bare socket
 * and gets the same bytes from the same sender.
 */
final class PushLatency implements DatagramDevice {
    private static final int WARM_UP = 20_000;
    private static final int ROUNDS = 2000;

    private final AshlyNeSimulator simulator = new AshlyNeSimulator(SimClock.system());
    private final EventTime states = new EventTime("the state of a pushed gain");
    private final EventTime datagrams = new EventTime("a datagram at the bare socket");
    private final EventTime handedOver = new EventTime("a datagram at the second thread");
    private final ExecutorService secondThread = Executors.newSingleThreadExecutor();
    private volatile boolean handsOver;
    private final Thread measuring = Thread.currentThread();
    private final InetSocketAddress bareAddress;
    private volatile double gain = -10;
    private Push push;

    /** A frame that the simulator has made, held back so that making it is no part of the time. */
    private record Push(Sender sender, InetSocketAddress target, byte[] frame) {}

    private PushLatency(DatagramChannel bareSocket) throws IOException {
        bareAddress = (InetSocketAddress) bareSocket.getLocalAddress();
        Thread receiver = new Thread(() -> receive(bareSocket), "bare-receiver");
        receiver.setDaemon(true);
        receiver.start();
    }

    static void run(Report report, BenchHost host) throws Exception {
        try (DatagramChannel bareSocket = DatagramChannel.open().bind(Loopback.anyPort())) {
            new PushLatency(bareSocket).measure(report, host);
        }
    }

    @Override
    public void received(byte[] datagram, Sender sender) {
        simulator.received(datagram, new Sender() {
            @Override
            public InetSocketAddress address() {
                return sender.address();
            }

            @Override
            public void sendTo(InetSocketAddress target, byte[] frame) {
                if (Thread.currentThread() == measuring) {
                    push = new Push(sender, target, frame);
                } else {
                    sender.sendTo(target, frame);
                }
            }
        });
    }

    private void measure(Report report, BenchHost host) throws Exception {
        try (UdpServer server = new UdpServer(this)) {
            host.onState(this::stateUpdated);
            long start = System.nanoTime();
            simulator.setGain("output-1", gain);
            host.link(host.add("ashly-ne", List.of(server.port())).get(0), "output-1#gain");
            states.awaitSince(start);

            Samples.warmUp(WARM_UP, this::toBinding, () -> toBareSocket(false), () -> toBareSocket(true));
            List<Samples> times =
                    Samples.interleaved(ROUNDS, this::toBinding, () -> toBareSocket(false), () -> toBareSocket(true));
            report.ratio("Pushed Ashly gain, wire to state, against a bare socket", times.get(0), times.get(1), 1.5);
            report.note(
                    "  a bare socket that hands over to a second thread: %.2f times",
                    times.get(2).median() / times.get(1).median());
            host.clear();
        } finally {
            secondThread.shutdown();
        }
    }

    private void stateUpdated(ChannelUID channel, State state) {
        long now = System.nanoTime();
        if (state instanceof DecimalType level && level.doubleValue() == gain) {
            states.post(now);
        }
    }

    private long toBinding() throws InterruptedException {
        gain = gain <= -40 ? -10 : gain - 0.5;
        simulator.setGain("output-1", gain);
        return send(push.target(), states);
    }

    /** Changes the gain as well, so that both trials find the caches alike. */
    private long toBareSocket(boolean bySecondThread) throws InterruptedException {
        handsOver = bySecondThread;
        simulator.setGain("output-2", simulator.gain("output-2") == -10 ? -20 : -10);
        return send(bareAddress, bySecondThread ? handedOver : datagrams);
    }

    private long send(InetSocketAddress target, EventTime arrivals) throws InterruptedException {
        long start = System.nanoTime();
        push.sender().sendTo(target, push.frame());
        return arrivals.awaitSince(start) - start;
    }

    private void receive(DatagramChannel bareSocket) {
        ByteBuffer buffer = ByteBuffer.allocateDirect(2048);
        try {
            while (true) {
                bareSocket.receive(buffer.clear());
                if (handsOver) {
                    secondThread.execute(() -> handedOver.post(System.nanoTime()));
                } else {
                    datagrams.post(System.nanoTime());
                }
            }
        } catch (IOException e) {
            if (bareSocket.isOpen()) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
