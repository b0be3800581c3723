/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.bench;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.lang.ref.Reference;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import org.openhab.core.thing.ChannelUID;
import org.openhab.core.thing.ThingUID;

/** CPU time and heap of a job at a usual size and at ten times that. */
final class Growth {
    private static final int FACTOR = 10;
    private static final int STARTS = 3;
    /** One round of polls, and one of a zone's repeated states. */
    private static final Duration WINDOW = Duration.ofSeconds(2);

    private static final Duration SETTLING = Duration.ofMillis(500);

    /** Timers hold on to the things of the last run for up to 10 s, and new ones are watched for a reboot for 15 s. */
    private static final Duration REST = Duration.ofSeconds(15);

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

    private record Start(double millis, double allocatedMib) {}

    private record Upkeep(double millisPerSecond, double heapKib) {}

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
            growth.compare("zones beside one of " + LARGEST_ZONE + " members", 12, growth::zonesBesideLargest);
            growth.compare("linked parameters of one thing", 300, count -> growth.parameters(ashly, count));
            growth.compare("open pages of " + RACK + " amplifiers", 1, growth::pages);
        }
    }

    private void compare(String what, int size, IntFunction<Job> prepare) throws Exception {
        // For the JIT.
        start(prepare.apply(size * FACTOR));
        List<Start> smallStarts = new ArrayList<>();
        List<Start> largeStarts = new ArrayList<>();
        for (int round = 0; round < STARTS; round++) {
            largeStarts.add(start(prepare.apply(size * FACTOR)));
            // Last, since what a large run leaves behind is freed during the next one, and would outweigh a small one.
            smallStarts.add(start(prepare.apply(size)));
        }
        Upkeep small = upkeep(prepare.apply(size));
        Upkeep large = upkeep(prepare.apply(size * FACTOR));
        String from = size + " and " + size * FACTOR + " " + what;
        target(from + ", CPU to start", "ms", median(smallStarts, Start::millis), median(largeStarts, Start::millis));
        report.note(
                "%s, allocated to start: %.1f and %.1f MiB",
                from, median(smallStarts, Start::allocatedMib), median(largeStarts, Start::allocatedMib));
        target(from + ", CPU each second", "ms", small.millisPerSecond(), large.millisPerSecond());
        target(from + ", heap", "KiB", small.heapKib(), large.heapKib());
    }

    private void target(String what, String unit, double small, double large) {
        report.target(
                large <= small * FACTOR, "%s: %.1f and %.1f %s (%.1f times)", what, small, large, unit, large / small);
    }

    private static double median(List<Start> starts, ToDoubleFunction<Start> figure) {
        return starts.stream().mapToDouble(figure).sorted().toArray()[starts.size() / 2];
    }

    /** The collector runs once or not at all in so short a time, so what is allocated stands for its share. */
    private Start start(Job job) throws Exception {
        addOneZone();
        Thread.sleep(SETTLING.toMillis());
        Usage.Threads before = Usage.threads();
        job.start();
        Thread.sleep(SETTLING.toMillis());
        Usage.Threads after = Usage.threads();
        end();
        return new Start(after.cpuNanosSince(before) / 1e6, after.allocatedBytesSince(before) / 1024.0 / 1024);
    }

    private Upkeep upkeep(Job job) throws Exception {
        addOneZone();
        Thread.sleep(REST.toMillis());
        double kibBefore = leastHeapKib();
        job.start();
        Thread.sleep(SETTLING.toMillis());
        Usage.Threads started = Usage.threads();
        Thread.sleep(WINDOW.toMillis());
        double millisPerSecond = Usage.threads().cpuNanosSince(started) / 1e6 / WINDOW.toSeconds();
        double kib = leastHeapKib() - kibBefore;
        // What the job was prepared with is in the first weighing, so it must be in the second.
        Reference.reachabilityFence(job);
        end();
        return new Upkeep(millisPerSecond, kib);
    }

    /** What is on its way only adds to the heap, and can outweigh a small job. */
    private static double leastHeapKib() throws Exception {
        return Usage.weighings(Usage::liveHeapKib)[0];
    }

    private void addOneZone() {
        // While there is no zone, the things of the last run would be held for some seconds.
        host.addZone(Map.of(
                "members",
                BenchHost.outputs(
                        host.add("powersoft", List.of(simulatorProcess.ports().get(MOST_AMPLIFIERS))), 1)));
    }

    private void end() throws IOException {
        host.closePages();
        host.clear();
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
