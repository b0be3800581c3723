/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.docs;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Keeps the sections "Status texts" complete, in {@code docs/troubleshooting.md} and on each family's page. */
class StatusTextsTest {
    /** The other messages only complete one of these, as after "expected". */
    private static final String SENTENCE = "(openHAB|[A-Z]).*|\\{0} .*[.:].*";

    private final List<String> texts = DefaultTexts.messages().values().stream()
            .filter(text -> text.matches(SENTENCE))
            .map(text -> text.replaceAll("\\{\\d}", "\u2026")
                    .replaceAll("\\{(\\w+)}", "$1")
                    .replace("''", "'"))
            .toList();
    private final List<String> rows = ProjectFiles.under(Path.of("docs"), ".md").stream()
            .map(ProjectFiles::read)
            .flatMap(page -> ProjectFiles.matches("(?s)^## Status texts$(.*?)(?=^## |\\z)", page).stream())
            .flatMap(section -> ProjectFiles.matches("^\\| (?!The text begins)(.+?) \\|", section).stream())
            .toList();

    @Test
    void everyTextHasARow() {
        assertEquals(
                List.of(),
                texts.stream()
                        .filter(text -> rows.stream().noneMatch(text::startsWith))
                        .toList());
    }

    @Test
    void everyRowHasAText() {
        assertEquals(
                List.of(),
                rows.stream()
                        .filter(row -> texts.stream().noneMatch(text -> text.startsWith(row)))
                        .toList());
    }
}
