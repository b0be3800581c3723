/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.bose;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.openhab.binding.proaudio.internal.driver.Driver;
import org.openhab.binding.proaudio.internal.family.bose.protocol.PowerShareDriver;
import org.openhab.binding.proaudio.internal.settings.Settings;
import org.openhab.binding.proaudio.sim.SimClock;
import org.openhab.binding.proaudio.sim.Simulator;
import org.openhab.binding.proaudio.sim.controlspace.PowerShareSimulator;
import org.openhab.binding.proaudio.testing.PollCase;

/** A PowerShareX amplifier. */
public final class PowerShareFixture extends BoseFixture {
    @Override
    public Simulator simulator(SimClock clock) {
        return new PowerShareSimulator(clock);
    }

    @Override
    public Driver<?> driver(Settings settings, int baudRate) {
        return new PowerShareDriver(settings);
    }

    @Override
    public List<String> extraChannels() {
        return List.of("matrix#in-1-out-1-*", "output-1#peq-1-gain", "output-2#delay");
    }

    @Override
    public Optional<String> fuzzedDriver() {
        return Optional.of("powershare-driver");
    }

    @Override
    public Map<String, ?> referenceSettings() {
        return Map.of("groups", "1");
    }

    /** It takes subscriptions, so only the sign of life is left. */
    @Override
    public List<PollCase> pollCases() {
        PollCase.Unit unit = new PollCase.Unit("bose-powershare", PowerShareSimulator::new);
        return List.of(unit.values(1), unit.values(1, "output-*#gain", "output-*#mute"), unit.meters(2, "*#level"));
    }
}
