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
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.openhab.binding.proaudio.sim.SimClock;
import org.openhab.binding.proaudio.sim.powersoft.PowersoftSimulator;
import org.openhab.binding.proaudio.testing.TestThing;
import org.openhab.core.thing.ThingStatus;
import org.openhab.core.thing.ThingStatusDetail;

/** What the room token opens, and what it does not, whatever the page would ask. */
class RoomTokenIT {
    private static final String TOKEN = RackServer.ROOM_TOKEN;

    @RegisterExtension
    final RackServer server = new RackServer();

    private final PowersoftSimulator simulator = new PowersoftSimulator(SimClock.system());
    private TestThing amp;
    private TestThing hall;

    @BeforeEach
    void connect() throws IOException {
        amp = server.host.connect(simulator, Map.of());
        hall = server.addZone("hall", Map.of("members", "powersoft/output-1", "maxGain", -10))
                .awaitOnline();
    }

    @Test
    void movesAZoneWithinItsCapAndNoDevice() throws Exception {
        for (String id : amp.channelIds()) {
            assertForbidden(server.send("/api/set", TOKEN, RackServer.body(amp, id, id.endsWith("gain") ? "0" : "ON")));
        }
        assertForbidden(server.send("/api/set", TOKEN, RackServer.body(server.host.thing("proaudio:udp:x"), "a", 1)));
        for (String body :
                List.of("{}", "{thing: '" + amp.uid() + "', strip: 'output-1'}", "{thing: '" + hall.uid() + "'}")) {
            assertForbidden(server.send("/api/mute-all", TOKEN, body));
            assertForbidden(server.send("/api/curve", TOKEN, body));
        }
        for (String id : List.of("output-2#gain", "device#preset", "level", "")) {
            assertEquals(
                    404,
                    server.send("/api/set", TOKEN, RackServer.body(hall, id, 0)).statusCode(),
                    id);
        }
        assertEquals(Double.NEGATIVE_INFINITY, simulator.audit().loudestGain());
        assertFalse(simulator.standby() || simulator.strips().stream().anyMatch(simulator::muted));

        assertEquals(
                "{\"result\":-10.0}",
                server.send("/api/set", TOKEN, RackServer.body(hall, "gain", 0)).body());
        assertEquals(-10, simulator.audit().loudestGain());
    }

    @Test
    void itsStreamTellsOfNoDeviceNotEvenInAMistake() throws Exception {
        TestThing attic = server.addZone("attic", Map.of("members", "powersoft/output-9"));
        assertTrue(attic.awaitStatus(ThingStatus.OFFLINE, ThingStatusDetail.CONFIGURATION_ERROR)
                .contains("output"));
        for (String query : List.of("", "?view=rack", "?view=rooms")) {
            try (StreamReader page = server.stream(TOKEN, query)) {
                page.awaitFact(hall, "gain", -20);
                page.awaitFact(attic, "trouble", "This room is not set up correctly");
                String told = page.messages().toString();
                assertFalse(told.contains("powersoft") || told.contains("output"), told);
            }
        }
        assertEquals(
                "{\"error\":\"This room is not set up correctly\"}",
                server.send("/api/set", TOKEN, RackServer.body(attic, "gain", -30))
                        .body());
        try (StreamReader page = server.stream(RackServer.TOKEN, "?view=rooms")) {
            eventually(
                    () -> assertTrue(page.fact(attic, "statusText").toString().contains("output-9")));
            assertEquals(Set.of(hall.uid().toString(), attic.uid().toString()), page.things());
        }
    }

    @Test
    void eachTokenHasItsOwnStreamsAndEndsOnlyThose() throws Exception {
        List<StreamReader> tablets = new ArrayList<>();
        try {
            for (int count = 0; count <= RackFeed.MAX_STREAMS; count++) {
                tablets.add(server.stream(TOKEN));
            }
            assertEquals(503, tablets.get(RackFeed.MAX_STREAMS).status());
            try (StreamReader technician = server.stream(RackServer.TOKEN)) {
                server.configure(Map.of("rackToken", RackServer.TOKEN));
                eventually(() -> assertTrue(tablets.stream().allMatch(StreamReader::hasEnded)));
                assertEquals(
                        403,
                        server.send("/api/set", TOKEN, RackServer.body(hall, "mute", "ON"))
                                .statusCode());
                assertEquals(200, server.set(hall, "gain", -30).statusCode());
                technician.awaitFact(amp, "output-1#gain", -30);
            }
        } finally {
            for (StreamReader tablet : tablets) {
                tablet.close();
            }
        }
    }

    @Test
    void aloneOrEqualToTheRackTokenItOpensOnlyRooms() throws Exception {
        String same = RackServer.TOKEN;
        try (StreamReader technician = server.stream(same)) {
            server.configure(Map.of("rackToken", same, "roomToken", " " + same));
            eventually(() -> assertTrue(technician.hasEnded()));
        }
        assertForbidden(server.set(amp, "output-1#mute", "ON"));

        server.configure(Map.of("roomToken", same));
        assertEquals(200, server.send("/", null, null).statusCode());
        assertForbidden(server.set(amp, "output-1#mute", "ON"));
        assertEquals("{\"result\":true}", server.set(hall, "mute", "ON").body());
    }

    private static void assertForbidden(HttpResponse<String> response) {
        assertEquals("403 {\"error\":\"This token is for rooms only\"}", response.statusCode() + " " + response.body());
    }
}
