/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.transport;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;
import static org.openhab.binding.proaudio.internal.transport.Recorder.eventually;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class IoLoopIT {
    @RegisterExtension
    final TestLoop test = new TestLoop();

    private final IoLoop loop = test.loop;
    private final List<Object> ran = new CopyOnWriteArrayList<>();

    @Test
    void runsTasksInTheOrderGiven() {
        IntStream.range(0, 500).forEach(number -> loop.execute(() -> ran.add(number)));
        Recorder.settle(loop);
        assertEquals(IntStream.range(0, 500).boxed().toList(), ran);
    }

    @Test
    void neverRunsATimerEarly() {
        for (int micros = 100; micros <= 20_000; micros += 100) {
            Duration delay = Duration.ofNanos(micros * 1000L);
            long start = loop.nanoTime();
            loop.schedule(delay, () -> ran.add(loop.nanoTime() - start >= delay.toNanos()));
        }
        eventually(() -> ran.size() == 200);
        assertFalse(ran.contains(false));
    }

    @Test
    void anEarlierTimerEndsALongSleep() {
        loop.schedule(Duration.ofSeconds(Long.MAX_VALUE), () -> ran.add("late"));
        Recorder.settle(loop);
        loop.schedule(Duration.ofMillis(20), () -> ran.add("soon"));
        eventually(() -> !ran.isEmpty());
        assertEquals(List.of("soon"), ran);
    }

    @Test
    void aCancelledTimerDoesNotRunThoughItIsDue() {
        loop.execute(() -> {
            AtomicReference<Scheduler.Timer> second = new AtomicReference<>();
            loop.execute(() -> second.get().cancel());
            second.set(loop.schedule(Duration.ZERO, () -> ran.add("cancelled")));
            loop.execute(() -> ran.add("kept"));
        });
        eventually(() -> !ran.isEmpty());
        assertEquals(List.of("kept"), ran);
    }

    @Test
    void onlyANewEarliestTimerWakesTheSelector() {
        AtomicInteger wakeUps = new AtomicInteger();
        TimerQueue timers = new TimerQueue(wakeUps::incrementAndGet);
        timers.add(Duration.ofHours(2), () -> {});
        timers.sleep();
        timers.add(Duration.ofHours(3), () -> {}).cancel();
        assertEquals(0, wakeUps.get());
        timers.add(Duration.ofHours(1), () -> {});
        timers.add(Duration.ZERO, () -> {});
        assertEquals(1, wakeUps.get());
    }

    @Test
    void timersKeepTheirOrderWhicheverAreCancelledBeforeOrAfterSorting() {
        TimerQueue timers = new TimerQueue(() -> {});
        Random random = new Random(1);
        Map<Integer, Scheduler.Timer> pending = new TreeMap<>();
        List<Integer> hours =
                new ArrayList<>(IntStream.rangeClosed(1, 200).boxed().toList());
        Collections.shuffle(hours, random);
        List<Integer> due = new ArrayList<>();
        for (int hour : hours) {
            pending.put(hour, timers.add(Duration.ofHours(hour), () -> due.add(hour)));
            Scheduler.Timer cancelled = pending.remove(hours.get(random.nextInt(hours.size())));
            if (cancelled != null) {
                cancelled.cancel();
                cancelled.cancel();
            }
            if (hour % 10 == 0) {
                timers.add(Duration.ZERO, () -> {});
                assertNotNull(timers.pollDueBy(timers.now()));
                assertNull(timers.pollDueBy(timers.now()));
            }
        }
        assertTrue(timers.sleep()
                <= Duration.ofHours(Collections.min(pending.keySet())).toNanos());

        long end = Duration.ofHours(201).toNanos();
        Stream.generate(() -> timers.pollDueBy(end)).takeWhile(Objects::nonNull).forEach(Runnable::run);
        assertEquals(List.copyOf(pending.keySet()), due);
    }

    @Test
    void aFailingTaskHarmsNoOther() {
        loop.execute(() -> {
            throw new IllegalStateException("expected by the test");
        });
        loop.execute(() -> {
            throw new NoClassDefFoundError("expected by the test");
        });
        loop.execute(() -> ran.add("next"));
        eventually(() -> ran.contains("next"));
    }

    @Test
    void closingRunsWhatIsDueAndNothingLater() {
        loop.schedule(Duration.ofHours(1), () -> ran.add("later"));
        loop.execute(() -> ran.add("due"));
        loop.close();
        loop.execute(() -> ran.add("after"));
        eventually(() -> test.liveThreads() == 0);
        assertEquals(List.of("due"), ran);
    }

    @Test
    void backoffGrowsToTwoSecondsAndRestartsOnlyAfterAStableConnection() {
        Scheduler clock = mock(Scheduler.class);
        Backoff backoff = new Backoff(clock);
        assertEquals(
                List.of(250L, 500L, 1000L, 2000L, 2000L),
                Stream.generate(backoff::next).limit(5).map(Duration::toMillis).toList());
        backoff.opened();
        assertEquals(2000, backoff.next().toMillis());
        backoff.opened();
        when(clock.nanoTime()).thenReturn(Duration.ofSeconds(5).toNanos());
        assertEquals(250, backoff.next().toMillis());
    }
}
