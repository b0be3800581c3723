/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.bose;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.openhab.binding.proaudio.internal.driver.Driver;
import org.openhab.binding.proaudio.internal.family.bose.protocol.EspDriver;
import org.openhab.binding.proaudio.internal.family.bose.protocol.EveryModule;
import org.openhab.binding.proaudio.internal.model.Medium;
import org.openhab.binding.proaudio.internal.settings.Settings;
import org.openhab.binding.proaudio.sim.SimClock;
import org.openhab.binding.proaudio.sim.Simulator;
import org.openhab.binding.proaudio.sim.controlspace.EspSimulator;
import org.openhab.binding.proaudio.testing.PollCase;

/** An ESP processor. Over TCP it has firmware that takes subscriptions. */
public final class EspFixture extends BoseFixture {
    private final Medium medium;

    public EspFixture(Medium medium) {
        this.medium = medium;
    }

    @Override
    public Medium medium() {
        return medium;
    }

    @Override
    public Simulator simulator(SimClock clock) {
        EspSimulator esp = new EspSimulator();
        if (medium == Medium.SERIAL) {
            esp.attachSerialLine();
        } else {
            esp.acceptSubscriptions();
        }
        return esp;
    }

    @Override
    public Driver<?> driver(Settings settings, int baudRate) {
        return new EspDriver(settings);
    }

    @Override
    public List<String> extraChannels() {
        return List.of("matrix-1#in-1-out-1-*", "room-eq#peq-1-gain", "room-eq#peq-1-type");
    }

    @Override
    public String stripsDeafWhileMuted() {
        return SLOTS;
    }

    @Override
    public Optional<Flood> flood() {
        return Optional.of(new Flood(medium == Medium.TCP ? "474122" : "", "41"));
    }

    @Override
    public Optional<String> fuzzedDriver() {
        return medium == Medium.TCP ? Optional.of("esp-driver") : Optional.empty();
    }

    @Override
    public Map<String, ?> referenceSettings() {
        return Map.of("slots", "1=in,2=out,3=esplink", "groups", "1", "rooms", "1=6", "modules", EveryModule.entries());
    }

    @Override
    public String referenceRemarks() {
        return "From `agc` on, each table is a [kind of module](../bose.md#modules); its id comes from its label.\n"
                + "`agc` and `amm` list the ids of [all their kinds](../bose.md#mic-mixers-and-agcs), each with the range of the oldest that has it.\n";
    }

    /** A query gives one value, or the meters of one slot. What is subscribed to needs none, but liveness needs one. */
    @Override
    public List<PollCase> pollCases() {
        PollCase.Unit unit = new PollCase.Unit("bose-esp", clock -> new EspSimulator());
        return List.of(
                unit.values(1),
                unit.values(8 * 2, "output-*#gain", "output-*#volume", "output-*#mute"),
                unit.meters(4, "input-*#level", "output-*#level"),
                new PollCase.Unit("bose-esp with SUB", this::simulator).values(1, "output-*#gain", "output-*#mute"));
    }
}
