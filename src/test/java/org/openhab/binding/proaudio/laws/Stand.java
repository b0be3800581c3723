/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.laws;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import java.util.Random;
import org.openhab.binding.proaudio.faults.Subject;
import org.openhab.binding.proaudio.sim.Simulator;
import org.openhab.binding.proaudio.testing.DeviceRig;
import org.openhab.binding.proaudio.testing.RiggedDevice;
import org.openhab.binding.proaudio.testing.RiggedLine;

/** A device under the eyes of an oracle, on a link with its own weather. */
final class Stand {
    final Simulator simulator;
    final Weather weather;
    final Oracle oracle;
    final RiggedDevice thing;

    Stand(Subject subject, DeviceRig rig, History history, Weather.Climate climate, Random random) {
        simulator = subject.simulator(rig.clock());
        Doorway doorway = new Doorway(simulator);
        RiggedLine line = rig.line(doorway, subject.medium());
        weather = new Weather(rig, line.connection(), history, climate, random);
        oracle = new Oracle(subject, simulator, history, Limits.of(subject, weather));
        doorway.report(line.connection(), rig, oracle::frameArrived, () -> oracle.changedFromOutside("late datagram"));
        thing = line.attach(
                subject.driver(simulator.thing()), Map.of("minGain", Limits.MIN_GAIN, "maxGain", Limits.MAX_GAIN));
        assertTrue(thing.status().isOnline(), () -> thing.status().toString());
    }
}
