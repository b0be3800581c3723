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
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.proaudio.faults.Subject;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.testing.ZoneRig;

/** Zones of zones, silence, limits, joined rooms and problems. */
class BuildingTest extends ZoneFixture {
    private static final Duration A_WHILE = Duration.ofSeconds(20);
    private static final double NOTHING = Double.NEGATIVE_INFINITY;

    private Zone hall;
    private Zone foyer;
    private Zone building;

    @BeforeEach
    void build() {
        sub.simulator.setGain("output-1", -36);
        hall = house.named("hall", HALL, "onGain", -25);
        foyer = house.named("foyer", "main/output-3", "maxGain", -20, "duckBy", 6);
        building = house.named("building", "main, Hall, foyer=-3");
    }

    @Test
    void eachInnerZoneKeepsItsOffsetsCapsAndSettings() {
        assertEquals(List.of("proaudio:zone:hall", "proaudio:zone:foyer"), building.innerZones());
        assertEquals(5, rig.await(building.muteAll(false)));
        house.set(building, "volume", 0);
        house.set(building, "gain", -40);
        assertHallAt(-40);
        assertEquals(List.of(-43.0, -40.0), List.of(main.gain("output-3"), main.gain("output-4")));
        house.set(building, "gain", -2);
        assertHallAt(-10);
        assertEquals(List.of(-20.0, -2.0), List.of(main.gain("output-3"), main.gain("output-4")));
        house.set(building, "duck", "ON");
        assertEquals(List.of(-25.0, -26.0), List.of(main.gain("output-1"), main.gain("output-3")));
        assertEquals("ON", shown(hall, "duck"));
        house.set(building, "duck", "OFF");
        house.set(building, "power", "OFF");
        house.set(building, "power", "ON");
        assertHallAt(-25);
        assertEquals(-20, heard(main, "output-3"));
    }

    @Test
    void aCircleIsNamedAndStillMutes() {
        hall = house.restart(hall, Map.of("members", HALL + ", building"));
        for (Zone zone : List.of(hall, building)) {
            assertTrue(
                    status(zone)
                            .matches(
                                    "MISCONFIGURED .*inside itself: (hall, building, hall|building, hall, building).*"),
                    status(zone));
        }
        house.set(building, "mute", "ON");
        assertMuted(true);
    }

    @Test
    void aZoneWithItsAmplifiersNameCanHaveAllOfIt() {
        assertEquals(4, rig.await(house.named("main", "main").muteAll(true)));
    }

    @Test
    void silenceMutesAtOnceAndHolds() {
        building.set("silence", "ON");
        rig.advance(Duration.ofMillis(5));
        assertTrue(main.simulator.muted("output-1") && main.simulator.muted("output-4"));
        house.settle();
        assertMuted(true);
        for (String command : List.of("mute OFF", "power ON", "announce ON", "gain -12", "silence OFF")) {
            assertTrue(
                    refusal(hall, command.split(" ")[0], command.split(" ")[1]).contains("building is"), command);
        }
        assertThrows(ControlException.class, () -> rig.await(main.device().set("device#preset", "1")));
        assertThrows(
                ControlException.class,
                () -> rig.await(main.device().performAlone(exchange -> CompletableFuture.completedFuture(1))));

        assertThrows(ControlException.class, () -> rig.await(main.device().set("output-1#mute", "OFF")));
        assertEquals(NOTHING, loudestHeard(main, "output-1", A_WHILE));
        assertEquals("ON", shown(hall, "silence"));

        main.simulator.setMuted("output-1", false);
        main.simulator.setGain("output-1", 0);
        rig.advance(Duration.ofMillis(2200));
        assertEquals(NOTHING, heard(main, "output-1"));
        building.set("silence", "OFF");
        assertEquals(-30, loudestHeard(main, "output-1", A_WHILE));
    }

    @Test
    void silenceOutlastsRestartsAndAbsenceAndEndsLessWhatWasMutedOrLowered() {
        sub.die();
        house.set(building, "silence", "ON");
        house.set(hall, "gain", -40);
        house.set(foyer, "mute", "ON");
        house.restartOpenhab(() -> main.simulator.setMuted("output-1", false));
        rig.advance(Duration.ofMinutes(10));
        sub.revive();
        assertMuted(true);
        house.now(building).set("silence", "OFF");
        rig.advance(Duration.ofMillis(500));
        assertEquals(-50, heard(main, "output-1"), 3);
        house.settle();
        assertHallAt(-40);
        assertMuted(false);
        assertEquals(NOTHING, heard(main, "output-3"));
    }

    @Test
    void noGroupIsUnmutedOnADeviceWithASilencedStrip() {
        ZoneRig.Unit esp = house.add("proaudio:amp:lan:esp", Subject.ESP_TCP, Map.of());
        Zone room = house.zone("esp/output-1");
        house.set(room, "silence", "ON");
        ControlException refusal = assertThrows(
                ControlException.class, () -> rig.await(esp.device().set("group-1#mute", "OFF")));
        assertTrue(refusal.text().contains("is silenced"), refusal.text());
    }

    @Test
    void oneSilenceDoesNotEndAnotherNorSwitchOnWhatWasOff() {
        house.set(foyer, "power", "OFF");
        house.set(hall, "silence", "ON");
        house.set(building, "silence", "ON");
        house.set(building, "silence", "OFF");
        assertMuted(true);
        assertEquals(List.of(NOTHING, -30.0), List.of(heard(main, "output-3"), heard(main, "output-4")));
    }

    @Test
    void silenceReachesTheMembersOfADisabledInnerZone() {
        hall.close();
        rig.advance(Duration.ofMinutes(5));
        house.set(building, "silence", "ON");
        assertMuted(true);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aZoneThatIsGoneLeavesItsStripsQuietAndFree(boolean deleted) {
        house.set(hall, "duck", "ON");
        house.set(hall, "silence", "ON");
        if (deleted) {
            house.delete(hall);
        } else {
            hall.close();
        }
        assertEquals(NOTHING, loudestHeard(main, "output-1", Duration.ofMinutes(3)));
        rig.await(main.device().set("output-1#mute", "OFF"));
        assertEquals(-45, loudestHeard(main, "output-1", A_WHILE));
    }

    @Test
    void aLimitFadesDownInBalanceAndBindsEveryPath() {
        house.set(hall, "gain", -12);
        building.set("limit", "-35");
        rig.advance(Duration.ofMillis(500));
        assertEquals(-23, main.gain("output-1"), 3);
        house.settle();
        assertHallAt(-35);
        assertEquals(List.of("-35", "-38"), List.of(shown(hall, "limit"), shown(foyer, "limit")));
        house.restartOpenhab(() -> {});
        house.outlastReload();
        hall = house.now(hall);

        house.set(hall, "volume", 25);
        assertHallAt(-45);
        house.set(hall, "volume", 100);
        rig.await(main.device().set("output-1#gain", "-3"));
        house.set(hall, "power", "OFF");
        hall.set("power", "ON");
        assertEquals(-35, loudestHeard(main, "output-1", A_WHILE));
        main.simulator.setGain("output-1", -3);
        main.device().set("device#preset", "1");
        house.settle();
        assertEquals(-35, main.gain("output-1"));
        main.simulator.setGain("output-2", -3);
        rig.advance(Duration.ofMillis(2200));
        assertEquals(-35, main.gain("output-2"));

        assertTrue(refusal(house.now(building), "limit", 35).contains("minus"));
        house.now(building).set("limit", "0");
        assertEquals(-35, loudestHeard(main, "output-1", A_WHILE));
        assertEquals("0", shown(hall, "limit"));
        house.set(hall, "gain", -20);
        assertHallAt(-20);
    }

    @Test
    void aLimitEndsAFadeThatIsAboveItAndLetsAnotherRiseUpToIt() {
        house.set(hall, "gain", -12);
        hall.fade("gain", -50, Duration.ofMinutes(10));
        house.set(foyer, "gain", -50);
        foyer.fade("gain", -20, Duration.ofSeconds(30));
        house.settle();
        house.set(building, "limit", -35);
        assertTrue(main.gain("output-1") <= -35);
        assertEquals(-38, loudestHeard(main, "output-3", Duration.ofMinutes(1)));
    }

    @Test
    void joinedRoomsTakeTheLowestLevelAndFollowEachOther() {
        Zone both = house.named("both", "hall, foyer");
        house.set(foyer, "gain", -40);
        house.set(both, "joined", "ON");
        assertHallAt(-40);
        house.restartOpenhab(() -> {});
        house.outlastReload();
        house.set(house.now(foyer), "gain", -33);
        assertHallAt(-33);
        house.set(house.now(hall), "duck", "ON");
        assertEquals(-39, main.gain("output-3"));
        house.set(house.now(foyer), "duck", "OFF");
        house.set(house.now(hall), "power", "OFF");
        assertEquals(NOTHING, heard(main, "output-3"));
        house.set(house.now(both), "joined", "OFF");
        house.set(house.now(foyer), "power", "ON");
        assertMuted(true);
        assertTrue(refusal(house.now(hall), "joined", "ON").contains("zone of zones"));
    }

    @Test
    void aLevelReachesTheQuieterOfTwoJoinedRooms() {
        Zone both = house.named("both", "hall, foyer");
        house.set(both, "joined", "ON");
        house.outlastReload();
        main.simulator.setGain("output-3", -45);
        house.outlastReload();
        house.set(foyer, "gain", -35);
        assertHallAt(-35);
        assertEquals(-35, main.gain("output-3"));
    }

    @Test
    void aRoomsBadSettingIsAFaultOfTheZoneAroundIt() {
        Zone both = house.named("both", "hall, foyer");
        house.restart(foyer, Map.of("members", "main/output-3", "offAfter", "soon"));
        house.settle();
        assertEquals("ON", shown(both, "fault"));
        assertTrue(shown(both, "problems").matches("(?i)foyer is not set up correctly"), shown(both, "problems"));
    }

    @Test
    void joiningOpensNothingAndGoingDownInOneRoomRaisesNoOther() {
        Zone both = house.named("both", "hall, foyer");
        house.set(foyer, "power", "OFF");
        both.set("joined", "ON");
        assertEquals(NOTHING, loudestHeard(main, "output-3", A_WHILE));
        house.set(hall, "power", "ON");
        assertEquals(-30, heard(main, "output-3"));
        main.simulator.setGain("output-3", -50);
        house.settle();
        house.set(hall, "gain", -35);
        assertEquals(-50, heard(main, "output-3"));
    }

    @Test
    void problemsNameWhatNeedsAttentionAndOneTapMendsIt() {
        house.set(foyer, "power", "OFF");
        main.simulator.setMuted("output-4", true);
        house.settle();
        assertEquals(List.of("", "OFF"), List.of(shown(building, "problems"), shown(building, "fault")));
        main.simulator.setMuted("output-1", true);
        sub.simulator.setGain("output-1", -50);
        house.settle();
        assertEquals("main: Output 1 silent; sub: Output 1 turned down", shown(building, "problems"));
        rig.await(hall.rebalance());
        house.settle();
        assertHallAt(-30);
        assertEquals("", shown(hall, "problems"));

        sub.die();
        assertEquals(
                List.of("sub does not answer", "OFF"), List.of(shown(building, "problems"), shown(building, "fault")));
        rig.advance(Duration.ofSeconds(10));
        assertEquals(
                List.of("ON", "ON", "OFF"),
                Stream.of(building, hall, foyer)
                        .map(zone -> shown(zone, "fault"))
                        .toList());
        sub.revive();
        assertEquals("OFF", shown(building, "fault"));
    }

    @Test
    void anAmplifierGoesToStandbyThoughTheBuildingPlaysOnAnother() {
        Zone side = house.named("side", "sub/output-2", "standbyAfter", 1);
        house.named("all", "foyer, side, sub");
        sub.simulator.setMuted("output-3", true);
        sub.simulator.setMuted("output-4", true);
        house.set(hall, "power", "OFF");
        house.set(side, "power", "OFF");
        rig.advance(Duration.ofSeconds(75));
        assertTrue(sub.simulator.standby());
    }
}
