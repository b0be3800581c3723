/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.checkup;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.proaudio.faults.Subject;
import org.openhab.binding.proaudio.sim.powersoft.PowersoftSimulator;
import org.openhab.binding.proaudio.sim.replay.Report;
import org.openhab.binding.proaudio.sim.replay.ReportReader;

/** The way of a report through forums, mail programs and editors. */
class ReportReaderTest {
    private static final Map<String, Object> ODD_SETTINGS = Map.of(
            "labels",
            List.of("Küche  “1”", "a\\b \"c\", d", "", "```"),
            "note",
            "x: y\n2. z",
            "flag",
            true,
            "gain",
            new BigDecimal("-1.5"));
    private static final String TEXT = text();

    @TempDir
    Path folder;

    private static String text() {
        CheckupRig checkupRig = new CheckupRig(Subject.POWERSOFT, PowersoftSimulator::new, ODD_SETTINGS);
        return checkupRig.text(checkupRig.checkUp());
    }

    private static List<Object> content(Report report) {
        List<String> frames = report.turns().stream()
                .flatMap(turn -> Stream.concat(Stream.of(turn.request()), turn.replies().stream()))
                .map(HexFormat.of()::formatHex)
                .toList();
        return List.of(
                report.summary(), report.settings(), report.openPoints(), report.questions(), report.values(), frames);
    }

    private static String eachLine(String text, UnaryOperator<String> change) {
        return text.lines().map(change).collect(Collectors.joining("\n"));
    }

    private static String wrapped(String text) {
        return eachLine(text, line -> line.replaceAll("(.{40,60}) (?=.{8})", "$1\n"));
    }

    private static int faultyLine(String text) {
        String message = assertThrows(IllegalArgumentException.class, () -> ReportReader.read(text), text)
                .getMessage();
        assertTrue(message.matches("Line \\d+: the report is cut: .*"), message);
        return Integer.parseInt(message.split("[ :]")[1]);
    }

    static Stream<Named<UnaryOperator<String>>> journeys() {
        return Stream.of(
                Named.of("CRLF", text -> text.replace("\n", "\r\n")),
                Named.of("CR", text -> text.replace("\n", "\r")),
                Named.of("quoted", text -> eachLine(text, line -> "> " + line)),
                Named.of("quoted twice, without blanks", text -> eachLine(text, line -> ">>" + line)),
                Named.of("wrapped, quoted and CRLF", text -> eachLine(wrapped(text), line -> "> > " + line + " \r")),
                Named.of(
                        "curly quotes",
                        text -> text.replaceAll("(?<=[ \\[])\"", "“")
                                .replace('"', '”')
                                .replace('\'', '’')),
                Named.of("hard blanks", text -> text.replace(' ', '\u00A0')),
                Named.of("indented", text -> eachLine(text, line -> "\t  " + line)),
                Named.of("blank lines", text -> text.replace("\n", "\n\n")),
                Named.of("without fences", text -> text.replaceAll("```\\w*", "")),
                Named.of("in quotation marks", text -> '"' + text.replaceAll("\n?```\\w*\n?", "") + '"'),
                Named.of("other fences", text -> "[code]\n~~~\n" + text + "\n~~~\n[/code]"),
                Named.of("in two posts", text -> text.replace("\n== Frames", "```\n\n```text\n== Frames")),
                Named.of(
                        "in a mail",
                        text -> "\uFEFFHello,\n1. it fails\nopenhab> checkup amp\nReading, 3 to go\n" + text
                                + "\n-- \n2. bye"));
    }

    @ParameterizedTest
    @MethodSource("journeys")
    void survives(UnaryOperator<String> journey) {
        assertNotEquals(TEXT, journey.apply(TEXT));
        assertEquals(content(ReportReader.read(TEXT)), content(ReportReader.read(journey.apply(TEXT))));
    }

    @Test
    void givesSettingsBackExactly() {
        assertEquals(ODD_SETTINGS, ReportReader.read(TEXT).settings());
        assertTrue(TEXT.matches("[ -~\n]*+"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM", "windows-1252"})
    void readsAFileIn(String encoding) throws IOException {
        Path file = Files.writeString(
                folder.resolve("report.txt"), TEXT.replace(": \"", ":\u00A0“"), Charset.forName(encoding));
        assertEquals(content(ReportReader.read(TEXT)), content(ReportReader.read(file)));
    }

    @Test
    void refusesAReportThatEndsEarlyWithItsLastLine() {
        for (int end = TEXT.indexOf("== Summary"); end < TEXT.lastIndexOf("check-up"); end += 37) {
            String cut = TEXT.substring(0, end);
            assertEquals(cut.strip().lines().count(), faultyLine(cut), cut);
        }
    }

    @Test
    void refusesAReportThatLacksAnyOneLineNearThatLine() {
        List<String> lines = TEXT.lines().toList();
        for (int index = 1; index < lines.size() - 1; index++) {
            if (!lines.get(index).isEmpty()) {
                List<String> rest = new ArrayList<>(lines);
                rest.remove(index);
                // A frame that lacks a line is named by its first, and the longest here has six.
                assertEquals(index + 1, faultyLine(String.join("\n", rest)), 5, lines.get(index));
            }
        }
    }

    @Test
    void refusesAFrameThatIsShortenedOrDamaged() {
        List<String> lines = new ArrayList<>(TEXT.lines().toList());
        int index = lines.indexOf(lines.stream()
                .filter(line -> line.contains("sent Q2,"))
                .findFirst()
                .orElseThrow());
        String frame = lines.get(index);
        lines.set(index, frame.substring(0, frame.length() - 2));
        assertEquals(index + 1, faultyLine(String.join("\n", lines)));
        lines.set(index, frame.substring(0, frame.length() - 2) + "zz");
        assertEquals(
                "Line " + (index + 1) + ": the frame that starts here holds something else than hex digits",
                assertThrows(IllegalArgumentException.class, () -> ReportReader.read(String.join("\n", lines)))
                        .getMessage());
    }

    @Test
    void saysWhatIsWrongWithOtherInput() throws IOException {
        Map<Path, String> expected = Map.of(
                folder.resolve("none.txt"),
                "There is no file ",
                folder,
                "There is no file ",
                Files.writeString(folder.resolve("empty.txt"), ""),
                "this is no report",
                Files.write(folder.resolve("picture.png"), new byte[] {-119, 'P', 'N', 'G', 0, -1}),
                "this is no report",
                Files.writeString(folder.resolve("newer.txt"), TEXT.replace("format 1", "format 2")),
                "Line 2: the report has format 2");
        expected.forEach((file, words) -> {
            String message = assertThrows(IllegalArgumentException.class, () -> ReportReader.read(file))
                    .getMessage();
            assertTrue(message.contains(words) && message.contains(file.toString()), message);
        });
    }

    @Test
    void theAnswerOfRestIsNamedAsSuch() {
        for (String json : List.of(
                new Gson().toJson(Map.of("result", TEXT)),
                new GsonBuilder().setPrettyPrinting().create().toJson(Map.of("result", TEXT)),
                new Gson().toJson(TEXT))) {
            String message = assertThrows(IllegalArgumentException.class, () -> ReportReader.read(json))
                    .getMessage();
            assertTrue(message.contains("inside JSON") && message.endsWith("jq -r .result"), message);
        }
    }
}
