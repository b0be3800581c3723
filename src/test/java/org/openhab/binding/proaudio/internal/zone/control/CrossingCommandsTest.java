/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.zone.control;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.openhab.binding.proaudio.faults.Subject;
import org.openhab.binding.proaudio.sim.Faults;
import org.openhab.binding.proaudio.sim.controlspace.PowerMatchSimulator;
import org.openhab.binding.proaudio.testing.ZoneRig;

/** A command, a hold or a restart that meets another one which has not ended. */
class CrossingCommandsTest extends ZoneFixture {
    @Test
    void aLevelForARoomThatIsOffAndSilencedIsWhereOnLeads() {
        Zone hall = hall();
        house.set(hall, "power", "OFF");
        house.set(hall, "silence", "ON");
        house.set(hall, "gain", -45);
        house.set(hall, "silence", "OFF");
        assertMuted(true);
        house.set(hall, "power", "ON");
        assertHallAt(-45);
    }

    @Test
    void anUnmuteDuringTheFadeOfALimitOpensAtTheLimit() {
        Zone foyer = house.zone("main/output-3", "fadeTime", 3);
        foyer.set("limit", "-45");
        rig.advance(Duration.ofMillis(300));
        house.set(foyer, "mute", "ON");
        foyer.set("mute", "OFF");
        assertEquals(-45, loudestHeard(main, "output-3", Duration.ofSeconds(5)));
    }

    @Test
    void aLimitLowersTheGoalOfAFadeAndNotItsFader() {
        Zone foyer = house.zone("main/output-3");
        foyer.fade("gain", -2, Duration.ofSeconds(20));
        rig.advance(Duration.ofSeconds(1));
        foyer.set("limit", "-25");
        rig.advance(Duration.ofSeconds(2));
        assertEquals(-28, main.gain("output-3"), 1);
        rig.advance(Duration.ofSeconds(20));
        assertEquals(-25, main.gain("output-3"));
    }

    @Test
    void aRestartDuringADuckedFadeInKeepsTheDuckApartFromTheLevel() {
        Zone foyer = house.zone("main/output-3", "fadeTime", 3);
        house.set(foyer, "duck", "ON");
        house.set(foyer, "power", "OFF");
        foyer.set("power", "ON");
        rig.advance(Duration.ofMillis(2500));
        house.restartOpenhab(() -> {});
        double ducked = main.gain("output-3");
        house.set(house.now(foyer), "duck", "OFF");
        assertEquals(ducked + 15, main.gain("output-3"), 0.05);
    }

    @Test
    void powerOnKeepsAMutedStripWhereThePanelHasJustPutIt() {
        Zone foyer = house.zone("main/output-3");
        house.outlastReload();
        house.set(foyer, "mute", "ON");
        main.simulator.setGain("output-3", -44);
        foyer.set("power", "ON");
        assertEquals(-44, loudestHeard(main, "output-3", Duration.ofSeconds(5)));
    }

    @Test
    void anAnnouncementWaitsForNoSilentMemberAndDoesNotRaiseItLater() {
        Zone hall = hall("announceGain", -20);
        sub.line.connection().wire().setFaults(Faults.SILENT);
        hall.set("announce", "ON");
        rig.advance(Duration.ofMillis(1200));
        assertEquals(-20, main.gain("output-1"));
        rig.advance(Duration.ofSeconds(20));
        sub.line.connection().wire().setFaults(Faults.NONE);
        assertEquals(-36, loudestHeard(sub, "output-1", Duration.ofSeconds(30)));
    }

    @Test
    void theEndOfASilenceLetsGoOfTheStripsOfADeletedRoom() {
        Zone foyer = house.named("foyer", "main/output-3");
        house.named("bar", "main/output-4");
        Zone building = house.named("building", "foyer, bar");
        house.set(building, "silence", "ON");
        house.delete(foyer);
        house.set(building, "silence", "OFF");
        assertTrue(main.simulator.muted("output-3"));
        rig.await(main.device().set("output-3#mute", "OFF"));
        assertFalse(main.simulator.muted("output-3"));
    }

    @Test
    void powerOnOpensNoHigherAStripThatWasJustMutedAndRaised() {
        Zone hall = hall();
        house.outlastReload();
        main.simulator.setMuted("output-1", true);
        main.simulator.setGain("output-1", -3);
        hall.set("power", "ON");
        assertEquals(-30, loudestHeard(main, "output-1", Duration.ofSeconds(5)));
    }

    @Test
    void aMutedStripThatWasJustTurnedDownComesBackThere() {

        Zone bar = house.zone("sub/output-2");
        house.set(bar, "mute", "ON");
        house.outlastReload();
        sub.simulator.setGain("output-2", -44);
        house.set(bar, "power", "OFF");
        bar.set("power", "ON");
        assertEquals(-44, loudestHeard(sub, "output-2", Duration.ofSeconds(5)));
    }

    @Test
    void aLowerLevelDuringAFadeInMakesNoDip() {
        Zone foyer = house.zone("main/output-3", "fadeTime", 4);
        house.set(foyer, "power", "OFF");
        foyer.set("power", "ON");
        rig.advance(Duration.ofSeconds(2));
        foyer.set("gain", "-50");
        rig.advance(Duration.ofMillis(200));
        assertEquals(-50, main.gain("output-3"));
    }

    @Test
    void powerOnDuringAFadeDoesNotDuckTwice() {
        Zone foyer = house.zone("main/output-3");
        house.set(foyer, "duck", "ON");
        foyer.fade("gain", -20, Duration.ofSeconds(4));
        foyer.set("power", "ON");
        rig.advance(Duration.ofMillis(700));
        assertEquals(-44, main.gain("output-3"), 0.5);
    }

    @Test
    void aWakeUpByTheAmplifiersOwnChannelDoesNotEndAPowerOn() {
        Zone bar = house.zone("sub/output-2");
        ((PowerMatchSimulator) sub.simulator).setStandbyDelay(Duration.ofSeconds(2));
        sub.simulator.setStandby(true);
        house.settle();
        bar.set("power", "ON");
        rig.advance(Duration.ofSeconds(1));
        sub.device().set("device#standby", "OFF");
        house.outlastReload();
        assertEquals(-30, heard(sub, "output-2"));
    }

    @Test
    void aStripThatJoinsASilencedZonePlaysAgainAfterIt() {
        Zone room = house.zone("main/output-3");
        house.set(room, "silence", "ON");
        room = house.restart(room, Map.of("members", "sub/output-3"));
        assertTrue(sub.simulator.muted("output-3"));
        house.set(room, "silence", "OFF");
        assertEquals(-30, heard(sub, "output-3"));
    }

    @Test
    void anAnnouncementThatMovesNothingDoesNotCallOffStandby() {
        Zone all = house.zone("main", "standbyAfter", 1);
        house.set(all, "power", "OFF");
        house.set(all, "announce", "ON");
        house.set(all, "power", "OFF");
        house.settle();
        house.set(all, "announce", "OFF");
        rig.advance(Duration.ofSeconds(65));
        assertTrue(main.simulator.standby());
    }

    @Test
    void aNewMemberThatIsFirstReadDuringAnAnnouncementReturnsToItsOwnLevel() {
        ZoneRig.Unit amp = house.add("proaudio:any:lan:amp", Subject.POWERMATCH, Map.of());
        amp.unplug();
        Zone room = house.startAtOnce("room", Map.of("members", "amp/output-2", "announceGain", -20));
        rig.advance(Duration.ofMillis(1500));
        room.set("announce", "ON");
        rig.advance(Duration.ofSeconds(2));
        amp.plugIn();
        house.settle();
        house.set(room, "announce", "OFF");
        assertEquals(-30, loudestHeard(amp, "output-2", Duration.ofSeconds(5)));
    }

    @Test
    void powerOnLeavesAPlayingStripWhereThePanelHasJustPutIt() {
        Zone foyer = house.zone("main/output-3");
        house.outlastReload();
        main.simulator.setGain("output-3", -20);
        house.set(foyer, "power", "ON");
        assertEquals(-20, heard(main, "output-3"));
    }
}
