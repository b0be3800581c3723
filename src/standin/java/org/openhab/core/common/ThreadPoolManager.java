/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.core.common;

import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Thread pools that are shared by name. */
@NonNullByDefault
public class ThreadPoolManager {
    private static final int THREADS = 5;
    private static final Map<String, ScheduledExecutorService> POOLS = new ConcurrentHashMap<>();

    public static ScheduledExecutorService getScheduledPool(String name) {
        return Objects.requireNonNull(POOLS.computeIfAbsent(name, key -> {
            ScheduledThreadPoolExecutor pool =
                    new ScheduledThreadPoolExecutor(THREADS, new NamedThreadFactory(key, true));
            pool.setRemoveOnCancelPolicy(true);
            return pool;
        }));
    }
}
