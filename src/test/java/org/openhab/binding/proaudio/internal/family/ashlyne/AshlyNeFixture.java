/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.ashlyne;

import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.openhab.binding.proaudio.internal.driver.Driver;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.AshlyNeDriver;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.AshlyNeProbe;
import org.openhab.binding.proaudio.internal.model.Medium;
import org.openhab.binding.proaudio.internal.settings.Settings;
import org.openhab.binding.proaudio.sim.SimClock;
import org.openhab.binding.proaudio.sim.Simulator;
import org.openhab.binding.proaudio.sim.ashlyne.AshlyNeSimulator;
import org.openhab.binding.proaudio.testing.FamilyFixture;
import org.openhab.binding.proaudio.testing.PollCase;

/** An Ashly NE amplifier. */
public final class AshlyNeFixture implements FamilyFixture {
    private static final String MAC_QUERY = "f8f8f8f8" + "ff".repeat(12) + "20000000ff";

    @Override
    public Medium medium() {
        return Medium.UDP;
    }

    @Override
    public Simulator simulator(SimClock clock) {
        return new AshlyNeSimulator(clock);
    }

    @Override
    public Driver<?> driver(Settings settings, int baudRate) {
        return new AshlyNeDriver(settings);
    }

    @Override
    public List<String> extraChannels() {
        return List.of(
                "output-1#polarity",
                "output-1#peq-1-gain",
                "output-1#limiter-threshold",
                "output-1#limiter-ratio",
                "matrix#in-1-out-1-*",
                "matrix#in-2-out-1-gain");
    }

    @Override
    public boolean isRead(byte[] frame) {
        String hex = HexFormat.of().formatHex(frame);
        return hex.startsWith("8f8f8f8f") || MAC_QUERY.equals(hex);
    }

    @Override
    public double frameGap() {
        return 0.005;
    }

    @Override
    public Optional<Flood> flood() {
        return Optional.of(new Flood("", "8f8f8f8f0014aa0000020100"));
    }

    @Override
    public Optional<FuzzedParser> fuzzedParser() {
        return Optional.of(new FuzzedParser("ashly-ne-parser", AshlyNeProbe::new, 0));
    }

    @Override
    public Optional<String> fuzzedDriver() {
        return Optional.of("ashly-ne-driver");
    }

    @Override
    public String referenceRemarks() {
        return "A unit has only the blocks that were placed in it. Delays are those at 48 kHz.\n";
    }

    /** One datagram asks for any options whose answers fit 1,200 bytes, and changes of settings are pushed. */
    @Override
    public List<PollCase> pollCases() {
        PollCase.Unit unit = new PollCase.Unit("ashly-ne", AshlyNeSimulator::new);
        return List.of(
                unit.values(1),
                unit.values(
                        1, "*#gain", "*#mute", "*#name", "*#temperature", "*#fault", "device#standby", "device#preset"),
                unit.values(1, "*#gain", "*#peq-*"),
                unit.meters(1, "*#level", "*#clip"));
    }

    @Override
    public OptionalDouble crosspoint(Simulator unit, int input, int output) {
        ByteBuffer mixer = ByteBuffer.wrap(
                HexFormat.ofDelimiter(" ").parseHex(((AshlyNeSimulator) unit).option("81 00 0" + output + " 13")));
        int word = mixer.getShort(3 * input);
        return OptionalDouble.of(
                word == 0 || mixer.get(3 * input + 2) != 0 ? Double.NEGATIVE_INFINITY : (word - 8192) / 10.0);
    }
}
