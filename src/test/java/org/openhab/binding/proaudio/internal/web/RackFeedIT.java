/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.web;

import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.openhab.binding.proaudio.testing.Eventually.eventually;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.openhab.binding.proaudio.internal.handler.DeviceHandler;
import org.openhab.binding.proaudio.internal.line.Traffic;
import org.openhab.binding.proaudio.sim.SimClock;
import org.openhab.binding.proaudio.sim.Simulator;
import org.openhab.binding.proaudio.sim.powersoft.PowersoftSimulator;
import org.openhab.binding.proaudio.testing.TestThing;

/** What the stream tells, and what it costs. */
class RackFeedIT {
    private static final String TOKEN = RackServer.TOKEN;

    @RegisterExtension
    final RackServer server = new RackServer();

    private final PowersoftSimulator simulator = new PowersoftSimulator(SimClock.system());

    @Test
    void everyFamilyShowsItsCurvesAndTakesTheGainAndMuteOfItsStrips() throws Exception {
        Map<TestThing, Simulator> all = server.connectEveryFamily();
        assertEachEqualizerGivesACurve(all.keySet());
        try (StreamReader page = server.stream(TOKEN)) {
            for (TestThing thing : all.keySet()) {
                Simulator device = all.get(thing);
                for (String strip : device.strips()) {
                    page.awaitFact(thing, strip + "#mute", device.muted(strip));
                }
                String strip = device.strips().get(0);
                // A level that even a Protea's uneven steps include.
                assertNotEquals(-6, device.gain(strip), 0.5);
                assertEquals(200, server.set(thing, strip + "#gain", -6).statusCode());
                assertEquals(200, server.set(thing, strip + "#mute", "ON").statusCode());
                page.awaitFact(thing, strip + "#gain", -6);
                assertEquals(-6, device.gain(strip), 0.05);
                assertTrue(device.muted(strip));
            }
        }
    }

    @Test
    void metersArePolledOnlyWhileAPageIsOpenAndReachNoItem() throws Exception {
        TestThing amp = server.host.connect(simulator, Map.of("meterInterval", 50, "refreshInterval", 3600));
        try (StreamReader page = server.stream(TOKEN)) {
            // 100 V is 42.2 dBu, and the output is at -20 dB.
            for (int tone : new int[] {0, -10}) {
                simulator.playTone(tone);
                eventually(() -> {
                    JsonElement level = page.fact(amp, "output-1#level");
                    assertEquals(22.2 + tone, level.isJsonNull() ? Double.NaN : level.getAsDouble(), 0.2);
                });
            }
        }
        assertEquals(List.of(), amp.states("output-1#level"));
        DeviceHandler<?> handler = amp.handler(DeviceHandler.class);
        Traffic traffic = handler.device().orElseThrow().traffic();
        eventually(() -> {
            long before = traffic.statistics().sent();
            Thread.sleep(1000);
            assertEquals(before, traffic.statistics().sent());
        });
        eventually(() -> assertFalse(Thread.getAllStackTraces().keySet().stream()
                .anyMatch(thread -> thread.getName().contains("proaudio-rack"))));
    }

    @Test
    void aLevelThatNobodyHasWatchedIsNotShownUntilItIsRead() throws Exception {
        TestThing amp = server.host.connect(simulator, Map.of("refreshInterval", 3600));
        assertEquals(200, server.set(amp, "output-1#gain", -11).statusCode());
        simulator.setGain("output-1", -47);
        try (StreamReader page = server.stream(TOKEN)) {
            page.awaitFact(amp, "output-1#gain", -47);
            assertFalse(page.messages().toString().contains("\"output-1#gain\":-11"));
        }
    }

    @Test
    void followsThingsAsTheyComeRestartAndGo() throws Exception {
        try (StreamReader page = server.stream(TOKEN)) {
            eventually(() -> assertTrue(page.messages().contains("{\"things\":[]}")));
            TestThing amp = server.host.connect(simulator, Map.of("refreshInterval", 1));
            page.awaitFact(amp, "output-4#gain", -20);
            page.awaitFact(amp, "status", "ONLINE");

            amp.configure(Map.of("maxGain", -10));
            eventually(() -> assertTrue(page.fact(amp, "layout").toString().contains("\"min\":-60.0,\"max\":-10.0")));
            simulator.setGain("output-4", -33);
            page.awaitFact(amp, "output-4#gain", -33);

            amp.configure(Map.of("host", "not a host"));
            page.awaitFact(amp, "statusDetail", "CONFIGURATION_ERROR");
            page.awaitFact(amp, "layout", null);
            assertTrue(page.fact(amp, "statusText").getAsString().contains("not a host"));

            amp.remove();
            eventually(() -> assertEquals(Set.of(), page.things()));
        }
    }

    @Test
    void aStalledBrowserHoldsUpNobody() throws Exception {
        TestThing amp = server.connectEveryFamily().keySet().iterator().next();
        try (Socket stalled = new Socket()) {
            stalled.setReceiveBufferSize(1024);
            stalled.connect(server.address());
            String request = "GET /proaudio/api/stream HTTP/1.1\r\nHost: localhost\r\nX-Rack-Token: " + TOKEN;
            stalled.getOutputStream().write((request + "\r\n\r\n").getBytes(StandardCharsets.US_ASCII));
            eventually(() -> assertNotEquals(0, stalled.getInputStream().available()));

            try (StreamReader page = server.stream(TOKEN)) {
                // Less than Jetty's patience with the stalled one.
                await().atMost(Duration.ofSeconds(20))
                        .until(() -> page.messages().size() > 5);
                assertEquals(200, server.set(amp, "output-1#mute", "ON").statusCode());
                page.awaitFact(amp, "output-1#mute", true);
                assertTrue(stalled.getInputStream().available()
                        < page.messages().get(0).length() / 2);

                server.configure(Map.of());
                eventually(() -> assertTrue(page.hasEnded()));
            }
        }
    }

    @Test
    void theNumberOfStreamsIsBoundedAndAClosedOneFreesItsPlace() throws Exception {
        List<StreamReader> pages = new ArrayList<>();
        try {
            for (int count = 0; count < RackFeed.MAX_STREAMS; count++) {
                pages.add(server.stream(TOKEN));
                assertEquals(200, pages.get(count).status());
            }
            assertEquals(503, statusOfAnotherStream());
            pages.get(0).close();
            eventually(() -> assertEquals(200, statusOfAnotherStream()));
        } finally {
            for (StreamReader page : pages) {
                page.close();
            }
        }
    }

    private void assertEachEqualizerGivesACurve(Set<TestThing> things) throws Exception {
        Set<String> drawn = new TreeSet<>();
        for (TestThing thing : things) {
            DeviceHandler<?> handler = thing.handler(DeviceHandler.class);
            JsonArray strips =
                    ShownParameters.of(handler.device().orElseThrow()).toJson().getAsJsonArray("strips");
            for (JsonElement strip : strips) {
                String body = "{thing: '%s', strip: %s}"
                        .formatted(thing.uid(), strip.getAsJsonObject().get("id"));
                if (strip.getAsJsonObject().has("equalizer")
                        && drawn.add(thing.uid().getId())) {
                    String answer = server.send("/api/curve", TOKEN, body).body();
                    assertTrue(answer.startsWith("{\"result\":{\"points\":[[20.0,"), thing.uid() + " " + answer);
                }
            }
        }
        assertEquals(
                Set.of(
                        "ashly-ne",
                        "ashly-protea",
                        "b3-dsp",
                        "bose-esp",
                        "bose-powermatch",
                        "bose-powershare",
                        "powersoft-mezzo"),
                drawn);
    }

    private int statusOfAnotherStream() throws Exception {
        try (StreamReader page = server.stream(TOKEN)) {
            return page.status();
        }
    }
}
