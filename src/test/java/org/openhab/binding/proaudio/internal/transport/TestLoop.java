/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.transport;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** A loop with a name service of its own. Fails the test that leaves a thread behind. */
public final class TestLoop implements AfterEachCallback {
    public final Map<String, String> hosts = new ConcurrentHashMap<>();
    public final List<String> lookups = new CopyOnWriteArrayList<>();
    public final List<Thread> threads = new CopyOnWriteArrayList<>();
    public final CompletableFuture<Void> slowNameServer = new CompletableFuture<>();
    public final IoLoop loop;
    private final Deque<AutoCloseable> resources = new ArrayDeque<>();

    public TestLoop() {
        try {
            loop = new IoLoop(this::newThread, this::lookUp);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public <T extends AutoCloseable> T closing(T resource) {
        resources.push(resource);
        return resource;
    }

    public <T extends Connection> T using(T connection) {
        resources.push(connection::close);
        return connection;
    }

    public long liveThreads() {
        return threads.stream().filter(Thread::isAlive).count();
    }

    @Override
    public void afterEach(ExtensionContext context) throws Exception {
        slowNameServer.complete(null);
        for (AutoCloseable resource : resources) {
            resource.close();
        }
        loop.close();
        Recorder.eventually(() -> liveThreads() == 0);
    }

    private Thread newThread(Runnable task) {
        Thread thread = new Thread(task);
        threads.add(thread);
        return thread;
    }

    private InetAddress lookUp(String host) throws UnknownHostException {
        lookups.add(host);
        if (host.startsWith("slow")) {
            slowNameServer.join();
        }
        String address = hosts.get(host);
        if (address == null) {
            throw new UnknownHostException(host);
        }
        return InetAddress.getByName(address);
    }
}
