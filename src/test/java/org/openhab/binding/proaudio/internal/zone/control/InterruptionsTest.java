/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.zone.control;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.openhab.binding.proaudio.faults.Subject;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.sim.controlspace.PowerMatchSimulator;
import org.openhab.binding.proaudio.sim.controlspace.Quirk;
import org.openhab.binding.proaudio.sim.powersoft.PowersoftSimulator;
import org.openhab.binding.proaudio.sim.powersoft.Variant;
import org.openhab.binding.proaudio.testing.ZoneRig;

/** Restarts, outages and standby in the middle of a zone's work. */
class InterruptionsTest extends ZoneFixture {
    @Test
    void whatAnAbsentMemberMissedOutlastsARestartOfTheZone() {
        Zone hall = hall();
        sub.die();
        house.set(hall, "gain", -40);
        house.set(hall, "mute", "ON");
        house.restart(hall);
        rig.advance(Duration.ofMinutes(2));
        sub.revive();
        assertHallAt(-40);
        assertMuted(true);
    }

    @Test
    void aMuteIsOwedEvenIfItsZoneIsGone() {
        Zone hall = hall();
        sub.stop();
        house.set(hall, "mute", "ON");
        house.delete(hall);
        rig.advance(Duration.ofMinutes(5));
        sub.start();
        house.settle();
        assertTrue(sub.simulator.muted("output-1"));
    }

    @Test
    void aRestartRightAfterDuckingBeganLosesNoLevel() {
        Zone hall = hall();
        hall.set("duck", "ON");
        hall = house.restart(hall);
        assertHallAt(-45);
        house.set(hall, "duck", "OFF");
        assertHallAt(-30);
    }

    @Test
    void duckingEndsAtACapThatWasLoweredMeanwhile() {
        Zone hall = hall();
        house.set(hall, "duck", "ON");
        hall = house.restart(hall, Map.of("members", HALL, "maxGain", -35));
        assertHallAt(-50);
        house.set(hall, "duck", "OFF");
        assertHallAt(-35);
    }

    @Test
    void aFaderMovedAfterARestartDuringDuckingStays() {
        Zone hall = hall();
        hall.set("duck", "ON");
        rig.advance(Duration.ofMillis(400));
        hall = house.restart(hall);
        main.simulator.setGain("output-1", -40);
        house.settle();
        house.set(hall, "duck", "OFF");
        assertEquals(List.of(-40.0, -30.0, -36.0), levels());
    }

    @Test
    void aReturnThatIsCutShortGoesOnForTwoMinutesAndThenShowsWhereItEnded() {
        Zone foyer = house.zone("main/output-3");
        for (int away : new int[] {100, 130}) {
            house.set(foyer, "duck", "ON");
            foyer.set("duck", "OFF");
            rig.advance(Duration.ofMillis(400));
            main.stop();
            rig.advance(Duration.ofSeconds(away));
            main.start();
            house.settle();
            assertEquals(away < 120 ? -30 : -39, main.gain("output-3"), away < 120 ? 0 : 2);
        }
        double reached = main.gain("output-3");
        assertEquals(reached, Double.parseDouble(shown(foyer, "gain")), 0.01);
        house.set(foyer, "duck", "ON");
        house.set(foyer, "duck", "OFF");
        assertEquals(reached, main.gain("output-3"), 0.01);
    }

    @ParameterizedTest
    @EnumSource(names = {"ESP_TCP", "POWERMATCH_RELABELLED"})
    void aSlotThatWasMutedDuringItsFadeOutComesBackToItsLevel(Subject subject) {
        ZoneRig.Unit bose = house.add("proaudio:bose:tcp:bose", subject, Map.of());
        Zone bar = house.zone("bose/output-1");
        bar.set("power", "OFF");
        rig.advance(Duration.ofMillis(300));
        house.set(bar, "mute", "ON");
        house.settle();
        house.set(bar, "power", "ON");
        assertEquals(-30, bose.gain("output-1"));
        assertFalse(bose.simulator.muted("output-1"));
    }

    @Test
    void anAmplifierThatDozedThroughCommandsFollowsThemOnceAwake() {
        Zone hall = hall();
        Zone foyer = house.zone("main/output-3");
        doze();
        hall.set("gain", "-40");
        hall.set("mute", "ON");
        rig.advance(Duration.ofSeconds(90));
        main.simulator.setStandby(false);
        rig.advance(Duration.ofSeconds(10));
        assertHallAt(-40);
        assertMuted(true);
        assertEquals("-30", shown(foyer, "gain"));
        assertFalse(main.simulator.muted("output-3"));
    }

    @Test
    void wakingBringsBackNothingThatWasObeyedAndThenChanged() {
        Zone hall = hall();
        house.set(hall, "gain", -40);
        house.set(hall, "mute", "ON");
        rig.await(main.device().set("device#standby", "ON"));
        rig.await(main.device().set("output-1#gain", "-20"));
        rig.await(main.device().set("output-1#mute", "OFF"));
        rig.await(main.device().set("device#standby", "OFF"));
        house.settle();
        assertEquals(-20, main.gain("output-1"));
        assertFalse(main.simulator.muted("output-1"));
    }

    @Test
    void anAmplifierThatTellsNoStripsInStandbyIsOnlyAbsent() {
        doze();
        main.stop();
        main.start();
        Zone hall = hall();
        assertTrue(status(hall).startsWith("ONLINE"), status(hall));
        house.set(hall, "gain", -40);
        main.simulator.setStandby(false);
        rig.advance(Duration.ofSeconds(20));
        assertHallAt(-40);
    }

    @Test
    void aMuteThatABoseAmplifierSleptThroughIsNotLost() {
        Zone hall = hall();
        deafenSub();
        hall.set("mute", "ON");
        rig.advance(Duration.ofSeconds(90));
        sub.simulator.setStandby(false);
        rig.advance(Duration.ofSeconds(20));
        assertMuted(true);
    }

    @Test
    void aBoseAmplifierThatTellsNoOutputsInStandbyIsOnlyAbsent() {
        deafenSub();
        sub.stop();
        sub.start();
        Zone hall = hall();
        rig.advance(Duration.ofSeconds(20));
        assertTrue(status(hall).startsWith("ONLINE"), status(hall));
        house.set(hall, "gain", -40);
        sub.simulator.setStandby(false);
        rig.advance(Duration.ofSeconds(60));
        assertHallAt(-40);
    }

    @Test
    void anAmplifierThatTakesNoMuteInStandbyIsNotWokenIntoASilence() {
        Zone silenced = house.zone("main/output-1");
        Zone other = house.zone("main/output-2");
        doze();
        silenced.set("silence", "ON");
        other.set("power", "ON");
        assertTrue(assertThrows(
                        ControlException.class, () -> rig.await(main.device().set("device#power", "ON")))
                .text()
                .contains("silenced"));
        assertEquals(Double.NEGATIVE_INFINITY, loudestHeard(main, "output-1", Duration.ofMinutes(3)));
    }

    @Test
    void anAmplifierThatTakesNoCommandInStandbyIsWokenAndThenPutRight() {
        Zone room = house.zone("main/output-1");
        house.zone("main/output-2");
        doze();
        room.set("power", "ON");
        rig.advance(Duration.ofSeconds(40));
        assertEquals(
                List.of(-30.0, Double.NEGATIVE_INFINITY), List.of(heard(main, "output-1"), heard(main, "output-2")));
    }

    private void deafenSub() {
        ((PowerMatchSimulator) sub.simulator).adopt(Quirk.DEAF_IN_STANDBY);
        sub.simulator.setStandby(true);
        rig.advance(Duration.ofSeconds(20));
    }

    private void doze() {
        ((PowersoftSimulator) main.simulator).follow(Variant.DOZES_IN_STANDBY);
        main.simulator.setStandby(true);
        rig.advance(Duration.ofSeconds(20));
    }
}
