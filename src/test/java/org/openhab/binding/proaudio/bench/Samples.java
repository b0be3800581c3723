/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.bench;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** The times that one way of doing something took, in microseconds. */
final class Samples {
    static final Duration IDLE = Duration.ofMillis(2);

    private final double[] sorted;

    /** Does it once, and returns the nanoseconds that it took. */
    interface Trial {
        long run() throws Exception;
    }

    private Samples(long[] nanos) {
        sorted =
                LongStream.of(nanos).sorted().mapToDouble(time -> time / 1000.0).toArray();
    }

    /** Runs the trials in turn without pause, until the JIT has seen enough of each. */
    static void warmUp(int rounds, Trial... trials) throws Exception {
        for (int round = 0; round < rounds; round++) {
            for (Trial trial : trials) {
                trial.run();
            }
        }
    }

    /** Each round runs every trial once, after a pause and in shuffled order, so that drift hits all alike. */
    static List<Samples> interleaved(int rounds, Trial... trials) throws Exception {
        long[][] nanos = new long[trials.length][rounds];
        List<Integer> order =
                new ArrayList<>(IntStream.range(0, trials.length).boxed().toList());
        Random random = new Random(1);
        for (int round = 0; round < rounds; round++) {
            Collections.shuffle(order, random);
            for (int index : order) {
                Thread.sleep(IDLE.toMillis());
                nanos[index][round] = trials[index].run();
            }
        }
        return Stream.of(nanos).map(Samples::new).toList();
    }

    double median() {
        return percentile(50);
    }

    double longest() {
        return sorted[sorted.length - 1];
    }

    @Override
    public String toString() {
        return String.format(
                Locale.ROOT,
                "median %.1f us, 90th percentile %.1f us, 99th %.1f us, of %d",
                median(),
                percentile(90),
                percentile(99),
                sorted.length);
    }

    private double percentile(int percent) {
        return sorted[sorted.length * percent / 100];
    }
}
