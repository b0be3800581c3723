/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.sim;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.TreeSet;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.openhab.binding.proaudio.faults.Subject;
import org.openhab.binding.proaudio.testing.DeviceRig;
import org.openhab.binding.proaudio.testing.RiggedDevice;

/** The meters of the simulators, as their drivers read them. */
class MusicTest {
    private static final String LEVEL = "output-1#level";

    private final DeviceRig rig = new DeviceRig();

    @ParameterizedTest
    @MethodSource(Subject.SOURCE + "withMeters")
    void aMeterMovesAndFollowsItsFaderAndMute(Subject subject) {
        Simulator unit = subject.simulator(rig.clock());
        unit.playMusic(rig.clock());
        RiggedDevice device = rig.line(unit, subject.medium())
                .attach(subject.driver(unit.thing()), unit.thing().settings());

        unit.setGain("output-1", 0);
        TreeSet<Double> loud = readings(device);
        unit.setGain("output-1", -15);
        TreeSet<Double> soft = readings(device);
        unit.setMuted("output-1", true);
        TreeSet<Double> muted = readings(device);

        assertTrue(loud.last() - loud.first() > 4, loud::toString);
        assertTrue(soft.last() < loud.first(), soft + " against " + loud);
        assertEquals(1, muted.size());
        assertTrue(muted.last() < soft.first(), muted + " against " + soft);
    }

    private TreeSet<Double> readings(RiggedDevice device) {
        TreeSet<Double> levels = new TreeSet<>();
        for (int reading = 0; reading < 10; reading++) {
            rig.advance(Duration.ofMillis(300));
            levels.add(device.get(LEVEL).asDouble());
        }
        return levels;
    }
}
