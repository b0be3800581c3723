/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.docs;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Files of the project, by their path from its root. */
final class ProjectFiles {
    static final Path OH_INF = Path.of("src/main/resources/OH-INF");

    private static final String REGENERATE = "mvn test -Dtest='Generated*' -Dregenerate";

    private ProjectFiles() {}

    static String read(Path file) {
        try {
            return Files.readString(file).replace("\r\n", "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static List<Path> under(Path folder, String ending) {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(
                            file -> Files.isRegularFile(file) && file.toString().endsWith(ending))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The first group of each match. */
    static List<String> matches(String regex, String text) {
        return Pattern.compile(regex, Pattern.MULTILINE)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    /** With {@code -Dregenerate}, writes the file first. */
    static void assertGenerated(Path file, String text) throws IOException {
        if (Boolean.getBoolean("regenerate")) {
            Files.createDirectories(file.toAbsolutePath().getParent());
            Files.writeString(file, text);
        }
        List<String> expected = text.lines().toList();
        List<String> actual = Files.exists(file) ? read(file).lines().toList() : List.of();
        for (int line = 0; line < Math.max(expected.size(), actual.size()); line++) {
            assertEquals(
                    line < expected.size() ? expected.get(line) : null,
                    line < actual.size() ? actual.get(line) : null,
                    file + " is stale at line " + (line + 1) + ". Run: " + REGENERATE);
        }
    }
}
