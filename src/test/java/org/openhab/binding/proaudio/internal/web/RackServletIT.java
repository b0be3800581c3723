/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.web;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.openhab.binding.proaudio.testing.Eventually.eventually;

import java.io.IOException;
import java.net.Socket;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.openhab.binding.proaudio.sim.SimClock;
import org.openhab.binding.proaudio.sim.ashlyne.AshlyNeSimulator;
import org.openhab.binding.proaudio.sim.powersoft.PowersoftSimulator;
import org.openhab.binding.proaudio.testing.TestThing;

/** Who may ask what of the servlet. */
class RackServletIT {
    private static final String TOKEN = RackServer.TOKEN;

    @RegisterExtension
    final RackServer server = new RackServer();

    private final PowersoftSimulator simulator = new PowersoftSimulator(SimClock.system());

    @Test
    void isNotFoundUntilATokenIsSet() throws Exception {
        for (Map<String, Object> off : List.<Map<String, Object>>of(Map.of(), Map.of("rackToken", " "))) {
            server.configure(off);
            for (String path : List.of("", "/", "/page.js", "/api/stream")) {
                assertEquals(404, server.send(path, "", null).statusCode(), path);
            }
            assertEquals(404, server.send("/api/set", "", "{}").statusCode());
        }
        server.configure(Map.of("rackToken", TOKEN));
        assertEquals(200, server.send("/", null, null).statusCode());
    }

    @Test
    void servesItsOwnFilesUnderAStrictPolicyAndNoOthers() throws Exception {
        HttpResponse<String> script = server.send("/page.js", null, null);
        assertEquals("text/javascript;charset=utf-8", header(script, "Content-Type"));
        assertTrue(header(script, "Content-Security-Policy").startsWith("default-src 'none'; script-src 'self';"));
        assertEquals("proaudio/", header(server.send("", null, null), "Location"));
        for (String path : List.of("/missing.js", "/OH-INF/addon/addon.xml", "/rack/page.js", "/api/")) {
            assertEquals(404, server.send(path, TOKEN, null).statusCode(), path);
        }
        assertEquals(405, server.send("/api/set", TOKEN, null).statusCode());
    }

    @Test
    void neitherReadsNorWritesWithoutTheToken() throws Exception {
        TestThing amp = server.host.connect(simulator, Map.of());
        for (String wrong : new String[] {null, "", "correct horse", "correct+hors", TOKEN + "e", "%"}) {
            assertEquals(403, server.send("/api/stream", wrong, null).statusCode(), wrong);
            assertEquals(
                    403,
                    server.send("/api/set", wrong, RackServer.body(amp, "output-1#mute", "ON"))
                            .statusCode());
        }
        assertEquals(403, server.send("/api/stream?token=" + TOKEN, null, null).statusCode());
        assertFalse(simulator.muted("output-1"));
    }

    @Test
    void guessesAreSlowedAndTheRightTokenIsNot() throws Exception {
        TestThing amp = server.host.connect(simulator, Map.of());
        long start = System.nanoTime();
        for (int guess = 0; guess < 14; guess++) {
            assertEquals(403, server.send("/api/stream", "guess" + guess, null).statusCode());
        }
        assertTrue(System.nanoTime() - start >= Duration.ofSeconds(2).toNanos());
        assertEquals(200, server.set(amp, "output-1#mute", "ON").statusCode());
    }

    @Test
    void aNewTokenEndsTheStreamsOfTheOldOneButAnotherSettingDoesNot() throws Exception {
        try (StreamReader page = server.stream(TOKEN)) {
            server.configure(Map.of("rackToken", TOKEN, "scanAddresses", "127.0.0.2"));
            eventually(() -> assertTrue(page.messages().size() > 1));
            assertFalse(page.hasEnded());

            server.configure(Map.of("rackToken", "B\u00fchne"));
            eventually(() -> assertTrue(page.hasEnded()));
        }
        assertEquals(403, server.send("/api/stream", TOKEN, null).statusCode());
        try (StreamReader page = server.stream("B%C3%BChne")) {
            assertEquals(200, page.status());
        }
    }

    @Test
    void aWriteIsCappedAndAnsweredWithWhatTheDeviceHolds() throws Exception {
        TestThing amp = server.host.connect(simulator, Map.of("maxGain", -6));
        assertRefused(409, "minus sign", server.set(amp, "output-1#gain", 12));
        assertEquals("{\"result\":-6.0}", server.set(amp, "output-1#gain", 0).body());
        assertEquals(-6, simulator.audit().loudestGain());
        assertEquals("{\"result\":true}", server.set(amp, "input-2#mute", "ON").body());
        assertTrue(simulator.muted("input-2"));
    }

    @Test
    void writesOnlyWhatThePageHasAControlFor() throws Exception {
        TestThing amp = server.host.connect(simulator, Map.of("allowMaintenance", true, "extraChannels", "*"));
        List<String> accepted = new ArrayList<>();
        for (String id : amp.channelIds()) {
            if (server.set(amp, id, "nonsense").statusCode() != 404) {
                accepted.add(id.replaceAll("-\\d", ""));
            }
        }
        assertEquals(
                Set.of("device#standby", "device#preset", "input#gain", "input#mute", "output#gain", "output#mute"),
                Set.copyOf(accepted));
    }

    @Test
    void muteAllSilencesWhatItCanAndNamesTheRest() throws Exception {
        TestThing amp = server.host.connect(simulator, Map.of());
        server.host.connect(new AshlyNeSimulator(SimClock.system()), Map.of()).configure(Map.of("host", "not a host"));
        assertRefused(
                409,
                "No answer from ashly-ne. The mutes follow as soon as there is one\",\"detail\":\"ashly-ne: The device is offline",
                server.send("/api/mute-all", TOKEN, "{}"));
        assertTrue(simulator.strips().stream().allMatch(simulator::muted));
        assertEquals(
                "{\"result\":8}",
                server.send("/api/mute-all", TOKEN, "{\"thing\":\"" + amp.uid() + "\"}")
                        .body());
        assertRefused(404, "no device attic", server.send("/api/mute-all", TOKEN, "{\"thing\":\"attic\"}"));
        assertRefused(400, "a thing", server.send("/api/mute-all", TOKEN, "{\"thing\":[]}"));
    }

    @Test
    void aBadWriteIsToldWhy() throws Exception {
        TestThing amp = server.host.connect(simulator, Map.of());
        assertRefused(409, "loud", server.set(amp, "output-1#gain", "loud"));
        assertRefused(404, "no device proaudio:udp:x", server.set(server.host.thing("proaudio:udp:x"), "a#b", 1));
        assertRefused(404, "no device ?", post("{\"thing\":\"?\",\"channel\":\"\",\"value\":1}"));
        for (String body : List.of("", "{", "[]", "{}", "[".repeat(1024), "{\"thing\":{},\"channel\":1,\"value\":1}")) {
            assertRefused(400, "thing, channel and value", post(body));
        }
        amp.configure(Map.of("host", "not a host"));
        eventually(() -> assertRefused(409, "offline", server.set(amp, "output-1#gain", -30)));
        assertEquals(Double.NEGATIVE_INFINITY, simulator.audit().loudestGain());
    }

    @Test
    void anOversizedRequestIsRefusedWithoutWaitingForItsBody() throws Exception {
        String start = "POST /proaudio/api/set HTTP/1.1\r\nHost: localhost\r\n";
        String token = "X-Rack-Token: " + TOKEN + "\r\n";
        String huge = "Content-Length: 10000000000\r\n\r\n{";
        String chunked = start + token + "Transfer-Encoding: chunked\r\n\r\n";
        assertAnswered(413, start + token + huge);
        assertAnswered(413, chunked + "ffffff\r\n" + " ".repeat(1025));
        // Jetty itself takes no chunk of this size, and fails the read.
        assertAnswered(400, chunked + "7fffffff\r\n{");
        assertAnswered(403, start + huge);
    }

    private void assertAnswered(int status, String unfinishedRequest) throws IOException {
        try (Socket socket = new Socket()) {
            socket.connect(server.address());
            // Less than Jetty's own patience, which would end the wait too.
            socket.setSoTimeout(20_000);
            socket.getOutputStream().write(unfinishedRequest.getBytes(StandardCharsets.US_ASCII));
            String answer = new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            assertTrue(answer.startsWith("HTTP/1.1 " + status), answer);
        }
    }

    private HttpResponse<String> post(String body) throws Exception {
        return server.send("/api/set", TOKEN, body);
    }

    private static String header(HttpResponse<?> response, String name) {
        return response.headers().firstValue(name).orElse("");
    }

    private static void assertRefused(int status, String reason, HttpResponse<String> response) {
        assertEquals(status, response.statusCode(), response.body());
        assertTrue(response.body().contains(reason), response.body());
    }
}
