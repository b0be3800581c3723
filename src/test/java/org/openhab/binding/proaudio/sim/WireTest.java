/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.sim;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.openhab.binding.proaudio.testing.EchoDevice;

class WireTest {
    private record Task(long due, Runnable action) {}

    private final List<Task> tasks = new ArrayList<>();
    private final List<String> replies = new ArrayList<>();
    private final EchoDevice device = new EchoDevice();
    private long now;
    private final Wire wire = new Wire(new SimClock() {
        @Override
        public long nanoTime() {
            return now;
        }

        @Override
        public void schedule(Duration delay, Runnable task) {
            tasks.add(new Task(now + delay.toNanos(), task));
        }
    });

    @Test
    void losesExactlyTheFramesAskedForAndStillLogsThem() {
        wire.loseNextRequests(1);
        wire.loseNextReplies(1);
        assertEquals(List.of("2", "3"), exchange(4));
        assertEquals(
                List.of("30", "31", "32", "33"),
                wire.arrivals().stream().map(Wire.Arrival::hex).toList());
    }

    @Test
    void theSameSeedLosesTheSameFrames() {
        wire.setFaults(Faults.NONE.losing(0.3).seeded(7));
        List<String> first = exchange(1000);
        wire.setFaults(Faults.NONE.losing(0.3).seeded(7));
        assertEquals(first, exchange(1000));
        assertEquals(490, first.size(), 60);
    }

    @Test
    void duplicatesAndFallsSilent() {
        wire.setFaults(Faults.NONE.duplicating(1));
        assertEquals(List.of("0", "0", "1", "1"), exchange(2));
        wire.setFaults(Faults.SILENT);
        assertEquals(List.of(), exchange(2));
    }

    @Test
    void reorderingLosesNothing() {
        List<String> inOrder = exchange(50);
        wire.setFaults(Faults.NONE.reordering(0.5));
        List<String> shuffled = exchange(50);
        assertNotEquals(inOrder, shuffled);
        assertEquals(Set.copyOf(inOrder), Set.copyOf(shuffled));
    }

    @Test
    void strayRequestsArriveLateOrTwice() {
        List<String> inOrder = exchange(50);
        wire.setFaults(Faults.NONE.straying(0.5));
        List<String> strayed = exchange(50);
        assertEquals(Set.copyOf(inOrder), Set.copyOf(strayed));
        assertNotEquals(inOrder, strayed.stream().distinct().toList());
        assertEquals(62, strayed.size(), 9);
    }

    @Test
    void aDelayedAndSplitStreamKeepsItsOrder() {
        wire.setFaults(Faults.NONE
                .delaying(Duration.ofMillis(5), Duration.ofMillis(90))
                .splitting(3));
        StreamDevice.Session session = wire.connect(
                device,
                Streams.peer(
                        new OutputStream() {
                            @Override
                            public void write(int single) {
                                throw new AssertionError("Pieces are written whole");
                            }

                            @Override
                            public void write(byte[] piece) {
                                replies.add(new String(piece, StandardCharsets.US_ASCII));
                            }
                        },
                        () -> {}));
        Stream.of("first;", "second;", "third;")
                .forEach(text -> session.received(text.getBytes(StandardCharsets.US_ASCII)));
        assertEquals(List.of(), replies);
        runTasks();
        assertEquals("first;second;third;", String.join("", replies));
        assertTrue(replies.stream().allMatch(piece -> piece.length() <= 3));
    }

    @Test
    void theLogIsBounded() {
        exchange(Wire.LOG_SIZE + 1);
        assertEquals("1", wire.arrivals().get(0).text());
        assertEquals(Wire.LOG_SIZE + 1, wire.arrivalCount());
    }

    private List<String> exchange(int count) {
        replies.clear();
        for (int number = 0; number < count; number++) {
            wire.deliver(
                    device,
                    Integer.toString(number).getBytes(StandardCharsets.US_ASCII),
                    Loopback.anyPort(),
                    (target, reply) -> replies.add(new String(reply, StandardCharsets.US_ASCII)));
        }
        runTasks();
        return List.copyOf(replies);
    }

    private void runTasks() {
        while (!tasks.isEmpty()) {
            Task next = Collections.min(tasks, Comparator.comparingLong(Task::due));
            tasks.remove(next);
            now = next.due();
            next.action().run();
        }
    }
}
