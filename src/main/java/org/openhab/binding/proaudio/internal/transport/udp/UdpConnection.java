/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.transport.udp;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.proaudio.internal.model.Medium;
import org.openhab.binding.proaudio.internal.model.text.Message;
import org.openhab.binding.proaudio.internal.transport.Backoff;
import org.openhab.binding.proaudio.internal.transport.Connection;
import org.openhab.binding.proaudio.internal.transport.GuardedListener;
import org.openhab.binding.proaudio.internal.transport.HostResolver;
import org.openhab.binding.proaudio.internal.transport.IoLoop;

/** One device on a shared {@link UdpSocket}. Its state changes on the loop only. */
@NonNullByDefault
final class UdpConnection implements Connection {
    private final IoLoop loop;
    private final UdpSocket socket;
    private final String host;
    private final int port;
    private final GuardedListener listener;
    private final Backoff backoff;
    private volatile @Nullable InetSocketAddress target;
    private boolean socketOpen;

    /** A lookup is under way, or its retry is scheduled. */
    private boolean lookingUp;

    UdpConnection(IoLoop loop, UdpSocket socket, String host, int port) {
        this.loop = loop;
        this.socket = socket;
        this.host = host;
        this.port = port;
        listener = new GuardedListener(loop);
        backoff = new Backoff(loop);
    }

    @Override
    public Medium medium() {
        return Medium.UDP;
    }

    @Override
    public String peer() {
        return HostResolver.describe(host, port);
    }

    @Override
    public int localPort() {
        return socket.localPort();
    }

    @Override
    public void open(Listener newListener) {
        if (listener.begin(newListener)) {
            loop.execute(() -> socket.attach(this));
        }
    }

    @Override
    public void send(byte[] frame) {
        InetSocketAddress current = target;
        if (current != null && !listener.hasEnded()) {
            socket.send(frame, current);
        }
    }

    @Override
    public void reset() {
        loop.execute(this::lookUp);
    }

    @Override
    public void close() {
        listener.end();
        loop.execute(() -> {
            socket.detach(this);
            route(null);
        });
    }

    void socketOpened() {
        socketOpen = true;
        lookUp();
    }

    void socketClosed(Message cause) {
        socketOpen = false;
        route(null);
        listener.closed(cause);
    }

    private boolean isWanted() {
        return socketOpen && !listener.hasEnded();
    }

    private void lookUp() {
        if (isWanted() && !lookingUp) {
            lookingUp = true;
            loop.resolver().resolve(host, this::found);
        }
    }

    private void found(Optional<InetAddress> address) {
        lookingUp = false;
        if (!isWanted()) {
            return;
        }
        if (address.isEmpty()) {
            fail(Message.of("link.unknown-host", host));
        } else if (address.get().isMulticastAddress() || address.get().isAnyLocalAddress()) {
            fail(Message.of("link.not-one-device", host));
        } else {
            boolean wasDown = target == null;
            route(new InetSocketAddress(address.get(), port));
            if (wasDown) {
                backoff.opened();
                listener.opened();
            }
        }
    }

    private void fail(Message cause) {
        route(null);
        lookingUp = true;
        loop.schedule(backoff.next(), () -> {
            lookingUp = false;
            lookUp();
        });
        listener.closed(cause);
    }

    private void route(@Nullable InetSocketAddress next) {
        InetSocketAddress previous = target;
        if (previous != null) {
            socket.routes().remove(previous, listener);
        }
        if (next != null) {
            socket.routes().add(next, listener);
        }
        target = next;
    }
}
