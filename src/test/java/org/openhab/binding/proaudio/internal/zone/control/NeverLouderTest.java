/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.zone.control;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.proaudio.faults.Subject;
import org.openhab.binding.proaudio.internal.command.Controllable;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.zone.stored.ZoneMemory;
import org.openhab.binding.proaudio.sim.powersoft.PowersoftSimulator;
import org.openhab.binding.proaudio.testing.ZoneRig;

/** Ordinary days on which a room must not get louder than it was asked to be. */
class NeverLouderTest extends ZoneFixture {
    private static final Duration A_WHILE = Duration.ofSeconds(20);
    private static final double NOTHING = Double.NEGATIVE_INFINITY;

    @Test
    void theBoundThatAnOpenSliderSendsRaisesNobody() {
        Zone hall = house.zone("main/output-1, main/output-2, main/output-3=-6");
        main.simulator.setGain("output-3", 0);
        assertTrue(rig.advanceUntil(() -> shown(hall, "gain").equals("6"), A_WHILE));
        house.set(hall, "gain", 0);
        house.set(hall, "gain", 0);
        assertEquals(
                List.of(-30.0, -30.0, -6.0),
                List.of(main.gain("output-1"), main.gain("output-2"), main.gain("output-3")));
    }

    @Test
    void norDoesItAfterTheMemberWasPutBack() {
        Zone hall = hall();
        sub.die();
        sub.simulator.setGain("output-1", 0);
        sub.plugIn();
        assertTrue(rig.advanceUntil(() -> sub.gain("output-1") == -36, A_WHILE));
        rig.advance(Duration.ofMillis(300));
        house.set(hall, "gain", -10);
        house.set(hall, "gain", -10);
        assertHallAt(-30);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void goingDownRaisesNobody(boolean fades) {
        Zone hall = house.zone("main/output-1, main/output-2, main/output-3=-6");
        house.set(hall, "gain", -45);
        main.simulator.setGain("output-3", -10);
        house.settle();
        assertEquals("93.333", shown(hall, "volume"));
        if (fades) {
            hall.fade("gain", -9, Duration.ofSeconds(3));
        } else {
            hall.set("volume", "85");
        }
        assertEquals(-45, loudestHeard(main, "output-1", A_WHILE));
        assertEquals(-15, main.gain("output-3"));
        house.set(hall, "gain", -4);
        assertEquals(List.of(-40.0, -10.0), List.of(main.gain("output-1"), main.gain("output-3")));
        house.set(hall, "gain", -50);
        assertEquals(List.of(-50.0, -56.0), List.of(main.gain("output-1"), main.gain("output-3")));
    }

    @Test
    void goingDownRaisesNoMemberThatWasTurnedDownSinceTheLastPoll() {
        Zone hall = hall();
        main.simulator.setGain("output-1", -55);
        house.set(hall, "gain", -32);
        assertEquals(List.of(-55.0, -32.0, -38.0), levels());
    }

    @Test
    void eachRoomOfAHouseComesBackToItsOwnLevel() {
        Zone hall = house.zone("main/output-1");
        Zone bedroom = house.zone("main/output-2", "maxGain", -30);
        Zone all = house.zone("main/output-1, main/output-2");
        house.set(hall, "gain", -8);
        house.set(bedroom, "gain", -45);
        house.set(all, "power", "OFF");
        all.set("power", "ON");
        assertEquals(-45, loudestHeard(main, "output-2", A_WHILE));
        assertEquals(-8, main.gain("output-1"));

        house.set(all, "volume", 0);
        house.set(all, "volume", 100);
        assertEquals(List.of(0.0, -30.0), levels().subList(0, 2));
    }

    @Test
    void aRoomThatIsOffKeepsItsLevelWhileTheHouseIsTurnedUpAndUnmuted() {
        Zone bedroom = house.zone("main/output-2");
        Zone all = house.zone("main/output-1, main/output-2");
        house.set(bedroom, "gain", -45);
        house.set(bedroom, "power", "OFF");
        house.set(all, "gain", -5);
        house.set(all, "mute", "ON");
        house.set(all, "mute", "OFF");
        assertEquals("OFF", shown(bedroom, "power"));
        bedroom.set("power", "ON");
        assertEquals(-45, loudestHeard(main, "output-2", A_WHILE));
    }

    @Test
    void onInAZoneThatPlaysOpensTheMutedSpeakerAtTheLevelOfTheRest() {
        Zone hall = hall("onGain", -20);
        house.set(hall, "gain", -45);
        main.simulator.setMuted("output-2", true);
        house.settle();
        hall.set("power", "ON");
        assertEquals(-45, loudestHeard(main, "output-2", A_WHILE));
        assertHallAt(-45);
    }

    @ParameterizedTest
    @MethodSource(Subject.SOURCE + "withStandby")
    void wakingForOneZoneLeavesTheOtherOff(Subject subject) {
        ZoneRig.Unit amp = house.add("proaudio:amp:lan:amp", subject, Map.of());
        Zone first = house.zone("amp/output-1");
        Zone second = house.zone("amp/output-2");
        amp.simulator.setStandby(true);
        house.settle();
        first.set("power", "ON");
        assertEquals(NOTHING, loudestHeard(amp, "output-2", A_WHILE));
        assertEquals(List.of("ON", "OFF"), List.of(shown(first, "power"), shown(second, "power")));
        house.set(second, "power", "ON");
        assertEquals(List.of(-30.0, -30.0), List.of(heard(amp, "output-1"), heard(amp, "output-2")));
    }

    @ParameterizedTest
    @CsvSource({"POWERSOFT,0", "POWERSOFT,2", "MEZZO,2", "ASHLY_NE,2", "ESP_TCP,2", "POWERMATCH,0", "B3_UDP,2"})
    void aZoneThatIsOffStaysSilentWhenItsAmplifierBootsOpen(Subject subject, int loadsAfter) {
        ZoneRig.Unit amp = house.add("proaudio:amp:lan:amp", subject, Map.of());
        Zone room = house.zone("amp/output-1");
        house.set(room, "power", "OFF");
        house.settle();
        Runnable load = () -> {
            amp.simulator.setGain("output-1", 0);
            amp.simulator.setMuted("output-1", false);
        };
        house.restartOpenhab(loadsAfter == 0 ? load : () -> {});
        if (loadsAfter > 0) {
            rig.advance(Duration.ofSeconds(loadsAfter));
            load.run();
        }
        rig.advance(Duration.ofMillis(1500));
        assertEquals(NOTHING, loudestHeard(amp, "output-1", A_WHILE));

        amp.unplug();
        rig.advance(Duration.ofSeconds(4));
        load.run();
        amp.plugIn();
        house.settle();
        assertEquals(NOTHING, loudestHeard(amp, "output-1", A_WHILE));
        assertEquals("OFF", shown(house.now(room), "power"));
        house.now(room).set("power", "ON");
        assertEquals(-30, loudestHeard(amp, "output-1", A_WHILE));
    }

    @Test
    void aUnitThatAnswersWithQuietDefaultsAndThenLoadsKeepsItsRoom() {
        Zone hall = hall();
        main.die();
        main.simulator.setGain("output-1", -60);
        main.simulator.setMuted("output-1", true);
        main.plugIn();
        house.settle();
        main.simulator.setGain("output-1", 0);
        main.simulator.setMuted("output-1", false);
        house.settle();
        assertEquals(-30, heard(main, "output-1"));
        assertEquals("-30", shown(hall, "gain"));
    }

    @ParameterizedTest
    @CsvSource({"13, -30", "17, 0"})
    void aChangeCountsAsARebootsFor15SecondsAndThenAsAPersons(int seconds, double level) {
        hall();
        main.die();
        main.plugIn();
        assertTrue(rig.advanceUntil(() -> main.device().status().isOnline(), A_WHILE));
        rig.advance(Duration.ofSeconds(seconds));
        main.simulator.setGain("output-1", 0);
        house.settle();
        assertEquals(level, heard(main, "output-1"));
    }

    @Test
    void aPersonWhoTurnsAFaderDownEndsItsFadeIn() {
        Zone room = house.zone("main/output-1", "fadeTime", 10);
        house.set(room, "power", "OFF");
        room.set("power", "ON");
        rig.advance(Duration.ofMillis(7020));
        main.simulator.setGain("output-1", -58);
        assertEquals(-58, loudestHeard(main, "output-1", A_WHILE));
    }

    @Test
    void aFadeOutThatOpenhabDidNotFinishIsMutedAfterTheStart() {
        Zone hall = hall("fadeTime", 10);
        hall.set("power", "OFF");
        rig.advance(Duration.ofSeconds(2));
        house.restartOpenhab(() -> assertMuted(false));
        rig.advance(Duration.ofSeconds(1));
        assertMuted(true);
        house.set(house.now(hall), "power", "ON");
        assertHallAt(-30);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 500, 3000})
    void aPresetDoesNotSwitchOnAZoneThatIsOff(int pause) {
        Zone hall = hall("source", "main/device#preset");
        hall.set("power", "OFF");
        rig.advance(Duration.ofMillis(pause));
        hall.set("source", "1");
        rig.advance(Duration.ofMillis(20));
        assertEquals(NOTHING, loudestHeard(main, "output-1", A_WHILE));
        assertEquals(1, main.simulator.preset());
        house.set(hall, "power", "ON");
        assertEquals(-30, heard(main, "output-1"));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void whatIsAskedAfterARecallOutlastsAPresetThatLoadsLate(boolean inZone) {
        Controllable target = inZone ? hall() : main.device();
        String strip = inZone ? "" : "output-1#";
        main.device().set("device#preset", "3");
        target.set(strip + "gain", "-40");
        target.set(strip + "mute", "ON");
        rig.advance(Duration.ofSeconds(4));
        main.simulator.recallPreset(1);
        rig.advance(Duration.ofSeconds(1));
        assertTrue(main.simulator.muted("output-1"));
        assertEquals(List.of(-40.0, -12.0), List.of(main.gain("output-1"), main.gain("output-4")));
    }

    @ParameterizedTest
    @EnumSource(
            mode = EnumSource.Mode.EXCLUDE,
            names = {"CSP", "EX", "PROTEA_SERIAL", "PROTEA_TCP"})
    void aMuteAndAFallReachAUnitThatWasAwayThroughARestart(Subject subject) {
        ZoneRig.Unit amp = house.add("proaudio:amp:lan:amp", subject, Map.of());
        amp.unplug();
        amp.device().set("output-1#mute", "ON");
        amp.device().set("output-2#gain", "-45");
        amp.device().set("output-3#gain", "-5");
        rig.advance(Duration.ofSeconds(40));
        house.restartOpenhab(() -> {});
        amp.revive();
        assertTrue(amp.simulator.muted("output-1"));
        assertEquals(List.of(-45.0, -30.0), List.of(amp.gain("output-2"), amp.gain("output-3")));
    }

    @ParameterizedTest
    @ValueSource(doubles = {4.6, 40})
    void aDuckInAGapArrives(double gap) {
        Zone hall = hall();
        main.unplug();
        hall.set("duck", "ON");
        rig.advance(Duration.ofMillis((long) (gap * 1000)));
        main.revive();
        assertHallAt(-45);
        house.set(hall, "duck", "OFF");
        assertHallAt(-30);
    }

    @Test
    void aDuckOutlastsARecallAndThenReturnsToThePresetsLevel() {
        Zone room = house.zone("main/output-1");
        room.set("duck", "ON");
        main.device().set("device#preset", "1");
        house.settle();
        assertEquals(-27, main.gain("output-1"));
        house.set(room, "duck", "OFF");
        assertEquals(-12, main.gain("output-1"));
    }

    @ParameterizedTest
    @EnumSource(names = {"POWERMATCH_RELABELLED", "ESP_TCP"})
    void aSlotOpensAtTheLevelThatWasAskedWhileItWasMuted(Subject subject) {
        ZoneRig.Unit amp = house.add("proaudio:amp:lan:amp", subject, Map.of());
        Zone room = house.zone("amp/output-1");
        house.set(room, "gain", -6);
        house.set(room, "mute", "ON");
        assertEquals(List.of("ON", "-6"), List.of(shown(room, "power"), shown(room, "gain")));
        house.set(room, "gain", -45);
        rig.advance(Duration.ofSeconds(13));
        room.set("mute", "OFF");
        assertEquals(-45, loudestHeard(amp, "output-1", A_WHILE));
    }

    @Test
    void aStepOnASlotThatWasOpenedAtTheDeviceStartsFromItsBottom() {
        ZoneRig.Unit amp = house.add("proaudio:amp:lan:amp", Subject.ESP_TCP, Map.of());
        Zone room = house.zone("amp/output-1");
        house.set(room, "gain", -31);
        house.set(room, "mute", "ON");
        amp.simulator.setMuted("output-1", false);
        rig.advance(Duration.ofSeconds(20));
        amp.simulator.setMuted("output-1", false);
        rig.advance(Duration.ofSeconds(7));
        room.set("volume", "INCREASE");
        assertTrue(loudestHeard(amp, "output-1", A_WHILE) < -55);
    }

    @Test
    void anUnmuteAfterPowerOffLeavesTheFadersDown() {
        Zone hall = hall();
        house.set(hall, "power", "OFF");
        hall.set("mute", "OFF");
        assertTrue(loudestHeard(main, "output-1", A_WHILE) <= -60);
    }

    @ParameterizedTest
    @ValueSource(ints = {-3, -55})
    void anAnnouncementsPresetRaisesNoOtherRoomAndLeavesItsLevel(int paging) {
        PowersoftSimulator amplifier = (PowersoftSimulator) main.simulator;
        amplifier.setGain("output-2", paging);
        amplifier.savePreset(5, "Paging");
        amplifier.setGain("output-2", -30);
        amplifier.savePreset(3, "Music");
        Zone room = house.zone("main/output-1", "source", "main/device#preset", "announceSource", 5);
        Zone other = house.zone("main/output-2");
        house.set(room, "source", 3);
        house.set(other, "gain", -45);
        house.set(room, "announce", "ON");
        assertEquals(Math.min(paging, -45), main.gain("output-2"));
        house.set(room, "announce", "OFF");
        rig.advance(Duration.ofSeconds(20));
        assertEquals(List.of(-45.0, "-45"), List.of(main.gain("output-2"), shown(other, "gain")));
    }

    @Test
    void anAnnouncementsPresetIsLoweredAtOnce() {
        PowersoftSimulator amplifier = (PowersoftSimulator) main.simulator;
        amplifier.savePreset(3, "Music");
        amplifier.setGain("output-1", -3);
        amplifier.savePreset(5, "Paging");
        amplifier.setGain("output-1", -30);
        Zone room = house.zone(
                "main/output-1",
                "source",
                "main/device#preset",
                "announceSource",
                5,
                "announceGain",
                -15,
                "fadeTime",
                3);
        house.set(room, "source", 3);
        room.set("announce", "ON");
        rig.advanceUntil(() -> main.gain("output-1") == -3, A_WHILE);
        assertEquals(-3, main.gain("output-1"));
        rig.advance(Duration.ofMillis(700));
        assertTrue(main.gain("output-1") <= -15);
    }

    @Test
    void anAnnouncementDuringAFadeIsAtItsOwnLevel() {
        Zone hall = hall("announceGain", -20, "fadeTime", 0);
        main.device().fade("output-1#gain", -50, Duration.ofSeconds(3));
        rig.advance(Duration.ofMillis(100));
        hall.set("announce", "ON");
        assertEquals(-20, loudestHeard(main, "output-1", A_WHILE));
        house.set(hall, "announce", "OFF");
        assertEquals(-50, main.gain("output-1"));
    }

    @Test
    void aPresetThatAnAshlyLoadsLateIsKept() {
        ZoneRig.Unit amp = house.add("proaudio:amp:lan:amp", Subject.ASHLY_NE, Map.of());
        Zone room = house.zone("amp/output-1");
        house.set(room, "gain", -28);
        rig.advance(Duration.ofSeconds(20));
        amp.device().set("device#preset", "3");
        rig.advance(Duration.ofSeconds(4));
        amp.simulator.setGain("output-1", -3);
        rig.advance(Duration.ofSeconds(10));
        assertEquals(-3, amp.gain("output-1"));
    }

    @Test
    void volumeOnAndAtOncePowerOffRaisesNothing() {
        Zone hall = hall("onGain", -10);
        hall.set("volume", "ON");
        hall.set("power", "OFF");
        assertEquals(-30, loudestHeard(main, "output-1", A_WHILE));
        assertMuted(true);
    }

    @Test
    void aLoweredMaxGainBindsAtOnce() {
        Zone room = house.zone("main/output-1");
        house.set(room, "gain", -5);
        room = house.restart(room, Map.of("members", "main/output-1", "maxGain", -30));
        assertEquals(-30, main.gain("output-1"));
        house.set(room, "duck", "ON");
        house.set(room, "duck", "OFF");
        assertEquals(-30, main.gain("output-1"));
    }

    @Test
    void aRecallLeavesNoOutputAboveTheUsersCapAndInputsAlone() {
        main.simulator.setGain("output-1", -3);
        main.simulator.setGain("input-1", -3);
        ((PowersoftSimulator) main.simulator).savePreset(5, "Band");
        main.simulator.setGain("output-1", -30);
        main.edit(Map.of("maxGain", -12));
        rig.advance(Duration.ofSeconds(5));
        main.device().set("device#preset", "5");
        rig.advance(Duration.ofMillis(900));
        assertEquals(List.of(-12.0, -3.0), List.of(main.gain("output-1"), main.gain("input-1")));
    }

    @Test
    void aPositiveLevelAboveTheCapIsRefusedWhereItWouldBeALeap() {
        Zone room = house.zone("main/output-1");
        house.set(room, "gain", -40);
        assertTrue(refusal(room, "gain", 10).contains("minus"));
        rig.await(main.device().set("output-4#gain", "-2"));
        main.simulator.setGain("output-4", -40);
        for (String id : List.of("output-1#gain", "output-4#gain")) {
            assertTrue(assertThrows(
                            ControlException.class,
                            () -> rig.await(main.device().set(id, "10")))
                    .text()
                    .contains("minus"));
        }
        assertEquals(List.of(-40.0, -40.0), List.of(main.gain("output-1"), main.gain("output-4")));
        house.set(room, "gain", -4);
        assertEquals(Value.of(0), house.set(room, "gain", 2));
    }

    @Test
    void aRiseThatWasDroppedIsNotCompletedByALaterDuckOrOn() {
        Zone room = house.zone("main/output-1");
        main.die();
        room.set("gain", "-3");
        room.set("duck", "ON");
        room.set("duck", "OFF");
        main.revive();
        house.set(room, "power", "OFF");
        room.set("power", "ON");
        house.settle();
        assertEquals(-30, main.simulator.audit().loudestGain());
    }

    @ParameterizedTest
    @CsvSource({
        "members, 'main/output-1, a:output-4'",
        "standbyAfter, ten",
        "maxGain, loud",
        "fadeTime, -1",
        "source, x"
    })
    void aZoneWithABadSettingCanStillBeSilenced(String setting, String value) {
        Map<String, Object> settings = new HashMap<>(Map.of("members", "main/output-1"));
        settings.put(setting, setting.equals("members") ? value + "=" : value);
        for (String command : List.of("mute ON", "silence ON", "power OFF")) {
            main.simulator.setMuted("output-1", false);
            Zone room = house.named("room", settings, ZoneMemory.NONE);
            assertTrue(status(room).startsWith("MISCONFIGURED"), status(room));
            house.set(room, command.split(" ")[0], command.split(" ")[1]);
            assertTrue(main.simulator.muted("output-1"), command);
            house.delete(room);
        }
    }

    @Test
    void aHugeMemberNameIsRefusedBrieflyAndTheOthersAreStillMuted() {
        Zone room = house.zone("main/output-1, " + "7".repeat(100_000) + "/output-1");
        assertTrue(status(room).startsWith("MISCONFIGURED") && status(room).length() < 300, status(room));
        house.set(room, "mute", "ON");
        assertTrue(main.simulator.muted("output-1"));
    }
}
