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
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.openhab.binding.proaudio.sim.SimClock;
import org.openhab.binding.proaudio.sim.controlspace.EspSimulator;
import org.openhab.binding.proaudio.sim.powersoft.PowersoftSimulator;
import org.openhab.binding.proaudio.testing.TestThing;

/** The Rooms view as people use it, with a hall of two families. */
class RoomsPageIT {
    private static final String HALL = "[data-thing='proaudio:zone:hall'] ";
    private static final String SHOWN = "[...document.querySelectorAll('.room h2')]"
            + ".filter((name) => name.checkVisibility()).map((name) => name.textContent)";
    private static final String PLACES =
            "[...document.querySelectorAll('.room .power')].map((key) => key.getBoundingClientRect().y)";

    @RegisterExtension
    static final Chromium chromium = new Chromium();

    @RegisterExtension
    final RackServer server = new RackServer();

    private final PowersoftSimulator mains = new PowersoftSimulator(SimClock.system());
    private final EspSimulator dsp = new EspSimulator();
    private TestThing dspThing;
    private TestThing hall;
    private Tab tab;

    @BeforeEach
    void connect() throws IOException {
        dsp.setGain("bar-patio", -26);
        server.host.connect(mains, Map.of("refreshInterval", 1));
        dspThing = server.host.connect(dsp, Map.of("refreshInterval", 1, "requestGap", 0));
        hall = server.addZone(
                "hall",
                Map.of(
                        "members",
                        "powersoft/output-1, bose-esp/bar-patio=-6",
                        "source",
                        "bose-esp/bar#source",
                        "fadeTime",
                        0.2));
        tab = chromium.newTab().resize(360, 560, true);
    }

    @Test
    void aVolunteerWorksTheRoomOnAPhone() throws InterruptedException {
        open(RackServer.ROOM_TOKEN);
        tab.click(tab.at(HALL + ".fader", 1, 0.5));
        assertEquals(0, tab.writes());

        double width = Double.parseDouble(tab.get(HALL + ".fader", "getBoundingClientRect().width"));
        tab.swipe(tab.middleOf(HALL + ".cap"), -width / 6, 2);
        awaitLevels(-30, -36);
        tab.liftFinger();
        tab.awaitText(HALL + ".percent", "50%");
        tab.click(HALL + ".louder");
        awaitLevels(-29, -35);

        tab.choose(HALL + ".source", "2");
        tab.await(HALL + ".source", "value", 2);
        assertEquals("2", dsp.moduleValue("Bar", "1"));

        tab.click(HALL + ".power");
        tab.awaitText(HALL + ".state", "Off");
        assertTrue(mains.muted("output-1") && dsp.muted("bar-patio"));
        long writes = tab.writes();
        tab.click(HALL + ".louder");
        tab.click(HALL + ".mute");
        assertEquals(writes, tab.writes());
        tab.clickAfterPause(HALL + ".power");
        tab.awaitText(HALL + ".state", "On");
        awaitLevels(-29, -35);

        tab.click(HALL + ".mute");
        tab.awaitText(HALL + ".state", "Muted");
        assertTrue(mains.muted("output-1") && dsp.muted("bar-patio"));
        assertEquals("", tab.get("#refusal", "textContent"));
    }

    @Test
    void fourRoomsFitAndSayWhatIsWrongInPlainWords() {
        server.addZone("foyer", Map.of("members", "proaudio:powersoft:simulators:powersoft/output-2"));
        server.addZone("bar", Map.of("members", "bose-esp/output-1", "source", "bose-esp/bar#source"));
        server.addZone("terrace", Map.of("members", "bose-esp/output-2"));
        open(RackServer.ROOM_TOKEN);
        assertEquals("bar,foyer,hall,terrace", tab.evaluate(SHOWN));
        assertEquals("360,560", tab.get("html", "scrollWidth + ',' + document.documentElement.scrollHeight"));

        assertTrue(tab.smallestText() >= 11);
        String places = tab.evaluate(PLACES);

        mains.setFault("fan", true);
        tab.awaitText("[data-thing$=foyer] .notice", "The sound may fail. Tell a technician");
        tab.click("[data-thing$=foyer] .notice");
        assertEquals("The sound may fail. Tell a technician", tab.get("#notices-list", "innerText"));
        tab.click("#notices button");
        tab.get("[data-thing$=terrace] .louder", "focus()");
        dspThing.disable();
        tab.awaitText(HALL + ".warning", "Some of its equipment does not answer");
        tab.awaitText("[data-thing$=terrace] .state", "Offline");
        tab.awaitText("[data-thing$=terrace] .percent", "\u2013\u2013");
        assertEquals("+1", tab.get(HALL + ".more", "innerText"));
        assertEquals(places, tab.evaluate(PLACES));
        assertEquals("TURN OFF", tab.get("[data-thing$=terrace] .power", "innerText"));
        assertEquals("true", tab.get("[data-thing$=terrace]", "matches(':focus')"));
        dspThing.enable();
        tab.await("[data-thing$=terrace] .louder", "matches(':focus')", true);

        hall.configure(Map.of("members", "powersoft/output-1, powersoft/output-9"));
        tab.awaitText(HALL + ".warning", "This room is not set up correctly");
        // The restart rebuilds the card, which may take the key from under a click.
        eventually(() -> {
            if (tab.writes() == 0) {
                tab.click(HALL + ".mute");
            }
            assertTrue(mains.muted("output-1"));
        });

        server.configure(Map.of());
        tab.awaitText("[data-thing$=foyer] .percent", "\u2013\u2013");
        long writes = tab.writes();
        tab.click("[data-thing$=foyer] .power");
        assertEquals(writes, tab.writes());
    }

    @Test
    void theRoomTokenLeadsToNoRackAndItsLinkNarrowsTheView() {
        server.addZone("foyer", Map.of("members", "powersoft/output-2"));
        server.addZone("attic", Map.of("members", "powersoft/output-3"));
        open(RackServer.ROOM_TOKEN + "&rooms=HALL,%20proaudio:zone:foyer,cellar&rack");
        assertEquals("foyer,hall", tab.evaluate(SHOWN));
        tab.awaitTextWith("#unknown-rooms", "No room is called cellar");
        assertEquals("#rooms=HALL,%20proaudio:zone:foyer,cellar&rack", tab.evaluate("location.hash"));
        assertEquals("true", tab.get("#views", "hidden"));
        assertEquals("0", tab.get("#rack", "children.length"));

        tab.evaluate("import('./api.js').then((api) => api.muteAll())"
                + ".catch((refusal) => (document.body.dataset.told = refusal.message))");
        tab.await("body", "dataset.told", "This token is for rooms only");
        assertFalse(mains.muted("output-4"));

        // A bookmark has no token, and opens in a new session.
        tab.evaluate("sessionStorage.clear()");
        tab.open(server.url() + "/?#rooms=attic");
        eventually(() -> assertEquals("attic", tab.evaluate(SHOWN)));
        server.configure(Map.of("roomToken", "another"));
        tab.await("#login", "hidden", false);
        assertEquals("0", tab.get("#rooms", "children.length"));
    }

    @Test
    void theRackTokenOpensOnRoomsAndReachesTheRack() {
        open(RackServer.TOKEN);
        assertFalse(tab.requests().contains(server.url() + "/api/stream"));
        tab.click("#show-rack");
        tab.awaitText("[data-thing*=powersoft] [data-strip=output-1] .display", "\u221220.0 dB");
        assertEquals("", tab.evaluate(SHOWN));
        assertEquals("#rack", tab.evaluate("location.hash"));
        tab.click("#show-rooms");
        eventually(() -> assertEquals("hall", tab.evaluate(SHOWN)));
        assertEquals("0", tab.evaluate("localStorage.length"));
        assertEquals(0, tab.writes());
    }

    @Test
    void powerOffDoesNotWaitForTheFadeIn() throws InterruptedException {
        hall.configure(Map.of("fadeTime", 60, "onGain", -10));
        mains.setMuted("output-1", true);
        mains.setGain("output-1", -60);
        dsp.setMuted("bar-patio", true);
        dsp.setGain("bar-patio", Double.NEGATIVE_INFINITY);
        tab.open(server.url() + "/#token=" + RackServer.ROOM_TOKEN);
        tab.awaitText(HALL + ".state", "Off");
        // From within the page, where no load on this computer can make the second tap late.
        tab.evaluate("""
            ((power) => new MutationObserver((_, observer) => {
              if (power.ariaPressed === 'true') {
                observer.disconnect();
                const send = fetch;
                window.fetch = (path, options) => ((window.sent = JSON.parse(options.body).value), send(path, options));
                power.click();
                setTimeout(() => (document.body.dataset.sent = window.sent), 1500);
              }
            }).observe(power, {attributes: true}))(document.querySelector(".power"))""");
        // The page may just have seen the room go off, and takes a tap that follows at once for a wish for silence.
        tab.clickAfterPause(HALL + ".power");
        tab.await("body", "dataset.sent", "OFF");
        assertEquals("", tab.get("#refusal", "textContent"));
    }

    @Test
    void aNameIsWholeAtEveryWidthAndOnlyTheRackTokenIsToldDetails() {
        open(RackServer.TOKEN);
        mains.setFault("fan", true);
        tab.await(HALL + ".notice", "hidden", false);
        for (int width : new int[] {320, 360, 768, 834, 1280}) {
            tab.resize(width, 800, true);
            // The page would put its own name back.
            assertEquals("1", tab.evaluate("""
                ((name, range = new Range()) => {
                  name.textContent = 'Community Hall';
                  range.selectNodeContents(name);
                  return range.getClientRects().length;
                })(document.querySelector('.room h2'))"""), "lines at " + width);
        }
        tab.click(HALL + ".notice");
        tab.awaitTextWith("#notices-list", "Fan fault");
    }

    @Test
    void hastyTapsOnMuteLeaveTheRoomMutedWhoeverMutedIt() throws Exception {
        open(RackServer.ROOM_TOKEN);
        // From within the page, where no load on this computer can make a tap late.
        tab.evaluate("""
            ((mute) => new MutationObserver((_, observer) => {
              if (mute.ariaPressed === 'true') {
                observer.disconnect();
                [700, 1200, 1700].forEach((delay) => setTimeout(() => mute.click(), delay));
                setTimeout(() => (document.body.dataset.tapped = true), 1800);
              }
            }).observe(mute, {attributes: true}))(document.querySelector('.room .mute'))""");
        server.set(hall, "mute", "ON");
        tab.await("body", "dataset.tapped", true);
        assertEquals(0, tab.writes());
        tab.clickAfterPause(HALL + ".mute");
        tab.awaitText(HALL + ".state", "On");
    }

    @Test
    void aRequestThatWasStuckInTheNetworkRaisesAndOpensNothing() throws Exception {
        server.set(hall.awaitOnline(), "mute", "ON");
        tab.open(server.url() + "/#token=" + RackServer.ROOM_TOKEN);
        tab.awaitText(HALL + ".state", "Muted");
        tab.holdNextRequest();
        tab.clickAfterPause(HALL + ".mute");
        Thread.sleep(200);
        server.set(hall, "mute", "ON");
        tab.releaseRequest();
        tab.awaitTextWith("#refusal", "hall: ");
        assertTrue(mains.muted("output-1"));

        tab.click("#dismiss");
        tab.holdNextRequest();
        tab.click(HALL + ".louder");
        Thread.sleep(3200);
        tab.releaseRequest();
        tab.awaitText("#refusal", "hall: That took too long to arrive, so nothing was changed");
        awaitLevels(-20, -26);
    }

    private void open(String fragment) {
        tab.open(server.url() + "/#token=" + fragment);
        tab.awaitText(HALL + ".percent", "67%");
        tab.awaitText(HALL + ".state", "On");
    }

    private void awaitLevels(double ofMains, double ofDsp) {
        eventually(() -> assertEquals(List.of(ofMains, ofDsp), List.of(mains.gain("output-1"), dsp.gain("bar-patio"))));
    }
}
