/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.checkup;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.openhab.binding.proaudio.faults.Subject;
import org.openhab.binding.proaudio.internal.driver.Transcript.Question;
import org.openhab.binding.proaudio.internal.driver.Transcript.Verdict;
import org.openhab.binding.proaudio.internal.model.Medium;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.sim.Faults;
import org.openhab.binding.proaudio.sim.b3.B3Simulator;
import org.openhab.binding.proaudio.sim.controlspace.EspSimulator;
import org.openhab.binding.proaudio.sim.powersoft.PowersoftSimulator;
import org.openhab.binding.proaudio.sim.replay.ReplayedDevice;
import org.openhab.binding.proaudio.sim.replay.Report;

/** What a check-up asks, what it makes of the replies, and how long it takes. */
class CheckupTest {
    private static final Duration LIMIT = Duration.ofSeconds(30);

    private static Verdict verdict(Findings findings, String name) {
        return findings.transcript().asked(name).findFirst().orElseThrow().verdict();
    }

    static Stream<Subject> onANetwork() {
        return Stream.of(Subject.values())
                .filter(subject -> subject.medium() == Medium.UDP
                        || subject.medium() == Medium.TCP && subject.thingType().startsWith("bose"));
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "POWERMATCH_RELABELLED")
    void readsEveryKindOfParameter(Subject subject) {
        CheckupRig checkupRig = CheckupRig.of(subject);
        Findings findings = checkupRig.checkUp();
        UnaryOperator<String> kind = id -> id.replaceAll("\\d+", "");

        Set<String> missing = checkupRig.driver().setUpFor(findings.identity().orElseThrow()).parameters().stream()
                .filter(parameter -> parameter.access().readable())
                .map(parameter -> kind.apply(parameter.id()))
                .collect(Collectors.toSet());
        findings.values().keySet().forEach(id -> missing.remove(kind.apply(id)));

        assertEquals(subject.name().startsWith("B3") ? Set.of("gpio-#input") : Set.of(), missing);
    }

    @Test
    void sendsEachReadOfPowersoftsDocument() {
        CheckupRig checkupRig = CheckupRig.of(Subject.POWERSOFT);
        checkupRig.checkUp();
        assertEquals(
                Set.of(0, 1, 6, 11, 12, 13, 14, 15, 17, 18, 19, 20, 25, 27, 28, 29),
                checkupRig.line.sent().stream()
                        .map(sent -> (int) sent.frame()[1])
                        .collect(Collectors.toSet()));
    }

    @ParameterizedTest
    @EnumSource(names = {"ESP_TCP", "PROTEA_SERIAL", "B3_UDP"})
    void repeatsNoQuestionThatWasAnswered(Subject subject) {
        CheckupRig checkupRig = CheckupRig.of(subject);
        Findings findings = checkupRig.checkUp();
        List<Long> timesSent = findings.transcript()
                .answered(".*")
                .map(asked -> checkupRig.line.sent().stream()
                        .filter(sent -> Arrays.equals(sent.frame(), asked.sent()))
                        .count())
                .distinct()
                .toList();
        assertEquals(List.of(1L), timesSent);
    }

    @ParameterizedTest
    @EnumSource(Subject.class)
    void listsEachQuestionOnce(Subject subject) {
        List<String> names = CheckupRig.of(subject).checkUp().transcript().questions().stream()
                .map(Question::name)
                .toList();
        assertEquals(names.stream().distinct().toList(), names);
    }

    @Test
    void tellsIgnoredAndRefusedFromAnswered() {
        CheckupRig checkupRig = new CheckupRig(Subject.POWERSOFT, clock -> {
            PowersoftSimulator amplifier = new PowersoftSimulator(clock);
            amplifier.ignore(25);
            amplifier.refuse(19);
            return amplifier;
        });
        Findings findings = checkupRig.checkUp();
        assertEquals(Verdict.IGNORED, verdict(findings, "READALLALARMS2"));
        assertEquals(Verdict.REFUSED, verdict(findings, "READLOADMONITOR.*"));
        assertEquals(Verdict.ANSWERED, verdict(findings, "READALLALARMS"));
        assertTrue(checkupRig.text(findings).contains(". ignored: READALLALARMS2\n"));
    }

    @Test
    void doesNotTakeALostDatagramForAnIgnoredQuestion() {
        CheckupRig checkupRig = CheckupRig.of(Subject.POWERSOFT);
        AtomicBoolean lost = new AtomicBoolean();
        checkupRig.line.connection().onSend(frame -> {
            if (frame[1] == 28 && !lost.getAndSet(true)) {
                checkupRig.line.connection().wire().loseNextRequests(1);
            }
        });
        Findings findings = checkupRig.checkUp();
        assertTrue(lost.get());
        assertEquals(Optional.empty(), findings.transcript().unanswered());
    }

    @ParameterizedTest
    @EnumSource(Subject.class)
    void keepsWhatItCannotUnderstand(Subject subject) {
        CheckupRig checkupRig = CheckupRig.of(subject);
        checkupRig.line.connection().wire().loseNextReplies(Integer.MAX_VALUE);
        checkupRig
                .line
                .connection()
                .onSend(frame -> checkupRig.line.connection().inject(new byte[] {'?', '?', '\r'}));

        Findings findings = checkupRig.checkUp();

        assertEquals(
                Set.of(Verdict.NOT_UNDERSTOOD),
                findings.transcript().questions().stream()
                        .map(Question::verdict)
                        .collect(Collectors.toSet()));
        assertTrue(checkupRig.text(findings).contains("3 bytes: 3f3f0d"));
    }

    @Test
    void doesNotUnderstandAValueOfAnotherKind() {
        CheckupRig checkupRig =
                new CheckupRig(Subject.ESP_TCP, clock -> new EspSimulator(), Map.of("modules", List.of("gain=Foyer")));
        checkupRig.line.connection().onSend(frame -> {
            if ("GA\"Foyer\">2\r".equals(new String(frame, StandardCharsets.US_ASCII))) {
                checkupRig.line.connection().wire().loseNextRequests(1);
                checkupRig.line.connection().inject("GA\"Foyer\">2=maybe;\r".getBytes(StandardCharsets.US_ASCII));
            }
        });
        assertEquals(Verdict.NOT_UNDERSTOOD, verdict(checkupRig.checkUp(), "GA\"Foyer\">2"));
    }

    @Test
    void asksAUnitThatTheDriverCannotConnectTo() {
        CheckupRig checkupRig = new CheckupRig(Subject.POWERSOFT, clock -> {
            PowersoftSimulator amplifier = new PowersoftSimulator(clock);
            amplifier.ignore(1, 14);
            return amplifier;
        });
        assertFalse(checkupRig.startThing().status().isOnline());

        Findings findings = checkupRig.checkUp();

        assertEquals(Optional.empty(), findings.identity());
        assertEquals(Verdict.IGNORED, verdict(findings, "READGM"));
        assertEquals(Verdict.ANSWERED, verdict(findings, "OUTPUTMETER"));
    }

    @ParameterizedTest
    @MethodSource("onANetwork")
    void endsWithinHalfAMinuteBesideAThingThatIsOffline(Subject subject) {
        CheckupRig checkupRig = CheckupRig.of(subject);
        checkupRig.line.connection().wire().setFaults(Faults.SILENT);
        checkupRig.startThing();

        Findings findings = checkupRig.checkUp();

        assertTrue(findings.took().compareTo(LIMIT) < 0, findings.took()::toString);
        assertFalse(findings.transcript().questions().isEmpty());
        assertTrue(findings.notes().toString().contains("Nothing came back"), findings.notes()::toString);
    }

    @ParameterizedTest
    @MethodSource("onANetwork")
    void asksEverythingWithinHalfAMinuteOfAUnitThatStopsAnswering(Subject subject) {
        CheckupRig healthy = CheckupRig.of(subject);
        List<String> all = healthy.checkUp().transcript().questions().stream()
                .map(Question::name)
                .toList();
        CheckupRig checkupRig = CheckupRig.of(subject);
        int answered = subject == Subject.ASHLY_NE ? all.size() - 2 : all.size() / 3;
        AtomicInteger sent = new AtomicInteger();
        checkupRig.line.connection().onSend(frame -> {
            if (sent.incrementAndGet() > answered) {
                checkupRig.line.connection().wire().setFaults(Faults.SILENT);
            }
        });

        Findings findings = checkupRig.checkUp();

        assertTrue(findings.took().compareTo(LIMIT) < 0, findings.took()::toString);
        assertFalse(findings.notes().toString().contains("time was up"), findings.notes()::toString);
        assertTrue(findings.transcript().unanswered().isPresent());
    }

    @Test
    void saysWhatThereWasNoTimeFor() {
        CheckupRig checkupRig = new CheckupRig(Subject.B3_UDP, B3Simulator::answering, Map.of("extraChannels", "*"));
        checkupRig
                .line
                .connection()
                .wire()
                .setFaults(Faults.NONE.delaying(Duration.ofMillis(90), Duration.ofMillis(90)));
        Findings findings = checkupRig.checkUp();
        assertTrue(findings.took().compareTo(LIMIT) < 0, findings.took()::toString);
        assertTrue(findings.notes().toString().contains("The time was up; reads left out"), findings.notes()::toString);
        assertEquals(Value.of(-20), findings.values().get("output-8#gain"));
    }

    @Test
    void saysThatTheLineIsDown() {
        CheckupRig checkupRig = CheckupRig.of(Subject.ESP_TCP);
        checkupRig.line.connection().unplug();
        checkupRig.rig.advance(Duration.ofSeconds(1));
        Report report = checkupRig.report();
        assertTrue(checkupRig.text(checkupRig.checkUp()).contains("1. The line is down: "));
        assertTrue(assertThrows(IllegalArgumentException.class, () -> new ReplayedDevice(report))
                .getMessage()
                .startsWith("The report holds no frames"));
    }

    @Test
    void keepsWhatItHasWhenItIsCancelled() {
        CheckupRig checkupRig = CheckupRig.of(Subject.B3_SERIAL);
        Checkup<?> checkup = checkupRig.begin();
        checkupRig.rig.advance(Duration.ofSeconds(3));
        String progress = checkup.progress();
        checkupRig.rig.advance(Duration.ofSeconds(3));
        assertNotEquals(progress, checkup.progress());

        checkup.cancel();
        checkupRig.line.sent().clear();
        checkupRig.rig.advance(Duration.ofMinutes(5));

        assertEquals(List.of(), checkupRig.line.sent());
        assertEquals(Value.of(-20), checkup.result().join().values().get("output-1#gain"));
    }
}
