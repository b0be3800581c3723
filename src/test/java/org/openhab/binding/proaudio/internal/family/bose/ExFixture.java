/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.bose;

import java.util.List;
import java.util.Optional;
import org.openhab.binding.proaudio.internal.driver.Driver;
import org.openhab.binding.proaudio.internal.family.bose.protocol.EspDriver;
import org.openhab.binding.proaudio.internal.settings.Settings;
import org.openhab.binding.proaudio.sim.SimClock;
import org.openhab.binding.proaudio.sim.Simulator;
import org.openhab.binding.proaudio.sim.controlspace.ExSimulator;
import org.openhab.binding.proaudio.testing.PollCase;

/** An EX processor: addressed by label only, with mic mixers that are told apart before each write. */
public final class ExFixture extends BoseFixture {
    @Override
    public Simulator simulator(SimClock clock) {
        return new ExSimulator();
    }

    @Override
    public Driver<?> driver(Settings settings, int baudRate) {
        return new EspDriver(settings);
    }

    @Override
    public List<String> extraChannels() {
        return List.of("mics#in-1-mute", "mics#in-1-gain", "output-1#in-2-mute", "leveller#in-1-threshold");
    }

    @Override
    public Optional<String> fuzzedDriver() {
        return Optional.of("ex-driver");
    }

    @Override
    public List<PollCase> pollCases() {
        return List.of();
    }
}
