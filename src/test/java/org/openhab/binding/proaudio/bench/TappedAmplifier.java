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
import org.openhab.binding.proaudio.sim.DatagramDevice;
import org.openhab.binding.proaudio.sim.Loopback;
import org.openhab.binding.proaudio.sim.SimClock;
import org.openhab.binding.proaudio.sim.powersoft.PowersoftSimulator;

/** A simulated Powersoft amplifier that notes when each mute reaches its socket, before it looks at the datagram. */
final class TappedAmplifier implements AutoCloseable {
    static final int WRITEOUTMUTE = 3;

    private final PowersoftSimulator simulator = new PowersoftSimulator(SimClock.system());
    private final DatagramChannel socket = DatagramChannel.open();
    private final EventTime arrivals = new EventTime("a mute at the amplifier");
    private final InetSocketAddress address;
    private volatile byte[] lastMute;

    /** @param spinning whether to spend a core on watching the socket, so that no wake-up pads the times */
    TappedAmplifier(boolean spinning) throws IOException {
        socket.bind(Loopback.anyPort()).configureBlocking(!spinning);
        address = (InetSocketAddress) socket.getLocalAddress();
        Thread thread = new Thread(this::serve, "tapped-amplifier");
        thread.setDaemon(true);
        thread.start();
    }

    InetSocketAddress address() {
        return address;
    }

    byte[] lastMute() {
        return lastMute;
    }

    /** The nanoseconds from {@code start} to the arrival of the next mute. */
    long awaitMute(long start) throws InterruptedException {
        return arrivals.awaitSince(start) - start;
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }

    private void serve() {
        ByteBuffer buffer = ByteBuffer.allocateDirect(2048);
        while (socket.isOpen()) {
            try {
                if (socket.receive(buffer.clear()) instanceof InetSocketAddress source) {
                    long now = System.nanoTime();
                    byte[] datagram = new byte[buffer.flip().remaining()];
                    buffer.get(datagram);
                    simulator.received(datagram, new Controller(source, socket));
                    if (datagram[1] == WRITEOUTMUTE) {
                        lastMute = datagram;
                        arrivals.post(now);
                    }
                }
            } catch (IOException | UncheckedIOException e) {
                if (socket.isOpen()) {
                    throw new IllegalStateException("The amplifier's socket failed", e);
                }
            }
        }
    }

    record Controller(InetSocketAddress address, DatagramChannel socket) implements DatagramDevice.Sender {
        @Override
        public void sendTo(InetSocketAddress target, byte[] datagram) {
            try {
                socket.send(ByteBuffer.wrap(datagram), target);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
