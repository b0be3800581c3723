/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Threads, CPU and heap with 50 and with 500 amplifiers on one bridge, every channel of which is linked. The jar that
 * {@code -Dbench.baseline} names runs beside it.
 */
final class Scaling {
    static final List<String> THING_TYPES = List.of("powersoft", "ashly-ne");
    static final int FEW = 50;
    static final int MANY = 500;
    /** Long enough to fill each device's record of its last frames. */
    static final Duration SETTLING = Duration.ofSeconds(12);

    private static final int HANDLER_LIMIT_KIB = 40;
    /** A Powersoft's loudspeaker lines are checked once in this time. */
    private static final Duration WINDOW = Duration.ofSeconds(10);

    /** @param cores the share of one core that was in use */
    private record Load(int threads, double cores, double requestsPerSecond) {}

    private Scaling() {}

    static void run(Report report) throws Exception {
        Optional<Path> baseline = Optional.of(System.getProperty("bench.baseline", ""))
                .filter(name -> !name.isBlank())
                .map(Path::of);
        if (baseline.isEmpty()) {
            report.skip("-Dbench.baseline names no other jar of the binding");
        } else if (!Files.isRegularFile(baseline.get())) {
            throw new IllegalArgumentException("bench.baseline is '" + baseline.get() + "', but there is no such file");
        }
        for (String thingType : THING_TYPES) {
            try (IdleHost host = new IdleHost(BenchHost.jar(), thingType, MANY)) {
                measure(report, thingType, host, baseline);
            }
        }
    }

    /** Heap is weighed on the way up, before any table has grown, and CPU on the way down, when the JIT is done. */
    private static void measure(Report report, String thingType, IdleHost host, Optional<Path> baseline)
            throws Exception {
        double emptyKib = host.liveHeapKib();
        double fewKib;
        List<Load> loads;

        try (IdleHost other = baseline.isPresent() ? new IdleHost(baseline.get(), thingType, MANY) : null) {
            List<IdleHost> hosts =
                    Stream.of(host, other).filter(Objects::nonNull).toList();
            double baselineEmptyKib = other == null ? 0 : other.liveHeapKib();
            growTo(hosts, FEW);
            fewKib = (restingHeapKib(host) - emptyKib) / FEW;
            growTo(hosts, MANY);
            loads = loads(hosts, WINDOW.multipliedBy(2));
            if (other != null) {
                report.note(
                        "%s, the baseline's heap per amplifier: %.1f KiB",
                        thingType, (restingHeapKib(other) - baselineEmptyKib) / MANY);
            }
        }
        double runningKib = restingHeapKib(host);
        double manyKib = (runningKib - emptyKib) / MANY;
        host.disableBeyond(FEW);
        Thread.sleep(1000);
        Load few = loads(List.of(host), WINDOW).get(0);
        // Only now, since the zones' list of things holds a stopped device for some seconds.
        double handlerKib = (runningKib - restingHeapKib(host)) / (MANY - FEW);
        Load many = loads.get(0);

        report.note(
                "%s, %d channels each: %.0f and %.0f requests per second",
                thingType, host.channelsEach(), few.requestsPerSecond(), many.requestsPerSecond());
        String from = thingType + ", " + FEW + " to " + MANY;
        report.target(
                many.threads() <= few.threads(),
                "%s, threads of the binding: %d and %d",
                from,
                few.threads(),
                many.threads());
        report.target(
                many.cores() / MANY <= few.cores() / FEW,
                "%s, CPU: %.2f %% and %.2f %% of a core (%.1f times)",
                from,
                few.cores() * 100,
                many.cores() * 100,
                many.cores() / few.cores());
        report.target(manyKib <= fewKib, "%s, heap per amplifier: %.1f KiB and %.1f KiB", from, fewKib, manyKib);
        report.target(
                handlerKib <= HANDLER_LIMIT_KIB,
                "%s, heap of a running handler: %.1f KiB (at most %d)",
                thingType,
                handlerKib,
                HANDLER_LIMIT_KIB);
        loads.stream()
                .skip(1)
                .forEach(other -> report.target(
                        many.cores() <= other.cores() / 2,
                        "%s, CPU of %d against the baseline's %.2f %% at %.0f requests per second: %.2f times (at most 0.5)",
                        thingType,
                        MANY,
                        other.cores() * 100,
                        other.requestsPerSecond(),
                        many.cores() / other.cores()));
    }

    /** The median. */
    private static double restingHeapKib(IdleHost host) throws Exception {
        double[] kib = Usage.weighings(host::liveHeapKib);
        return kib[kib.length / 2];
    }

    private static void growTo(List<IdleHost> hosts, int count) throws IOException, InterruptedException {
        for (IdleHost host : hosts) {
            host.growTo(count);
        }
        Thread.sleep(SETTLING.toMillis());
    }

    private static List<Load> loads(List<IdleHost> hosts, Duration window) throws IOException, InterruptedException {
        record Start(IdleHost host, int requests, long cpuNanos, long time) {}
        List<Start> starts = new ArrayList<>();
        for (IdleHost host : hosts) {
            starts.add(new Start(host, host.requests(), host.cpuNanos(), System.nanoTime()));
        }
        Thread.sleep(window.toMillis());
        List<Load> loads = new ArrayList<>();
        for (Start start : starts) {
            long cpuNanos = start.host().cpuNanos() - start.cpuNanos();
            double nanos = System.nanoTime() - start.time();
            int requests = start.host().requests() - start.requests();
            loads.add(new Load(start.host().threads(), cpuNanos / nanos, requests * 1e9 / nanos));
        }
        return loads;
    }
}
