/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.bench;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openhab.binding.proaudio.sim.BridgeType;
import org.openhab.binding.proaudio.sim.Faults;
import org.openhab.binding.proaudio.sim.ServedDevice;
import org.openhab.binding.proaudio.sim.SimClock;
import org.openhab.binding.proaudio.sim.Simulator;
import org.openhab.binding.proaudio.sim.ashlyne.AshlyNeModel;
import org.openhab.binding.proaudio.sim.ashlyne.AshlyNeSimulator;
import org.openhab.binding.proaudio.sim.powersoft.PowersoftSimulator;

/** Simulated amplifiers on ports of 127.0.0.1, in a process of their own so that they count in nobody's CPU or heap. */
public final class SimulatorProcess implements AutoCloseable {
    /** The outputs of each Powersoft amplifier. */
    static final int OUTPUTS = 4;

    /** The ids of Ashly's DSP functions. */
    private static final List<Integer> EQUALIZERS = List.of(0x0C, 0x0A, 0x09, 0x20);

    private static final Duration LOOK_AGAIN = Duration.ofMillis(20);

    private final LineProcess process;
    private final List<Integer> ports;

    SimulatorProcess(String thingType, int count) throws IOException {
        process = LineProcess.java(
                List.of("-XX:+UseSerialGC"), SimulatorProcess.class, thingType, Integer.toString(count));
        ports = process.askNumbers("ports");
    }

    List<Integer> ports() {
        return ports;
    }

    /** Unmutes all outputs. From now on each amplifier loses this share of requests and of replies, by its own seed. */
    void reset(double loss) throws IOException {
        process.ask("reset " + loss);
    }

    int mutedOutputs() throws IOException {
        return process.askNumbers("muted").get(0);
    }

    /** Waits until all outputs are open and at that level, or the time is up, and tells how many are. */
    int awaitPlaying(int decibels, Duration patience) throws IOException {
        return process.askNumbers("playing " + decibels + " " + patience.toMillis())
                .get(0);
    }

    /** The datagrams that were sent to the amplifiers since the last reset. */
    int requests() throws IOException {
        return process.askNumbers("requests").get(0);
    }

    @Override
    public void close() {
        process.close();
    }

    /** The other end. Takes the thing type and the number of amplifiers. */
    public static void main(String[] arguments) throws IOException {
        List<ServedDevice> devices = new ArrayList<>();
        for (int serial = 1; serial <= Integer.parseInt(arguments[1]); serial++) {
            devices.add(ServedDevice.start(simulator(arguments[0], serial), BridgeType.UDP));
        }
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8))
                .lines()
                .forEach(line -> System.out.println(answer(line.split(" "), devices)));
    }

    private static Simulator simulator(String thingType, int serial) {
        return switch (thingType) {
            case "powersoft" -> new PowersoftSimulator(SimClock.system(), OUTPUTS, Integer.toString(serial));
            case "ashly-ne" -> new AshlyNeSimulator(SimClock.system(), AshlyNeModel.NE8250, serial);
            case "ashly-ne24" -> matrixProcessor(serial);
            default -> throw new IllegalArgumentException("There is no amplifier " + thingType);
        };
    }

    /** With equalizers on every channel, which makes thousands of parameters. */
    private static Simulator matrixProcessor(int serial) {
        AshlyNeSimulator unit = new AshlyNeSimulator(SimClock.system(), AshlyNeModel.NE24_24M, serial);
        for (int equalizer : EQUALIZERS) {
            IntStream.range(0, 12).forEach(output -> unit.placeBlock(0, output, equalizer));
            IntStream.range(0, 8).forEach(input -> unit.placeBlock(1, input, equalizer));
        }
        return unit;
    }

    private static Object answer(String[] words, List<ServedDevice> devices) {
        return switch (words[0]) {
            case "ports" ->
                devices.stream()
                        .map(device -> device.server().location().get("port").toString())
                        .collect(Collectors.joining(" "));
            case "muted" ->
                devices.stream()
                        .map(ServedDevice::simulator)
                        .mapToLong(
                                amplifier -> outputs().filter(amplifier::muted).count())
                        .sum();
            case "playing" ->
                awaitPlaying(devices, Integer.parseInt(words[1]), Duration.ofMillis(Long.parseLong(words[2])));
            case "requests" ->
                devices.stream()
                        .mapToLong(device -> device.server().wire().arrivalCount())
                        .sum();
            case "reset" -> {
                Random seeds = new Random(1);
                for (ServedDevice device : devices) {
                    outputs().forEach(output -> device.simulator().setMuted(output, false));
                    device.server()
                            .wire()
                            .setFaults(Faults.NONE
                                    .losing(Double.parseDouble(words[1]))
                                    .seeded(seeds.nextLong()));
                    device.server().wire().clearArrivals();
                }
                yield "done";
            }
            default -> throw new IllegalArgumentException("There is no command " + words[0]);
        };
    }

    private static long awaitPlaying(List<ServedDevice> devices, int decibels, Duration patience) {
        long deadline = System.nanoTime() + patience.toNanos();
        while (true) {
            long playing = devices.stream()
                    .map(ServedDevice::simulator)
                    .mapToLong(amplifier -> outputs()
                            .filter(output -> !amplifier.muted(output) && amplifier.gain(output) == decibels)
                            .count())
                    .sum();
            if (playing == (long) devices.size() * OUTPUTS || System.nanoTime() - deadline > 0) {
                return playing;
            }
            LockSupport.parkNanos(LOOK_AGAIN.toNanos());
        }
    }

    private static Stream<String> outputs() {
        return IntStream.rangeClosed(1, OUTPUTS).mapToObj(number -> "output-" + number);
    }
}
