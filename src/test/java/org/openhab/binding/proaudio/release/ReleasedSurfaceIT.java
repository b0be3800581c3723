/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.release;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.openhab.binding.proaudio.testing.Eventually.eventually;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.proaudio.demo.host.PackagedBinding;
import org.openhab.binding.proaudio.sim.Rack;
import org.openhab.binding.proaudio.sim.SimClock;
import org.openhab.binding.proaudio.sim.Simulators;
import org.openhab.binding.proaudio.testing.Recorder;
import org.openhab.core.io.console.Console;
import org.openhab.core.io.console.extensions.ConsoleCommandExtension;
import org.openhab.core.thing.ThingStatus;
import org.openhab.core.thing.binding.ThingActions;

/** Whatever the release offered is still offered. It sees only the jars, so the binding's classes may move. */
class ReleasedSurfaceIT {
    private static final String TOKEN = "released";
    private static final String AMPLIFIER = "proaudio:powersoft:simulators:powersoft";

    private static Rack rack;
    private static PackagedBinding binding;

    @BeforeAll
    static void start() throws Exception {
        rack = Rack.onLocalhost(Simulators.createAll(SimClock.system()));
        binding = new PackagedBinding(
                Release.PRESENT_JAR, Map.of("scanAddresses", "127.0.0.1", "rackToken", TOKEN), new Recorder());
        rack.devices().forEach(binding::add);
        eventually(() -> binding.things()
                .all()
                .forEach(thing -> assertEquals(
                        ThingStatus.ONLINE, thing.getStatus(), thing.getUID().toString())));
    }

    @AfterAll
    static void stop() {
        try {
            binding.close();
        } finally {
            rack.close();
        }
    }

    @Test
    void thingTypesChannelTypesAndSettings() throws Exception {
        // Numbers are now text, whose range the binding checks.
        // singleGainCommands is migrated away, and writeMulti takes its place.
        Release.assertKept(
                "declarations.txt",
                line -> line.replaceFirst("type=(decimal|integer)( (min|max|step|unit)=\\S+)*", "type=text")
                        .replace(
                                "singleGainCommands type=boolean default=false",
                                "writeMulti type=boolean default=false"),
                new Declarations(Release.PRESENT_JAR).facts());
    }

    @Test
    void channelIds() throws IOException {
        // Later Bose processors have larger mic mixers and equalizers.
        Release.assertKept(
                "channels.txt",
                line -> line.replaceFirst(
                                "^(bose-esp amm#in-M-(gain|threshold|gate-depth|hold|ducking-depth|mute) \\(M 1.)8",
                                "$132")
                        .replaceFirst("^(bose-esp peq#.* \\(M 1.)9", "$116"),
                ChannelIds.of(Path.of("docs/reference")));
    }

    @Test
    void actions() {
        Release.assertKept(
                "actions.txt",
                ActionSignatures::widened,
                binding.services(ThingActions.class).stream().flatMap(ActionSignatures::of));
    }

    @Test
    void theBundleReplacesTheReleasedOne() {
        assertEquals("org.openhab.binding.proaudio", binding.bundle().getSymbolicName());
    }

    @ParameterizedTest
    @CsvSource({
        "things, " + AMPLIFIER,
        "parameters powersoft, output-4#mute",
        "parameters " + AMPLIFIER + " output-1 gain, output-1#gain",
        "get powersoft output-2#mute, OFF",
        "set powersoft output-2#gain -21.5 dB, -21.5 dB",
        "statistics powersoft, Frames sent",
        "frames powersoft, Seconds ago"
    })
    void consoleCommands(String line, String expected) {
        StringBuilder printed = new StringBuilder();
        binding.services(ConsoleCommandExtension.class).stream()
                .filter(command -> command.getUsages().get(0).contains("proaudio "))
                .forEach(command -> command.execute(line.split(" "), consoleInto(printed)));
        assertTrue(printed.toString().contains(expected), printed.toString());
    }

    @ParameterizedTest
    @CsvSource({"/proaudio/, text/html", "/proaudio/index.html, text/html", "/proaudio/api/stream, text/event-stream"})
    void routes(String path, String type) throws Exception {
        HttpResponse<InputStream> response = client().send(request(path).build(), BodyHandlers.ofInputStream());
        response.body().close();
        assertEquals(200, response.statusCode());
        assertEquals(
                type,
                response.headers().firstValue("Content-Type").orElseThrow().split(";")[0]);
    }

    @Test
    void theRouteWithoutASlashLeadsToThePage() throws Exception {
        assertEquals(
                binding.url("/proaudio/"),
                client().send(request("/proaudio").build(), BodyHandlers.discarding())
                        .uri());
    }

    @Test
    void theRouteThatWrites() throws Exception {
        String body = "{\"thing\":\"" + AMPLIFIER + "\",\"channel\":\"output-3#gain\",\"value\":\"-33\"}";
        HttpRequest write =
                request("/proaudio/api/set").POST(BodyPublishers.ofString(body)).build();
        assertEquals(
                JsonParser.parseString("{\"result\":-33}"),
                JsonParser.parseString(
                        client().send(write, BodyHandlers.ofString()).body()));
        assertEquals(-33, rack.device("powersoft").simulator().gain("output-3"));
    }

    @Test
    void theSimulatorsFrontPanel(@TempDir Path folder) throws Exception {
        List<String> typed = Release.lines("front-panel.txt");
        List<String> answers = SimulatorJar.run(folder, typed).answers();
        // All but show and quit.
        assertEquals(typed.size() - 2, Collections.frequency(answers, "ok"), answers.toString());
        assertTrue(answers.contains("output-1 -20.0 dB muted"), answers.toString());
    }

    @Test
    void theSimulatorsOnANetwork(@TempDir Path folder) throws Exception {
        Release.assertKept(
                "simulators.txt",
                SimulatorJar.run(folder, List.of("quit"), "--network", "127.0.100").things().stream());
    }

    private static HttpClient client() {
        return HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .followRedirects(HttpClient.Redirect.NORMAL)
                .build();
    }

    private static HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(binding.url(path)).header("X-Rack-Token", TOKEN);
    }

    private static Console consoleInto(StringBuilder printed) {
        return new Console() {
            @Override
            public void print(String text) {
                printed.append(text);
            }

            @Override
            public void println(String text) {
                print(text + "\n");
            }

            @Override
            public void printUsage(String usage) {
                println(usage);
            }
        };
    }
}
