/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.zone.control;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.openhab.binding.proaudio.faults.Subject;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.testing.ZoneRig;

class LevelsTest extends ZoneFixture {
    @Test
    void eachMemberGetsTheLevelPlusItsOffset() {
        Zone hall = hall();
        assertEquals(Value.of(-20), house.set(hall, "gain", "-20 dB"));
        assertHallAt(-20);
        assertEquals("66.667", shown(hall, "volume"));
        house.set(hall, "volume", 25);
        assertHallAt(-45);
        assertEquals(-30, main.gain("output-3"));
    }

    @Test
    void allStopWhenOneReachesItsCap() {
        Zone hall = hall();
        assertEquals(Value.of(-10), house.set(hall, "gain", 0));
        assertHallAt(-10);
        house.set(hall, "volume", "INCREASE");
        rig.await(hall.adjust("gain", 5));
        assertHallAt(-10);
        house.set(hall, "gain", -30);
        assertEquals(
                Value.of(-10),
                rig.await(hall.fade("gain", -2, Duration.ofSeconds(2))).target());
        assertEquals(-10, loudestHeard(main, "output-1", Duration.ofSeconds(5)));
    }

    @Test
    void theCapOfAnAbsentMemberStillHolds() {
        Zone hall = hall();
        sub.stop();
        house.set(hall, "volume", 100);
        assertEquals(-10, main.gain("output-1"));
    }

    @Test
    void theZonesOwnCapHolds() {
        Zone hall = hall("maxGain", "-20,5 dB");
        house.set(hall, "volume", 100);
        assertHallAt(-20.5);
    }

    @Test
    void theStateIsTheLoudestMemberLessItsOffset() {
        Zone hall = hall();
        sub.simulator.setGain("output-1", -20);
        house.settle();
        assertEquals("-14", shown(hall, "gain"));
        sub.simulator.setGain("output-1", -50);
        assertEquals(Value.of(-30), rig.await(hall.get("gain")));
    }

    @Test
    void aMemberAtItsLowestDoesNotMakeAStepDownARise() {
        Zone zone = house.zone("main/output-1, main/output-2=-6");
        house.set(zone, "gain", -58);
        assertEquals("-58", shown(zone, "gain"));
        zone = house.restart(zone);
        house.set(zone, "gain", "DECREASE");
        assertEquals(List.of(-59.0, -60.0), levels().subList(0, 2));
        house.set(zone, "gain", "INCREASE");
        assertEquals(List.of(-58.0, -60.0), levels().subList(0, 2));
    }

    @Test
    void offSilencesEveryMemberAndOnReturns() {
        Zone hall = hall();
        house.set(hall, "volume", "OFF");
        assertEquals("0", shown(hall, "volume"));
        assertTrue(levels().stream().allMatch(level -> level <= -60), levels().toString());
        hall = house.restart(hall);
        house.set(hall, "volume", "ON");
        assertHallAt(-30);
    }

    @Test
    void aPercentageWinsOverAnOnNextToIt() {
        Zone hall = hall("onGain", -12);
        hall.set("volume", "ON");
        rig.advance(Duration.ofMillis(100));
        hall.set("volume", "25");
        house.settle();
        hall.set("volume", "20");
        hall.set("volume", "ON");
        house.settle();
        assertHallAt(-48);
        assertEquals(-45, main.simulator.audit().loudestGain());
        house.set(hall, "volume", "ON");
        assertHallAt(-12);
    }

    @Test
    void aLevelFromElsewhereWinsOverAnOnThatWaits() {
        Zone hall = hall();
        house.set(hall, "volume", "OFF");
        hall.set("volume", "ON");
        main.device().set("output-1#gain", "-50");
        house.settle();
        assertEquals(List.of(-50.0, -30.0, -36.0), levels());
    }

    @Test
    void quickStepsAllCount() {
        Zone hall = hall("stepSize", 2);
        for (int click = 0; click < 5; click++) {
            hall.set("volume", "INCREASE");
            rig.advance(Duration.ofMillis(40));
        }
        house.settle();
        assertHallAt(-20);
    }

    @Test
    void stepsFinerThanAMembersKeepTheBalance() {
        Zone hall = hall("stepSize", 0.2);
        for (int click = 0; click < 10; click++) {
            house.set(hall, "gain", "DECREASE");
        }
        assertHallAt(-32);
        for (int click = 0; click < 20; click++) {
            house.set(hall, "gain", "INCREASE");
        }
        assertHallAt(-28);
    }

    @Test
    void aStepStartsFromWhatEachFaderHoldsNow() {
        Zone hall = hall();
        main.simulator.setGain("output-1", -50);
        house.set(hall, "gain", "INCREASE");
        assertEquals(List.of(-49.0, -29.0, -35.0), levels());
        house.set(hall, "gain", "INCREASE");
        assertEquals(List.of(-48.0, -28.0, -34.0), levels());
        house.set(hall, "gain", "DECREASE");
        assertEquals(List.of(-48.0, -29.0, -35.0), levels());
    }

    @Test
    void onlyNoVolumeIsOffWhereTheFadersEndEarly() {
        ZoneRig.Unit protea = house.add("proaudio:protea:serial:protea", Subject.PROTEA_SERIAL, Map.of());
        Zone bar = house.zone("protea/output-1");
        house.set(bar, "volume", 0);
        assertEquals(Double.NEGATIVE_INFINITY, protea.gain("output-1"));
        house.set(bar, "volume", 20);
        assertEquals(-29.5, protea.gain("output-1"));
    }

    @Test
    void aCoarseFaderIsNotRoundedUpBeyondTheZonesCap() {
        ZoneRig.Unit protea = house.add("proaudio:protea:serial:protea", Subject.PROTEA_SERIAL, Map.of());
        Zone bar = house.zone("protea/output-1=-4, main/output-3", "maxGain", -20);
        house.set(bar, "volume", 0);
        house.set(bar, "volume", 100);
        assertEquals(List.of(-29.5, -20.0), List.of(protea.gain("output-1"), main.gain("output-3")));
        house.set(bar, "gain", "DECREASE");
        house.set(bar, "gain", "INCREASE");
        house.set(bar, "gain", "INCREASE");
        assertEquals(List.of(-29.5, -20.0), List.of(protea.gain("output-1"), main.gain("output-3")));
        assertEquals("-20", shown(bar, "gain"));
    }

    @Test
    void upFromOffIsTheMinimumGain() {
        Zone hall = hall("minGain", -50);
        house.set(hall, "volume", 0);
        house.set(hall, "volume", "INCREASE");
        assertHallAt(-50);
    }

    @Test
    void theLeapUpFromOffIsNotAddedToAFaderThatIsNotOff() {
        Zone hall = hall("minGain", -40);
        house.set(hall, "volume", 0);
        main.simulator.setGain("output-1", -35);
        house.set(hall, "volume", "INCREASE");
        assertEquals(List.of(-35.0, -40.0, -46.0), levels());
    }

    @Test
    void aLevelThatLostItsMinusIsRefusedAndKeepsTheZoneMuted() {
        Zone hall = hall();
        house.set(hall, "mute", "ON");
        assertTrue(refusal(hall, "gain", 40).contains("minus sign"));
        assertTrue(refusal(hall, "mute", "OFF").contains("Not unmuted"));
        assertMuted(true);
        assertHallAt(-30);
    }

    @Test
    void muteIsOnWhenAllAreMuted() {
        Zone hall = hall();
        main.simulator.setMuted("output-1", true);
        house.settle();
        assertEquals("OFF", shown(hall, "mute"));
        assertEquals(Value.ON, house.set(hall, "mute", "toggle"));
        assertMuted(true);
        assertEquals("ON", shown(hall, "power"));
        assertEquals(3, rig.await(hall.muteAll(false)));
        assertMuted(false);
    }

    @Test
    void badCommandsSayWhatIsWrong() {
        Zone hall = hall();
        assertTrue(refusal(hall, "bass", 1).contains("it has power, volume, gain"));
        assertEquals("level is read-only", refusal(hall, "level", 1));
        assertEquals("The zone has no setting source or sources", refusal(hall, "source", 1));
        assertTrue(refusal(hall, "power", "perhaps").contains("expected ON or OFF"));
        assertTrue(refusal(hall, "volume", 101).contains("101"));
        assertThrows(ControlException.class, () -> rig.await(hall.fade("volume", 0, Duration.ZERO)));
        assertHallAt(-30);
    }
}
