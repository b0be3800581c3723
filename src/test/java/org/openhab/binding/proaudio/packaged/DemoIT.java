/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.packaged;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.openhab.binding.proaudio.testing.Eventually.eventually;

import java.io.IOException;
import java.io.Writer;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openhab.binding.proaudio.demo.Demo;
import org.openhab.binding.proaudio.sim.SimClock;
import org.openhab.binding.proaudio.sim.Simulator;
import org.openhab.binding.proaudio.sim.Simulators;

/** The demo as a user meets it: a process with a prompt. */
class DemoIT {
    private Path output;
    private Process demo;
    private Writer keyboard;

    @BeforeEach
    void start(@TempDir Path folder) throws IOException {
        output = folder.resolve("output.txt");
        demo = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx256m",
                        "-XX:TieredStopAtLevel=1",
                        "-XX:+UseSerialGC",
                        "-XX:MetaspaceSize=128m",
                        "-Dproaudio.jar=" + System.getProperty("proaudio.jar"),
                        "-cp",
                        System.getProperty("java.class.path"),
                        Demo.class.getName())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
        keyboard = demo.outputWriter();
    }

    @AfterEach
    void stop() throws InterruptedException {
        demo.destroy();
        demo.waitFor();
    }

    @Test
    void startsEverySimulatorTakesCommandsAndPrintsChanges() throws Exception {
        for (Simulator simulator : Simulators.createAll(SimClock.system())) {
            expect(simulator.thing().type() + " is ONLINE");
        }

        type("set powersoft output-1#gain -20");
        expect("powersoft output-1#gain = -20" + System.lineSeparator());
        type("openhab:proaudio get powersoft output-1#volume");
        expect("output-1#volume  6");
        type("panel powersoft show");
        expect("output-1 -20.0 dB");

        type("panel powersoft device#fault on");
        expect("powersoft device#fault = ON");

        muteFromTheRackPage();
        expect("powersoft output-2#mute = ON");

        type("set bar gain -30");
        expect("bose-esp bar-patio#gain = -30");
        expect("ashly-ne output-1#gain = -34");

        type("set hall-back source streamer");
        expect("hall-back source = Streamer");
        type("set hall joined ON");
        expect("hall joined = ON");
        type("set hall-back gain -41");
        expect("powersoft output-1#gain = -41");
        type("set building silence ON");
        expect("bose-esp bar-patio#mute = ON");
        expect("powersoft-mezzo output-1#mute = ON");

        type("set toaster output-1#gain -20");
        expect("There is no device thing 'toaster'");

        type("quit");
        assertTrue(demo.waitFor(60, TimeUnit.SECONDS), "The demo did not end");
        assertEquals(0, demo.exitValue());
        assertFalse(Files.readString(output).contains("Exception"), Files.readString(output));
    }

    private void muteFromTheRackPage() throws Exception {
        Matcher link = Pattern.compile("Rack page: (http://127\\.0\\.0\\.1:\\S+)#token=(\\S+)")
                .matcher(Files.readString(output));
        assertTrue(link.find(), "The demo printed no link");
        URI page = URI.create(link.group(1));
        HttpClient client = HttpClient.newHttpClient();
        String html = client.send(HttpRequest.newBuilder(page).build(), BodyHandlers.ofString())
                .body();
        assertTrue(html.contains("<title>Sound</title>"), html);
        HttpRequest mute = HttpRequest.newBuilder(page.resolve("api/set"))
                .header("X-Rack-Token", link.group(2))
                .POST(BodyPublishers.ofString("""
                    {"thing": "proaudio:powersoft:simulators:powersoft", "channel": "output-2#mute", "value": "ON"}"""))
                .build();
        assertEquals(
                "{\"result\":true}", client.send(mute, BodyHandlers.ofString()).body());
    }

    private void type(String line) throws IOException {
        keyboard.write(line + "\n");
        keyboard.flush();
    }

    private void expect(String text) {
        eventually(() -> {
            String printed = Files.readString(output);
            assertTrue(printed.contains(text), () -> "'" + text + "' is missing from:\n" + printed);
        });
    }
}
