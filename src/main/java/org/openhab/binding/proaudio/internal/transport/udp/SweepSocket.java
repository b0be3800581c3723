/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.transport.udp;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.model.Medium;
import org.openhab.binding.proaudio.internal.transport.Connection;
import org.openhab.binding.proaudio.internal.transport.HostResolver;
import org.openhab.binding.proaudio.internal.transport.IoLoop;

/**
 * A short-lived UDP socket for asking many addresses, broadcast addresses among them, at one port. Unlike a {@link
 * UdpSocket} it also reports datagrams from unknown addresses, and is used on the loop only.
 */
@NonNullByDefault
public final class SweepSocket {
    /** Datagrams to absent hosts fill the system's buffer until ARP gives up on them. */
    private static final Duration WAIT_FOR_ROOM = Duration.ofMillis(50);

    private final Map<InetAddress, Connection.Listener> listeners = new HashMap<>();
    private final IoLoop loop;
    private final int remotePort;
    private final Consumer<InetAddress> onStranger;
    private final DatagramPort port;

    public SweepSocket(IoLoop loop, int remotePort, Consumer<InetAddress> onStranger) throws IOException {
        this.loop = loop;
        this.remotePort = remotePort;
        this.onStranger = onStranger;
        port = new DatagramPort(loop, new InetSocketAddress(0), this::received);
        try {
            port.allowBroadcasts();
        } catch (IOException e) {
            port.close();
            throw e;
        }
    }

    /** At most one for each address at a time. */
    public Connection connect(InetAddress address) {
        return new Peer(new InetSocketAddress(address, remotePort));
    }

    public void close() {
        port.close();
    }

    private void received(InetSocketAddress source, byte[] datagram) {
        Connection.Listener listener = listeners.get(source.getAddress());
        if (listener == null) {
            onStranger.accept(source.getAddress());
        } else {
            listener.received(datagram);
        }
    }

    private final class Peer implements Connection {
        private final InetSocketAddress target;

        Peer(InetSocketAddress target) {
            this.target = target;
        }

        @Override
        public Medium medium() {
            return Medium.UDP;
        }

        @Override
        public String peer() {
            return HostResolver.describe(target.getAddress().getHostAddress(), remotePort);
        }

        @Override
        public int localPort() {
            return port.number();
        }

        @Override
        public void open(Listener listener) {
            listeners.put(target.getAddress(), listener);
            listener.opened();
        }

        @Override
        public void send(byte[] frame) {
            if (listeners.containsKey(target.getAddress()) && !port.send(frame, target)) {
                loop.schedule(WAIT_FOR_ROOM, () -> send(frame));
            }
        }

        @Override
        public void reset() {}

        @Override
        public void close() {
            listeners.remove(target.getAddress());
        }
    }
}
