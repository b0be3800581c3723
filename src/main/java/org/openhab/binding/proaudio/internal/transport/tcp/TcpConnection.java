/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.transport.tcp;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.proaudio.internal.model.Medium;
import org.openhab.binding.proaudio.internal.model.text.Message;
import org.openhab.binding.proaudio.internal.transport.Backoff;
import org.openhab.binding.proaudio.internal.transport.Connection;
import org.openhab.binding.proaudio.internal.transport.GuardedListener;
import org.openhab.binding.proaudio.internal.transport.HostResolver;
import org.openhab.binding.proaudio.internal.transport.IoLoop;

/**
 * A TCP session that is started again, with a fresh lookup of the host, whenever it ends. It disconnects from a Telnet
 * server, which strips 0xFF from frames; the remaining bytes can set a very loud level.
 */
@NonNullByDefault
public final class TcpConnection implements Connection {
    /** If the peer spoke Telnet last time, a new session waits this long for its greeting before it counts as open. */
    private static final Duration GREETING_WAIT = Duration.ofSeconds(1);

    private final IoLoop loop;
    private final String host;
    private final int port;
    private final boolean expectsTelnet;
    private final GuardedListener listener;
    private final Backoff backoff;
    private volatile @Nullable TcpSession session;
    private volatile boolean spokeTelnet;

    public TcpConnection(IoLoop loop, String host, int port) {
        this(loop, host, port, false);
    }

    private TcpConnection(IoLoop loop, String host, int port, boolean expectsTelnet) {
        this.expectsTelnet = expectsTelnet;
        this.loop = loop;
        this.host = host;
        this.port = port;
        listener = new GuardedListener(loop);
        backoff = new Backoff(loop);
    }

    /** For a caller that speaks Telnet itself. */
    static TcpConnection toTelnetServer(IoLoop loop, String host, int port) {
        return new TcpConnection(loop, host, port, true);
    }

    @Override
    public Medium medium() {
        return Medium.TCP;
    }

    @Override
    public String peer() {
        return HostResolver.describe(host, port);
    }

    @Override
    public int localPort() {
        return 0;
    }

    @Override
    public void open(Listener newListener) {
        if (listener.begin(newListener)) {
            loop.execute(this::attempt);
        }
    }

    @Override
    public void send(byte[] frame) {
        TcpSession current = session;
        if (current != null && !spokeTelnet && !listener.hasEnded()) {
            current.send(frame);
        }
    }

    @Override
    public void reset() {
        abandon(Message.of("link.silent", peer()));
    }

    /** Ends the current session. A new one starts automatically. */
    void abandon(Message cause) {
        TcpSession current = session;
        if (current != null) {
            current.abandon(cause);
        }
    }

    @Override
    public void close() {
        listener.end();
        loop.execute(() -> {
            TcpSession current = session;
            if (current != null) {
                current.close();
            }
        });
    }

    private void attempt() {
        if (!listener.hasEnded()) {
            loop.resolver()
                    .resolve(
                            host,
                            found -> found.ifPresentOrElse(
                                    this::connect, () -> retry(Message.of("link.unknown-host", host))));
        }
    }

    private void connect(InetAddress address) {
        if (listener.hasEnded()) {
            return;
        }
        try {
            TcpSession next = new TcpSession(loop, peer(), new SessionListener());
            session = next;
            next.connect(new InetSocketAddress(address, port));
        } catch (IOException e) {
            retry(Message.of("link.unreachable", peer(), String.valueOf(e.getMessage())));
        }
    }

    private void retry(Message cause) {
        session = null;
        loop.schedule(backoff.next(), this::attempt);
        listener.closed(cause);
    }

    private final class SessionListener implements Listener {
        private final TelnetGreeting greeting = new TelnetGreeting();
        private boolean over;

        @Override
        public void opened() {
            if (spokeTelnet) {
                loop.schedule(GREETING_WAIT, this::admit);
            } else {
                admit();
            }
        }

        @Override
        public void received(byte[] bytes) {
            TcpSession current = session;
            if (current != null && !expectsTelnet && greeting.isSeenAfter(bytes)) {
                spokeTelnet = true;
                over = true;
                current.abandon(Message.of("link.telnet", peer()));
            } else if (!spokeTelnet) {
                listener.received(bytes);
            }
        }

        @Override
        public void closed(Message cause) {
            over = true;
            retry(cause);
        }

        private void admit() {
            if (!over) {
                spokeTelnet = false;
                backoff.opened();
                listener.opened();
            }
        }
    }
}
