/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.web;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.openhab.binding.proaudio.testing.Eventually.eventually;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.openhab.binding.proaudio.testing.Tool;

/**
 * Headless Chromium that can reach only loopback, for a static field with {@code @RegisterExtension}. Skips the class
 * where there is none. After each test it closes the tabs, and fails if a script has thrown or broken the policy.
 */
final class Chromium implements ExecutionCondition, AfterEachCallback, AfterAllCallback {
    private static final List<String> FLAGS = List.of(
            "--headless",
            "--disable-gpu",
            "--disable-quic",
            "--disable-dev-shm-usage",
            "--disable-background-networking",
            "--disable-component-update",
            "--disable-extensions",
            "--disable-sync",
            // These would start further processes for every tab.
            "--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup,InitialWebUI,"
                    + "WebUIReloadButton,PreloadTopChromeWebUI,SpareRendererForSitePerProcess",
            "--no-first-run",
            // Without a GPU, the meters' animation takes more work than all the rest.
            "--force-prefers-reduced-motion",
            "--no-proxy-server",
            "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost",
            "--remote-debugging-port=0");

    private final Map<Tab, String> contexts = new HashMap<>();
    private Path profile;
    private Process process;
    private String endpoint;
    private DevTools browser;

    @Override
    public ConditionEvaluationResult evaluateExecutionCondition(ExtensionContext context) {
        return Tool.CHROMIUM.installed()
                ? ConditionEvaluationResult.enabled("installed")
                : ConditionEvaluationResult.disabled(Tool.CHROMIUM.skipReason());
    }

    /** A tab that shares no storage with any other. */
    Tab newTab() throws IOException {
        if (process == null) {
            start();
        }
        String context = browser.call("Target.createBrowserContext", Map.of())
                .get("browserContextId")
                .getAsString();
        return newTabIn(context);
    }

    /** Another tab of the same browser. */
    Tab newTabBeside(Tab other) {
        return newTabIn(contexts.get(other));
    }

    private Tab newTabIn(String context) {
        String target = browser.call("Target.createTarget", Map.of("url", "about:blank", "browserContextId", context))
                .get("targetId")
                .getAsString();
        Tab tab = new Tab(new DevTools(endpoint + "/devtools/page/" + target));
        contexts.put(tab, context);
        return tab;
    }

    @Override
    public void afterEach(ExtensionContext context) {
        List<String> errors = new ArrayList<>();
        contexts.keySet().forEach(tab -> {
            errors.addAll(tab.errors());
            tab.close();
        });
        Set.copyOf(contexts.values())
                .forEach(id -> browser.call("Target.disposeBrowserContext", Map.of("browserContextId", id)));
        contexts.clear();
        assertEquals(List.of(), errors);
    }

    @Override
    public void afterAll(ExtensionContext context) throws Exception {
        if (process != null) {
            List<ProcessHandle> children = process.descendants().toList();
            process.destroy();
            process.waitFor(10, TimeUnit.SECONDS);
            process.destroyForcibly();
            children.forEach(ProcessHandle::destroyForcibly);
            process = null;
            eventually(() -> assertTrue(deleteTree(profile.toFile())));
        }
    }

    private void start() throws IOException {
        profile = Files.createTempDirectory("proaudio-chromium");
        List<String> command = new ArrayList<>(List.of(Tool.CHROMIUM.require()));
        command.addAll(FLAGS);
        command.add("--user-data-dir=" + profile);
        if ("root".equals(System.getProperty("user.name"))) {
            command.add("--no-sandbox");
        }
        command.add("about:blank");
        Path log = profile.resolve("output.log");
        process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        Path portFile = profile.resolve("DevToolsActivePort");
        eventually(() -> assertTrue(
                Files.exists(portFile) && Files.readAllLines(portFile).size() == 2,
                "Chromium did not start: " + Files.readString(log)));
        List<String> portAndPath = Files.readAllLines(portFile);
        endpoint = "ws://127.0.0.1:" + portAndPath.get(0);
        browser = new DevTools(endpoint + portAndPath.get(1));
    }

    private static boolean deleteTree(File file) {
        File[] children = Files.isSymbolicLink(file.toPath()) ? null : file.listFiles();
        Stream.ofNullable(children).flatMap(Stream::of).forEach(Chromium::deleteTree);
        return file.delete();
    }
}
