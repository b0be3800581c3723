/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.sim;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Serves a simulator over TCP, with a session for each client. */
@NonNullByDefault
public final class TcpServer implements Server {
    private final Wire wire = new Wire(SimClock.system());
    private final Set<Socket> clients = ConcurrentHashMap.newKeySet();
    private final AtomicInteger accepted = new AtomicInteger();
    private final StreamDevice device;
    private final InetSocketAddress address;
    private ServerSocket listener;
    private Thread acceptor;

    public TcpServer(StreamDevice device) throws IOException {
        this(device, Loopback.anyPort());
    }

    public TcpServer(StreamDevice device, InetSocketAddress at) throws IOException {
        this.device = device;
        listener = bind(Loopback.require(at));
        address = (InetSocketAddress) listener.getLocalSocketAddress();
        acceptor = startAccepting(listener);
    }

    public String host() {
        return address.getAddress().getHostAddress();
    }

    public int port() {
        return address.getPort();
    }

    public int openSessions() {
        return clients.size();
    }

    public int acceptedSessions() {
        return accepted.get();
    }

    /** Ends every session in good order. */
    public void closeSessions() {
        clients.forEach(Daemons::closeQuietly);
    }

    /** Ends every session with a TCP reset. */
    public void resetSessions() {
        for (Socket client : clients) {
            Daemons.closeQuietly(() -> {
                client.setSoLinger(true, 0);
                client.close();
            });
        }
    }

    @Override
    public BridgeType bridgeType() {
        return BridgeType.TCP;
    }

    @Override
    public Map<String, Object> location() {
        return Map.of("host", host(), "port", port());
    }

    @Override
    public Wire wire() {
        return wire;
    }

    @Override
    public synchronized void unplug() {
        Daemons.closeQuietly(listener);
        try {
            // The port is free, and the list of clients complete, only once accept() has returned.
            acceptor.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        resetSessions();
    }

    @Override
    public synchronized void plugIn() {
        if (listener.isClosed()) {
            try {
                listener = bind(address);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            acceptor = startAccepting(listener);
        }
    }

    @Override
    public void close() {
        unplug();
    }

    private static ServerSocket bind(InetSocketAddress at) throws IOException {
        return new ServerSocket(at.getPort(), 0, at.getAddress());
    }

    private Thread startAccepting(ServerSocket socket) {
        Thread thread = Daemons.create("tcp", () -> {
            try {
                while (true) {
                    Socket client = socket.accept();
                    clients.add(client);
                    accepted.incrementAndGet();
                    Daemons.create("tcp-session", () -> serve(client)).start();
                }
            } catch (IOException e) {
                Daemons.closeQuietly(socket);
            }
        });
        thread.start();
        return thread;
    }

    private void serve(Socket client) {
        try (client) {
            client.setTcpNoDelay(true);
            StreamDevice.Session session =
                    wire.connect(device, Streams.peer(client.getOutputStream(), () -> Daemons.closeQuietly(client)));
            try {
                Streams.pump(client.getInputStream(), session::received);
            } finally {
                session.closed();
            }
        } catch (IOException e) {
            System.getLogger(TcpServer.class.getName()).log(System.Logger.Level.DEBUG, "A session ended", e);
        } finally {
            clients.remove(client);
        }
    }
}
