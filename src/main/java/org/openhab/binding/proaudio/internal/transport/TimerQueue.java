/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.transport;

import java.time.Duration;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;

/** The timers of an {@link IoLoop}, earliest first; those due at the same time keep their order. */
@NonNullByDefault
final class TimerQueue {
    /** Far enough to mean "never", and near enough for sums not to overflow. */
    private static final long FOREVER = Long.MAX_VALUE / 4;

    private static final long AWAKE = -1;

    private final NavigableSet<Entry> entries = new TreeSet<>();
    private final long origin = System.nanoTime();
    private final Runnable wakeUp;
    private long added;
    private long asleepUntil = AWAKE;

    /** {@code wakeUp} is called only when a new timer is due before the loop would wake by itself. */
    TimerQueue(Runnable wakeUp) {
        this.wakeUp = wakeUp;
    }

    long now() {
        return System.nanoTime() - origin;
    }

    Scheduler.Timer add(Duration delay, Runnable task) {
        long nanos = Math.max(0, Math.min(TimeUnit.NANOSECONDS.convert(delay), FOREVER));
        Entry entry;
        synchronized (this) {
            entry = new Entry(now() + nanos, added++, task);
            entries.add(entry);
            if (entry.due >= asleepUntil) {
                return entry;
            }
            asleepUntil = AWAKE;
        }
        wakeUp.run();
        return entry;
    }

    /** Returns how many nanoseconds the loop may sleep; it is taken to be asleep until {@link #awake()}. */
    synchronized long sleep() {
        long now = now();
        asleepUntil = entries.isEmpty() ? now + FOREVER : entries.first().due;
        return asleepUntil - now;
    }

    synchronized void awake() {
        asleepUntil = AWAKE;
    }

    /** Removes the earliest task, if it was due by that time of {@link #now()}. */
    synchronized @Nullable Runnable pollDueBy(long time) {
        return entries.isEmpty() || entries.first().due > time ? null : entries.pollFirst().task;
    }

    private final class Entry implements Scheduler.Timer, Comparable<Entry> {
        private final long due;
        private final long sequence;
        private final Runnable task;

        Entry(long due, long sequence, Runnable task) {
            this.due = due;
            this.sequence = sequence;
            this.task = task;
        }

        @Override
        public void cancel() {
            synchronized (TimerQueue.this) {
                entries.remove(this);
            }
        }

        @Override
        public int compareTo(Entry other) {
            return due != other.due ? Long.compare(due, other.due) : Long.compare(sequence, other.sequence);
        }
    }
}
