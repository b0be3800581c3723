/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.bench;

import java.io.IOException;
import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.lang.management.ThreadMXBean;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.LongStream;
import org.openhab.core.thing.ThingUID;

/** Threads, CPU and heap with 50 and with 500 amplifiers on one bridge, every channel of which is linked. */
final class Scaling {
    static final List<String> THING_TYPES = List.of("powersoft", "ashly-ne");
    static final int FEW = 50;
    static final int MANY = 500;
    static final int HEAP_LIMIT_KIB = 100;

    /** Long enough to fill each device's record of its last frames. */
    static final Duration SETTLING = Duration.ofSeconds(12);

    /** Fifteen polls, so that it holds exactly one of those that also read names and pushed values. */
    private static final Duration WINDOW = Duration.ofSeconds(30);

    private final String thingType;
    private final Farm farm;
    private final BenchHost host;
    private final List<ThingUID> things = new ArrayList<>();

    /** @param cores the share of one core that was in use */
    private record Usage(int threads, double cores, double requestsPerSecond) {}

    private Scaling(String thingType, Farm farm, BenchHost host) {
        this.thingType = thingType;
        this.farm = farm;
        this.host = host;
    }

    static void run(Report report, BenchHost host) throws Exception {
        for (String thingType : THING_TYPES) {
            try (Farm farm = new Farm(thingType, MANY)) {
                new Scaling(thingType, farm, host).measure(report);
            }
        }
    }

    /** Heap is weighed on the way up, before any table has grown, and CPU on the way down, when the JIT is done. */
    private void measure(Report report) throws Exception {
        double emptyKib = liveHeapKib();
        growTo(FEW);
        double fewKib = (liveHeapKib() - emptyKib) / FEW;
        growTo(MANY);
        double manyKib = (liveHeapKib() - emptyKib) / MANY;
        Usage many = usage();
        List<ThingUID> surplus = things.subList(FEW, MANY);
        double runningKib = liveHeapKib();
        surplus.forEach(host::disable);
        double handlerKib = (runningKib - liveHeapKib()) / surplus.size();
        host.remove(surplus);
        surplus.clear();
        Usage few = usage();

        report.note(
                "%s, %d channels each: %.0f and %.0f requests per second",
                thingType, host.channels(things.get(0)).size(), few.requestsPerSecond(), many.requestsPerSecond());
        String from = thingType + ", " + FEW + " to " + MANY;
        report.target(few.threads() == many.threads(), "%s, threads: %d and %d", from, few.threads(), many.threads());
        report.target(
                many.cores() / MANY <= few.cores() / FEW,
                "%s, CPU: %.2f %% and %.2f %% of a core (%.1f times)",
                from,
                few.cores() * 100,
                many.cores() * 100,
                many.cores() / few.cores());
        report.target(
                manyKib <= fewKib && manyKib < HEAP_LIMIT_KIB,
                "%s, heap per amplifier: %.1f KiB and %.1f KiB",
                from,
                fewKib,
                manyKib);
        report.note(
                "  of which %.1f KiB go when the thing is disabled; the rest is things, channels and links",
                handlerKib);
        host.clear();
    }

    private void growTo(int count) throws InterruptedException {
        List<ThingUID> added = host.add(thingType, farm.ports().subList(things.size(), count));
        added.forEach(host::linkAll);
        things.addAll(added);
        Thread.sleep(SETTLING.toMillis());
    }

    private Usage usage() throws IOException, InterruptedException {
        int requestsBefore = farm.requests();
        long cpuBefore = cpuNanos();
        long start = System.nanoTime();
        Thread.sleep(WINDOW.toMillis());
        double nanos = System.nanoTime() - start;
        double cores = (cpuNanos() - cpuBefore) / nanos;
        double requests = (farm.requests() - requestsBefore) * 1e9 / nanos;
        host.requireOnline(things);
        return new Usage(ManagementFactory.getThreadMXBean().getThreadCount(), cores, requests);
    }

    /** Of all Java threads and the collector. The JIT is left out, since its work ends. */
    private static long cpuNanos() {
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        long collecting = ManagementFactory.getGarbageCollectorMXBeans().stream()
                .mapToLong(GarbageCollectorMXBean::getCollectionTime)
                .sum();
        return LongStream.of(threads.getAllThreadIds())
                        .map(threads::getThreadCpuTime)
                        .filter(time -> time > 0)
                        .sum()
                + TimeUnit.MILLISECONDS.toNanos(collecting);
    }

    private static double liveHeapKib() {
        System.gc();
        return ManagementFactory.getMemoryPoolMXBeans().stream()
                        .filter(pool -> pool.getType() == MemoryType.HEAP)
                        .mapToLong(pool -> pool.getCollectionUsage().getUsed())
                        .sum()
                / 1024.0;
    }
}
