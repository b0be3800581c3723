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
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.openhab.binding.proaudio.sim.BridgeType;
import org.openhab.binding.proaudio.sim.ServedDevice;
import org.openhab.binding.proaudio.sim.SimClock;
import org.openhab.binding.proaudio.sim.controlspace.EspSimulator;
import org.openhab.binding.proaudio.sim.mezzo.MezzoSimulator;
import org.openhab.binding.proaudio.sim.powersoft.PowersoftSimulator;
import org.openhab.binding.proaudio.testing.TestThing;
import org.openhab.core.library.types.DecimalType;
import org.openhab.core.library.types.OnOffType;

/** What Rooms shows of a building with a divided hall and a foyer. */
class BuildingPageIT {
    private static final String FOYER = "[data-thing$=foyer] ";
    private static final String HALL = "[data-thing$=hall] ";
    private static final String CARDS =
            "[...document.querySelectorAll('.room:not([hidden]) h2')].map((name) => name.textContent)";

    @RegisterExtension
    static final Chromium chromium = new Chromium();

    @RegisterExtension
    final RackServer server = new RackServer();

    private final PowersoftSimulator amp = new PowersoftSimulator(SimClock.system());
    private final EspSimulator dsp = new EspSimulator();
    private ServedDevice served;
    private TestThing east;
    private TestThing hall;
    private TestThing foyer;
    private TestThing building;
    private Tab tab;

    @BeforeEach
    void connect() throws IOException {
        dsp.setGain("bar-patio", -20);
        served = server.host.serve(amp, BridgeType.UDP);
        server.host.add(served, Map.of("refreshInterval", 1)).awaitOnline();
        server.host.connect(dsp, Map.of("refreshInterval", 1, "requestGap", 0));
        Map<String, String> source = Map.of("source", "bose-esp/bar#source");
        east = zone("east", "powersoft/output-1", source);
        zone("west", "powersoft/output-2", Map.of());
        foyer = zone("foyer", "powersoft/output-3, bose-esp/bar-patio", source);
        hall = zone("hall", "east, west", Map.of());
        building = zone("building", "hall, foyer", Map.of());
        tab = chromium.newTab().resize(360, 740, true);
    }

    @Test
    void joinedRoomsAreOneCardAndTheBuildingGoesOffAtOnce() {
        open(RackServer.ROOM_TOKEN, "east,foyer,west");
        assertEquals("true", tab.get("[data-group$=building] .join", "hidden"));
        tab.click("[data-group$=hall] .join");
        awaitCards("foyer,east + west");
        tab.awaitText(HALL + ".notice", "Joined");
        tab.click(HALL + ".quieter");
        eventually(() -> assertEquals(List.of(-21.0, -21.0), List.of(amp.gain("output-1"), amp.gain("output-2"))));
        tab.choose(HALL + ".source", "3");
        eventually(() -> assertEquals("3", dsp.moduleValue("Bar", "1")));

        amp.setMuted("output-2", true);
        tab.awaitText(HALL + ".notice", "Some speakers silent.\nTap to fix");
        tab.click(HALL + ".notice");
        eventually(() -> assertFalse(amp.muted("output-2")));

        tab.click("[data-group$=hall] .join");
        awaitCards("east,foyer,west");
        tab.click("[data-group$=building] .all-off");
        eventually(() ->
                assertEquals("0", tab.evaluate("document.querySelectorAll('.room:not([data-state=Off])').length")));
        eventually(() -> assertTrue(amp.muted("output-1") && amp.muted("output-2") && dsp.muted("bar-patio")));
    }

    @Test
    void aCardSaysWhatHoldsItsRoomAndNoTokenLiftsThat() throws Exception {
        open(RackServer.ROOM_TOKEN, "east,foyer,west");
        building.command("limit", new DecimalType(-30));
        tab.awaitText(FOYER + ".notice", "Limited to 50%");
        tab.awaitText(FOYER + ".percent", "50%");
        assertEquals("0.5", tab.get(FOYER + ".limited", "style.getPropertyValue('--limit')"));
        tab.swipe(tab.middleOf(FOYER + ".cap"), 90, 0);
        Thread.sleep(300);
        tab.liftFinger();
        assertEquals(0, tab.writes());

        foyer.command("announce", OnOffType.ON);
        tab.awaitText(FOYER + ".state", "Announcing");
        foyer.command("announce", OnOffType.OFF);
        tab.awaitText(FOYER + ".state", "On");

        building.command("silence", OnOffType.ON);
        tab.awaitText(FOYER + ".state", "Silenced");
        assertNoticeIsWhole();
        assertEquals("true", tab.get(FOYER + ".mute", "disabled"));
        assertEquals(
                "{\"error\":\"It is held silent\"}",
                set(RackServer.ROOM_TOKEN, foyer, "mute", "OFF").body());
        for (String channel : List.of("silence", "limit", "announce", "joined")) {
            assertEquals(404, set(RackServer.TOKEN, building, channel, "0").statusCode(), channel);
        }
    }

    @Test
    void oneTapMendsSpeakersThatWereMutedTurnedDownOrPutInStandby() throws Exception {
        open(RackServer.ROOM_TOKEN, "east,foyer,west");
        mend(() -> amp.setMuted("output-3", true), "silent");
        mend(() -> amp.setGain("output-3", -45), "turned down");
        mend(() -> amp.setStandby(true), "silent");

        served.server().unplug();
        tab.click("[data-thing$=west] .louder");
        tab.awaitText(FOYER + ".notice", "Some of its equipment does not answer");
        assertNoticeIsWhole();
        tab.awaitText("[data-thing$=west] .state", "Offline");
        tab.click("[data-thing$=west] .power");
        tab.awaitText("#refusal", "west: Its equipment does not answer, and will follow once it does");
    }

    @Test
    void muteRightAfterPowerIsNoError() throws Exception {
        foyer.configure(Map.of("fadeTime", 3));
        foyer.awaitOnline();
        open(RackServer.ROOM_TOKEN, "east,foyer,west");
        tab.click(FOYER + ".power");
        tab.awaitText(FOYER + ".state", "Off");
        eventually(() -> assertTrue(amp.muted("output-3")));
        tab.clickAfterPause(FOYER + ".power");
        tab.await(FOYER + ".mute", "disabled", false);
        tab.await(FOYER + ".mute", "ariaPressed", false);
        tab.click(FOYER + ".mute");
        tab.await(FOYER + ".mute", "ariaPressed", true);
        assertEquals("", tab.get("#refusal", "textContent"));
    }

    @Test
    void aLinkToTheHallReachesItsHalvesAndOneToAHalfNothingElse() throws Exception {
        String half = server.share(east);
        open(server.share(hall), "east,west");
        tab.click("[data-group$=hall] .join");
        awaitCards("east + west");
        assertEquals(403, set(server.share(hall), building, "power", "OFF").statusCode());
        assertEquals(403, set(half, hall, "joined", "OFF").statusCode());
        try (StreamReader page = server.stream(half)) {
            page.awaitFact(east, "joinedAs", 1);
            String told = page.messages().toString();
            assertFalse(told.contains("hall") || told.contains(":west"), told);
        }
    }

    @Test
    void aRoomOnAMatrixHasItsSources() throws IOException {
        server.host.connect(new MezzoSimulator(SimClock.system()), Map.of());
        zone(
                "vestry",
                "powersoft-mezzo/output-1",
                Map.of("sources", "TV=powersoft-mezzo/input-1, Radio=powersoft-mezzo/input-3"));
        open(RackServer.ROOM_TOKEN, "east,foyer,vestry,west");
        tab.awaitTextWith("[data-thing$=vestry] .source", "Radio");
        tab.choose("[data-thing$=vestry] .source", "Radio");
        tab.await("[data-thing$=vestry] .source", "value", "Radio");
    }

    private void mend(Runnable atThePanel, String words) throws InterruptedException {
        atThePanel.run();
        tab.awaitText(FOYER + ".notice", "Some speakers " + words + ".\nTap to fix");
        assertEquals("Partly on", tab.get(FOYER + ".state", "textContent"));
        assertNoticeIsWhole();
        tab.click(FOYER + ".notice");
        eventually(() -> assertEquals(
                List.of(false, false, -20.0), List.of(amp.standby(), amp.muted("output-3"), amp.gain("output-3"))));
        tab.awaitText(FOYER + ".state", "On");
    }

    /** Beside a source, where it has least room. */
    private void assertNoticeIsWhole() {
        for (int width : new int[] {768, 1280, 360}) {
            tab.resize(width, 740, true);
            assertEquals(
                    tab.get(FOYER + ".notice", "clientHeight"),
                    tab.get(FOYER + ".notice", "scrollHeight"),
                    "at " + width);
        }
    }

    private TestThing zone(String id, String members, Map<String, String> more) {
        Map<String, Object> settings = new HashMap<>(more);
        settings.putAll(Map.of("members", members, "fadeTime", 0.2));
        return server.addZone(id, settings).awaitOnline();
    }

    private HttpResponse<String> set(String token, TestThing zone, String channel, String value) throws Exception {
        return server.send("/api/set", token, RackServer.body(zone, channel, value));
    }

    private void open(String token, String cards) {
        tab.open(server.url() + "/#token=" + token);
        awaitCards(cards);
        tab.awaitText("[data-thing$=east] .percent", "67%");
    }

    private void awaitCards(String names) {
        eventually(() -> assertEquals(names, tab.evaluate(CARDS)));
    }
}
