/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.testing;

import java.time.Duration;
import java.util.Comparator;
import java.util.TreeSet;
import java.util.function.BooleanSupplier;
import org.openhab.binding.proaudio.internal.transport.Scheduler;

/** Time that passes only when a test says so. For one thread. */
public final class VirtualScheduler implements Scheduler {
    private record Task(long due, long number, Runnable body) {}

    private final TreeSet<Task> tasks =
            new TreeSet<>(Comparator.comparingLong(Task::due).thenComparingLong(Task::number));
    private long now;
    private long scheduled;

    @Override
    public long nanoTime() {
        return now;
    }

    @Override
    public Timer schedule(Duration delay, Runnable body) {
        Task task = new Task(now + Math.max(delay.toNanos(), 0), scheduled++, body);
        tasks.add(task);
        return () -> tasks.remove(task);
    }

    public void advance(Duration time) {
        advanceUntil(() -> false, time);
    }

    /** Returns whether the condition came true within the limit. */
    public boolean advanceUntil(BooleanSupplier condition, Duration limit) {
        long end = now + limit.toNanos();
        while (!condition.getAsBoolean()) {
            if (tasks.isEmpty() || tasks.first().due() > end) {
                now = end;
                return false;
            }
            Task task = tasks.pollFirst();
            now = task.due();
            task.body().run();
        }
        return true;
    }

    public int pendingTasks() {
        return tasks.size();
    }
}
