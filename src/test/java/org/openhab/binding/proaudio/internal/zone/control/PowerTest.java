/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.zone.control;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.openhab.binding.proaudio.faults.Subject;
import org.openhab.binding.proaudio.testing.ZoneRig;

class PowerTest extends ZoneFixture {
    @Test
    void offFadesOutAndThenMutes() {
        Zone hall = hall("fadeTime", "4 s");
        hall.set("power", "OFF");
        rig.advance(Duration.ofSeconds(2));
        assertEquals(-45, main.gain("output-1"), 2);
        assertMuted(false);
        rig.advance(Duration.ofSeconds(3));
        assertMuted(true);
        assertEquals("OFF", shown(hall, "power"));
    }

    @Test
    void onFadesInFromSilenceToTheLastLevelAlsoAfterARestart() {
        Zone hall = hall("fadeTime", 4);
        house.set(hall, "power", "OFF");
        house.set(hall, "power", "OFF");
        hall = house.restart(hall);
        assertEquals("OFF", shown(hall, "power"));
        hall.set("power", "ON");
        assertEquals(-45, loudestHeard(main, "output-1", Duration.ofSeconds(2)), 2);
        house.settle();
        assertHallAt(-30);
        assertMuted(false);
        assertEquals("ON", shown(hall, "power"));
    }

    @Test
    void amplifiersAreSilencedBeforeTheyWake() {
        main.simulator.setGain("output-2", -3);
        main.simulator.setStandby(true);
        sub.simulator.setStandby(true);
        Zone hall = hall("onGain", -25);
        assertEquals("OFF", shown(hall, "power"));
        hall.set("power", "ON");
        assertEquals(-25, loudestHeard(main, "output-2", Duration.ofSeconds(20)));
        assertHallAt(-25);
        assertFalse(sub.simulator.standby());
    }

    @Test
    void onLeavesAZoneAloneThatPlays() {
        Zone hall = hall("onGain", -12);
        house.set(hall, "power", "ON");
        assertEquals(Double.NEGATIVE_INFINITY, main.simulator.audit().loudestGain());
        assertHallAt(-30);
    }

    @Test
    void aLevelRightBeforeOrAfterOnIsWhereItLeads() {
        Zone hall = hall("onGain", -12);
        house.set(hall, "power", "OFF");
        hall.set("power", "ON");
        hall.set("gain", "-40");
        assertEquals(-40, loudestHeard(main, "output-1", Duration.ofSeconds(5)));
        assertHallAt(-40);
        house.set(hall, "power", "OFF");
        hall.set("gain", "-45");
        hall.set("power", "ON");
        assertEquals(-45, loudestHeard(main, "output-1", Duration.ofSeconds(5)));
        assertMuted(false);
    }

    @Test
    void offDuringTheFadeInKeepsTheLevel() {
        Zone hall = hall("fadeTime", 4);
        house.set(hall, "power", "OFF");
        hall.set("power", "ON");
        rig.advance(Duration.ofSeconds(1));
        hall.set("power", "OFF");
        rig.advance(Duration.ofSeconds(1));
        house.set(hall, "power", "ON");
        house.settle();
        assertHallAt(-30);
        assertMuted(false);
    }

    @Test
    void aMuteFromAnywhereIsNotUndoneByAnOnBeforeIt() {
        Zone hall = hall();
        house.set(hall, "power", "OFF");
        hall.set("power", "ON");
        main.device().set("output-2#mute", "ON");
        house.settle();
        assertEquals(List.of(false, true, false), mutes());
    }

    @Test
    void aLevelDuringTheFadeOutIsNotHeard() {
        Zone hall = hall("fadeTime", 4);
        hall.set("power", "OFF");
        rig.advance(Duration.ofSeconds(2));
        hall.set("gain", "-20");
        assertTrue(loudestHeard(main, "output-1", Duration.ofSeconds(5)) < -40);
        assertMuted(true);
        house.set(hall, "power", "ON");
        assertHallAt(-20);
    }

    @Test
    void oneRoomCanBeSwitchedOnWhileTheHouseFadesOut() {
        Zone hall = hall();
        Zone all = house.zone(HALL + ", main/output-3");
        all.set("power", "OFF");
        rig.advance(Duration.ofMillis(500));
        house.set(hall, "power", "ON");
        house.settle();
        assertMuted(false);
        assertHallAt(-30);
        assertTrue(main.simulator.muted("output-3"));
    }

    @Test
    void aZoneThatAnotherSwitchedOffIsOffAndComesBack() {
        Zone hall = hall();
        house.set(house.zone(HALL + ", main/output-3"), "power", "OFF");
        assertEquals("OFF", shown(hall, "power"));
        house.set(hall, "power", "ON");
        assertHallAt(-30);
    }

    @Test
    void aSlotThatTakesNoLevelWhileMutedFadesInAndNeverOpensLouder() {
        ZoneRig.Unit esp = house.add("proaudio:bose-esp:tcp:esp", Subject.ESP_TCP, Map.of());
        Zone bar = house.zone("esp/output-1");
        house.set(bar, "power", "OFF");
        house.set(bar, "gain", -40);
        bar.set("power", "ON");
        assertEquals(-40, loudestHeard(esp, "output-1", Duration.ofSeconds(5)));

        Zone quiet = house.zone("esp/output-2", "onGain", -50);
        house.set(quiet, "mute", "ON");
        quiet.set("power", "ON");
        assertEquals(-50, loudestHeard(esp, "output-2", Duration.ofSeconds(5)));

        esp.simulator.setMuted("output-3", true);
        Zone mutedAtThePanel = house.zone("esp/output-3", "onGain", -50);
        assertTrue(refusal(mutedAtThePanel, "power", "ON").startsWith("esp, Output 3: Not unmuted"));
        assertTrue(esp.simulator.muted("output-3"));
    }

    @Test
    void standbyWaitsForAllZonesAndForOutputsOutsideThem() {
        Zone hall = hall("standbyAfter", 2);
        Zone foyer = house.zone("main/output-3", "standbyAfter", 1);
        house.set(hall, "power", "OFF");
        sub.simulator.strips().forEach(strip -> sub.simulator.setMuted(strip, strip.startsWith("output")));
        rig.advance(Duration.ofSeconds(115));
        assertFalse(sub.simulator.standby());
        rig.advance(Duration.ofSeconds(10));
        assertTrue(sub.simulator.standby());
        assertFalse(main.simulator.standby(), "the foyer plays");

        house.set(foyer, "power", "OFF");
        rig.advance(Duration.ofMinutes(3));
        assertFalse(main.simulator.standby(), "output 4 plays");
        main.simulator.setMuted("output-4", true);
        rig.advance(Duration.ofSeconds(15));
        assertTrue(main.simulator.standby());

        house.set(hall, "power", "ON");
        assertFalse(main.simulator.standby() || sub.simulator.standby());
        assertHallAt(-30);
        assertTrue(main.simulator.muted("output-3"));
    }

    @Test
    void aMuteOrAStartAloneBringsNoStandby() {
        main.simulator.strips().forEach(strip -> main.simulator.setMuted(strip, true));
        main.simulator.setGain("output-1", -60);
        house.zone("main/output-1", "standbyAfter", 1);
        rig.advance(Duration.ofMinutes(3));
        assertFalse(main.simulator.standby());
    }
}
