/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.transport.udp;

import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.channels.DatagramChannel;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.proaudio.internal.model.text.Message;
import org.openhab.binding.proaudio.internal.transport.Backoff;
import org.openhab.binding.proaudio.internal.transport.Connection;
import org.openhab.binding.proaudio.internal.transport.IoLoop;

/** One socket for any number of devices, opened again until closed. No method blocks or throws, on any thread. */
@NonNullByDefault
public final class UdpSocket {
    /** Called on the loop. Must not block. */
    public interface Listener {
        void opened();

        /** The socket failed, or an attempt to open it did. */
        void closed(Message cause);
    }

    private final IoLoop loop;
    private final String localAddress;
    private final int requestedPort;
    private final Backoff backoff;
    private final Set<UdpConnection> connections = new LinkedHashSet<>();
    private final UdpRoutes routes = new UdpRoutes();
    private volatile @Nullable Listener listener;
    private volatile @Nullable DatagramPort port;
    private volatile boolean ended;
    private @Nullable Message downCause;

    /**
     * @param localAddress blank for all addresses of this computer
     * @param localPort 0 for any free port
     */
    public UdpSocket(IoLoop loop, String localAddress, int localPort) {
        this.loop = loop;
        this.localAddress = localAddress;
        requestedPort = localPort;
        backoff = new Backoff(loop);
    }

    public void open(Listener newListener) {
        listener = newListener;
        loop.execute(this::attempt);
    }

    /** A connection to one device. It is open while this socket is and the host is known. */
    public Connection connect(String host, int remotePort) {
        return new UdpConnection(loop, this, host, remotePort);
    }

    /** The port in use; 0 while the socket is not open. */
    public int localPort() {
        DatagramPort current = port;
        return current == null ? 0 : current.number();
    }

    /** Ends the socket for good; the listener hears nothing more, and its connections hear that they are closed. */
    public void close() {
        ended = true;
        loop.execute(() -> release(Message.of("link.socket-closed")));
    }

    void send(byte[] datagram, InetSocketAddress target) {
        DatagramPort current = port;
        if (current != null && !ended) {
            current.send(datagram, target);
        }
    }

    /** On the loop only, as is all below. */
    void attach(UdpConnection connection) {
        connections.add(connection);
        Message cause = downCause;
        if (port != null) {
            connection.socketOpened();
        } else if (cause != null) {
            connection.socketClosed(cause);
        }
    }

    void detach(UdpConnection connection) {
        connections.remove(connection);
    }

    UdpRoutes routes() {
        return routes;
    }

    private void attempt() {
        if (localAddress.isBlank()) {
            bind(new InetSocketAddress(requestedPort));
            return;
        }
        loop.resolver()
                .resolve(
                        localAddress,
                        found -> found.ifPresentOrElse(
                                address -> bind(new InetSocketAddress(address, requestedPort)),
                                () -> fail(Message.of("link.foreign-address", localAddress))));
    }

    private void bind(InetSocketAddress address) {
        if (ended || port != null) {
            return;
        }
        try {
            port = new DatagramPort(loop, address, routes::deliver);
        } catch (BindException e) {
            fail(
                    requestedPort != 0 && canBind(address.getAddress())
                            ? Message.of("link.port-in-use", requestedPort)
                            : Message.of("link.foreign-address", localAddress));
            return;
        } catch (IOException e) {
            fail(failure(e));
            return;
        }
        backoff.opened();
        tell(Listener::opened);
        connections.forEach(UdpConnection::socketOpened);
    }

    /** Tells "port in use" from "not this computer's address"; the JDK's errors differ only in localised text. */
    private static boolean canBind(InetAddress address) {
        try (DatagramChannel trial = DatagramChannel.open()) {
            trial.bind(new InetSocketAddress(address, 0));
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    private static Message failure(IOException e) {
        return Message.of("link.socket-failed", String.valueOf(e.getMessage()));
    }

    private void fail(Message cause) {
        if (!ended) {
            release(cause);
            loop.schedule(backoff.next(), this::attempt);
            tell(current -> current.closed(cause));
        }
    }

    private void release(Message cause) {
        DatagramPort current = port;
        if (current != null) {
            port = null;
            current.close();
        }
        downCause = cause;
        connections.forEach(connection -> connection.socketClosed(cause));
    }

    private void tell(Consumer<Listener> event) {
        Listener current = listener;
        if (current != null && !ended) {
            loop.runGuarded(() -> event.accept(current));
        }
    }
}
