/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.bose;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.openhab.binding.proaudio.internal.driver.Driver;
import org.openhab.binding.proaudio.internal.family.bose.protocol.ControlSpaceProbe;
import org.openhab.binding.proaudio.internal.family.bose.protocol.PowerMatchDriver;
import org.openhab.binding.proaudio.internal.settings.Settings;
import org.openhab.binding.proaudio.sim.SimClock;
import org.openhab.binding.proaudio.sim.Simulator;
import org.openhab.binding.proaudio.sim.controlspace.PowerMatchSimulator;
import org.openhab.binding.proaudio.testing.PollCase;

/** A PowerMatch amplifier. */
public final class PowerMatchFixture extends BoseFixture {
    public static final PowerMatchFixture DEFAULT_LABELS = new PowerMatchFixture(false);

    /** With labels that the thing does not know, so that it must address slots. */
    public static final PowerMatchFixture RELABELLED = new PowerMatchFixture(true);

    private final boolean relabelled;

    private PowerMatchFixture(boolean relabelled) {
        this.relabelled = relabelled;
    }

    @Override
    public Simulator simulator(SimClock clock) {
        PowerMatchSimulator amplifier = new PowerMatchSimulator(clock, 4);
        return relabelled ? amplifier.withRelabelledOutputs() : amplifier;
    }

    @Override
    public Driver<?> driver(Settings settings, int baudRate) {
        return new PowerMatchDriver(settings);
    }

    @Override
    public List<String> extraChannels() {
        return List.of("matrix#in-1-out-1-*", "output-1#peq-1-gain", "output-2#delay");
    }

    @Override
    public String stripsDeafWhileMuted() {
        return relabelled ? SLOTS : "";
    }

    @Override
    public Optional<Flood> flood() {
        return relabelled ? Optional.empty() : Optional.of(new Flood("4748205b", "5b"));
    }

    @Override
    public Optional<FuzzedParser> fuzzedParser() {
        return relabelled
                ? Optional.empty()
                : Optional.of(new FuzzedParser("bose-parser", ControlSpaceProbe::new, 65_536));
    }

    @Override
    public Optional<String> fuzzedDriver() {
        return relabelled ? Optional.empty() : Optional.of("powermatch-driver");
    }

    @Override
    public Map<String, ?> referenceSettings() {
        return Map.of("groups", "1");
    }

    @Override
    public String referenceRemarks() {
        return "Limiter thresholds are those of a mono channel.\n";
    }

    /** As an ESP. Alarms are pushed, and one query gives the meters of all inputs or all outputs. */
    @Override
    public List<PollCase> pollCases() {
        PollCase.Unit unit = new PollCase.Unit("bose-powermatch", clock -> new PowerMatchSimulator(clock, 8));
        return List.of(
                unit.values(1),
                unit.values(8 * 2, "output-*#gain", "output-*#mute", "*#fault"),
                unit.values(8 * 2 + 1, "output-*#gain", "output-*#mute", "device#standby"),
                unit.meters(2, "*#level"));
    }
}
