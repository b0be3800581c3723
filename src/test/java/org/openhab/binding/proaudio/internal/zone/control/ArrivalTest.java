/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.zone.control;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.proaudio.faults.Subject;
import org.openhab.binding.proaudio.internal.command.Mix;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.strip.model.StoredStrip;
import org.openhab.binding.proaudio.sim.Faults;
import org.openhab.binding.proaudio.sim.controlspace.AmplifierSimulator;
import org.openhab.binding.proaudio.sim.controlspace.CspSimulator;
import org.openhab.binding.proaudio.testing.ZoneRig;

/** Ordinary days on which what is asked must arrive, or show that it has not. */
class ArrivalTest extends ZoneFixture {
    @ParameterizedTest
    @ValueSource(ints = {0, 5, 1000})
    void twoZonesOfASleepingAmplifierShareOneWakeUp(int pause) {
        Zone first = house.zone("main/output-1");
        Zone second = house.zone("main/output-2");
        main.simulator.setStandby(true);
        house.settle();
        first.set("power", "ON");
        rig.advance(Duration.ofMillis(pause));
        second.set("power", "ON");
        house.outlastReload();
        assertEquals(List.of(-30.0, -30.0), List.of(heard(main, "output-1"), heard(main, "output-2")));
    }

    @ParameterizedTest
    @ValueSource(doubles = {-40, 100})
    void aFaderThatCannotBeLoweredIsJustUnmuted(double floor) {
        ZoneRig.Unit csp = house.add("proaudio:bose-esp:tcp:csp", Subject.CSP, Map.of());
        ((CspSimulator) csp.simulator).refuseLevelsBelow(floor);
        Zone bar = house.zone("csp/Bar");
        for (int round = 0; round < 2; round++) {
            house.set(bar, "power", "OFF");
            house.settle();
            assertEquals("OFF", shown(bar, "power"));
            assertEquals(Value.ON, house.set(bar, "power", "ON"));
            assertEquals(-30, heard(csp, "bar"));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "gain, -45, -40, -40",
        "volume, 0, -40, -40",
        "volume, 0, -30.5, -30.5",
        "volume, 0, -59.5, -59.5",
        "duck, ON, -37.5, -37.5",
        "limit, -50, -43, -43",
        "volume, 0, 100, -30"
    })
    void aFallBelowAFadersFloorGoesToThatFloor(String channel, String command, double floor, double level) {
        ZoneRig.Unit csp = house.add("proaudio:bose-esp:tcp:csp", Subject.CSP, Map.of());
        ((CspSimulator) csp.simulator).refuseLevelsBelow(floor);
        Zone bar = house.zone("csp/Bar", "fadeTime", 0);

        bar.set(channel, command);
        rig.advance(Duration.ofSeconds(5));

        assertEquals(level, heard(csp, "bar"));
        long frames = csp.device().traffic().statistics().sent();
        rig.advance(Duration.ofSeconds(20));
        long later = csp.device().traffic().statistics().sent();
        assertEquals(level, heard(csp, "bar"));
        assertTrue(later - frames < 60, "it goes on trying: " + (later - frames));
    }

    @ParameterizedTest
    @CsvSource({"mute, true", "mute, false", "silence, true"})
    void aSlotThatWasNotReadReturnsToItsOwnLevel(String channel, boolean wasEverRead) {
        ZoneRig.Unit amp = house.add("proaudio:bose-powermatch:tcp:amp", Subject.POWERMATCH_RELABELLED, Map.of());
        if (!wasEverRead) {
            amp.die();
        }
        Zone room = house.zone("amp/output-1");
        amp.die();
        amp.simulator.setGain("output-1", -45);
        room.set("limit", "-20");
        room.set(channel, "ON");
        amp.revive();
        assertEquals(Double.NEGATIVE_INFINITY, heard(amp, "output-1"));

        room.set(channel, "OFF");

        assertEquals(-45, loudestHeard(amp, "output-1", Duration.ofSeconds(10)));
    }

    @Test
    void aZoneIsOffWhenItsLastMemberIsMutedAtItsBottom() {
        Zone both = house.zone("main/output-1, main/output-2=-6");
        house.set(house.zone("main/output-1"), "power", "OFF");
        house.set(both, "volume", 0);
        house.set(both, "mute", "ON");

        assertEquals("OFF", shown(both, "power"));
    }

    @Test
    void aFallDoesNotWaitForAStandbyCommand() {
        ((AmplifierSimulator) sub.simulator).setStandbyDelay(Duration.ofSeconds(8));
        Zone room = house.zone("sub/output-1");
        sub.device().set("device#standby", Value.ON);
        room.set("power", "ON");
        rig.advance(Duration.ofSeconds(1));

        room.set("gain", "-50");
        rig.advance(Duration.ofSeconds(1));

        assertEquals(-50, heard(sub, "output-1"));
    }

    @ParameterizedTest
    @ValueSource(ints = {30, 130})
    void onWaitsTwoMinutesForAnAbsentMember(int away) {
        Zone hall = hall();
        house.set(hall, "power", "OFF");
        sub.die();
        house.set(hall, "power", "ON");
        rig.advance(Duration.ofSeconds(away));
        sub.revive();
        house.settle();
        assertEquals(away < 120 ? -36 : Double.NEGATIVE_INFINITY, heard(sub, "output-1"));
        assertEquals(away < 120 ? "ONLINE []" : "ONLINE [Part of the zone is silent: sub (Output 1)]", status(hall));
    }

    @Test
    void onWaitsForAZoneWhoseOnlyAmplifierIsStillStarting() {
        Zone room = house.zone("main/output-1");
        house.set(room, "power", "OFF");
        main.die();
        assertTrue(refusal(room, "power", "ON").contains("within two minutes"));
        rig.advance(Duration.ofSeconds(30));
        main.simulator.setGain("output-1", 0);
        main.simulator.setStandby(true);
        main.plugIn();
        assertEquals(-30, loudestHeard(main, "output-1", Duration.ofSeconds(20)));
    }

    @ParameterizedTest
    @CsvSource({"power, OFF, ON, 0", "power, OFF, ON, 400", "duck, ON, OFF, 0", "duck, ON, OFF, 400"})
    void aFadeInEndsWhereItShouldThoughASourceFollows(String channel, String before, String after, int pause) {

        ZoneRig.Unit esp = house.add("proaudio:bose-esp:tcp:esp", Subject.EX, Map.of());
        Zone room = house.zone("esp/output-1", "source", "esp/device#preset");
        house.set(room, channel, before);
        room.set(channel, after);
        rig.advance(Duration.ofMillis(pause));
        // Stands for a preset that leaves this fader alone.
        esp.device().performAlone(exchange -> exchange.pause(Duration.ofSeconds(2)));
        house.settle();
        assertEquals(-30, heard(esp, "output-1"));
    }

    @Test
    void aLevelSetWhileOffComesBeforeOnGain() {
        Zone hall = hall("onGain", -20);
        house.set(hall, "power", "OFF");
        house.set(hall, "volume", 40);
        house.set(hall, "power", "OFF");
        house.restartOpenhab(() -> {});
        house.settle();
        house.set(house.now(hall), "power", "ON");
        assertHallAt(-36);
        house.set(house.now(hall), "power", "OFF");
        house.set(house.now(hall), "power", "ON");
        assertHallAt(-20);
    }

    @ParameterizedTest
    @ValueSource(strings = {"INCREASE", "DECREASE"})
    void aStepDuringTheFadeOutLosesNoLevel(String step) {
        Zone hall = hall("fadeTime", 4);
        hall.set("power", "OFF");
        rig.advance(Duration.ofSeconds(1));
        house.set(hall, "volume", step);
        house.settle();
        house.set(hall, "power", "ON");
        assertHallAt(-30);
    }

    @Test
    void muteAllOnAnAbsentDeviceSaysAtOnceThatItIsOwed() {
        main.die();
        CompletableFuture<Integer> all = new Mix(main.device()).muteAll(true);
        assertTrue(all.isDone());
        ControlException failure = assertThrows(ControlException.class, () -> rig.await(all));
        assertTrue(failure.isOwed() && failure.text().contains("owed"), failure.text());
        main.revive();
        assertTrue(main.simulator.strips().stream().allMatch(main.simulator::muted));
    }

    @Test
    void aMuteThatAnotherMuteReplacesSucceeds() {
        Zone hall = hall();
        CompletableFuture<Value> first = hall.set("mute", "ON");
        CompletableFuture<Value> second = sub.device().set("output-1#mute", "ON");
        hall.set("mute", "ON");
        assertEquals(List.of(Value.ON, Value.ON), List.of(rig.await(first), rig.await(second)));
    }

    @Test
    void eachStateIsRepeatedWithinAPollButAPresetIsNot() {
        Zone hall = hall("source", "main/device#preset");
        Set<ZoneChannel> repeated = new HashSet<>();
        hall.listen(new Zone.Listener() {
            @Override
            public void repeat(ZoneChannel channel, ZoneView now) {
                repeated.add(channel);
            }
        });
        rig.advance(Duration.ofSeconds(2));
        assertEquals(EnumSet.complementOf(EnumSet.of(ZoneChannel.SOURCE, ZoneChannel.LEVEL)), repeated);
    }

    @Test
    void aFadeChangesWhatIsStoredOnlyAtItsEnds() {
        Zone hall = hall();
        List<Map<String, StoredStrip>> stored =
                new ArrayList<>(List.of(main.strips().stored()));
        hall.fade("gain", -50, Duration.ofSeconds(10));
        rig.advanceUntil(
                () -> {
                    if (!main.strips().stored().equals(stored.get(stored.size() - 1))) {
                        stored.add(main.strips().stored());
                    }
                    return false;
                },
                Duration.ofSeconds(12));
        assertHallAt(-50);
        assertTrue(stored.size() <= 4, stored.toString());
    }

    @Test
    void aZoneComesOnAndFadesOnAUnitThatTakesHalfASecondToAnswer() {
        ZoneRig.Unit mezzo = house.add("proaudio:mezzo:lan:mezzo", Subject.MEZZO, Map.of());
        mezzo.line.connection().wire().setFaults(Faults.NONE.delaying(Duration.ofMillis(500), Duration.ofMillis(500)));
        Zone room = house.zone("mezzo/output-1, mezzo/output-2");
        house.outlastReload();
        house.set(room, "power", "OFF");
        house.set(room, "power", "ON");
        assertEquals(-30, heard(mezzo, "output-1"));
        rig.await(rig.await(room.fade("gain", -45, Duration.ofSeconds(5))).arrival());
        assertEquals(-45, heard(mezzo, "output-2"));
    }
}
