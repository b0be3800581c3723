/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.bench;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import org.openhab.core.thing.ChannelUID;
import org.openhab.core.thing.ThingUID;

/** CPU time and heap of a job at a usual size and at ten times that. */
final class Growth {
    private static final int FACTOR = 10;
    /** One round of polls, and one of a zone's repeated states. */
    private static final Duration WINDOW = Duration.ofSeconds(2);

    private static final Duration SETTLING = Duration.ofMillis(500);
    private static final int MOST_AMPLIFIERS = 200;
    private static final int RACK = 50;
    private static final int LARGEST_ZONE = 500;

    private final Report report;
    private final BenchHost host;
    private final SimulatorProcess simulatorProcess;

    /** Adds what is measured to what has been prepared. */
    private interface Job {
        void start() throws Exception;
    }

    private record Cost(double startMillis, double millisPerSecond, double heapKib) {}

    private Growth(Report report, BenchHost host, SimulatorProcess simulatorProcess) {
        this.report = report;
        this.host = host;
        this.simulatorProcess = simulatorProcess;
    }

    static void run(Report report, BenchHost host) throws Exception {
        try (SimulatorProcess simulatorProcess = new SimulatorProcess("powersoft", MOST_AMPLIFIERS + 1);
                SimulatorProcess ashly = new SimulatorProcess("ashly-ne24", 1)) {
            Growth growth = new Growth(report, host, simulatorProcess);
            growth.compare("zones", 20, growth::zones);
            growth.compare("members of a zone", 50, growth::members);
            growth.compare("zones beside one of " + LARGEST_ZONE + " members", 5, growth::zonesBesideLargest);
            growth.compare("linked parameters of one thing", 300, count -> growth.parameters(ashly, count));
            growth.compare("open pages of " + RACK + " amplifiers", 1, growth::pages);
        }
    }

    /** The first run is for the JIT. */
    private void compare(String what, int size, IntFunction<Job> prepare) throws Exception {
        measure(prepare.apply(size * FACTOR), SETTLING);
        // What a large run leaves behind is freed during the next one, and would outweigh a small one.
        measure(prepare.apply(size), SETTLING);
        // Timers hold on to the things of the last run for up to 10 s, and new ones are still filling their records.
        Cost small = measure(prepare.apply(size), Scaling.SETTLING);
        Cost large = measure(prepare.apply(size * FACTOR), Scaling.SETTLING);
        String from = size + " and " + size * FACTOR + " " + what;
        target(from + ", CPU to start", "ms", small.startMillis(), large.startMillis());
        target(from + ", CPU each second", "ms", small.millisPerSecond(), large.millisPerSecond());
        target(from + ", heap", "KiB", small.heapKib(), large.heapKib());
    }

    private void target(String what, String unit, double small, double large) {
        report.target(
                large <= small * FACTOR, "%s: %.1f and %.1f %s (%.1f times)", what, small, large, unit, large / small);
    }

    private Cost measure(Job job, Duration rest) throws Exception {
        // While there is no zone, the things of the last run would be held for some seconds.
        host.addZone(Map.of(
                "members",
                BenchHost.outputs(
                        host.add("powersoft", List.of(simulatorProcess.ports().get(MOST_AMPLIFIERS))), 1)));
        Thread.sleep(rest.toMillis());
        double kibBefore = Usage.liveHeapKib();
        long before = Usage.cpuNanos();
        job.start();
        Thread.sleep(SETTLING.toMillis());
        long started = Usage.cpuNanos();
        Thread.sleep(WINDOW.toMillis());
        long ran = Usage.cpuNanos();
        Cost cost = new Cost(
                (started - before) / 1e6, (ran - started) / 1e6 / WINDOW.toSeconds(), Usage.liveHeapKib() - kibBefore);
        host.closePages();
        host.clear();
        return cost;
    }

    /** Each has an amplifier of its own. */
    private Job zones(int count) {
        List<ThingUID> amplifiers = amplifiers(count);
        return () -> addZones(amplifiers);
    }

    private Job members(int count) {
        List<String> members = BenchHost.outputs(
                        amplifiers((count + SimulatorProcess.OUTPUTS - 1) / SimulatorProcess.OUTPUTS),
                        SimulatorProcess.OUTPUTS)
                .subList(0, count);
        return () -> {
            host.linkAll(host.addZone(Map.of("members", members)));
        };
    }

    private Job zonesBesideLargest(int count) {
        List<ThingUID> amplifiers = amplifiers(LARGEST_ZONE / SimulatorProcess.OUTPUTS);
        host.addZone(Map.of("members", BenchHost.outputs(amplifiers, SimulatorProcess.OUTPUTS)));
        return () -> addZones(amplifiers.subList(0, count));
    }

    private void addZones(List<ThingUID> amplifiers) {
        List<ThingUID> zones = host.addZones(amplifiers.stream()
                .map(amplifier -> Map.of("members", BenchHost.outputs(List.of(amplifier), SimulatorProcess.OUTPUTS)))
                .toList());
        zones.forEach(zone -> host.link(zone, "volume"));
    }

    /** Takes channels from all over the table, so that both sizes have the same share of meters. */
    private Job parameters(SimulatorProcess ashly, int count) {
        ThingUID thing = host.add("ashly-ne", ashly.ports(), Map.of("extraChannels", "*"))
                .get(0);
        List<ChannelUID> all = new ArrayList<>(host.channels(thing));
        Collections.shuffle(all, new Random(1));
        List<ChannelUID> chosen = all.subList(0, count);
        return () -> {
            chosen.forEach(channel -> host.link(thing, channel.getId()));
        };
    }

    private Job pages(int count) {
        amplifiers(RACK);
        return () -> {
            for (int page = 0; page < count; page++) {
                InputStream stream = host.openPage();
                Thread reader = new Thread(() -> drain(stream), "page");
                reader.setDaemon(true);
                reader.start();
            }
        };
    }

    private static void drain(InputStream stream) {
        try (stream) {
            stream.transferTo(OutputStream.nullOutputStream());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private List<ThingUID> amplifiers(int count) {
        return host.add("powersoft", simulatorProcess.ports().subList(0, count));
    }
}
