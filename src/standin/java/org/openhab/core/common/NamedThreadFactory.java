/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.core.common;

import java.util.concurrent.ThreadFactory;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;

/** Names threads {@code OH-<id>-<number>}. */
@NonNullByDefault
public class NamedThreadFactory implements ThreadFactory {
    private final AtomicInteger count = new AtomicInteger();
    private final String id;
    private final boolean daemon;

    public NamedThreadFactory(String id, boolean daemon) {
        this.id = id;
        this.daemon = daemon;
    }

    @Override
    public Thread newThread(@Nullable Runnable task) {
        Thread thread = new Thread(task, "OH-" + id + "-" + count.incrementAndGet());
        thread.setDaemon(daemon);
        return thread;
    }
}
