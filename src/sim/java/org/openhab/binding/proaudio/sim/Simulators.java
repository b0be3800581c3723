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

/** Every simulated device. The simulator jar, the demo and the tests across families all start from this list. */
@NonNullByDefault
public final class Simulators {
    private Simulators() {}

    /** One new simulator for each thing type, with music playing. */
    public static List<Simulator> createAll(SimClock clock) {
        List<Simulator> all = new ArrayList<>();
        all.add(new PowersoftSimulator(clock));
        all.add(new ProteaSimulator());
        all.add(new AshlyNeSimulator(clock));
        all.add(new EspSimulator());
        all.add(new PowerMatchSimulator(clock));
        all.add(B3Simulator.answering(clock));
        all.add(new MezzoSimulator(clock));
        all.add(new PowerShareSimulator(clock));
        all.forEach(simulator -> simulator.playMusic(clock));
        return all;
    }
}
