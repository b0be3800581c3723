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
import java.nio.file.StandardCopyOption;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Serves a simulator on a pseudo-terminal made by socat. Its path is a link that outlasts unplugging. */
@NonNullByDefault
public final class PtyServer implements Server {
    /** What socat logs once it has set the terminal up. */
    private static final String READY = "starting data transfer loop";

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
        // The link goes first, since the system gives the next pseudo-terminal this one's number.
        Daemons.closeQuietly(() -> Files.deleteIfExists(Path.of(path())));
        socat.destroyForcibly().onExit().join();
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

    /** socat makes its link before it sets the terminal up, which would undo the settings of whoever opened it. */
    private Process start() throws IOException {
        Path early = directory.resolve("starting");
        Process process = new ProcessBuilder("socat", "-d", "-d", "PTY,raw,echo=0,link=" + early, "STDIO").start();
        if (process.errorReader().lines().noneMatch(notice -> notice.contains(READY))) {
            throw new IOException("socat made no pseudo-terminal at " + path());
        }
        Files.move(early, Path.of(path()), StandardCopyOption.ATOMIC_MOVE);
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
