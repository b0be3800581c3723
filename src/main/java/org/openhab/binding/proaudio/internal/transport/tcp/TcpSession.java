/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.transport.tcp;

import java.io.IOException;
import java.net.ConnectException;
import java.net.InetSocketAddress;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.SelectionKey;
import java.nio.channels.SocketChannel;
import java.nio.channels.UnsupportedAddressTypeException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Objects;
import java.util.Queue;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.model.text.Message;
import org.openhab.binding.proaudio.internal.transport.Backoff;
import org.openhab.binding.proaudio.internal.transport.Connection;
import org.openhab.binding.proaudio.internal.transport.IoLoop;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One TCP session, from connecting to its end. Only {@link #send} and {@link #abandon} are for other threads. */
@NonNullByDefault
final class TcpSession {
    /** With the longest pause of {@link Backoff}, this finds a device within five seconds of its return. */
    static final Duration CONNECT_TIMEOUT = Duration.ofMillis(2500);

    /** The size of the system's buffer and of ours. A peer that is further behind would act on stale commands. */
    private static final int MAX_UNSENT = 32 * 1024;

    private final Logger logger = LoggerFactory.getLogger(TcpSession.class);
    private final Queue<ByteBuffer> unsent = new ArrayDeque<>();
    private final IoLoop loop;
    private final String peer;
    private final Connection.Listener listener;
    private final SocketChannel channel;
    private final SelectionKey key;
    private int unsentBytes;
    private boolean sending;
    private boolean ended;

    TcpSession(IoLoop loop, String peer, Connection.Listener listener) throws IOException {
        this.loop = loop;
        this.peer = peer;
        this.listener = listener;
        channel = SocketChannel.open();
        try {
            channel.setOption(StandardSocketOptions.TCP_NODELAY, true)
                    .setOption(StandardSocketOptions.SO_KEEPALIVE, true)
                    .setOption(StandardSocketOptions.SO_SNDBUF, MAX_UNSENT);
            key = loop.register(channel, SelectionKey.OP_CONNECT, this::serve);
        } catch (IOException e) {
            channel.close();
            throw e;
        }
    }

    void connect(InetSocketAddress address) {
        loop.schedule(CONNECT_TIMEOUT, () -> {
            if (channel.isConnectionPending()) {
                end(Message.of("link.no-answer", peer));
            }
        });
        try {
            if (channel.connect(address)) {
                established();
            }
        } catch (IOException | UnsupportedAddressTypeException e) {
            end(connectFailure(e));
        }
    }

    synchronized void send(byte[] frame) {
        if (!sending) {
            return;
        }
        ByteBuffer bytes = ByteBuffer.wrap(frame);
        try {
            if (unsent.isEmpty()) {
                channel.write(bytes);
            }
        } catch (IOException e) {
            abandon(loss(e));
            return;
        }
        if (unsentBytes + bytes.remaining() > MAX_UNSENT) {
            abandon(Message.of("link.stalled", peer));
        } else if (bytes.hasRemaining()) {
            if (unsent.isEmpty()) {
                loop.execute(this::watchForRoom);
            }
            unsentBytes += bytes.remaining();
            unsent.add(ByteBuffer.wrap(Arrays.copyOfRange(frame, bytes.position(), frame.length)));
        }
    }

    /** Gives an established session up. */
    synchronized void abandon(Message cause) {
        if (sending) {
            sending = false;
            loop.execute(() -> end(cause));
        }
    }

    /** Hangs up in good order, without telling the listener. */
    void close() {
        ended = true;
        synchronized (this) {
            sending = false;
        }
        loop.release(channel);
    }

    private void serve() {
        if (key.interestOps() == SelectionKey.OP_CONNECT) {
            finishConnecting();
            return;
        }
        try {
            if (key.isWritable()) {
                flush();
            }
            read();
        } catch (IOException e) {
            end(loss(e));
        }
    }

    private void finishConnecting() {
        try {
            if (channel.finishConnect()) {
                established();
            }
        } catch (IOException e) {
            end(connectFailure(e));
        }
    }

    private void established() {
        key.interestOps(SelectionKey.OP_READ);
        synchronized (this) {
            sending = true;
        }
        listener.opened();
    }

    private void read() throws IOException {
        ByteBuffer buffer = loop.readBuffer();
        int count = channel.read(buffer);
        if (count < 0) {
            end(Message.of("link.closed", peer));
        } else if (count > 0) {
            byte[] bytes = new byte[count];
            buffer.flip().get(bytes);
            listener.received(bytes);
        }
    }

    private void watchForRoom() {
        if (key.isValid()) {
            key.interestOps(SelectionKey.OP_READ | SelectionKey.OP_WRITE);
        }
    }

    private synchronized void flush() throws IOException {
        for (ByteBuffer oldest = unsent.peek(); oldest != null; oldest = unsent.peek()) {
            unsentBytes -= channel.write(oldest);
            if (oldest.hasRemaining()) {
                return;
            }
            unsent.remove();
        }
        key.interestOps(SelectionKey.OP_READ);
    }

    /** Ends with a reset, or the system would deliver old commands whenever the peer comes back. */
    private void end(Message cause) {
        if (ended) {
            return;
        }
        try {
            channel.setOption(StandardSocketOptions.SO_LINGER, 0);
        } catch (IOException e) {
            logger.trace("The socket to {} is closed already", peer);
        }
        close();
        listener.closed(cause);
    }

    private Message connectFailure(Exception e) {
        return e instanceof ConnectException
                ? Message.of("link.refused", peer)
                : Message.of("link.unreachable", peer, Objects.toString(e.getMessage(), e.toString()));
    }

    private Message loss(IOException e) {
        return Message.of("link.lost", peer, Objects.toString(e.getMessage(), e.toString()));
    }
}
