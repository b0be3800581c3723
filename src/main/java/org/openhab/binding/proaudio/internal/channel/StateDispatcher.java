/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.channel;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.proaudio.internal.transport.Scheduler;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Delivers states and events to openHAB, which runs a link's profile on the delivering thread. One thread delivers them
 * all in order. If a profile blocks it, a new thread takes over the other channels, and the slow channel gets its own
 * queue until it is fast again. Callable from any thread; nothing blocks.
 */
@NonNullByDefault
public final class StateDispatcher implements AutoCloseable {
    static final int MAX_HELD_UP = 32;
    static final int SLOW_LANE_THREADS = 4;
    static final int MAX_EVENTS = 64;
    private static final Duration STALL_TIME = Duration.ofMillis(20);
    private static final Duration SLOW = Duration.ofMillis(500);
    private static final Duration LINGER = Duration.ofSeconds(5);

    /** Far less than the time between two polls, and long enough for the replies of a round to come in. */
    private static final Duration BATCH_TIME = Duration.ofMillis(5);

    /** Names a channel. Strings keep their hash code, whereas a {@code ChannelUID} works it out each time. */
    record Key(String thingUid, String id) {
        @Override
        public String toString() {
            return thingUid + ":" + id;
        }
    }

    /** What waits for a channel. Only events can have others behind them. */
    private static final class Parcel {
        final Key channel;
        final Runnable delivery;

        @Nullable
        Parcel behind;

        Parcel(Key channel, Runnable delivery) {
            this.channel = channel;
            this.delivery = delivery;
        }
    }

    private final Logger logger = LoggerFactory.getLogger(StateDispatcher.class);
    private final Scheduler clock;
    private final ThreadFactory threads;
    private final ThreadPoolExecutor slowLane;
    private final Map<Key, Parcel> waiting = new LinkedHashMap<>();

    /** One for each thread at most. */
    private final List<Key> underWay = new ArrayList<>();

    private final Set<Key> slow = new HashSet<>();
    private final Set<Key> failing = ConcurrentHashMap.newKeySet();
    private @Nullable Thread carrier;
    private boolean carrying;
    private long carryingSince;
    private int heldUp;
    private int inSlowLane;
    private boolean watching;
    private boolean batching;
    private boolean closed;

    public StateDispatcher(Scheduler clock, ThreadFactory threads) {
        this.clock = clock;
        this.threads = threads;
        slowLane = new ThreadPoolExecutor(
                SLOW_LANE_THREADS,
                SLOW_LANE_THREADS,
                LINGER.toMillis(),
                TimeUnit.MILLISECONDS,
                new LinkedBlockingQueue<>(),
                threads);
        slowLane.allowCoreThreadTimeOut(true);
    }

    /** Replaces a state of that channel that is still waiting. */
    void postState(Key channel, Runnable delivery) {
        post(channel, delivery, 1);
    }

    /** As {@link #postState}, for one that may wait a few milliseconds, so that one wake-up delivers many. */
    synchronized void postStateInBatch(Key channel, Runnable delivery) {
        if (!closed) {
            enqueue(channel, delivery, 1);
            if (!batching) {
                batching = true;
                clock.schedule(BATCH_TIME, this::endBatch);
            }
        }
    }

    /** Events all arrive, unless more than {@link #MAX_EVENTS} wait; then the oldest go. */
    void postEvent(Key channel, Runnable delivery) {
        post(channel, delivery, MAX_EVENTS);
    }

    /** Drops what waits for the thing's channels. A delivery that has begun is not waited for. */
    synchronized void discard(String thingUid) {
        waiting.keySet().removeIf(channel -> channel.thingUid().equals(thingUid));
        slow.removeIf(channel -> channel.thingUid().equals(thingUid));
        failing.removeIf(channel -> channel.thingUid().equals(thingUid));
    }

    @Override
    public synchronized void close() {
        closed = true;
        waiting.clear();
        slowLane.shutdown();
        LockSupport.unpark(carrier);
    }

    private void post(Key channel, Runnable delivery, int capacity) {
        Thread toWake;
        synchronized (this) {
            if (closed) {
                return;
            }
            enqueue(channel, delivery, capacity);
            toWake = arrange();
        }
        // Outside the lock, or the thread would wake only to wait for it.
        LockSupport.unpark(toWake);
    }

    private void enqueue(Key channel, Runnable delivery, int capacity) {
        Parcel parcel = new Parcel(channel, delivery);
        Parcel oldest = waiting.putIfAbsent(channel, parcel);
        if (oldest == null) {
            return;
        }
        int count = 1;
        Parcel newest = oldest;
        for (Parcel next = oldest.behind; next != null; next = next.behind) {
            newest = next;
            count++;
        }
        newest.behind = parcel;
        if (count == capacity) {
            waiting.put(channel, Objects.requireNonNull(oldest.behind));
        }
    }

    private void endBatch() {
        Thread toWake;
        synchronized (this) {
            batching = false;
            toWake = arrange();
        }
        LockSupport.unpark(toWake);
    }

    /** Makes sure that a thread or a timer will handle the queue. Returns the thread to wake, if any. */
    private @Nullable Thread arrange() {
        if (waiting.isEmpty()) {
            return null;
        }
        if (carrier == null) {
            Thread started = threads.newThread(this::carry);
            started.start();
            carrier = started;
        } else if (!carrying) {
            return carrier;
        } else if (!watching) {
            watching = true;
            clock.schedule(
                    STALL_TIME.minusNanos(Math.min(clock.nanoTime() - carryingSince, STALL_TIME.toNanos())),
                    this::watch);
        }
        return null;
    }

    private synchronized void watch() {
        watching = false;
        if (carrying && !waiting.isEmpty() && clock.nanoTime() - carryingSince >= STALL_TIME.toNanos()) {
            if (heldUp == MAX_HELD_UP) {
                // No more threads are started; the first blocked one to return resumes the queue.
                return;
            }
            heldUp++;
            carrier = null;
            carrying = false;
        }
        LockSupport.unpark(arrange());
    }

    private void carry() {
        boolean lingered = false;
        Parcel parcel = null;
        long start = 0;
        while (true) {
            synchronized (this) {
                long now = clock.nanoTime();
                if (parcel != null) {
                    delivered(parcel, now - start);
                }
                if (carrier != Thread.currentThread()) {
                    heldUp--;
                    LockSupport.unpark(arrange());
                    return;
                }
                start = now;
                parcel = next();
                carrying = parcel != null;
                carryingSince = now;
                if (parcel != null) {
                    arrange();
                } else if (lingered || closed) {
                    carrier = null;
                    return;
                }
            }
            lingered = parcel == null && linger();
            if (parcel != null) {
                deliver(parcel);
            }
        }
    }

    /** Waits for work. Returns true if none came in time. */
    private static boolean linger() {
        // An interrupt left by a profile would make every sleep end at once.
        Thread.interrupted();
        long start = System.nanoTime();
        LockSupport.parkNanos(LINGER.toNanos());
        return System.nanoTime() - start >= LINGER.toNanos();
    }

    /**
     * Takes the oldest delivery for a fast channel that is not busy, and moves those of slow channels to their own
     * queues.
     */
    private @Nullable Parcel next() {
        Iterator<Map.Entry<Key, Parcel>> entries = waiting.entrySet().iterator();
        while (entries.hasNext()) {
            Map.Entry<Key, Parcel> entry = entries.next();
            Key channel = entry.getKey();
            boolean isSlow = !slow.isEmpty() && slow.contains(channel);
            if ((!isSlow || inSlowLane < SLOW_LANE_THREADS) && !underWay.contains(channel)) {
                Parcel parcel = entry.getValue();
                underWay.add(parcel.channel);
                Parcel behind = parcel.behind;
                if (behind == null) {
                    entries.remove();
                } else {
                    entry.setValue(behind);
                }
                if (!isSlow) {
                    return parcel;
                }
                inSlowLane++;
                slowLane.execute(() -> carrySlowly(parcel));
            }
        }
        return null;
    }

    private void carrySlowly(Parcel parcel) {
        long start = clock.nanoTime();
        deliver(parcel);
        synchronized (this) {
            delivered(parcel, clock.nanoTime() - start);
            inSlowLane--;
            LockSupport.unpark(arrange());
        }
    }

    private void deliver(Parcel parcel) {
        try {
            parcel.delivery.run();
            if (!failing.isEmpty()) {
                failing.remove(parcel.channel);
            }
        } catch (RuntimeException | Error e) {
            if (failing.add(parcel.channel)) {
                logger.warn(
                        "A link of {} failed, so others may miss updates. Check the item types and profiles: {}",
                        parcel.channel,
                        e.toString());
            }
            logger.debug("A link of {} failed", parcel.channel, e);
        }
    }

    private void delivered(Parcel parcel, long nanos) {
        underWay.remove(parcel.channel);
        if (nanos >= SLOW.toNanos()) {
            slow.add(parcel.channel);
        } else if (!slow.isEmpty()) {
            slow.remove(parcel.channel);
        }
    }
}
