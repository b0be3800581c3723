/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.sim.replay;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * Finds the sections of a report in text that went through a forum or a mail. It takes any line ending, quote marks in
 * front of lines, wrapped lines, code fences and text around the report, and refuses a report with a part missing.
 */
@NonNullByDefault
final class Sections {
    private static final Pattern ASCII = Pattern.compile("[ -~]*+");
    private static final Pattern START = Pattern.compile("proaudio check-up, format (\\d{1,6})");
    private static final Pattern ESCAPED_BREAK = Pattern.compile("\\\\+[rn]");
    private static final String END = "End of the check-up";
    private static final String FORMAT = "1";
    private static final Pattern HEADING = Pattern.compile("== ?([A-Za-z ]+) \\((\\d{1,6})\\)");
    private static final Pattern NUMBERED = Pattern.compile("(\\d{1,6})\\\\?\\.( .*|)");
    private static final Pattern QUOTED = Pattern.compile("^[ >|]+");
    private static final Pattern FENCE = Pattern.compile("(`{3,}|~{3,})\\w*|\\[/?(?i:code|quote)[^\\]]*]");

    /** One numbered entry, with its wrapped lines joined. */
    record Entry(int line, String text) {
        IllegalArgumentException fault(String what) {
            return Sections.fault(line, what);
        }
    }

    private final Map<String, List<Entry>> byTitle = new HashMap<>();
    private final Deque<String> due;
    private String title = "";
    private List<Entry> entries = new ArrayList<>();
    private int announced;

    private Sections(List<String> titles) {
        due = new ArrayDeque<>(titles);
    }

    /** @throws IllegalArgumentException with the line's number, unless these sections are whole and in order */
    static Map<String, List<Entry>> of(String text, List<String> titles) {
        List<String> lines =
                text.replace("\r\r\n", "\n").lines().map(Sections::plain).toList();
        Sections sections = new Sections(titles);
        int last = start(lines);
        for (int number = last + 1; number <= lines.size(); number++) {
            String line = lines.get(number - 1);
            if (line.startsWith(END)) {
                sections.close(number, "");
                return sections.byTitle;
            }
            if (!line.isEmpty() && !FENCE.matcher(line).matches()) {
                sections.take(number, line);
                last = number;
            }
        }
        throw cut(last, "the line '" + END + "' never comes");
    }

    /** The number of the first line. */
    private static int start(List<String> lines) {
        for (int number = 1; number <= lines.size(); number++) {
            Matcher start = START.matcher(lines.get(number - 1));
            if (start.find()) {
                if (ESCAPED_BREAK
                        .matcher(lines.get(number - 1).substring(start.end()))
                        .lookingAt()) {
                    throw fault(
                            number,
                            "the report is still inside JSON, as REST answers. Save the text of its \"result\","
                                    + " for example with: jq -r .result");
                }
                if (!FORMAT.equals(start.group(1))) {
                    throw fault(
                            number, "the report has format " + start.group(1) + "; this replay reads format " + FORMAT);
                }
                return number;
            }
        }
        for (int number = 1; number <= lines.size(); number++) {
            String line = lines.get(number - 1);
            if (HEADING.matcher(line).matches() || NUMBERED.matcher(line).matches() || line.startsWith(END)) {
                throw cut(number, "its first line, 'proaudio check-up, format " + FORMAT + "', is missing");
            }
        }
        throw fault(1, "this is no report; one starts with 'proaudio check-up, format " + FORMAT + "'");
    }

    /** A report is ASCII, so anything else is an editor's idea of a blank, a quote or a minus sign. */
    private static String plain(String line) {
        String ascii = ASCII.matcher(line).matches() && !line.contains("  ") ? line : toAscii(line);
        return QUOTED.matcher(ascii).replaceFirst("").strip();
    }

    private static String toAscii(String line) {
        return line.replaceAll("\\x1B\\[[\\d;]*[A-Za-z]|[\\uFEFF\\u200B]", "")
                .replaceAll("[\\u201C-\\u201F]", "\"")
                .replaceAll("[\\u2018-\\u201B]", "'")
                .replaceAll("[\\u2010-\\u2015\\u2212]", "-")
                .replaceAll("\\h+", " ");
    }

    private void take(int number, String line) {
        Matcher heading = HEADING.matcher(line);
        Matcher numbered = NUMBERED.matcher(line);
        if (heading.matches()) {
            close(number, heading.group(1));
            title = due.remove();
            announced = Integer.parseInt(heading.group(2));
            entries = new ArrayList<>();
            byTitle.put(title, entries);
        } else if (numbered.matches() && !title.isEmpty()) {
            if (Integer.parseInt(numbered.group(1)) != entries.size() + 1 || entries.size() == announced) {
                throw cut(number, "expected " + (entries.size() < announced ? nextEntry() : nextHeading()));
            }
            entries.add(new Entry(number, numbered.group(2).strip()));
        } else if (entries.isEmpty()) {
            throw cut(number, "expected " + (announced > 0 ? nextEntry() : nextHeading()));
        } else {
            Entry begun = entries.remove(entries.size() - 1);
            entries.add(new Entry(begun.line(), (begun.text() + " " + line).strip()));
        }
    }

    /** @param next the title that follows; empty at the end */
    private void close(int number, String next) {
        if (entries.size() < announced) {
            throw cut(number, "expected " + nextEntry());
        }
        if (!next.equals(Objects.toString(due.peek(), ""))) {
            throw cut(number, "expected " + nextHeading());
        }
    }

    private String nextEntry() {
        return "entry " + (entries.size() + 1) + " of the " + announced + " under " + title;
    }

    private String nextHeading() {
        return due.isEmpty() ? "'" + END + "'" : "the heading " + due.element();
    }

    private static IllegalArgumentException cut(int line, String what) {
        return fault(line, "the report is cut: " + what);
    }

    private static IllegalArgumentException fault(int line, String what) {
        return new IllegalArgumentException("Line " + line + ": " + what);
    }
}
