/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.faults;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.openhab.binding.proaudio.internal.zone.control.Zone;
import org.openhab.binding.proaudio.sim.Faults;
import org.openhab.binding.proaudio.testing.ZoneRig;

/** Fades and zones on a unit of each family whose every reply takes 0.5 to 2 s, in virtual time. */
class SlowFadesTest {
    private static final String CASES = "org.openhab.binding.proaudio.faults.SlowRepliesTest#cases";

    /** A Protea's steps are up to 2 dB apart. */
    private static final double HALF_A_STEP = 1;

    private final ZoneRig house = new ZoneRig();
    private String strip;

    @ParameterizedTest(name = "{0} {1} ms")
    @MethodSource(CASES)
    void aFadeArrives(Subject subject, int millis) {
        ZoneRig.Unit unit = slowUnit(subject, millis);
        for (double level : new double[] {-15, -23.5}) {
            house.rig.await(house.rig
                    .await(unit.device().fade(strip + "#gain", level, Duration.ofSeconds(3)))
                    .arrival());
            assertEquals(level, unit.gain(strip), HALF_A_STEP);
        }
    }

    @ParameterizedTest(name = "{0} {1} ms")
    @MethodSource(CASES)
    void aZoneComesOnAtItsLevel(Subject subject, int millis) {
        ZoneRig.Unit unit = slowUnit(subject, millis);
        double level = unit.gain(strip);
        Zone zone = house.zone("amp/" + strip);
        house.rig.advance(Duration.ofSeconds(30));

        zone.set("power", "OFF");
        house.rig.advance(Duration.ofMinutes(1));
        assertTrue(unit.simulator.muted(strip));

        zone.set("power", "ON");
        house.rig.advance(Duration.ofMinutes(1));
        assertFalse(unit.simulator.muted(strip));
        assertEquals(level, unit.gain(strip), 0.01);
    }

    private ZoneRig.Unit slowUnit(Subject subject, int millis) {
        ZoneRig.Unit unit = house.add("proaudio:any:link:amp", subject, Map.of());
        strip = unit.simulator.strips().get(0);
        Duration delay = Duration.ofMillis(millis);
        unit.line.connection().wire().setFaults(Faults.NONE.delaying(delay, delay));
        house.rig.advance(Duration.ofSeconds(30));
        return unit;
    }
}
