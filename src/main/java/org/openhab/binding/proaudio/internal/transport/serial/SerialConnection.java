/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.transport.serial;

import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.proaudio.internal.model.Medium;
import org.openhab.binding.proaudio.internal.model.text.Message;
import org.openhab.binding.proaudio.internal.transport.Backoff;
import org.openhab.binding.proaudio.internal.transport.Connection;
import org.openhab.binding.proaudio.internal.transport.GuardedListener;
import org.openhab.binding.proaudio.internal.transport.IoLoop;
import org.slf4j.LoggerFactory;

/** A serial port, opened again whenever it returns. Serial I/O blocks, so it has a thread to read and one to write. */
@NonNullByDefault
public final class SerialConnection implements Connection {
    private static final int READ_BUFFER_SIZE = 1024;

    /** After a change of settings, the bridge's previous connection may hold the port for a moment longer. */
    private static final Duration HANDOVER = Duration.ofMillis(700);

    private final CountDownLatch closing = new CountDownLatch(1);
    private final IoLoop loop;
    private final String port;
    private final int baudRate;
    private final OpenPort.Opener opener;
    private final GuardedListener listener;
    private final Backoff backoff;
    private volatile @Nullable SerialWriter writer;

    public SerialConnection(IoLoop loop, String port, int baudRate) {
        this(loop, port, baudRate, SerialPorts::open);
    }

    SerialConnection(IoLoop loop, String port, int baudRate, OpenPort.Opener opener) {
        this.loop = loop;
        this.port = port;
        this.baudRate = baudRate;
        this.opener = opener;
        listener = new GuardedListener(loop);
        backoff = new Backoff(loop);
    }

    @Override
    public Medium medium() {
        return Medium.SERIAL;
    }

    @Override
    public String peer() {
        return port;
    }

    @Override
    public int localPort() {
        return 0;
    }

    @Override
    public void open(Listener newListener) {
        if (listener.begin(newListener)) {
            loop.newThread("serialReader", () -> loop.runGuarded(this::run)).start();
        }
    }

    @Override
    public void send(byte[] frame) {
        SerialWriter current = writer;
        if (current != null && !listener.hasEnded()) {
            current.send(frame);
        }
    }

    @Override
    public Duration lag() {
        SerialWriter current = writer;
        return current == null ? Duration.ZERO : current.lag();
    }

    @Override
    public void reset() {
        SerialWriter current = writer;
        if (current != null) {
            current.dropWaiting();
        }
    }

    @Override
    public void close() {
        listener.end();
        closing.countDown();
    }

    private void run() {
        long start = loop.nanoTime();
        try {
            do {
                Message cause = attempt();
                if (!cause.key().equals("link.serial-busy") || loop.nanoTime() - start > HANDOVER.toNanos()) {
                    listener.closed(cause);
                }
            } while (!closing.await(backoff.next().toNanos(), TimeUnit.NANOSECONDS));
        } catch (LinkageError e) {
            // No retry: the JVM never initialises a class again after that has failed.
            LoggerFactory.getLogger(SerialConnection.class)
                    .warn("The serial port library cannot be loaded: {}", e.toString());
            listener.closed(SerialPorts.libraryFailure());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Returns why the port could not be opened, or why it was given up. */
    private Message attempt() throws InterruptedException {
        OpenPort line;
        try {
            line = opener.open(port, baudRate);
        } catch (OpenPort.Unavailable e) {
            return e.reason();
        }
        SerialWriter started = new SerialWriter(loop, line);
        try {
            writer = started;
            backoff.opened();
            listener.opened();
            return read(line, started);
        } finally {
            writer = null;
            try {
                started.stop();
            } finally {
                line.close();
            }
        }
    }

    private Message read(OpenPort line, SerialWriter current) {
        byte[] buffer = new byte[READ_BUFFER_SIZE];
        while (!listener.hasEnded() && !current.hasStalled()) {
            int count = line.read(buffer);
            if (count < 0) {
                return Message.of("link.serial-unplugged", port);
            }
            if (count > 0) {
                listener.received(Arrays.copyOf(buffer, count));
            }
        }
        return Message.of("link.stalled", port);
    }
}
