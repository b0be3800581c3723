/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.checkup;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.driver.Identity;
import org.openhab.binding.proaudio.internal.driver.Transcript;
import org.openhab.binding.proaudio.internal.driver.Transcript.Verdict;
import org.openhab.binding.proaudio.internal.model.Value;

/**
 * Writes a check-up so that it survives a forum or a mail: in ASCII, with short lines of hex, and with every entry
 * counted and numbered, so that a reader can tell a wrapped line from a missing one.
 */
@NonNullByDefault
public final class ReportText {
    private static final int BYTES_PER_LINE = 32;

    private final List<String> lines = new ArrayList<>();

    private ReportText() {}

    public static String of(ReportHeader about, Findings findings) {
        ReportText text = new ReportText();
        Identity identity = findings.identity().orElse(Identity.UNKNOWN);
        text.lines.addAll(List.of("```text", "proaudio check-up, format 1"));
        text.section("Summary", pairs(summary(about, findings), ReportText::ascii));
        text.section("Unit", pairs(new TreeMap<>(identity.properties()), ReportText::literal));
        text.section("Settings", pairs(new TreeMap<>(about.settings()), ReportText::literal));
        text.section("Bridge settings", pairs(new TreeMap<>(about.bridgeSettings()), ReportText::literal));
        text.section("Notes", findings.notes().stream().map(ReportText::ascii));
        text.section("Open points", pairs(findings.openPoints(), ReportText::ascii));
        text.section(
                "Questions",
                findings.transcript().questions().stream()
                        .map(question -> word(question.verdict()) + ": " + ascii(question.name())));
        text.section("Values", pairs(findings.values(), ReportText::literal));
        text.section("Frames", findings.frames().stream().map(ReportText::frame));
        text.lines.addAll(List.of("", "End of the check-up", "```"));
        return String.join("\n", text.lines);
    }

    private static Map<String, String> summary(ReportHeader about, Findings findings) {
        Map<String, String> summary = new LinkedHashMap<>(about.versions());
        summary.put("Thing type", about.thingType());
        summary.put("Bridge", about.bridgeType());
        summary.put("Status", about.status());
        summary.put("Connected", findings.identity().isPresent() ? "yes" : "no");
        summary.put("Took", String.format(Locale.ROOT, "%.1f s", findings.took().toMillis() / 1e3));
        List<Transcript.Question> questions = findings.transcript().questions();
        summary.put(
                "Questions",
                Stream.of(Verdict.values())
                        .map(verdict -> questions.stream()
                                        .filter(question -> question.verdict() == verdict)
                                        .count()
                                + " " + word(verdict))
                        .collect(Collectors.joining(", ")));
        return summary;
    }

    private void section(String title, Stream<String> content) {
        List<String> entries = content.toList();
        lines.add("");
        lines.add("== " + title + " (" + entries.size() + ")");
        for (int index = 0; index < entries.size(); index++) {
            lines.add(index + 1 + ". " + entries.get(index));
        }
    }

    private static <T> Stream<String> pairs(Map<String, T> values, Function<T, String> shown) {
        return values.entrySet().stream().map(entry -> ascii(entry.getKey()) + ": " + shown.apply(entry.getValue()));
    }

    private static String frame(Findings.Frame frame) {
        byte[] bytes = frame.bytes();
        StringBuilder text = new StringBuilder(String.format(
                Locale.ROOT,
                "%s Q%d, %d ms, %d bytes:",
                frame.sent() ? "sent" : "got",
                frame.question(),
                frame.time().toMillis(),
                bytes.length));
        for (int at = 0; at < bytes.length; at += BYTES_PER_LINE) {
            text.append(bytes.length > BYTES_PER_LINE / 2 ? '\n' : ' ')
                    .append(HexFormat.of().formatHex(bytes, at, Math.min(at + BYTES_PER_LINE, bytes.length)));
        }
        return text.toString();
    }

    private static String word(Verdict verdict) {
        return verdict.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    private static String literal(Object value) {
        if (value instanceof Collection<?> entries) {
            return entries.stream()
                    .map(entry -> literal(String.valueOf(entry)))
                    .collect(Collectors.joining(", ", "[", "]"));
        }
        if (value instanceof String || value instanceof Value.Words) {
            // Escapes repeated blanks, which a forum or a mail would merge.
            return '"'
                    + ascii(value.toString().replace("\\", "\\\\").replace("\"", "\\\""))
                            .replace("  ", " \\u0020")
                    + '"';
        }
        return ascii(value instanceof BigDecimal number ? number.toPlainString() : value.toString());
    }

    private static String ascii(String text) {
        return text.chars()
                .mapToObj(letter -> letter >= ' ' && letter <= '~' && letter != '`'
                        ? Character.toString(letter)
                        : String.format(Locale.ROOT, "\\u%04x", letter))
                .collect(Collectors.joining());
    }
}
