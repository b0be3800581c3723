/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.transport;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.model.text.Ipv4;

/** Resolves host names on a thread pool, so that a slow name server cannot block the loop. Call it on the loop only. */
@NonNullByDefault
public final class HostResolver {
    interface Lookup {
        InetAddress find(String host) throws UnknownHostException;
    }

    private static final int THREADS = 8;
    private static final Duration IDLE_THREAD_LIFE = Duration.ofSeconds(10);
    private static final Pattern IPV6 = Pattern.compile("\\p{XDigit}*:[\\p{XDigit}:.]+");

    private final Map<String, List<Consumer<Optional<InetAddress>>>> waiting = new HashMap<>();
    private final Lookup names;
    private final Executor loop;
    private final ThreadPoolExecutor pool;

    HostResolver(Lookup names, ThreadFactory threads, Executor loop) {
        this.names = names;
        this.loop = loop;
        pool = new ThreadPoolExecutor(
                THREADS, THREADS, IDLE_THREAD_LIFE.toSeconds(), TimeUnit.SECONDS, new LinkedBlockingQueue<>(), threads);
        pool.allowCoreThreadTimeOut(true);
    }

    /** Answers on the loop: at once for an IP address, and with nothing for an unknown name. */
    public void resolve(String host, Consumer<Optional<InetAddress>> answer) {
        if (Ipv4.parse(host).isPresent() || IPV6.matcher(host).matches()) {
            answer.accept(find(InetAddress::getByName, host));
            return;
        }
        List<Consumer<Optional<InetAddress>>> askers = waiting.computeIfAbsent(host, name -> new ArrayList<>());
        askers.add(answer);
        if (askers.size() == 1) {
            pool.execute(() -> {
                Optional<InetAddress> address = find(names, host);
                loop.execute(() -> {
                    waiting.remove(host);
                    askers.forEach(asker -> loop.execute(() -> asker.accept(address)));
                });
            });
        }
    }

    void close() {
        pool.shutdownNow();
    }

    /** A host and port as people write them. */
    public static String describe(String host, int port) {
        return (host.contains(":") && !host.startsWith("[") ? "[" + host + "]" : host) + ":" + port;
    }

    private static Optional<InetAddress> find(Lookup lookup, String host) {
        try {
            // The JDK takes an empty name for this computer.
            return host.isBlank() ? Optional.empty() : Optional.of(lookup.find(host));
        } catch (UnknownHostException | IllegalArgumentException e) {
            return Optional.empty();
        }
    }
}
