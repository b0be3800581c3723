/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.bench;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Runs the measurements of docs/performance.md. {@code -Dbench.only=mute,push} picks some. */
public final class Benchmark {
    private interface Part {
        void run(Report report, BenchHost host) throws Exception;
    }

    private Benchmark() {}

    public static void main(String[] arguments) throws Exception {
        Map<String, Part> parts = new LinkedHashMap<>();
        parts.put("polls", (report, host) -> PollCounts.run(report));
        parts.put("mute", MuteLatency::run);
        parts.put("zone", ZoneMute::mute);
        parts.put("silence", ZoneMute::silence);
        parts.put("power", ZonePower::run);
        parts.put("push", PushLatency::run);
        parts.put("scale", (report, host) -> Scaling.run(report));
        parts.put("growth", Growth::run);
        parts.put("profile", SlowProfile::run);
        parts.put("knob", KnobOverrun::run);
        parts.put("peer", PeerComparison::run);
        parts.put("heap", (report, host) -> OpenhabHeap.run(report));
        parts.put("rest", (report, host) -> RestLatency.run(report));

        String only = System.getProperty("bench.only", "").strip();
        List<String> chosen = only.isEmpty() ? List.copyOf(parts.keySet()) : List.of(only.split("\\s*,\\s*"));
        if (!parts.keySet().containsAll(chosen)) {
            throw new IllegalArgumentException("bench.only is '" + only + "'; the parts are " + parts.keySet());
        }
        Report report = new Report();
        report.machine();
        try (BenchHost host = new BenchHost()) {
            for (String name : chosen) {
                report.heading(name);
                parts.get(name).run(report, host);
            }
        }
        report.summary();
    }
}
