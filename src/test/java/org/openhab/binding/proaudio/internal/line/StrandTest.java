/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.line;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.openhab.binding.proaudio.testing.Eventually;

class StrandTest {
    @Test
    void runsOnTheCallerAndPutsOffWhatATaskAdds() {
        Strand strand = new Strand(Runnable::run, Runnable::run);
        List<String> order = new ArrayList<>();
        strand.execute(() -> {
            strand.execute(() -> order.add("inner"));
            order.add("outer");
        });
        assertEquals(List.of("outer", "inner"), order);
    }

    @Test
    void handsALongQueueToItsRelief() {
        List<Runnable> relieved = new ArrayList<>();
        Strand strand = new Strand(Runnable::run, relieved::add);
        AtomicInteger done = new AtomicInteger();
        strand.execute(() -> IntStream.range(0, 100).forEach(index -> strand.execute(done::incrementAndGet)));
        assertTrue(done.get() < 100);
        relieved.get(0).run();
        assertEquals(100, done.get());
    }

    @Test
    void neverRunsTwoTasksAtOnce() {
        ExecutorService pool = Executors.newFixedThreadPool(4);
        try {
            Strand strand = new Strand(Runnable::run, pool);
            int[] unguarded = {0};
            AtomicInteger done = new AtomicInteger();
            IntStream.range(0, 40_000)
                    .forEach(index -> pool.execute(() -> strand.execute(() -> {
                        unguarded[0]++;
                        done.incrementAndGet();
                    })));
            Eventually.eventually(() -> assertEquals(40_000, done.get()));
            assertEquals(40_000, unguarded[0]);
        } finally {
            pool.shutdownNow();
        }
    }
}
