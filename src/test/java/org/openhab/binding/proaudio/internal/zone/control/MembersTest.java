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
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.proaudio.faults.Subject;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.sim.Faults;
import org.openhab.binding.proaudio.testing.ZoneRig;

class MembersTest extends ZoneFixture {
    @Test
    void startingWritesNothing() {
        sub.simulator.setGain("output-1", -3);
        Zone hall = house.zone(HALL, "onGain", -40, "maxGain", -35);
        sub.die();
        sub.revive();
        house.restart(hall);
        assertEquals(List.of(-30.0, -30.0, -3.0), levels());
        assertEquals(Double.NEGATIVE_INFINITY, main.simulator.audit().loudestGain());
        assertMuted(false);
    }

    @Test
    void theStatusNamesThoseThatAreAbsent() {
        Zone hall = hall();
        assertEquals("ONLINE []", status(hall));
        sub.die();
        assertEquals("ONLINE [Absent: sub]", status(hall));
        main.stop();
        assertEquals("UNREACHABLE [Absent: main, sub]", status(hall));
        assertEquals("UNDEF", shown(hall, "gain"));
        assertEquals(
                "The device is offline; it fades in if it answers within two minutes", refusal(hall, "power", "ON"));
        main.start();
        sub.revive();
        assertEquals("ONLINE []", status(hall));
    }

    @ParameterizedTest
    @CsvSource({"mute,ON", "gain,-40", "gain,DECREASE", "duck,ON", "power,OFF"})
    void aDeadMemberDelaysNoOther(String channel, String value) {
        Zone hall = house.zone("sub/output-1, main/output-1", "fadeTime", 0);
        sub.line.connection().wire().setFaults(Faults.SILENT);
        hall.set(channel, value);
        rig.advance(Duration.ofMillis(30));
        assertTrue(main.simulator.muted("output-1") || main.gain("output-1") < -30);
    }

    @Test
    void aMemberThatReturnsIsLoweredAndMuted() {
        Zone hall = hall();
        sub.die();
        house.set(hall, "gain", -40);
        house.set(hall, "mute", "ON");
        rig.advance(Duration.ofMinutes(5));
        sub.revive();
        assertHallAt(-40);
        assertMuted(true);
    }

    @Test
    void aMemberThatReturnsIsNeverRaisedOrUnmuted() {
        Zone hall = hall();
        house.set(hall, "mute", "ON");
        sub.die();
        house.set(hall, "gain", -15);
        house.set(hall, "mute", "OFF");
        sub.revive();
        assertEquals(List.of(-15.0, -15.0, -36.0), levels());
        assertEquals(List.of(false, false, true), mutes());
    }

    @Test
    void aMemberThatRebootsLoudIsLoweredAlsoToADuck() {
        Zone hall = hall();
        house.set(hall, "duck", "ON");
        sub.die();
        sub.simulator.setGain("output-1", 0);
        sub.revive();
        assertHallAt(-45);
        house.set(hall, "duck", "OFF");
        assertHallAt(-30);
    }

    @Test
    void whatSomeoneHasLongOverruledIsNotBroughtBack() {
        Zone hall = hall();
        house.set(hall, "power", "OFF");
        house.settle();
        sub.simulator.setGain("output-1", -20);
        sub.simulator.setMuted("output-1", false);
        rig.advance(Duration.ofMinutes(1));
        sub.die();
        sub.revive();
        assertEquals(-20, loudestHeard(sub, "output-1", Duration.ofSeconds(5)));
    }

    @Test
    void membersMayBeAddedLaterRestartedAndRemoved() {
        Zone zone = house.zone("main/output-1, fill/output-1=-3");
        assertEquals(
                "ONLINE [Absent: fill, No thing is named as in fill/output-1=-3. The things are: main, sub]",
                status(zone));
        house.set(zone, "gain", -40);
        ZoneRig.Unit fill = house.add("proaudio:b3-dsp:lan:fill", Subject.B3_UDP, Map.of());
        house.settle();
        assertEquals(-43, fill.gain("output-1"));
        fill.stop();
        house.set(zone, "mute", "ON");
        fill.start();
        house.settle();
        assertTrue(fill.simulator.muted("output-1"));
        house.remove("proaudio:b3-dsp:lan:fill");
        assertEquals(Value.of(-35), house.set(zone, "gain", -35));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "main/output-2=-6.5",
                " MAIN / Output-2 = -6,5 dB ",
                "proaudio:powersoft:lan:main/output-2=\u22126.5\u00a0dB",
                "PROAUDIO:Powersoft:LAN:Main/Output 2=-6,5",
                "main/output-2#gain=-6,5;",
                "main/output-2=-6,5,main/output-1",
                "main/output-1=0,main/output-2=-6.5dB\r\n",
            })
    void entriesAreReadAsPeopleTypeThem(String members) {
        house.set(house.zone(members), "gain", -20);
        assertEquals(-26.5, main.gain("output-2"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "main/",
                "main:output-4",
                "main#output-4",
                "/output-1",
                "main/output-1=",
                "main/output-1=loud",
                "main/output-1=99"
            })
    void aMalformedEntryIsNamedAndTheOthersAreStillMuted(String entry) {
        Zone zone = house.zone("sub/output-1, " + entry);
        String text = status(zone);
        assertTrue(text.startsWith("MISCONFIGURED") && text.contains(entry) && text.contains("expected"), text);
        house.set(zone, "mute", "ON");
        assertTrue(sub.simulator.muted("output-1"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "mian/output-1|No thing is named as in mian/output-1. The things are: main, sub",
                "main/output-9|No strip is named as in main/output-9. The thing has: output-1, output-2",
                "main/device|No strip is named as in main/device. The thing has: output-1",
                "SUB/output-1=-3|The zone names a strip twice: sub, Output 1"
            })
    void aWrongEntryIsAnErrorThatListsTheChoicesAndStillMutes(String entry, String text) {
        Zone zone = house.zone("sub/output-1, " + entry);
        assertTrue(status(zone).startsWith("MISCONFIGURED [" + text), status(zone));
        assertTrue(refusal(zone, "gain", -20).startsWith(text));
        house.set(zone, "mute", "ON");
        assertTrue(sub.simulator.muted("output-1"));
    }

    @ParameterizedTest
    @CsvSource({"onGain, 25", "maxGain, 20", "announceGain, 15"})
    void aLevelThatHasLostItsMinusIsAnError(String setting, String value) {
        String status = status(house.zone(HALL, setting, value));
        assertTrue(status.matches("MISCONFIGURED .*" + setting + ".*minus sign.*"), status);
    }

    @Test
    void aNameThatTwoThingsHaveIsAnErrorEvenIfOneIsStopped() {
        ZoneRig.Unit other = house.add("proaudio:b3-dsp:lan:Main", Subject.B3_UDP, Map.of());
        other.stop();
        assertEquals(
                "MISCONFIGURED [Several things are named as in main/output-1. Use one of these UIDs: "
                        + "proaudio:powersoft:lan:main, proaudio:b3-dsp:lan:Main]",
                status(house.zone("main/output-1")));
    }

    @Test
    void aFaultOfAnotherOutputIsNotTheZones() {
        Zone first = house.zone("main/output-1");
        Zone others = house.zone("main/output-2, main/output-3, main/output-4");
        Zone input = house.zone("main/input-2");
        main.simulator.setFault("output-1-temperature", true);
        house.settle();
        assertEquals(
                List.of("ON", "OFF", "ON"),
                Stream.of(first, others, input)
                        .map(zone -> shown(zone, "fault"))
                        .toList());
        assertTrue(first.view().faults().get(0).startsWith("main: Output 1: "));
    }
}
