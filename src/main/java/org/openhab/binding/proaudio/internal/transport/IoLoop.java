/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.transport;

import java.io.IOException;
import java.net.InetAddress;
import java.nio.ByteBuffer;
import java.nio.channels.SelectableChannel;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The one thread that serves every socket and timer of the binding. What runs on it must not block. */
@NonNullByDefault
public final class IoLoop implements Scheduler, Executor, AutoCloseable {
    private static final Duration STOP_TIMEOUT = Duration.ofSeconds(2);
    private static final int READ_BUFFER_SIZE = 8192;

    private final Logger logger = LoggerFactory.getLogger(IoLoop.class);
    private final ByteBuffer readBuffer = ByteBuffer.allocateDirect(READ_BUFFER_SIZE);
    private final List<SelectionKey> ready = new ArrayList<>();
    private final ThreadFactory threads;
    private final Selector selector;
    private final TimerQueue timers;
    private final HostResolver resolver;
    private final Thread thread;
    private volatile boolean closed;

    public IoLoop(ThreadFactory threads) throws IOException {
        this(threads, InetAddress::getByName);
    }

    IoLoop(ThreadFactory threads, HostResolver.Lookup lookup) throws IOException {
        this.threads = threads;
        selector = Selector.open();
        timers = new TimerQueue(selector::wakeup);
        resolver = new HostResolver(lookup, task -> newThread("lookup", task), this);
        thread = newThread("io", this::run);
        thread.start();
    }

    @Override
    public long nanoTime() {
        return System.nanoTime();
    }

    @Override
    public Timer schedule(Duration delay, Runnable task) {
        return closed ? () -> {} : timers.add(delay, task);
    }

    /** Runs the task on the loop, after those handed in before it. */
    @Override
    public void execute(Runnable task) {
        schedule(Duration.ZERO, task);
    }

    /** Answers on the loop, with nothing for an unknown name. */
    public void lookUp(String host, Consumer<Optional<InetAddress>> answer) {
        execute(() -> resolver.resolve(host, answer));
    }

    /** Runs what is already due, closes every socket and ends the threads. */
    @Override
    public void close() {
        closed = true;
        selector.wakeup();
        if (Thread.currentThread() != thread) {
            try {
                thread.join(STOP_TIMEOUT.toMillis());
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }
    }

    public Thread newThread(String role, Runnable task) {
        Thread created = threads.newThread(task);
        created.setName(created.getName() + "-" + role);
        created.setDaemon(true);
        return created;
    }

    /** Runs someone else's code so that its failure harms no other device. */
    public void runGuarded(Runnable task) {
        try {
            task.run();
        } catch (RuntimeException | Error e) {
            logger.error("A task failed unexpectedly", e);
        }
    }

    /** On the loop only, as are the methods below. */
    public HostResolver resolver() {
        return resolver;
    }

    /** An empty buffer, shared by all sockets. */
    public ByteBuffer readBuffer() {
        return readBuffer.clear();
    }

    public SelectionKey register(SelectableChannel channel, int interest, Runnable whenReady) throws IOException {
        return channel.configureBlocking(false).register(selector, interest, whenReady);
    }

    /** Closes the channel and frees its port at once, which the JDK would put off until the next selection. */
    public void release(SelectableChannel channel) {
        try {
            channel.close();
            selector.selectNow(key -> {});
        } catch (IOException e) {
            logger.debug("Closing a socket failed: {}", e.getMessage());
        }
    }

    private void run() {
        try (selector) {
            while (!closed) {
                serveSockets();
                runDueTimers();
            }
            runDueTimers();
            List.copyOf(selector.keys()).forEach(key -> release(key.channel()));
        } catch (IOException e) {
            logger.error("The selector failed; no device can be reached until the binding is restarted", e);
        } finally {
            closed = true;
            resolver.close();
        }
    }

    private void serveSockets() throws IOException {
        // An interrupt left by a task would make every selection return at once.
        Thread.interrupted();
        long nanos = timers.sleep();
        if (nanos > 0 && !closed) {
            selector.select(ready::add, TimeUnit.NANOSECONDS.toMillis(nanos - 1) + 1);
        } else {
            selector.selectNow(ready::add);
        }
        timers.awake();
        for (SelectionKey key : ready) {
            if (key.isValid()) {
                runGuarded((Runnable) key.attachment());
            }
        }
        ready.clear();
    }

    /** What these tasks schedule waits for the next round, so that they cannot starve the sockets. */
    private void runDueTimers() {
        long now = timers.now();
        for (Runnable task = timers.pollDueBy(now); task != null; task = timers.pollDueBy(now)) {
            runGuarded(task);
        }
    }
}
