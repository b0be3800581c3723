/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.checkup;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.openhab.binding.proaudio.faults.Subject;
import org.openhab.binding.proaudio.internal.device.DeviceStatus;
import org.openhab.binding.proaudio.sim.replay.Report;
import org.openhab.binding.proaudio.sim.replay.ReportReader;

/** Holds the drivers to every report in {@code src/test/resources/checkups}. */
class RecordedReportsTest {
    static List<Path> reports() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("src/test/resources/checkups"))) {
            return files.filter(Files::isRegularFile).sorted().toList();
        }
    }

    private static void assertHolds(Report report) {
        CheckupRig checkupRig = CheckupRig.replaying(report);
        Report now = checkupRig.report();
        assertEquals(report.connected(), now.connected(), "Connected");
        report.values().forEach((id, shown) -> {
            if (!"UNDEF".equals(shown)) {
                assertEquals(shown, now.values().get(id), id);
            }
        });
        for (String question : report.questions()) {
            String answered = "answered: ";
            if (question.startsWith(answered)) {
                assertFalse(
                        now.questions().contains("not understood: " + question.substring(answered.length())), question);
            }
        }
        DeviceStatus status = checkupRig.startThing().status();
        assertEquals(report.connected(), status.isOnline(), status::toString);
    }

    @ParameterizedTest
    @MethodSource("reports")
    void theDriverStillReadsWhatTheReportShows(Path file) throws IOException {
        assertHolds(ReportReader.read(file));
    }

    @Test
    void aReportThatTheDriverDisagreesWithFails() {
        CheckupRig checkupRig = CheckupRig.of(Subject.POWERSOFT);
        String text = checkupRig.text(checkupRig.checkUp());
        assertHolds(ReportReader.read(text));
        for (String edited : List.of(
                text.replace("output-2#gain: -20", "output-2#gain: -21"),
                text.replace("Connected: yes", "Connected: no"))) {
            assertThrows(AssertionError.class, () -> assertHolds(ReportReader.read(edited)));
        }
    }
}
