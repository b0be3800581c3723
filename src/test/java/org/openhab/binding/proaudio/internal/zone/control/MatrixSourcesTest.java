/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.zone.control;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.proaudio.faults.Subject;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.sim.ashlyne.AshlyNeSimulator;
import org.openhab.binding.proaudio.sim.b3.B3Simulator;
import org.openhab.binding.proaudio.sim.controlspace.ControlSpaceSimulator;
import org.openhab.binding.proaudio.sim.mezzo.MezzoSimulator;
import org.openhab.binding.proaudio.testing.ZoneRig;

/** What is heard is read from each simulator's own memory. */
class MatrixSourcesTest extends ZoneFixture {
    private static final String PAIR = "amp/output-1, amp/output-2";
    private static final List<String> SOURCES = List.of("TV=amp/input-1+amp/input-2", "Streamer=amp/input-3");
    private static final double CLOSED = Double.NEGATIVE_INFINITY;

    private ZoneRig.Unit amp;

    private void add(Subject subject) {
        amp = house.add("proaudio:any:lan:amp", subject, Map.of());
    }

    private double level(int input, int output) {
        if (amp.simulator instanceof MezzoSimulator mezzo) {
            int slot = 4 * (input - 1) + output - 1;
            float factor = ByteBuffer.wrap(mezzo.peek(0x3018 + 4 * slot, 4))
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .getFloat();
            return mezzo.peek(0x3058 + slot, 1)[0] != 0 ? CLOSED : 20 * Math.log10(factor);
        }
        if (amp.simulator instanceof AshlyNeSimulator ashly) {
            ByteBuffer mixer = ByteBuffer.wrap(
                    HexFormat.ofDelimiter(" ").parseHex(ashly.option("81 00 0" + (output - 1) + " 13")));
            int word = mixer.getShort(3 * (input - 1));
            return word == 0 || mixer.get(3 * (input - 1) + 2) != 0 ? CLOSED : (word - 8192) / 10.0;
        }
        if (amp.simulator instanceof B3Simulator b3) {
            return b3.value(166, 1, input - 1 + 256 * (output - 1)) == 1 ? 0 : CLOSED;
        }
        ControlSpaceSimulator bose = (ControlSpaceSimulator) amp.simulator;
        int point = 8 * (input - 1) + output;
        return bose.moduleValue("Matrix 1", "1>" + point).equals("O")
                ? Double.parseDouble(bose.moduleValue("Matrix 1", "2>" + point))
                : CLOSED;
    }

    /** The level of each open input. */
    private Map<Integer, Long> heard(int output) {
        Map<Integer, Long> open = new TreeMap<>();
        for (int input = 1; input <= 4; input++) {
            if (level(input, output) > -60) {
                open.put(input, (long) Math.ceil(level(input, output) - 0.001));
            }
        }
        return open;
    }

    private String both() {
        return heard(1) + " " + heard(2);
    }

    private void setOnMezzo(int input, int output, double decibels) {
        byte[] factor = ByteBuffer.allocate(4)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putFloat((float) Math.pow(10, decibels / 20))
                .array();
        ((MezzoSimulator) amp.simulator).poke(0x3018 + 16 * (input - 1) + 4 * (output - 1), factor);
    }

    @ParameterizedTest
    @EnumSource(names = {"MEZZO", "ASHLY_NE", "B3_UDP", "B3_SERIAL", "POWERMATCH", "POWERSHARE"})
    void aPairPairsUpAndOneInputFeedsAllWithNeverTwoSourcesAtOnce(Subject subject) {
        add(subject);
        Zone zone = house.zone(PAIR, "sources", SOURCES);
        assertEquals(Value.of("TV"), house.set(zone, "source", " tv "));
        assertEquals("{1=0} {2=0}", both());

        CompletableFuture<Value> chosen = zone.set("source", "Streamer");
        assertTrue(rig.advanceUntil(
                () -> {
                    boolean tv = heard(1).containsKey(1) || heard(2).containsKey(2);
                    assertFalse(tv && (heard(1).containsKey(3) || heard(2).containsKey(3)), both());
                    return chosen.isDone();
                },
                Duration.ofSeconds(20)));
        assertEquals(Value.of("Streamer"), chosen.join());
        assertEquals("{3=0} {3=0}", both());
        assertEquals(-30, amp.gain("output-1"), 0.01);
    }

    @ParameterizedTest
    @EnumSource(names = {"MEZZO", "ASHLY_NE", "POWERMATCH"})
    void aSumIsNoLouderThanOneInputAndLeavesNoTrace(Subject subject) {
        add(subject);
        Zone zone = house.zone("amp/output-1", "sources", "Both=amp/input-1+amp/input-2, Left=amp/input-1");
        house.set(zone, "source", "Left");
        CompletableFuture<Value> chosen = zone.set("source", "Both");
        assertTrue(rig.advanceUntil(
                () -> {
                    assertTrue(Math.pow(10, level(1, 1) / 20) + Math.pow(10, level(2, 1) / 20) <= 1.0001, both());
                    return chosen.isDone();
                },
                Duration.ofSeconds(20)));
        assertEquals("{1=-6, 2=-6} Both", heard(1) + " " + shown(zone, "source"));
        house.set(zone, "source", "Left");
        assertEquals("{1=0}", heard(1).toString());
    }

    @Test
    void anInstallersLevelsAndUnlistedInputsStay() {
        add(Subject.MEZZO);
        setOnMezzo(3, 1, -12);
        setOnMezzo(4, 1, -3);
        Zone zone = house.zone(PAIR, "sources", SOURCES);
        house.set(zone, "source", "Streamer");
        assertEquals("{3=-12, 4=-3} {3=0}", both());
        assertEquals("{3=0}", heard(3).toString());
        assertEquals("Streamer", shown(zone, "source"));
    }

    @Test
    void aCrosspointThatWasOffComesUpNoHigherThanItsDevicesCap() {
        amp = house.add("proaudio:any:lan:amp", Subject.MEZZO, Map.of("maxGain", -10));
        house.set(house.zone(PAIR, "sources", SOURCES), "source", "Streamer");
        assertEquals("{3=-10} {3=-10}", both());
    }

    @Test
    void theStateIsReadFromTheDeviceAndStartingWritesNothing() {
        add(Subject.MEZZO);
        Zone zone = house.zone(PAIR, "sources", SOURCES);
        assertEquals("TV {1=0} {2=0}", shown(zone, "source") + " " + both());
        setOnMezzo(3, 1, 0);
        setOnMezzo(3, 2, 0);
        house.settle();
        assertEquals("UNDEF", shown(zone, "source"));
        setOnMezzo(1, 1, CLOSED);
        setOnMezzo(2, 2, CLOSED);
        house.settle();
        assertEquals("Streamer", shown(zone, "source"));
        amp.die();
        assertEquals("UNDEF", shown(zone, "source"));
    }

    @ParameterizedTest
    @EnumSource(names = {"MEZZO", "ASHLY_NE", "B3_SERIAL", "POWERMATCH"})
    void theNewerChoiceWinsWheneverItComes(Subject subject) {
        add(subject);
        Zone zone = house.zone(PAIR, "sources", SOURCES);
        Zone other = house.zone(PAIR, "sources", SOURCES);
        house.set(zone, "source", "TV");
        for (int millis = 0; millis < 1500; millis += 1 + millis / 3) {
            zone.set("source", "Streamer");
            rig.advance(Duration.ofMillis(millis));
            house.set(millis % 2 == 0 ? zone : other, "source", "TV");
            house.settle();
            assertEquals("{1=0} {2=0} TV", both() + " " + shown(zone, "source"), "after " + millis + " ms");
        }
    }

    @Test
    void nothingOpensWhereClosingFails() {
        add(Subject.MEZZO);
        Zone zone = house.zone(PAIR, "sources", SOURCES);
        ((MezzoSimulator) amp.simulator).refuse(0x3058, 1);
        assertThrows(ControlException.class, () -> house.set(zone, "source", "Streamer"));
        house.settle();
        assertEquals("{1=0} {}", both());
    }

    @Test
    void nothingOpensLaterWhenTheDeviceWasLostHalfWay() {
        add(Subject.MEZZO);
        Zone zone = house.zone(PAIR, "sources", SOURCES);
        amp.unplug();
        CompletableFuture<Value> chosen = zone.set("source", "Streamer");
        rig.advance(Duration.ofSeconds(30));
        assertTrue(chosen.isCompletedExceptionally());
        amp.revive();
        assertEquals("{1=0} {2=0} TV", both() + " " + shown(zone, "source"));
    }

    @ParameterizedTest
    @EnumSource(names = {"MEZZO", "ASHLY_NE", "B3_UDP", "POWERMATCH"})
    void anAnnouncementBorrowsTheMatrixAndKeepsAChoiceMadeMeanwhile(Subject subject) {
        add(subject);
        Zone zone = house.zone(
                PAIR,
                "sources",
                "TV=amp/input-1+input-2; Streamer=amp/input-3; Chime=amp/Input 4",
                "announceSource",
                "chime",
                "announceGain",
                -20);
        house.set(zone, "source", "TV");
        house.set(zone, "announce", "ON");
        assertEquals("{4=0} {4=0} -20.0", both() + " " + amp.gain("output-1"));
        house.set(zone, "announce", "OFF");
        assertEquals("{1=0} {2=0} -30.0", both() + " " + amp.gain("output-1"));

        house.set(zone, "announce", "ON");
        house.set(zone, "source", "Streamer");
        assertEquals("{4=0} {4=0}", both());
        house.set(zone, "announce", "OFF");
        assertEquals("{3=0} {3=0}", both());
    }

    @ParameterizedTest
    @EnumSource(names = {"MEZZO", "ASHLY_NE", "POWERMATCH"})
    void anAnnouncementWakesTheAmplifier(Subject subject) {
        add(subject);
        Zone zone = house.zone(PAIR, "sources", SOURCES, "announceSource", "Streamer", "announceGain", -20);
        house.set(zone, "source", "TV");
        house.set(zone, "power", "OFF");
        amp.simulator.setStandby(true);
        house.outlastReload();
        house.set(zone, "announce", "ON");
        assertEquals("{3=0} {3=0} -20.0 false", both() + " " + amp.gain("output-1") + " " + amp.simulator.standby());
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void anAnnouncementPutsBackAMixThatIsNoSource(boolean restarts) {
        add(Subject.MEZZO);
        setOnMezzo(2, 2, CLOSED);
        Zone zone = house.zone(PAIR, "sources", SOURCES, "announceSource", "Streamer");
        assertEquals("UNDEF", shown(zone, "source"));
        house.set(zone, "announce", "ON");
        assertEquals("{3=0} {3=0}", both());
        if (restarts) {
            house.restartOpenhab(() -> {});
            house.outlastReload();
        } else {
            house.set(zone, "announce", "OFF");
        }
        assertEquals("{1=0} {}", both());
    }

    @Test
    void joinedRoomsShareASourceByItsName() {
        add(Subject.MEZZO);
        Zone front = house.named("front", "amp/output-1", "sources", "TV=amp/input-1, Streamer=amp/input-3");
        Zone back = house.named(
                "back", "amp/output-2", "sources", "Radio=amp/input-2, streamer=amp/input-3, TV=amp/input-1");
        Zone hall = house.named("hall", "front, back");
        house.set(hall, "joined", "ON");
        assertEquals("{1=0} {1=0}", both());
        house.set(back, "source", "Streamer");
        assertEquals("{3=0} {3=0} Streamer", both() + " " + shown(front, "source"));
        house.set(hall, "joined", "OFF");
        house.set(back, "source", "Radio");
        assertEquals("{3=0} {2=0}", both());
    }

    @Test
    void aMemberOnAnotherDeviceIsLeftAloneAndAWrongNameListsTheRightOnes() {
        add(Subject.MEZZO);
        Zone zone = house.zone(PAIR + ", main/output-1", "sources", SOURCES);
        house.set(zone, "source", "Streamer");
        assertEquals("{3=0} {3=0}", both());
        assertEquals("'Radio' is not allowed; expected one of TV, Streamer", refusal(zone, "source", "Radio"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            MEZZO     | TV=amp/input-9                 | The inputs are: input-1, input-2, input-3, input-4
            MEZZO     | TV=amp/output-1                | The inputs are: input-1, input-2, input-3, input-4
            MEZZO     | TV=main/input-1                | It has outputs on: amp
            MEZZO     | TV=apm/input-1                 | It has outputs on: amp
            MEZZO     | amp/input-1                    | expected a name and its inputs
            MEZZO     | TV=                            | expected a name and its inputs
            MEZZO     | TV=input-1                     | expected a name and its inputs
            MEZZO     | TV=amp/input-1+                | expected a name and its inputs
            MEZZO     | TV=amp/input-1, amp/input-2    | expected a name and its inputs
            MEZZO     | TV=amp/input-1, tv=amp/input-2 | a name that no other source has
            POWERSOFT | TV=amp/input-1                 | needs a matrix, and amp has none
            B3_UDP    | TV=amp/input-1+amp/input-2     | has no levels in its matrix
            """)
    void aBadSettingIsNamedAndTheZoneCanStillBeMuted(Subject subject, String sources, String message) {
        add(subject);
        Zone zone = house.zone("amp/output-1", "sources", sources);
        assertTrue(status(zone).startsWith("MISCONFIGURED") && status(zone).contains(message), status(zone));
        house.set(zone, "mute", "ON");
        assertTrue(amp.simulator.muted("output-1"));
    }

    @Test
    void aSelectorAndAMatrixExcludeEachOther() {
        add(Subject.MEZZO);
        Zone zone = house.zone(PAIR, "sources", SOURCES, "source", "main/device#preset");
        assertTrue(status(zone).contains("either the setting source or"), status(zone));
    }

    @Test
    void anAbsentRoomKeepsNoAnnouncementFromTheOthersAndItsMusicStaysDown() {
        add(Subject.MEZZO);
        ZoneRig.Unit other = house.add("proaudio:any:lan:other", Subject.MEZZO, Map.of());
        house.named("foyer", PAIR, "sources", SOURCES, "announceSource", "Streamer");
        Zone gym = house.named(
                "gym",
                "other/output-1",
                "sources",
                "TV=other/input-1, Streamer=other/input-3",
                "announceSource",
                "Streamer");
        Zone building = house.named("building", "foyer, gym", "announceGain", -10);
        other.die();
        assertThrows(ControlException.class, () -> house.set(gym, "announce", "ON"));
        building.set("announce", "ON");
        house.settle();
        assertEquals("{3=0} {3=0} -10.0", both() + " " + amp.gain("output-1"));
        other.plugIn();
        assertEquals(-30, loudestHeard(other, "output-1", Duration.ofSeconds(20)), 0.01);
        house.set(building, "announce", "OFF");
        assertEquals("{1=0} {2=0} -30.0", both() + " " + amp.gain("output-1"));
    }

    @ParameterizedTest
    @EnumSource(names = {"MEZZO", "B3_UDP"})
    void anInputThatIsNamedAgainKeepsAPairWithASubwooferInStereo(Subject subject) {
        add(subject);
        Zone zone =
                house.zone(PAIR + ", amp/output-3", "sources", "TV=amp/input-1+input-2+input-1, Streamer=amp/input-3");
        house.set(zone, "source", "TV");
        assertEquals("{1=0} {2=0} {1=0} TV", both() + " " + heard(3) + " " + shown(zone, "source"));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void anOutputThatLeavesItsZoneDuringAnAnnouncementGetsItsSourceBack(boolean isDeleted) {
        add(Subject.MEZZO);
        Zone zone = house.zone(PAIR, "sources", SOURCES, "announceSource", "Streamer", "announceGain", -15);
        house.set(zone, "announce", "ON");
        if (isDeleted) {
            house.delete(zone);
            house.settle();
        } else {
            house.restart(zone, Map.of("members", "amp/output-1", "sources", SOURCES));
        }
        assertEquals("{2=0} -30.0", heard(2) + " " + amp.gain("output-2"));
        assertEquals(isDeleted ? "{1=0}" : "{1=-6, 2=-6}", heard(1).toString());
    }

    @Test
    void aRoomThatRestartsLeavesTheBuildingsAnnouncementToTheOthers() {
        add(Subject.MEZZO);
        Zone foyer = house.named("foyer", PAIR, "sources", SOURCES, "announceSource", "Streamer");
        house.named("room", "main/output-1");
        Zone building = house.named("building", "foyer, room", "announceGain", -10);
        house.set(building, "announce", "ON");
        foyer = house.restart(foyer);
        assertEquals("{1=0} {2=0} -30.0 OFF", both() + " " + amp.gain("output-1") + " " + shown(foyer, "announce"));
        assertEquals(-10, main.gain("output-1"));
    }

    @Test
    void aDisabledRoomsMusicIsNotRaisedForTheBuildingsAnnouncement() {
        add(Subject.MEZZO);
        Zone foyer = house.named("foyer", PAIR, "sources", SOURCES, "announceSource", "Streamer");
        Zone building = house.named("building", "foyer, main/output-1", "announceGain", -10);
        foyer.close();
        house.settle();
        house.set(building, "announce", "ON");
        assertEquals(List.of(-30.0, -10.0), List.of(amp.gain("output-1"), main.gain("output-1")));
    }

    @Test
    void aChoiceJustAheadOfAnAnnouncementIsWhatTheRoomReturnsTo() {
        add(Subject.MEZZO);
        Zone zone = house.zone(
                PAIR,
                "sources",
                "TV=amp/input-1+input-2, Streamer=amp/input-3, Chime=amp/input-4",
                "announceSource",
                "Chime");
        zone.set("source", "Streamer");
        house.set(zone, "announce", "ON");
        house.set(zone, "announce", "OFF");
        assertEquals("{3=0} {3=0}", both());
    }

    @Test
    void aSumThatIsPutBackAfterAnAnnouncementIsNoLouder() {
        add(Subject.MEZZO);
        Zone zone = house.zone("amp/output-1", "sources", SOURCES);
        house.set(zone, "source", "TV");
        zone = house.restart(
                zone, Map.of("members", PAIR + ", amp/output-3", "sources", SOURCES, "announceSource", "Streamer"));
        house.set(zone, "announce", "ON");
        house.set(zone, "announce", "OFF");
        assertEquals("{1=-6, 2=-6} {2=0}", both());
    }

    @Test
    void aSourceThatWasRenamedDuringAnAnnouncementDoesNotSpoilTheNextOne() {
        add(Subject.MEZZO);
        Zone zone = house.zone(PAIR, "sources", SOURCES, "announceSource", "Streamer");
        house.set(zone, "announce", "ON");
        zone = house.restart(
                zone,
                Map.of(
                        "members",
                        PAIR,
                        "sources",
                        "Film=amp/input-1+input-2, Streamer=amp/input-3",
                        "announceSource",
                        "Streamer"));
        house.set(zone, "announce", "ON");
        house.set(zone, "announce", "OFF");
        assertEquals("Film", shown(zone, "source"));
    }

    @Test
    void aZoneThatIsMadeAnewDuringAnAnnouncementDoesNotReturnToTheChime() {
        add(Subject.MEZZO);
        Zone zone = house.named("hall", PAIR, "sources", SOURCES, "announceSource", "Streamer");
        house.set(zone, "announce", "ON");
        house.delete(zone);
        zone = house.startAtOnce("hall", Map.of("members", PAIR, "sources", SOURCES, "announceSource", "Streamer"));
        house.set(zone, "announce", "ON");
        house.set(zone, "announce", "OFF");
        assertEquals("{1=0} {2=0}", both());
    }
}
