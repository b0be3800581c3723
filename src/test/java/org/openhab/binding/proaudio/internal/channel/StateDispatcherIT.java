/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.channel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.openhab.binding.proaudio.testing.Eventually.eventually;

import java.time.Duration;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.openhab.binding.proaudio.internal.transport.Scheduler;
import org.openhab.binding.proaudio.testing.Log;
import org.openhab.binding.proaudio.testing.VirtualScheduler;

class StateDispatcherIT {
    private static final String THING = "proaudio:powersoft:lan:hall";

    @RegisterExtension
    final Log log = new Log();

    private final VirtualScheduler time = new VirtualScheduler();
    private final List<Thread> threads = new CopyOnWriteArrayList<>();
    private final List<String> arrived = new CopyOnWriteArrayList<>();
    private final Semaphore gate = new Semaphore(0);
    private final StateDispatcher dispatcher = new StateDispatcher(
            new Scheduler() {
                @Override
                public long nanoTime() {
                    synchronized (time) {
                        return time.nanoTime();
                    }
                }

                @Override
                public Timer schedule(Duration delay, Runnable task) {
                    // Apart from the clock's lock, which the courier takes inside its own.
                    synchronized (time) {
                        return time.schedule(delay, () -> due.add(task));
                    }
                }
            },
            task -> {
                Thread thread = new Thread(task);
                thread.setDaemon(true);
                threads.add(thread);
                return thread;
            });
    private final Queue<Runnable> due = new ConcurrentLinkedQueue<>();

    @AfterEach
    void endsItsThreads() {
        gate.release(10_000);
        dispatcher.close();
        eventually(() -> assertEquals(0, livingThreads()));
    }

    @Test
    void keepsTheOrderAndTheNewestStateButEveryEvent() {
        hold("first");
        post("gain", "-10");
        dispatcher.postEvent(channel("alarm"), () -> arrived.add("RAISED"));
        dispatcher.postEvent(channel("alarm"), () -> arrived.add("CLEARED"));
        post("mute", "ON");
        post("gain", "-40");
        gate.release();
        awaitArrived("first", "-40", "RAISED", "CLEARED", "ON");
        assertEquals(1, threads.size());
    }

    @Test
    void aBatchWaitsFiveMillisecondsOrForAStateThatCannotWait() {
        dispatcher.postStateInBatch(channel("level"), () -> arrived.add("-30"));
        dispatcher.postStateInBatch(channel("name"), () -> arrived.add("Hall"));
        advance(4);
        assertEquals(List.of(), threads);
        advance(1);
        awaitArrived("-30", "Hall");

        dispatcher.postStateInBatch(channel("mute"), () -> arrived.add("OFF"));
        post("mute", "ON");
        eventually(() -> assertEquals("ON", arrived.get(arrived.size() - 1)));
    }

    @Test
    void aHeldChannelDelaysOthersFor20MillisecondsAndIsNotOvertaken() {
        hold("slow");
        post("slow", "old");
        post("slow", "new");
        post("other", "other");
        advance(20);
        awaitArrived("slow", "other");
        gate.release();
        awaitArrived("slow", "other", "new");
    }

    @Test
    void channelsThatProvedSlowShareAFewThreadsAndDelayNoOther() {
        List<String> slow =
                IntStream.range(0, 10).mapToObj(number -> "slow" + number).toList();
        // A gate of their own, or a quick thread could take a second turn with a slow one's permit.
        Semaphore secondGate = new Semaphore(0);
        slow.forEach(id -> {
            hold(id);
            postHeld(id, secondGate);
            advance(20);
        });
        advance(6000);
        arrived.clear();
        gate.release(slow.size());
        eventually(() -> assertEquals(StateDispatcher.SLOW_LANE_THREADS, arrived.size()));
        post("other", "other");
        eventually(() -> assertTrue(arrived.contains("other")));
        assertEquals(StateDispatcher.SLOW_LANE_THREADS + 1, arrived.size());
        secondGate.release(slow.size());
        eventually(() -> assertEquals(slow.size() + 1, arrived.size()));
    }

    @Test
    void threadsStayBoundedAndNothingIsLost() {
        IntStream.range(0, 100).forEach(number -> postHeld("slow" + number));
        eventually(() -> {
            advance(20);
            assertEquals(StateDispatcher.MAX_HELD_UP + 1, arrived.size());
        });
        advance(100);
        assertEquals(StateDispatcher.MAX_HELD_UP + 1, threads.size());
        gate.release(100);
        eventually(() -> assertEquals(100, arrived.size()));
    }

    @Test
    void aFailingProfileAndADiscardedThingStopNoOther() {
        hold("first");
        post("gain", "discarded");
        dispatcher.discard(THING);
        dispatcher.postState(channel("broken"), () -> {
            throw new StackOverflowError();
        });
        post("mute", "ON");
        gate.release();
        awaitArrived("first", "ON");
    }

    @Test
    void aLinkThatFailsAtEveryPollIsOneWarningUntilItHasWorked() {
        for (boolean fails : List.of(true, true, true, false, true)) {
            dispatcher.postEvent(channel("gain"), () -> {
                if (fails) {
                    throw new IllegalArgumentException("Value must be between 0 and 100");
                }
            });
        }
        dispatcher.postEvent(channel("gain"), () -> arrived.add("last"));

        awaitArrived("last");
        assertEquals(2, log.lines().size(), log.lines().toString());
        assertTrue(log.lines().get(0).contains("hall:gain"));
        assertTrue(log.lines().get(0).contains("Value must be between 0 and 100"));
    }

    private void hold(String id) {
        postHeld(id);
        eventually(() -> assertTrue(arrived.contains(id), id));
    }

    private void postHeld(String id) {
        postHeld(id, gate);
    }

    private void postHeld(String id, Semaphore until) {
        dispatcher.postState(channel(id), () -> {
            arrived.add(id);
            until.acquireUninterruptibly();
        });
    }

    private void post(String id, String state) {
        dispatcher.postState(channel(id), () -> arrived.add(state));
    }

    private void advance(int millis) {
        synchronized (time) {
            time.advance(Duration.ofMillis(millis));
        }
        for (Runnable task = due.poll(); task != null; task = due.poll()) {
            task.run();
        }
    }

    private void awaitArrived(String... expected) {
        eventually(() -> assertEquals(List.of(expected), arrived));
    }

    private long livingThreads() {
        return threads.stream().filter(Thread::isAlive).count();
    }

    private static StateDispatcher.Key channel(String id) {
        return new StateDispatcher.Key(THING, id);
    }
}
