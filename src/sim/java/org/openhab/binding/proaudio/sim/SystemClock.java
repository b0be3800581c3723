/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.sim;

import java.time.Duration;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Real time, on one thread for all simulators. */
@NonNullByDefault
final class SystemClock implements SimClock {
    static final SystemClock INSTANCE = new SystemClock();

    private final ScheduledExecutorService timer =
            Executors.newSingleThreadScheduledExecutor(task -> Daemons.create("clock", task));

    private SystemClock() {}

    @Override
    public long nanoTime() {
        return System.nanoTime();
    }

    @Override
    public void schedule(Duration delay, Runnable task) {
        timer.schedule(() -> Daemons.runReporting(task), delay.toNanos(), TimeUnit.NANOSECONDS);
    }
}
