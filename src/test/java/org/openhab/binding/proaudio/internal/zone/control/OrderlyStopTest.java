/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.zone.control;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.proaudio.faults.Subject;
import org.openhab.binding.proaudio.testing.ZoneRig;

/** What a room is left at when its amplifier's thing stops, or all of openHAB. */
class OrderlyStopTest extends ZoneFixture {
    private static final List<String> SOURCES = List.of("TV=amp/input-1", "Chime=amp/input-4");

    static Stream<Arguments> matrices() {
        return Stream.of(
                        Subject.MEZZO,
                        Subject.ASHLY_NE,
                        Subject.B3_UDP,
                        Subject.POWERMATCH,
                        Subject.POWERMATCH_RELABELLED)
                .flatMap(subject -> Stream.of(arguments(subject, true), arguments(subject, false)));
    }

    @ParameterizedTest
    @MethodSource("matrices")
    void anAnnouncementEndsFirst(Subject subject, boolean zoneStopsFirst) {
        ZoneRig.Unit amp = house.add("proaudio:any:lan:amp", subject, Map.of());
        Zone room = house.zone("amp/output-1", "sources", SOURCES, "announceSource", "Chime", "announceGain", -15);
        house.set(room, "source", "TV");
        house.set(room, "announce", "ON");
        if (zoneStopsFirst) {
            room.close();
        }
        amp.stopInOrder();
        assertEquals(-30, heard(amp, "output-1"), 0.01);
        assertEquals(
                List.of(true, false),
                Stream.of(0, 3)
                        .map(input -> subject.fixture()
                                        .crosspoint(amp.simulator, input, 0)
                                        .orElseThrow()
                                > -60)
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aRoomThatAnAnnouncementHasOpenedIsMutedAgain(boolean zoneStopsFirst) {
        Zone hall = hall("announceGain", -15);
        house.set(hall, "power", "OFF");
        house.set(hall, "announce", "ON");
        if (zoneStopsFirst) {
            hall.close();
        }
        main.stopInOrder();
        sub.stopInOrder();
        assertMuted(true);
    }

    @ParameterizedTest
    @CsvSource({"power, OFF, -Infinity", "duck, ON, -45", "limit, -40, -40"})
    void aSlowFallArrives(String channel, String value, double level) {
        Zone room = house.zone("main/output-1", "fadeTime", 10);
        room.set(channel, value);
        rig.advance(Duration.ofSeconds(1));
        main.stopInOrder();
        assertEquals(level, heard(main, "output-1"), 0.01);
    }

    @Test
    void aFallingFadeEndsAtItsGoalAndARisingOneWhereItIs() {
        main.device().fade("output-1#gain", -50, Duration.ofMinutes(10));
        main.device().fade("output-2#gain", -10, Duration.ofMinutes(10));
        rig.advance(Duration.ofSeconds(1));
        main.stopInOrder();
        assertEquals(List.of(-50.0, -30.0), levels().subList(0, 2));
    }

    @Test
    void neitherAnIdleNorAnAbsentDeviceIsWaitedFor() {
        Zone hall = hall();
        sub.die();
        house.set(hall, "mute", "ON");
        assertTrue(main.device().finishFalls().isDone()
                && sub.device().finishFalls().isDone());
    }
}
