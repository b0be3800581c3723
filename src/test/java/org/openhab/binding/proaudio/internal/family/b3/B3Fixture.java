/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.b3;

import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.openhab.binding.proaudio.internal.driver.Driver;
import org.openhab.binding.proaudio.internal.family.b3.protocol.B3Driver;
import org.openhab.binding.proaudio.internal.family.b3.protocol.B3Probe;
import org.openhab.binding.proaudio.internal.model.Medium;
import org.openhab.binding.proaudio.internal.settings.Settings;
import org.openhab.binding.proaudio.sim.SimClock;
import org.openhab.binding.proaudio.sim.Simulator;
import org.openhab.binding.proaudio.sim.b3.B3Simulator;
import org.openhab.binding.proaudio.testing.FamilyFixture;
import org.openhab.binding.proaudio.testing.PollCase;

/** A B3 processor. */
public record B3Fixture(Medium medium) implements FamilyFixture {
    @Override
    public Simulator simulator(SimClock clock) {
        return new B3Simulator(clock);
    }

    @Override
    public Simulator answeringSimulator(SimClock clock) {
        return B3Simulator.answering(clock);
    }

    @Override
    public Driver<?> driver(Settings settings, int baudRate) {
        return new B3Driver(settings, medium, baudRate);
    }

    @Override
    public List<String> extraChannels() {
        return List.of("output-1#peq-1-gain", "output-1#polarity", "output-2#delay", "matrix#in-1-out-1-enabled");
    }

    @Override
    public boolean isRead(byte[] frame) {
        return HexFormat.of().formatHex(frame).matches("b322.*|b374140105(00)*");
    }

    @Override
    public double frameGap() {
        return medium == Medium.UDP ? 0.005 : 0.215;
    }

    @Override
    public Optional<Flood> flood() {
        return Optional.of(new Flood("", "b32200e1"));
    }

    @Override
    public Optional<FuzzedParser> fuzzedParser() {
        return medium == Medium.SERIAL
                ? Optional.of(new FuzzedParser("b3-parser", () -> new B3Probe(medium), 260))
                : Optional.empty();
    }

    @Override
    public Optional<String> fuzzedDriver() {
        return medium == Medium.UDP ? Optional.of("b3-driver") : Optional.empty();
    }

    @Override
    public Map<String, ?> referenceSettings() {
        return Map.of("eqBands", 31);
    }

    /** A V2 block gives one parameter of the inputs or of the outputs; V1 gives one value. */
    @Override
    public List<PollCase> pollCases() {
        PollCase.Unit unit = new PollCase.Unit("b3-dsp", B3Simulator::answering);
        return List.of(
                unit.values(1),
                unit.values(2 * 2, "*#gain", "*#volume", "*#mute"),
                unit.values(8, "output-1#peq-*-gain"),
                unit.meters(2, "*#level"));
    }

    @Override
    public OptionalDouble crosspoint(Simulator unit, int input, int output) {
        return OptionalDouble.of(
                ((B3Simulator) unit).value(166, 1, input + 256 * output) == 1 ? 0 : Double.NEGATIVE_INFINITY);
    }
}
