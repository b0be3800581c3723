/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.zone.control;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.proaudio.faults.Subject;
import org.openhab.binding.proaudio.sim.mezzo.MezzoSimulator;
import org.openhab.binding.proaudio.testing.ZoneRig;

/** Announcements that meet a person at the device, another zone's source, or a folding wall. */
class AnnouncementCrossingsTest extends ZoneFixture {
    private static final List<String> SOURCES = List.of("TV=amp/input-1", "Radio=amp/input-2", "Chime=amp/input-4");
    private static final Duration A_WHILE = Duration.ofSeconds(10);

    private final ZoneRig.Unit amp = house.add("proaudio:any:lan:amp", Subject.MEZZO, Map.of());
    private final Zone front = room("front", "amp/output-1");
    private final Zone back = room("back", "amp/output-2");

    private Zone room(String id, String members) {
        Zone room = house.named(id, members, "sources", SOURCES, "announceSource", "Chime", "announceGain", -15);
        house.set(room, "source", "TV");
        return room;
    }

    private String plays(Zone room, String output) {
        rig.advance(A_WHILE);
        return shown(room, "source") + " " + Math.round(Math.max(-99, heard(amp, output)));
    }

    @ParameterizedTest
    @CsvSource({"-18, true, -30", "-10, true, -30", "-40, true, -40", "-18, false, -30", "-10, false, -30"})
    void aLevelSetAtTheDeviceIsTheAnnouncementsAndNotTheMusics(int level, boolean isRead, int after) {
        house.set(front, "announce", "ON");
        house.outlastReload();
        amp.simulator.setGain("output-1", level);
        if (isRead) {
            assertEquals("Chime " + level, plays(front, "output-1"));
        }
        house.set(front, "announce", "OFF");
        assertEquals("TV " + after, plays(front, "output-1"));
        house.set(front, "announce", "ON");
        assertEquals("Chime -15", plays(front, "output-1"));
    }

    @Test
    void aLevelForTheStripItselfLowersAnAnnouncement() {
        house.set(front, "announce", "ON");

        amp.device().set("output-1#gain", "-25");

        assertEquals("Chime -25", plays(front, "output-1"));
        house.set(front, "announce", "OFF");
        assertEquals("TV -25", plays(front, "output-1"));
    }

    @Test
    void noVolumeSilencesAnAnnouncementThatWasTurnedUpByHand() {
        house.set(front, "announce", "ON");
        house.set(front, "volume", 0);
        house.outlastReload();
        amp.simulator.setGain("output-1", -20);
        assertEquals("Chime -20", plays(front, "output-1"));

        house.set(front, "volume", 0);

        assertTrue(heard(amp, "output-1") <= -60);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theSameHoldsWithoutASource(boolean isRead) {
        Zone zone = house.zone("main/output-1", "announceGain", -15);
        house.set(zone, "announce", "ON");
        house.outlastReload();
        main.simulator.setGain("output-1", -18);
        rig.advance(isRead ? A_WHILE : Duration.ZERO);
        house.set(zone, "announce", "OFF");
        rig.advance(A_WHILE);
        assertEquals(-30, heard(main, "output-1"), 0.01);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void withoutAnAnnounceGainARiseAtTheDeviceIsUndone(boolean isRead) {
        Zone zone = house.named("bar", "amp/output-3", "sources", SOURCES, "announceSource", "Chime");
        house.set(zone, "source", "TV");
        double before = amp.gain("output-3");
        house.set(zone, "announce", "ON");
        house.outlastReload();
        amp.simulator.setGain("output-3", before + 20);
        rig.advance(isRead ? A_WHILE : Duration.ZERO);
        house.set(zone, "announce", "OFF");
        assertEquals(before, loudestHeard(amp, "output-3", A_WHILE), 0.01);
        assertEquals("TV", shown(zone, "source"));
    }

    @Test
    void aRoomThatWasOffGoesOffAgainAfterALevelAtTheDevice() {
        house.set(front, "power", "OFF");
        house.set(front, "announce", "ON");
        house.outlastReload();
        amp.simulator.setGain("output-1", -18);
        assertEquals("Chime -18", plays(front, "output-1"));
        house.set(front, "announce", "OFF");
        assertEquals("TV -99", plays(front, "output-1"));
    }

    @Test
    void anotherZonesSourceWaitsWhereTheAnnouncementPlays() {
        Zone hall = house.named("hall", "front, back", "sources", SOURCES.subList(0, 2));
        house.set(front, "announce", "ON");
        house.set(hall, "source", "Radio");
        assertEquals("Chime -15, Radio -30", plays(front, "output-1") + ", " + plays(back, "output-2"));
        house.set(front, "announce", "OFF");
        assertEquals("Radio -30", plays(front, "output-1"));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void twoZonesOnOneOutputReturnToTheMusicWhenBothHaveEnded(boolean firstEndsFirst) {
        Zone twin = room("twin", "amp/output-1");
        house.set(front, "announce", "ON");
        house.set(twin, "announce", "ON");
        house.set(firstEndsFirst ? front : twin, "announce", "OFF");
        assertEquals("Chime -15", plays(front, "output-1"));
        house.set(firstEndsFirst ? twin : front, "announce", "OFF");
        assertEquals("TV -30", plays(front, "output-1"));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aSourceChosenOnTheDeviceEndsTheAnnouncementInThatRoom(boolean isOfTheHouse) {
        ZoneRig.Unit dsp = house.add("proaudio:bose-esp:tcp:dsp", Subject.CSP, Map.of());
        Zone bar =
                house.named("bar", "dsp/bar", "source", "dsp/bar#source", "announceSource", "2", "announceGain", -15);
        Zone all = isOfTheHouse ? house.named("all", "bar, front") : bar;
        house.set(all, "announce", "ON");
        assertEquals(-15, heard(dsp, "bar"), 0.01);
        dsp.device().set("bar#source", "3");
        rig.advance(A_WHILE);
        assertEquals(-30, heard(dsp, "bar"), 0.01);
        assertEquals(isOfTheHouse ? "Chime -15" : "TV -30", plays(front, "output-1"));
        house.set(all, "announce", "OFF");
        assertEquals("3 OFF", shown(bar, "source") + " " + shown(bar, "announce"));
    }

    @ParameterizedTest
    @CsvSource({"false, true, Radio", "true, true, Radio", "false, false, TV"})
    void aPersonAtTheMatrixGetsTimeToCompleteASource(boolean isOfTheHall, boolean completes, String source) {
        MezzoSimulator mezzo = (MezzoSimulator) amp.simulator;
        house.set(front, "source", "Radio");
        house.set(front, "source", "TV");
        house.set(isOfTheHall ? house.named("hall", "front, back") : front, "announce", "ON");
        house.settle();
        mezzo.poke(0x3058 + 12, new byte[] {1});
        assertTrue(rig.advanceUntil(() -> amp.gain("output-1") < -16, A_WHILE));
        assertEquals(-30, amp.gain("output-1"), 0.01);
        rig.advance(Duration.ofSeconds(2));
        mezzo.poke(0x3058 + 4, new byte[] {(byte) (completes ? 0 : 1)});
        assertEquals(source + " -30", plays(front, "output-1"));
    }

    @Test
    void aChoiceThatWaitsDoesNotUndoANewerOne() {
        Zone hall = house.named("hall", "front, back", "sources", SOURCES.subList(0, 2));
        house.set(front, "announce", "ON");
        house.set(hall, "source", "Radio");
        house.set(back, "source", "TV");
        house.set(front, "announce", "OFF");
        assertEquals("Radio -30, TV -30", plays(front, "output-1") + ", " + plays(back, "output-2"));
    }

    @Test
    void aZoneThatIsDeletedWhileItWaitsLeavesTheAnnouncementAlone() {
        Zone hall = house.named("hall", "front, back", "sources", SOURCES.subList(0, 2));
        house.set(front, "announce", "ON");
        house.set(hall, "source", "Radio");
        house.delete(hall);
        assertEquals("Chime -15", plays(front, "output-1"));
        house.set(front, "announce", "OFF");
        assertEquals("TV -30", plays(front, "output-1"));
    }

    @Test
    void aSecondZoneThatIsEditedDoesNotReturnToTheFirstOnesChime() {
        Zone twin = room("twin", "amp/output-1");
        house.set(front, "announce", "ON");
        house.set(twin, "announce", "ON");
        house.restart(twin);
        house.set(front, "announce", "OFF");
        assertEquals("TV -30", plays(front, "output-1"));
    }

    @Test
    void aZoneAndTheRoomsInsideItMayAllHaveAnAnnounceSource() {
        Zone hall = room("hall", "front, back");
        house.set(back, "source", "Radio");
        house.set(hall, "announce", "ON");
        assertEquals("Chime -15, Chime -15", plays(front, "output-1") + ", " + plays(back, "output-2"));
        house.set(hall, "announce", "OFF");
        assertEquals("TV -30, Radio -30", plays(front, "output-1") + ", " + plays(back, "output-2"));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void powerOffEndsTheAnnouncementInThatRoom(boolean isOfTheHall) {
        house.set(isOfTheHall ? house.named("hall", "front, back") : front, "announce", "ON");
        house.set(front, "power", "OFF");
        rig.advance(A_WHILE);
        house.set(front, "power", "ON");
        assertEquals("TV -30 OFF", plays(front, "output-1") + " " + shown(front, "announce"));
        assertEquals(isOfTheHall ? "Chime -15" : "TV -30", plays(back, "output-2"));
    }

    @Test
    void anAnnouncementEndsAlsoInARoomThatWasPartedMeanwhile() {
        Zone hall = house.named("hall", "front, back");
        house.set(hall, "joined", "ON");
        house.set(front, "announce", "ON");
        house.set(hall, "joined", "OFF");
        assertEquals("Chime -15", plays(back, "output-2"));
        house.set(front, "announce", "OFF");
        assertEquals("TV -30", plays(back, "output-2"));
    }

    @Test
    void joiningTakesTheMusicAndNotTheAnnouncement() {
        Zone hall = house.named("hall", "front, back");
        house.set(back, "source", "Radio");
        house.set(front, "announce", "ON");
        house.set(hall, "joined", "ON");
        house.set(front, "announce", "OFF");
        assertEquals("TV -30", plays(back, "output-2"));
    }
}
