/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.transport;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The timers of an {@link IoLoop}, earliest first; those due at the same time keep their order. Most wait for a reply
 * and are cancelled at once, so new ones are sorted only when one of them is due.
 */
@NonNullByDefault
final class TimerQueue {
    /** Far enough to mean "never", and near enough for sums not to overflow. */
    private static final long FOREVER = Long.MAX_VALUE / 4;

    private static final long AWAKE = -1;
    private static final int SORTED = -1;
    private static final int REMOVED = -2;

    private final NavigableSet<Entry> sorted = new TreeSet<>();
    private final List<Entry> unsorted = new ArrayList<>();
    private final long origin = System.nanoTime();
    private final Runnable wakeUp;
    private long added;

    /** No unsorted timer is due before this. */
    private long unsortedDue = Long.MAX_VALUE;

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
            entry.position = unsorted.size();
            unsorted.add(entry);
            unsortedDue = Math.min(unsortedDue, entry.due);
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
        asleepUntil = Math.min(unsortedDue, sorted.isEmpty() ? now + FOREVER : sorted.first().due);
        return asleepUntil - now;
    }

    synchronized void awake() {
        asleepUntil = AWAKE;
    }

    /** Removes the earliest task, if it was due by that time of {@link #now()}. */
    synchronized @Nullable Runnable pollDueBy(long time) {
        if (unsortedDue <= time) {
            unsorted.forEach(entry -> entry.position = SORTED);
            sorted.addAll(unsorted);
            unsorted.clear();
            unsortedDue = Long.MAX_VALUE;
        }
        return sorted.isEmpty() || sorted.first().due > time ? null : sorted.pollFirst().task;
    }

    private synchronized void remove(Entry entry) {
        if (entry.position == SORTED) {
            sorted.remove(entry);
        } else if (entry.position != REMOVED) {
            Entry last = unsorted.remove(unsorted.size() - 1);
            if (last != entry) {
                last.position = entry.position;
                unsorted.set(last.position, last);
            } else if (unsorted.isEmpty()) {
                unsortedDue = Long.MAX_VALUE;
            }
        }
        entry.position = REMOVED;
    }

    private final class Entry implements Scheduler.Timer, Comparable<Entry> {
        private final long due;
        private final long sequence;
        private final Runnable task;

        /** Its index among the unsorted ones, or else {@link #SORTED} or {@link #REMOVED}. */
        private int position;

        Entry(long due, long sequence, Runnable task) {
            this.due = due;
            this.sequence = sequence;
            this.task = task;
        }

        @Override
        public void cancel() {
            remove(this);
        }

        @Override
        public int compareTo(Entry other) {
            return due != other.due ? Long.compare(due, other.due) : Long.compare(sequence, other.sequence);
        }
    }
}
