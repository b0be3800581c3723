/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.checkup;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.proaudio.faults.Subject;
import org.openhab.binding.proaudio.internal.driver.CheckupQuestions;
import org.openhab.binding.proaudio.internal.driver.Pacing;
import org.openhab.binding.proaudio.internal.driver.Transcript.Verdict;
import org.openhab.binding.proaudio.internal.family.Families;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.Role;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.sim.Simulator;
import org.openhab.binding.proaudio.sim.b3.B3Simulator;
import org.openhab.binding.proaudio.testing.RiggedDevice;
import org.openhab.binding.proaudio.testing.RiggedLine;
import org.openhab.binding.proaudio.testing.ToyDriver;

class WritesNothingTest {
    private static void assertOnlyReads(CheckupRig checkupRig) {
        assertFalse(checkupRig.line.sent().isEmpty());
        for (RiggedLine.Sent sent : checkupRig.line.sent()) {
            assertTrue(checkupRig.subject.fixture().isRead(sent.frame()), sent::hex);
        }
    }

    private static List<Object> state(Simulator unit) {
        List<Object> state = new ArrayList<>(List.of(unit.standby(), unit.preset()));
        unit.strips().forEach(strip -> state.addAll(List.of(unit.gain(strip), unit.muted(strip))));
        return state;
    }

    @Test
    void everyThingTypeIsASubjectOnEveryBridge() {
        assertEquals(
                Families.ALL.stream()
                        .flatMap(family -> family.media().stream().map(medium -> family.thingType() + " " + medium))
                        .collect(Collectors.toSet()),
                Stream.of(Subject.values())
                        .map(subject -> subject.thingType() + " " + subject.medium())
                        .collect(Collectors.toSet()));
    }

    @ParameterizedTest
    @EnumSource(Subject.class)
    void sendsOnlyReadsWhateverTheSettingsAllow(Subject subject) {
        CheckupRig checkupRig = CheckupRig.of(subject);
        checkupRig.settings.putAll(Map.of(
                "extraChannels",
                "*",
                "allowMaintenance",
                true,
                "enforceMaxGain",
                true,
                "maxGain",
                -50,
                "username",
                "admin"));
        List<Object> before = state(checkupRig.simulator);

        Findings findings = checkupRig.checkUp();

        assertTrue(findings.identity().isPresent(), findings.notes()::toString);
        assertOnlyReads(checkupRig);
        assertEquals(before, state(checkupRig.simulator));
        assertEquals(Double.NEGATIVE_INFINITY, checkupRig.simulator.audit().loudestGain());
    }

    @ParameterizedTest
    @EnumSource(Subject.class)
    void sendsOnlyReadsToAUnitThatIsSilentOrHardToHear(Subject subject) {
        for (int lost : new int[] {1, 3, 6, Integer.MAX_VALUE}) {
            CheckupRig checkupRig = CheckupRig.of(subject);
            checkupRig.line.connection().wire().loseNextReplies(lost);
            checkupRig.checkUp();
            assertOnlyReads(checkupRig);
        }
    }

    @ParameterizedTest
    @EnumSource(Subject.class)
    void takesNoFrameOfAWriteForAQuestion(Subject subject) {
        CheckupRig checkupRig = new CheckupRig(subject, subject::simulator, Map.of("allowMaintenance", true));
        RiggedDevice thing = checkupRig.startThing();
        Set<String> kinds = new HashSet<>();
        for (Parameter<?> parameter : thing.device().catalog().parameters()) {
            if (parameter.access().writable() && parameter.everyday() && kinds.add(parameter.name())) {
                CompletableFuture<Value> written =
                        thing.device().set(parameter.id(), parameter.role() == Role.GAIN ? "-30" : "1");
                checkupRig.rig.advanceUntil(written::isDone, Duration.ofSeconds(20));
            }
        }

        List<RiggedLine.Sent> writes = checkupRig.line.sent().stream()
                .filter(sent -> !checkupRig.subject.fixture().isRead(sent.frame()))
                .toList();
        assertTrue(writes.size() >= 2, writes::toString);
        CheckupQuestions checkupQuestions = checkupRig.driver().checkupQuestions();
        writes.forEach(sent -> assertEquals(Optional.empty(), checkupQuestions.question(sent.frame()), sent::hex));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "NP F",
                "NP T,D",
                "IP 192.0.2.1",
                "RESET",
                "CH",
                "CF",
                "SRC 1,1,2,J",
                "SF O",
                "GS\rSS 1",
                "GA\"A\">1;SS 1",
                "SUB \"GS\""
            })
    void takesNoBoseLineThatActsForAQuestion(String line) {
        CheckupQuestions checkupQuestions =
                CheckupRig.of(Subject.ESP_TCP).driver().checkupQuestions();
        assertEquals(Optional.empty(), checkupQuestions.question((line + "\r").getBytes(StandardCharsets.US_ASCII)));
    }

    @Test
    void leavesTheReplySwitchOfAB3Alone() {
        CheckupRig checkupRig = new CheckupRig(Subject.B3_UDP, B3Simulator::new);
        Findings findings = checkupRig.checkUp();
        assertOnlyReads(checkupRig);
        assertTrue(findings.transcript().questions().stream().allMatch(asked -> asked.verdict() == Verdict.IGNORED));
    }

    @Test
    void sendsNothingForADriverThatNamesNoQuestion() {
        CheckupRig checkupRig = CheckupRig.of(Subject.POWERSOFT);
        Findings findings = checkupRig.rig.await(
                checkupRig.begin(new ToyDriver(Pacing.FREE)).result());
        assertEquals(List.of(), checkupRig.line.sent());
        assertTrue(findings.notes().toString().contains("withheld"), findings.notes()::toString);
    }
}
