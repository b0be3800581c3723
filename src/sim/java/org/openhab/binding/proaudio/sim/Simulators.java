/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.sim;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.sim.ashlyne.AshlyNeSimulator;
import org.openhab.binding.proaudio.sim.b3.B3Simulator;
import org.openhab.binding.proaudio.sim.controlspace.EspSimulator;
import org.openhab.binding.proaudio.sim.controlspace.PowerMatchSimulator;
import org.openhab.binding.proaudio.sim.controlspace.PowerShareSimulator;
import org.openhab.binding.proaudio.sim.mezzo.MezzoSimulator;
import org.openhab.binding.proaudio.sim.powersoft.PowersoftSimulator;
import org.openhab.binding.proaudio.sim.protea.ProteaSimulator;
import org.openhab.binding.proaudio.sim.replay.Playback;
import org.openhab.binding.proaudio.sim.replay.Report;
import org.openhab.binding.proaudio.sim.replay.VerbatimPlayback;

/** Every simulated device. The simulator jar, the demo and the tests across families all start from this list. */
@NonNullByDefault
public final class Simulators {
    private static final List<SimulatedType> TYPES = List.of(
            PowersoftSimulator.TYPE,
            ProteaSimulator.TYPE,
            AshlyNeSimulator.TYPE,
            EspSimulator.TYPE,
            PowerMatchSimulator.TYPE,
            B3Simulator.TYPE,
            MezzoSimulator.TYPE,
            PowerShareSimulator.TYPE);

    private Simulators() {}

    /** One new simulator for each thing type, with music playing. */
    public static List<Simulator> createAll(SimClock clock) {
        List<Simulator> all = new ArrayList<>();
        TYPES.forEach(type -> all.add(type.simulator().apply(clock)));
        all.forEach(simulator -> simulator.playMusic(clock));
        return all;
    }

    /** A report of an unknown thing type is played back verbatim. */
    public static Playback playback(Report report) {
        return TYPES.stream()
                .filter(type -> type.thingType().equals(report.thingType()))
                .findFirst()
                .map(type -> type.playback().apply(report.turns()))
                .orElseGet(() -> new VerbatimPlayback(report.turns()));
    }
}
