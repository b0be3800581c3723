/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.docs;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class NoticeTest {
    /** A dependency without a scope is one that the jar embeds. */
    @Test
    void creditsEveryEmbeddedLibraryAtItsVersion() {
        List<String> embedded = Xml.read(Path.of("pom.xml")).all("dependencies/dependency").stream()
                .filter(dependency -> dependency.text("scope").orElse("compile").equals("compile"))
                .map(dependency -> dependency.text("artifactId").orElseThrow() + " "
                        + dependency.text("version").orElseThrow())
                .toList();
        assertEquals(
                embedded,
                ProjectFiles.matches("^(\\S+ [\\d.]+).*\\n\\* Copyright", ProjectFiles.read(Path.of("NOTICE"))));
    }
}
