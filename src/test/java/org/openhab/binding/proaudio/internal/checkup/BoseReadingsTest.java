/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.checkup;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.proaudio.faults.Subject;
import org.openhab.binding.proaudio.internal.driver.CheckupQuestions;
import org.openhab.binding.proaudio.internal.family.bose.protocol.EspDriver;
import org.openhab.binding.proaudio.internal.family.bose.protocol.EveryModule;
import org.openhab.binding.proaudio.internal.family.bose.protocol.wire.Point;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.settings.Settings;
import org.openhab.binding.proaudio.sim.controlspace.AmplifierSimulator;
import org.openhab.binding.proaudio.sim.controlspace.ControlSpaceSimulator;
import org.openhab.binding.proaudio.sim.controlspace.CspSimulator;
import org.openhab.binding.proaudio.sim.controlspace.PowerMatchSimulator;
import org.openhab.binding.proaudio.sim.controlspace.PowerShareSimulator;
import org.openhab.binding.proaudio.sim.controlspace.Quirk;
import org.openhab.binding.proaudio.sim.replay.Report;
import org.openhab.binding.proaudio.testing.RiggedDevice;
import org.openhab.binding.proaudio.testing.RiggedLine;

/** What a check-up shows of Bose's later units and of the other readings, and that each replays. */
class BoseReadingsTest {
    @Test
    void namesEachMixerOfAnEx() {
        Map<String, String> points = CheckupRig.of(Subject.EX).report().openPoints();
        assertEquals(
                "Table Mics: gain-sharing; Mics: gated; Leveller: enhanced",
                points.get("Kind of each mic mixer, AGC and matrix"));
        assertEquals("answered", points.get("Room combining"));
    }

    @Test
    void showsThatACspIgnoresGs() {
        Report report = new CheckupRig(Subject.EX, CspSimulator::new).report();
        assertEquals("not answered", report.openPoints().get("GS"));
        assertEquals("OFF", report.values().get("patio#auto-volume"));
        ReplayTest.assertReplaysAlike(new CheckupRig(Subject.EX, CspSimulator::new));
    }

    @ParameterizedTest
    @CsvSource({"8, 4, 8 to a row", "4, 4, 4 to a row", "8, 8, none shown"})
    void showsHowAPowerShareNumbersItsMatrix(int stride, int answering, String reading) {
        CheckupRig checkupRig = CheckupRig.of(Subject.POWERSHARE);
        ((PowerShareSimulator) checkupRig.simulator).numberCrossPoints(stride, answering);
        assertEquals("Matrix 1: " + reading, checkupRig.report().openPoints().get("Numbering of the cross-points"));
    }

    @Test
    void showsWhereAPowerMatchHasWhatMoved() {
        Map<String, String> older = CheckupRig.of(Subject.POWERMATCH).report().openPoints();
        assertEquals("SpeakerPEQ, at 0>4", older.get("Place of the align delay"));
        assertEquals("PEQ-5band, as band 6", older.get("Label of the array EQ"));

        CheckupRig checkupRig = new CheckupRig(
                Subject.POWERMATCH,
                clock -> new PowerMatchSimulator(clock, 4).withLaterFirmware(),
                Map.of("extraChannels", "*#align-delay, *#array-tilt"));
        Map<String, String> later = checkupRig.report().openPoints();
        assertEquals("Delay, at 1>3", later.get("Place of the align delay"));
        assertEquals("Array EQ", later.get("Label of the array EQ"));
        ReplayTest.assertReplaysAlike(checkupRig);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            CR_AFTER_ACK           | GR without an alarm       | N,N
            NO_ALARM_IS_ONE_LETTER | GR without an alarm       | N
            NO_ALARM_IS_SILENCE    | GR without an alarm       | silence
            GA_FAILS_SILENTLY      | Reply to an unknown label | no NAK
            """)
    void showsAPowerMatchsReading(Quirk quirk, String point, String reading) {
        CheckupRig checkupRig = CheckupRig.of(Subject.POWERMATCH);
        ((PowerMatchSimulator) checkupRig.simulator).adopt(quirk);
        assertEquals(reading, checkupRig.report().openPoints().get(point));
        ReplayTest.assertReplaysAlike(checkupRig);
    }

    @ParameterizedTest
    @EnumSource(names = {"POWERMATCH", "POWERSHARE"})
    void showsAnAmplifierThatIsDeafInStandby(Subject subject) {
        CheckupRig checkupRig = CheckupRig.of(subject);
        ((AmplifierSimulator) checkupRig.simulator).adopt(Quirk.DEAF_IN_STANDBY);
        checkupRig.simulator.setStandby(true);
        Findings findings = checkupRig.checkUp();
        assertEquals("GY", findings.openPoints().get("Answers in standby"));
        assertTrue(findings.took().toSeconds() < 30, findings.took()::toString);
    }

    private static CheckupRig checkupRig(Subject subject, Quirk quirk) {
        CheckupRig checkupRig = CheckupRig.of(subject);
        Optional.ofNullable(quirk).ifPresent(((ControlSpaceSimulator) checkupRig.simulator)::adopt);
        return checkupRig;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ESP_TCP    |                          | Form of a module's value  | GA"label">n=value;
            ESP_TCP    | ARROW_BEFORE_EQUALS      | Form of a module's value  | GA"label">n>=value;
            ESP_TCP    | BLANKS_IN_MODULE_REPLIES | Form of a module's value  | GA "label">n =value
            ESP_TCP    |                          | Reply to an unknown label | NAK 01
            ESP_TCP    |                          | Subscriptions             | offered
            ESP_SERIAL |                          | Subscriptions             | not offered
            """, quoteCharacter = '~')
    void showsAProcessorsReading(Subject subject, Quirk quirk, String point, String reading) {
        assertEquals(reading, checkupRig(subject, quirk).checkUp().openPoints().get(point));
    }

    @ParameterizedTest
    @EnumSource
    void replays(Quirk quirk) {
        ReplayTest.assertReplaysAlike(
                checkupRig(quirk.name().matches(".*(ALARM|LOG).*") ? Subject.POWERMATCH : Subject.ESP_TCP, quirk));
    }

    @Test
    void takesTheQueryOfEveryParameterForAQuestion() {
        Map<String, Object> settings =
                Map.of("model", "EX-1280C", "modules", EveryModule.entries(), "rooms", "1=3", "groups", "1");
        EspDriver driver = new EspDriver(new Settings(settings));
        CheckupQuestions checkupQuestions = driver.checkupQuestions();
        for (Parameter<Point> parameter : driver.largestCatalog().parameters()) {
            String query = parameter.address().address().query();
            if (parameter.access().readable()) {
                assertEquals(
                        Optional.of(query), checkupQuestions.question((query + "\r").getBytes(StandardCharsets.UTF_8)));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void leavesAProcessorAloneWhileItBoots(boolean underWay) {
        CheckupRig checkupRig = CheckupRig.of(Subject.ESP_SERIAL);
        RiggedDevice thing = checkupRig.startThing();
        Checkup<?> earlier = underWay ? checkupRig.begin() : null;
        checkupRig.rig.advance(Duration.ofSeconds(1));
        checkupRig.line.connection().wire().loseNextReplies(Integer.MAX_VALUE);
        thing.run(((EspDriver) checkupRig.thingsDriver)::reboot);
        checkupRig.line.sent().clear();

        Findings findings = underWay ? checkupRig.rig.await(earlier.result()) : checkupRig.checkUp();
        checkupRig.rig.advance(Duration.ofSeconds(30));

        assertEquals(
                List.of(),
                checkupRig.line.sent().stream().map(RiggedLine.Sent::text).toList());
        assertTrue(findings.notes().toString().contains("The unit is restarting"), findings.notes()::toString);
    }
}
