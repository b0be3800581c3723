/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.bose;

import java.util.List;
import org.openhab.binding.proaudio.internal.driver.Driver;
import org.openhab.binding.proaudio.internal.family.bose.protocol.EspDriver;
import org.openhab.binding.proaudio.internal.settings.Settings;
import org.openhab.binding.proaudio.sim.SimClock;
import org.openhab.binding.proaudio.sim.Simulator;
import org.openhab.binding.proaudio.sim.controlspace.CspSimulator;
import org.openhab.binding.proaudio.testing.PollCase;

/** A CSP processor with two listening areas. */
public final class CspFixture extends BoseFixture {
    @Override
    public Simulator simulator(SimClock clock) {
        return new CspSimulator(clock);
    }

    @Override
    public Driver<?> driver(Settings settings, int baudRate) {
        return new EspDriver(settings);
    }

    @Override
    public List<String> extraChannels() {
        return List.of();
    }

    @Override
    public double frameGap() {
        return 0.1;
    }

    @Override
    public List<PollCase> pollCases() {
        return List.of();
    }
}
