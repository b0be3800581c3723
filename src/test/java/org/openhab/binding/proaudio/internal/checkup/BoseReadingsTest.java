/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.checkup;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.openhab.binding.proaudio.faults.Subject;
import org.openhab.binding.proaudio.sim.controlspace.AmplifierSimulator;
import org.openhab.binding.proaudio.sim.controlspace.CspSimulator;
import org.openhab.binding.proaudio.sim.controlspace.PowerMatchSimulator;
import org.openhab.binding.proaudio.sim.controlspace.PowerShareSimulator;
import org.openhab.binding.proaudio.sim.controlspace.Quirk;
import org.openhab.binding.proaudio.sim.replay.Report;

/** What a check-up shows of Bose's later units and of the other readings, and that each replays. */
class BoseReadingsTest {
    @Test
    void namesEachMixerOfAnEx() {
        Map<String, String> points = Ward.of(Subject.EX).report().openPoints();
        assertEquals(
                "Table Mics: gain-sharing; Mics: gated; Leveller: enhanced",
                points.get("Kind of each mic mixer, AGC and matrix"));
        assertEquals("answered", points.get("Room combining"));
    }

    @Test
    void showsThatACspIgnoresGs() {
        Report report = new Ward(Subject.EX, CspSimulator::new).report();
        assertEquals("not answered", report.openPoints().get("GS"));
        assertEquals("OFF", report.values().get("patio#auto-volume"));
        ReplayTest.assertReplaysAlike(new Ward(Subject.EX, CspSimulator::new));
    }

    @ParameterizedTest
    @CsvSource({"8, 4, 8 to a row", "4, 4, 4 to a row", "8, 8, none shown"})
    void showsHowAPowerShareNumbersItsMatrix(int stride, int answering, String reading) {
        Ward ward = Ward.of(Subject.POWERSHARE);
        ((PowerShareSimulator) ward.simulator).numberCrossPoints(stride, answering);
        assertEquals("Matrix 1: " + reading, ward.report().openPoints().get("Numbering of the cross-points"));
    }

    @Test
    void showsWhereAPowerMatchHasWhatMoved() {
        Map<String, String> older = Ward.of(Subject.POWERMATCH).report().openPoints();
        assertEquals("SpeakerPEQ, at 0>4", older.get("Place of the align delay"));
        assertEquals("PEQ-5band, as band 6", older.get("Label of the array EQ"));

        Ward ward = new Ward(
                Subject.POWERMATCH,
                clock -> new PowerMatchSimulator(clock, 4).withLaterFirmware(),
                Map.of("extraChannels", "*#align-delay, *#array-tilt"));
        Map<String, String> later = ward.report().openPoints();
        assertEquals("Delay, at 1>3", later.get("Place of the align delay"));
        assertEquals("Array EQ", later.get("Label of the array EQ"));
        ReplayTest.assertReplaysAlike(ward);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            CR_AFTER_ACK           | GR without an alarm       | N,N
            NO_ALARM_IS_ONE_LETTER | GR without an alarm       | N
            NO_ALARM_IS_SILENCE    | GR without an alarm       | silence
            GA_FAILS_SILENTLY      | Reply to an unknown label | no NAK
            """)
    void showsAPowerMatchsReading(Quirk quirk, String point, String reading) {
        Ward ward = Ward.of(Subject.POWERMATCH);
        ((PowerMatchSimulator) ward.simulator).adopt(quirk);
        assertEquals(reading, ward.report().openPoints().get(point));
        ReplayTest.assertReplaysAlike(ward);
    }

    @ParameterizedTest
    @EnumSource(names = {"POWERMATCH", "POWERSHARE"})
    void showsAnAmplifierThatIsDeafInStandby(Subject subject) {
        Ward ward = Ward.of(subject);
        ((AmplifierSimulator) ward.simulator).adopt(Quirk.DEAF_IN_STANDBY);
        ward.simulator.setStandby(true);
        assertEquals("GY", ward.report().openPoints().get("Answers in standby"));
    }
}
