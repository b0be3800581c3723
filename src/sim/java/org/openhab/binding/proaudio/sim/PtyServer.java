/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.sim;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Serves a simulator on a pseudo-terminal made by socat. Its path is a link that outlasts unplugging. */
@NonNullByDefault
public final class PtyServer implements Server {
    private static final Duration PATIENCE = Duration.ofSeconds(20);

    private final Wire wire = new Wire(SimClock.system());
    private final StreamDevice device;
    private final int baudRate;
    private final Path directory;
    private Process socat;

    /** The speed only goes into {@link #location()}: a pseudo-terminal has none. */
    public PtyServer(StreamDevice device, int baudRate) throws IOException {
        this.device = device;
        this.baudRate = baudRate;
        directory = Files.createTempDirectory("proaudio");
        try {
            socat = start();
        } catch (IOException e) {
            Files.delete(directory);
            throw e;
        }
    }

    /** Whether socat is installed. */
    public static boolean available() {
        return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                .anyMatch(folder -> new File(folder, "socat").canExecute());
    }

    public String path() {
        return directory.resolve("serial").toString();
    }

    @Override
    public BridgeType bridgeType() {
        return BridgeType.SERIAL;
    }

    @Override
    public Map<String, Object> location() {
        return Map.of("serialPort", path(), "baudRate", baudRate);
    }

    @Override
    public Wire wire() {
        return wire;
    }

    @Override
    public synchronized void unplug() {
        socat.destroyForcibly().onExit().join();
        Daemons.closeQuietly(() -> Files.deleteIfExists(Path.of(path())));
    }

    @Override
    public synchronized void plugIn() {
        if (!socat.isAlive()) {
            try {
                socat = start();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    @Override
    public void close() {
        unplug();
        Daemons.closeQuietly(() -> Files.deleteIfExists(directory));
    }

    private Process start() throws IOException {
        Process process = new ProcessBuilder("socat", "PTY,raw,echo=0,link=" + path(), "STDIO")
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        long start = System.nanoTime();
        while (!Files.exists(Path.of(path()))) {
            if (!process.isAlive() || System.nanoTime() - start > PATIENCE.toNanos()) {
                process.destroyForcibly();
                throw new IOException("socat made no pseudo-terminal at " + path());
            }
            LockSupport.parkNanos(2_000_000);
        }
        Line line = new Line(process);
        Daemons.create("pty", line::serve).start();
        return process;
    }

    /** A serial line cannot be hung up, so a device that closes its session gets a new one. */
    private final class Line {
        private final AtomicBoolean hungUp = new AtomicBoolean();
        private final Process process;
        private StreamDevice.Session session;

        Line(Process process) {
            this.process = process;
            session = connect();
        }

        void serve() {
            try {
                Streams.pump(process.getInputStream(), this::received);
            } catch (IOException e) {
                process.destroyForcibly();
            } finally {
                session.closed();
            }
        }

        private void received(byte[] bytes) {
            if (hungUp.getAndSet(false)) {
                session.closed();
                session = connect();
            }
            session.received(bytes);
        }

        private StreamDevice.Session connect() {
            return wire.connect(device, Streams.peer(process.getOutputStream(), () -> hungUp.set(true)));
        }
    }
}
