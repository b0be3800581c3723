/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.sim.replay;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.sim.replay.Sections.Entry;

/** Reads the text that a check-up prints. A report that cannot be used is an {@link IllegalArgumentException}. */
@NonNullByDefault
public final class ReportReader {
    private static final List<String> TITLES = List.of(
            "Summary", "Unit", "Settings", "Bridge settings", "Notes", "Open points", "Questions", "Values", "Frames");
    private static final long LARGEST_FILE = 16 << 20;
    private static final Pattern FRAME = Pattern.compile("(sent|got) Q\\d+, \\d+ ms, (\\d{1,6}) bytes:(.*)");
    private static final String TEXT = "\"((?:[^\"\\\\]++|\\\\.)*+)\"";
    private static final Pattern LIST = Pattern.compile("\\[(?:" + TEXT + "(?:, ?)?)*+]");
    private static final Pattern ESCAPE = Pattern.compile("\\\\(?:u(\\p{XDigit}{4})|(.))");

    private ReportReader() {}

    /** Also takes UTF-16, which some Windows programs save. */
    public static Report read(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            throw new IllegalArgumentException("There is no file " + file);
        }
        if (Files.size(file) > LARGEST_FILE) {
            throw new IllegalArgumentException(file + " is too large to be a report");
        }
        byte[] bytes = Files.readAllBytes(file);
        boolean wide = bytes.length > 1 && (bytes[0] & bytes[1] & 0xFE) == 0xFE;
        String text = new String(bytes, wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
        try {
            // What is no UTF-8 was most likely saved by Windows in its western encoding.
            return read(text.indexOf('\uFFFD') < 0 ? text : new String(bytes, Charset.forName("windows-1252")));
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(file + ": " + e.getMessage(), e);
        }
    }

    public static Report read(String text) {
        Map<String, List<Entry>> sections = Sections.of(text, TITLES);
        Function<String, List<Entry>> section = title -> sections.getOrDefault(title, List.of());
        return new Report(
                pairs(section.apply("Summary"), (entry, value) -> value),
                pairs(section.apply("Settings"), ReportReader::literal),
                pairs(section.apply("Bridge settings"), ReportReader::literal),
                pairs(section.apply("Open points"), (entry, value) -> value),
                section.apply("Questions").stream().map(Entry::text).toList(),
                pairs(
                        section.apply("Values"),
                        (entry, value) ->
                                value.startsWith("\"") ? literal(entry, value).toString() : value),
                turns(section.apply("Frames")));
    }

    private static <T> Map<String, T> pairs(List<Entry> entries, BiFunction<Entry, String, T> reader) {
        Map<String, T> pairs = new LinkedHashMap<>();
        for (Entry entry : entries) {
            String[] parts = entry.text().split(": ", 2);
            if (parts.length < 2) {
                throw entry.fault("the report is cut: expected a name, a colon and a value");
            }
            pairs.put(parts[0], reader.apply(entry, parts[1]));
        }
        return pairs;
    }

    private static Object literal(Entry entry, String value) {
        if (value.matches("true|false")) {
            return Boolean.valueOf(value);
        }
        if (value.matches("-?\\d+(\\.\\d+)?(E-?\\d{1,3})?")) {
            return new BigDecimal(value);
        }
        List<String> texts = Pattern.compile(TEXT)
                .matcher(value)
                .results()
                .map(text -> unescaped(text.group(1)))
                .toList();
        if (LIST.matcher(value).matches()) {
            return texts;
        }
        if (value.matches(TEXT)) {
            return texts.get(0);
        }
        throw entry.fault("the report is cut: " + value + " is no number, switch, text in quotes or list");
    }

    private static String unescaped(String text) {
        return ESCAPE.matcher(text)
                .replaceAll(escape -> Matcher.quoteReplacement(
                        escape.group(1) == null
                                ? escape.group(2)
                                : Character.toString(Integer.parseInt(escape.group(1), 16))));
    }

    private static List<Report.Turn> turns(List<Entry> frames) {
        List<Report.Turn> turns = new ArrayList<>();
        for (Entry entry : frames) {
            Matcher frame = FRAME.matcher(entry.text());
            if (!frame.matches()) {
                throw entry.fault("the report is cut: expected a frame");
            }
            byte[] bytes = bytes(entry, frame.group(3).replace(" ", ""), Integer.parseInt(frame.group(2)));
            if ("sent".equals(frame.group(1))) {
                turns.add(new Report.Turn(bytes, new ArrayList<>()));
            } else if (turns.isEmpty()) {
                throw entry.fault("the first frame must be one that was sent");
            } else {
                turns.get(turns.size() - 1).replies().add(bytes);
            }
        }
        return turns;
    }

    private static byte[] bytes(Entry entry, String hex, int length) {
        if (!hex.matches("\\p{XDigit}*+")) {
            throw entry.fault("the frame that starts here holds something else than hex digits");
        }
        if (hex.length() != 2 * length) {
            throw entry.fault(
                    "the report is cut: the frame that starts here has " + hex.length() / 2 + " bytes, not " + length);
        }
        return HexFormat.of().parseHex(hex);
    }
}
