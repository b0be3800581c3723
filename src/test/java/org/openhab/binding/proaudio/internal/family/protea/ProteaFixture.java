/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.protea;

import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.openhab.binding.proaudio.internal.driver.Driver;
import org.openhab.binding.proaudio.internal.family.protea.protocol.ProteaDriver;
import org.openhab.binding.proaudio.internal.family.protea.protocol.ProteaProbe;
import org.openhab.binding.proaudio.internal.model.Medium;
import org.openhab.binding.proaudio.internal.settings.Settings;
import org.openhab.binding.proaudio.sim.SimClock;
import org.openhab.binding.proaudio.sim.Simulator;
import org.openhab.binding.proaudio.sim.protea.ProteaSimulator;
import org.openhab.binding.proaudio.testing.FamilyFixture;
import org.openhab.binding.proaudio.testing.PollCase;

/** An Ashly Protea, on a serial port or behind a serial server. */
public record ProteaFixture(Medium medium) implements FamilyFixture {
    @Override
    public Simulator simulator(SimClock clock) {
        return new ProteaSimulator();
    }

    @Override
    public Driver<?> driver(Settings settings, int baudRate) {
        return new ProteaDriver(settings, baudRate);
    }

    @Override
    public List<String> extraChannels() {
        return List.of("output-1#peq-1-*", "output-2#limiter-threshold", "output-2#delay");
    }

    @Override
    public boolean isRead(byte[] frame) {
        return HexFormat.of().formatHex(frame).matches("f000012a02000.01f7");
    }

    @Override
    public double frameGap() {
        return 0.1;
    }

    @Override
    public boolean hasMeters() {
        return false;
    }

    @Override
    public Optional<Flood> flood() {
        return Optional.of(new Flood("f000012a0206", "00"));
    }

    @Override
    public Optional<FuzzedParser> fuzzedParser() {
        return medium == Medium.SERIAL
                ? Optional.of(new FuzzedParser("protea-parser", ProteaProbe::new, 87))
                : Optional.empty();
    }

    @Override
    public Optional<String> fuzzedDriver() {
        return medium == Medium.SERIAL ? Optional.of("protea-driver") : Optional.empty();
    }

    /** An inquiry gives all of one output. Some request is needed to see that the unit is alive. */
    @Override
    public List<PollCase> pollCases() {
        PollCase.Unit unit = new PollCase.Unit("ashly-protea", this::simulator);
        return List.of(unit.values(1), unit.values(1, "output-1#*"), unit.values(4, "*#gain", "*#mute"));
    }
}
