/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.zone.control;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.openhab.binding.proaudio.faults.Subject;
import org.openhab.binding.proaudio.sim.ashlyne.AshlyNeModel;
import org.openhab.binding.proaudio.sim.ashlyne.AshlyNeSimulator;
import org.openhab.binding.proaudio.sim.mezzo.MezzoSimulator;
import org.openhab.binding.proaudio.testing.ZoneRig;

class MetersTest extends ZoneFixture {
    private static double meter(ZoneRig.Unit unit) {
        return unit.device()
                .value(unit.device().find("output-1#level").orElseThrow())
                .asDouble();
    }

    private Zone metered(String members) {
        Zone zone = house.zone(members);
        zone.showMeter(true);
        house.settle();
        return zone;
    }

    @Test
    void aMemberWhoseFullScaleIsUnknownIsLeftOut() {
        main.simulator.setGain("output-1", 0);
        Zone both = metered("main/output-1, sub/output-1");
        assertTrue(meter(main) > 0, "dBu");
        assertEquals(meter(sub), Double.parseDouble(shown(both, "level")));
        assertEquals("UNDEF", shown(metered("main/output-1"), "level"));
    }

    @Test
    void anAshlyProcessorCountsFromPlus20Dbu() {
        ZoneRig.Unit dsp = house.add(
                "proaudio:ashly-ne:lan:dsp",
                Subject.ASHLY_NE,
                new AshlyNeSimulator(rig.clock(), AshlyNeModel.NE8800),
                Map.of());
        Zone zone = metered("dsp/output-1");
        assertEquals(meter(dsp) - 20, Double.parseDouble(shown(zone, "level")), 0.001);
    }

    @ParameterizedTest
    @MethodSource(Subject.SOURCE + "withMeters")
    void offAfterWaitsForSilenceInEveryFamily(Subject subject) {
        ZoneRig.Unit amp = house.add("proaudio:any:lan:amp", subject, Map.of());
        amp.simulator.strips().forEach(strip -> amp.simulator.setGain(strip, -6));
        amp.simulator.playMusic(rig.clock());
        Zone zone = house.zone("amp/output-1", "offAfter", "1 min");
        rig.advance(Duration.ofSeconds(90));
        assertEquals("ON", shown(zone, "power"));
        house.set(zone, "mute", "ON");
        rig.advance(Duration.ofSeconds(50));
        assertEquals("ON", shown(zone, "power"));
        rig.advance(Duration.ofSeconds(20));
        assertEquals("OFF", shown(zone, "power"));
    }

    @Test
    void powerOnStartsOffAfterAnew() {
        main.simulator.stopMusic();
        Zone zone = house.zone("main/output-1", "offAfter", 1);
        rig.advance(Duration.ofSeconds(45));
        house.set(zone, "power", "ON");
        rig.advance(Duration.ofSeconds(55));
        assertEquals("ON", shown(zone, "power"));
        rig.advance(Duration.ofSeconds(10));
        assertEquals("OFF", shown(zone, "power"));
    }

    @Test
    void quietMusicBelowTheVoltmetersFloorKeepsTheZoneOn() {
        ZoneRig.Unit amp = house.add("proaudio:any:lan:amp", Subject.MEZZO, Map.of());
        amp.simulator.setGain("input-1", 0);
        ((MezzoSimulator) amp.simulator).playTone(-29);
        Zone zone = house.zone("amp/output-1", "offAfter", 1);
        rig.advance(Duration.ofSeconds(90));
        assertEquals("-20.0 ON", meter(amp) + " " + shown(zone, "power"));
        ((MezzoSimulator) amp.simulator).playTone(-120);
        rig.advance(Duration.ofSeconds(70));
        assertEquals("OFF", shown(zone, "power"));
    }
}
