/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.docs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Keeps the README's table of thing types current. */
class GeneratedSupportedThingsTest {
    private static final Path README = Path.of("README.md");
    private static final Path DOCS = Path.of("docs");
    private static final Pattern ROWS = Pattern.compile("(?m)^\\| Thing type .*\\n.*\\n((?:\\|.*\\n)*)");

    @Test
    void theTableNamesEveryThingTypeAndItsPages() throws IOException {
        String readme = ProjectFiles.read(README);
        Matcher table = ROWS.matcher(readme);
        assertTrue(table.find(), "the README has no table of thing types");
        String rows = GeneratedReferenceTest.thingTypes()
                .map(GeneratedSupportedThingsTest::row)
                .collect(Collectors.joining());
        ProjectFiles.assertGenerated(
                README, readme.substring(0, table.start(1)) + rows + readme.substring(table.end(1)));
    }

    private static String row(String id) {
        Xml type = Xml.thingType(id).orElseThrow();
        return "| [%s](docs/%s.md), `%s` | %s | `%s` | [parameters](docs/reference/%3$s.md), [protocol](docs/reference/%2$s-protocol.md) |\n"
                .formatted(
                        type.text("label").orElseThrow(),
                        familyPage(id),
                        id,
                        type.text("description").orElseThrow(),
                        String.join("`, `", type.bridges()));
    }

    /** A family's page is the one that links the thing type's parameters. */
    private static String familyPage(String id) {
        List<Path> pages = ProjectFiles.under(DOCS, ".md").stream()
                .filter(page -> ProjectFiles.read(page).contains("](reference/" + id + ".md)"))
                .toList();
        assertEquals(1, pages.size(), "pages in docs that link reference/" + id + ".md: " + pages);
        return pages.get(0).getFileName().toString().replace(".md", "");
    }
}
