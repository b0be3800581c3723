/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.line;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StrandTest {
    @Test
    void anErrorInOneTaskStopsNoLaterOne() {
        Strand strand = new Strand(Runnable::run, Runnable::run);
        List<String> ran = new ArrayList<>();
        strand.execute(() -> {
            strand.execute(() -> ran.add("waiting"));
            throw new StackOverflowError();
        });
        strand.execute(() -> ran.add("later"));
        assertEquals(List.of("waiting", "later"), ran);
    }

    @Test
    void runsTheTasksOfEachThreadInOrderAndOneAtATime() throws InterruptedException {
        Strand strand = new Strand(Runnable::run, task -> new Thread(task).start());
        int[] next = new int[4];
        int[] inOrder = new int[1];
        CountDownLatch done = new CountDownLatch(next.length);

        IntStream.range(0, next.length)
                .forEach(thread -> new Thread(() -> {
                            IntStream.range(0, 5000)
                                    .forEach(number ->
                                            strand.execute(() -> inOrder[0] += next[thread]++ == number ? 1 : 0));
                            strand.execute(done::countDown);
                        })
                        .start());

        assertTrue(done.await(1, TimeUnit.MINUTES));
        assertEquals(4 * 5000, inOrder[0]);
    }
}
