/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.testing;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** What is logged above debug during a test, for a field with {@code @RegisterExtension}. Printed if the test fails. */
public final class Log implements BeforeEachCallback, AfterEachCallback {
    private final ByteArrayOutputStream text = new ByteArrayOutputStream();
    private PrintStream original;

    /** The binding's own lines. */
    public List<String> lines() {
        return text.toString(StandardCharsets.UTF_8)
                .lines()
                .filter(line -> line.matches(".* (INFO|WARN|ERROR) org\\.openhab\\.binding\\..*"))
                .toList();
    }

    /** All that was logged since the last call, so that a long test does not keep it. */
    public String takeText() {
        String taken = text.toString(StandardCharsets.UTF_8);
        text.reset();
        return taken;
    }

    public void awaitLineWith(String words) {
        Eventually.eventually(
                () -> assertTrue(lines().stream().anyMatch(line -> line.contains(words)), words + " in " + lines()));
    }

    @Override
    public void beforeEach(ExtensionContext context) {
        original = System.err;
        System.setErr(new PrintStream(text, true, StandardCharsets.UTF_8));
    }

    @Override
    public void afterEach(ExtensionContext context) {
        System.setErr(original);
        context.getExecutionException().ifPresent(failure -> original.print(text.toString(StandardCharsets.UTF_8)));
    }
}
