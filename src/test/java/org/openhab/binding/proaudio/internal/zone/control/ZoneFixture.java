/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.zone.control;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.openhab.binding.proaudio.faults.Subject;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.testing.DeviceRig;
import org.openhab.binding.proaudio.testing.Log;
import org.openhab.binding.proaudio.testing.ZoneRig;

/** A hall: a stereo pair on a Powersoft amplifier, and a subwoofer 6 dB below it on a PowerMatch. */
abstract class ZoneFixture {
    static final String HALL = "main/output-1, main/output-2, sub/output-1=-6 dB";

    @RegisterExtension
    final Log log = new Log();

    final ZoneRig house = new ZoneRig();
    final DeviceRig rig = house.rig;
    final ZoneRig.Unit main = house.add("proaudio:powersoft:lan:main", Subject.POWERSOFT, Map.of());
    final ZoneRig.Unit sub = house.add("proaudio:bose-powermatch:tcp:sub", Subject.POWERMATCH, Map.of("maxGain", -16));

    @AfterEach
    void nothingWentWrongInside() {
        assertEquals(
                List.of(),
                log.lines().stream().filter(line -> line.contains("nexpected")).toList());
    }

    /** At -30 dB, in balance. */
    Zone hall(Object... settings) {
        sub.simulator.setGain("output-1", -36);
        return house.zone(HALL, settings);
    }

    List<Double> levels() {
        return List.of(main.gain("output-1"), main.gain("output-2"), sub.gain("output-1"));
    }

    List<Boolean> mutes() {
        return List.of(
                main.simulator.muted("output-1"), main.simulator.muted("output-2"), sub.simulator.muted("output-1"));
    }

    void assertHallAt(double level) {
        assertEquals(List.of(level, level, level - 6), levels());
    }

    void assertMuted(boolean muted) {
        assertEquals(List.of(muted, muted, muted), mutes());
    }

    static String shown(Zone zone, String channel) {
        return zone.view().values().get(channel).toString();
    }

    static String status(Zone zone) {
        return zone.view().status().state() + " " + zone.view().status().details();
    }

    String refusal(Zone zone, String channel, Object value) {
        return assertThrows(ControlException.class, () -> house.set(zone, channel, value))
                .text();
    }

    static double heard(ZoneRig.Unit unit, String strip) {
        return unit.simulator.muted(strip) || unit.simulator.standby() ? Double.NEGATIVE_INFINITY : unit.gain(strip);
    }

    /** The highest level at which the strip is heard during that time. */
    double loudestHeard(ZoneRig.Unit unit, String strip, Duration time) {
        double[] loudest = {Double.NEGATIVE_INFINITY};
        rig.advanceUntil(
                () -> {
                    if (!unit.simulator.muted(strip) && !unit.simulator.standby()) {
                        loudest[0] = Math.max(loudest[0], unit.gain(strip));
                    }
                    return false;
                },
                time);
        return loudest[0];
    }
}
