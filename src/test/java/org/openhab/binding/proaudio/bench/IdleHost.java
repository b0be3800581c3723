/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.bench;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openhab.core.thing.ThingUID;

/**
 * A jar of the binding with amplifiers whose every channel is linked. It has a process of its own, so that two jars can
 * be measured over the same seconds.
 */
public final class IdleHost implements AutoCloseable {
    private static final int BATCH = 50;

    private final SimulatorProcess simulatorProcess;
    private final LineProcess process;
    private int size;

    IdleHost(Path jar, String thingType, int most) throws IOException {
        simulatorProcess = new SimulatorProcess(thingType, most);
        List<String> options =
                new ArrayList<>(ManagementFactory.getRuntimeMXBean().getInputArguments());
        options.add("-Dproaudio.jar=" + jar);
        process = LineProcess.java(options, IdleHost.class, thingType);
    }

    /** In batches, since hundreds that connect at once would measure the simulators. */
    void growTo(int count) throws IOException {
        while (size < count) {
            List<Integer> batch = simulatorProcess.ports().subList(size, Math.min(size + BATCH, count));
            process.ask(batch.stream().map(String::valueOf).collect(Collectors.joining(" ", "add ", "")));
            size += batch.size();
        }
    }

    void disableBeyond(int count) throws IOException {
        process.ask("disable " + count);
    }

    /** The binding's own. Fails unless all things are ONLINE. */
    int threads() throws IOException {
        return process.askNumbers("threads").get(0);
    }

    int channelsEach() throws IOException {
        return process.askNumbers("channels").get(0);
    }

    long cpuNanos() throws IOException {
        return Long.parseLong(process.ask("cpu"));
    }

    double liveHeapKib() throws IOException {
        return Double.parseDouble(process.ask("heap"));
    }

    int requests() throws IOException {
        return simulatorProcess.requests();
    }

    @Override
    public void close() {
        process.close();
        simulatorProcess.close();
    }

    /** The other end. Takes the thing type. */
    public static void main(String[] arguments) throws Exception {
        List<ThingUID> things = new ArrayList<>();
        PrintStream answers = System.out;
        // The web server logs there.
        System.setOut(System.err);
        try (BenchHost host = new BenchHost()) {
            new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8))
                    .lines()
                    .forEach(line -> answers.println(answer(line.split(" "), host, arguments[0], things)));
        }
    }

    private static Object answer(String[] words, BenchHost host, String thingType, List<ThingUID> things) {
        List<Integer> numbers = Stream.of(words).skip(1).map(Integer::valueOf).toList();
        return switch (words[0]) {
            case "add" -> {
                List<ThingUID> added = host.add(thingType, numbers);
                added.forEach(host::linkAll);
                yield things.addAll(added);
            }
            case "disable" -> {
                List<ThingUID> surplus = things.subList(numbers.get(0), things.size());
                surplus.forEach(host::disable);
                surplus.clear();
                yield "done";
            }
            case "threads" -> {
                host.requireOnline(things);
                yield Thread.getAllStackTraces().keySet().stream()
                        .filter(thread -> thread.getName().contains("proaudio"))
                        .count();
            }
            case "channels" -> host.channels(things.get(0)).size();
            case "cpu" -> Usage.cpuNanos();
            case "heap" -> Usage.liveHeapKib();
            default -> throw new IllegalArgumentException("There is no command " + words[0]);
        };
    }
}
