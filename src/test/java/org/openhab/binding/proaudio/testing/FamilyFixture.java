/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.testing;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.openhab.binding.proaudio.internal.driver.Driver;
import org.openhab.binding.proaudio.internal.driver.Probe;
import org.openhab.binding.proaudio.internal.model.Medium;
import org.openhab.binding.proaudio.internal.settings.Settings;
import org.openhab.binding.proaudio.sim.SimClock;
import org.openhab.binding.proaudio.sim.Simulator;

/**
 * What the tests and benchmarks across families need to know of one kind of unit on one medium. Each family implements
 * it in its own test folder, and {@code Subject} lists the instances.
 */
public interface FamilyFixture {
    /** In hex: a start that promises a frame, and what follows it for ever. */
    record Flood(String start, String endless) {}

    /** @param mostBuffered the most bytes that the probe's parser may hold */
    record FuzzedParser(String name, Supplier<Probe> probe, int mostBuffered) {}

    Medium medium();

    Simulator simulator(SimClock clock);

    /** A unit that replies before any thing has set it up. */
    default Simulator answeringSimulator(SimClock clock) {
        return simulator(clock);
    }

    /** @param baudRate 0 where the line is not serial */
    Driver<?> driver(Settings settings, int baudRate);

    /** Some parameters beyond the everyday ones. Where the family has blocks, some of these share one. */
    List<String> extraChannels();

    /** Whether the frame only reads, by the vendor's document and without asking the driver. */
    boolean isRead(byte[] frame);

    /** The seconds from one frame to the next that the line costs any controller. */
    double frameGap();

    /** A pattern for the strips that take no level while they are muted. */
    default String stripsDeafWhileMuted() {
        return "";
    }

    /**
     * What the simulator's own memory holds for a crosspoint, in dB. Both numbers count from 0.
     *
     * @return negative infinity if it is closed; empty if the family has no matrix that a zone's {@code sources} can
     * use
     */
    default OptionalDouble crosspoint(Simulator unit, int input, int output) {
        return OptionalDouble.empty();
    }

    default boolean hasMeters() {
        return true;
    }

    /** Empty where another fixture floods the same parser on the same medium. */
    Optional<Flood> flood();

    /** Empty where another fixture has the same parser fuzzed. */
    Optional<FuzzedParser> fuzzedParser();

    /** The name under which the driver is fuzzed; empty where another fixture has it fuzzed. */
    Optional<String> fuzzedDriver();

    /** Edits a reply and corrects its length and checksum, so that the edit gets past the parser. */
    default byte[] editReply(byte[] reply, UnaryOperator<byte[]> edit) {
        return edit.apply(reply);
    }

    /** Asked of one fixture for each thing type, as are the methods below. */
    List<PollCase> pollCases();

    /** The settings that give the largest catalog, for the page in {@code docs/reference}. */
    default Map<String, ?> referenceSettings() {
        return Map.of();
    }

    /** Lines for the head of that page. */
    default String referenceRemarks() {
        return "";
    }
}
