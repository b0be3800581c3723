/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.web;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.openhab.binding.proaudio.testing.Eventually.eventually;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.openhab.binding.proaudio.sim.SimClock;
import org.openhab.binding.proaudio.sim.ashlyne.AshlyNeSimulator;
import org.openhab.binding.proaudio.sim.powersoft.PowersoftSimulator;
import org.openhab.binding.proaudio.testing.TestThing;

/** The page as people use it. */
class RackPageIT {
    private static final String STRIP = "[data-strip=output-1] ";
    private static final String CAP = STRIP + ".cap";
    private static final String MUTE = STRIP + ".mute";
    private static final String READOUT = STRIP + ".display";
    private static final int WRITEOUTGAIN = 5;

    @RegisterExtension
    static final Chromium chromium = new Chromium();

    @RegisterExtension
    final RackServer server = new RackServer();

    private final PowersoftSimulator simulator = new PowersoftSimulator(SimClock.system());
    private TestThing amp;
    private Tab tab;

    @BeforeEach
    void connect() throws IOException {
        simulator.savePreset(7, "<img src=x>");
        amp = server.host.connect(simulator, Map.of("refreshInterval", 1, "meterInterval", 100));
        tab = chromium.newTab();
    }

    @Test
    void theLinksTokenReachesNoUrlAndNothingComesFromElsewhere() {
        open();
        assertEquals(server.url() + "/", tab.evaluate("location.href"));
        assertTrue(tab.requests().contains(server.url() + "/api/stream"));
        for (String url : tab.requests()) {
            assertTrue(url.startsWith(server.url()) && !url.contains("horse"), url);
        }
    }

    @Test
    void asksForTheTokenAndAgainWhenItHasChanged() {
        tab.open(server.url());
        tab.await("#login", "hidden", false);
        tab.type("wrong");
        tab.key("Enter");
        tab.awaitTextWith("#login-error", "wrong");
        tab.type(RackServer.TOKEN);
        tab.key("Enter");
        tab.awaitText(READOUT, "\u221220.0 dB");

        server.configure(Map.of("rackToken", "another"));
        tab.await("#login", "hidden", false);
        assertEquals("0", tab.get("#rack", "children.length"));
    }

    @Test
    void showsMetersClipsFaultsAndTheFrontPanel() {
        open();
        simulator.playTone(0);
        tab.await(STRIP + ".meter", "ariaValueText", "+22.2 dBu");
        simulator.adjust(2, channel -> channel.sourceBits = 0b11);
        tab.await(".clip.on", "closest('.strip').ariaLabel", "Input 2");

        simulator.setFault("output-1-temperature", true);
        simulator.setGain("output-1", -33);
        tab.awaitText(".status", "Fault");
        tab.awaitTextWith(".alarms .fault", "Output 1");
        tab.await(STRIP + ".fault", "ariaLabel", "Fault on");
        tab.awaitText(READOUT, "\u221233.0 dB");

        simulator.setFault("output-1-temperature", false);
        tab.awaitText(".status", "Online");
    }

    @Test
    void onlyAStraightDragOfTheCapMovesTheFader() {
        open();
        Tab.Point top = tab.at(STRIP + ".fader", 0.62, 0);
        tab.click(top);
        tab.click(CAP);
        Tab.Point slanted = tab.middleOf(CAP).plus(20, 30);
        tab.press(tab.middleOf(CAP));
        tab.dragTo(slanted);
        tab.release(slanted);
        assertEquals(0, tab.writes());

        Tab.Point half = tab.at(STRIP + ".fader", 0.62, 0.5);
        tab.press(tab.middleOf(CAP));
        tab.dragTo(half);
        tab.release(half);
        awaitGain(-30);
        tab.awaitText(READOUT, "\u221230.0 dB");
    }

    @Test
    void aDragRisesByLittleAtATimeAndStopsAtMaxGain() {
        simulator.strips().forEach(strip -> simulator.setGain(strip, -20));
        amp.configure(Map.of("maxGain", -5));
        amp.awaitOnline();
        open();
        Tab.Point cap = tab.middleOf(CAP);
        tab.press(cap);
        tab.dragTo(cap.plus(0, -100));
        awaitGain(-5);
        tab.release(cap.plus(0, -100));
        assertEquals(5, tab.writes(), "15 dB in steps of 3");
        assertEquals(-5, simulator.audit().loudestGain());
    }

    @Test
    void worksByKeyboardAndNoKeyJumpsUp() {
        open();
        tab.get(CAP, "focus()");
        tab.key("End");
        assertEquals(0, tab.writes());
        tab.key("ArrowUp");
        tab.key("ArrowUp");
        awaitGain(-18);
        tab.key("PageDown");
        awaitGain(-21);
        tab.key("Home");
        awaitGain(-60);
        assertEquals(-18, simulator.audit().loudestGain());

        tab.key("Tab");
        tab.key("Enter");
        tab.await(MUTE, "ariaPressed", true);
        assertTrue(simulator.muted("output-1"));
    }

    @Test
    void aRefusedWriteTellsWhyAndSnapsBack() {
        open();
        simulator.refuse(WRITEOUTGAIN);
        tab.get(CAP, "focus()");
        tab.key("Home");
        tab.awaitTextWith("#refusal", "Output 1: The amplifier refused");
        assertEquals("\u221220.0 dB", tab.get(READOUT, "textContent"));
        tab.click("#dismiss");
        assertEquals("", tab.get("#message", "innerText"));
    }

    @Test
    void anUnmuteIsDroppedWithTheLevelBeforeIt() {
        simulator.setMuted("output-1", true);
        open();
        tab.await(MUTE, "ariaPressed", true);
        simulator.ignore(WRITEOUTGAIN);
        // In one script, so that the click comes before the write has failed however slow this computer is.
        tab.evaluate("""
            [document.querySelector('%s').dispatchEvent(new KeyboardEvent('keydown', {key: 'Home'})),
             document.querySelector('%s').click()]""".formatted(CAP, MUTE));
        tab.awaitTextWith("#refusal", "Still muted");
        assertTrue(simulator.muted("output-1"));
    }

    @Test
    void neitherAHastySecondTapNorAHeldKeyUnmutes() throws InterruptedException {
        open();
        // From within the page, where no load on this computer can make the second tap late.
        tab.evaluate("""
            ((mute) => new MutationObserver((_, observer) => {
              if (mute.ariaPressed === 'true') {
                observer.disconnect();
                mute.click();
              }
            }).observe(mute, {attributes: true}))(document.querySelector('%s'))""".formatted(MUTE));
        tab.click(MUTE);
        tab.await(MUTE, "ariaPressed", true);
        Thread.sleep(1500);
        tab.repeatKey("Enter");
        assertEquals(1, tab.writes());
        tab.clickAfterPause(MUTE);
        eventually(() -> assertFalse(simulator.muted("output-1")));
    }

    @Test
    void aRecallNeedsConfirmingAndItsNameIsOnlyText() {
        open();
        tab.awaitTextWith("option[value='7']", "<img src=x>");
        tab.get(".preset select", "focus()");
        eventually(() -> {
            tab.key("ArrowDown");
            assertEquals("7", tab.get(".preset select", "value"));
        });
        tab.click(".recall");
        tab.awaitTextWith("#question", "<img src=x>");
        tab.key("Enter");
        tab.await("#confirm", "open", false);
        assertEquals(0, tab.writes());

        tab.click(".recall");
        tab.click("#proceed");
        tab.awaitText(".preset output", "7 \u00b7 <img src=x>");
        assertEquals("Last recalled", tab.get(".preset .caption", "innerText"));
        assertEquals(7, simulator.preset());
        assertEquals(1, simulator.audit().recalls());
        assertEquals("0", tab.evaluate("document.images.length"));
    }

    @Test
    void standbyNeedsConfirming() {
        open();
        tab.click(".standby");
        assertEquals(0, tab.writes());
        tab.click("#proceed");
        tab.awaitText(".status", "Standby");
        assertTrue(simulator.standby());
    }

    @Test
    void onAPhoneScrollingFromACapMovesOnlyThePage() {
        tab.resize(360, 500, true);
        open();
        assertEquals("360", tab.evaluate("document.documentElement.scrollWidth"));
        Tab.Point cap = tab.middleOf(CAP);
        String scrolled = tab.evaluate("scrollY");
        tab.swipe(cap, 40, -120);
        eventually(() -> assertNotEquals(scrolled, tab.evaluate("scrollY")));
        tab.liftFinger();
        assertEquals(0, tab.writes());
    }

    @Test
    void aScrollThatStartsWithARollOnACapMovesOnlyThePage() throws InterruptedException {
        tab.resize(360, 500, true);
        open();
        for (int roll : new int[] {6, 12, 18, -18}) {
            Tab.Point cap = tab.middleOf(CAP);
            String scrolled = tab.evaluate("scrollY");
            Tab.Point rolled = cap.plus(roll, 0);
            tab.trace(List.of(cap, cap.plus(roll / 2.0, 0), rolled, rolled.plus(2, -15), rolled.plus(4, -60)));
            eventually(() -> assertNotEquals(scrolled, tab.evaluate("scrollY"), "roll of " + roll));
            // The page glides on.
            Thread.sleep(300);
        }
        assertEquals(0, tab.writes());
    }

    @Test
    void onAPhoneASidewaysDragMovesTheFader() {
        tab.resize(360, 500, true);
        open();
        double width = Double.parseDouble(tab.get(STRIP + ".fader", "getBoundingClientRect().width"));
        tab.swipe(tab.middleOf(CAP), -width / 3, 5);
        awaitGain(-40);
        tab.liftFinger();
        tab.await(CAP, "ariaValueNow", -40);
        tab.swipe(tab.middleOf(CAP), 28 + width / 30, 0);
        awaitGain(-38);
        tab.liftFinger();
    }

    @Test
    void aFaultFarDownThePageShowsAtItsTopAndLeadsThere() throws IOException {
        tab.resize(360, 500, true);
        open();
        server.host.connect(new AshlyNeSimulator(SimClock.system()), Map.of());
        tab.await("[data-thing*=ashly-ne]", "dataset.status", "Online");
        String unit = "[data-thing='" + amp.uid() + "']";
        simulator.setFault("fan", true);
        tab.awaitText(unit + " .status", "Fault");
        String inView = "getBoundingClientRect().top < innerHeight";
        assertEquals("false", tab.get(unit, inView));
        tab.click("#overview [data-status=Fault]");
        tab.await(unit, inView, true);
        assertEquals("true", tab.get(unit, "matches(':focus')"));
    }

    @Test
    void followsTheColorScheme() {
        open();
        String background = "getComputedStyle(document.body).backgroundColor";
        tab.prefer("light");
        assertEquals("rgb(201, 204, 209)", tab.evaluate(background));
        tab.prefer("dark");
        assertEquals("rgb(10, 11, 13)", tab.evaluate(background));
    }

    @Test
    void controlsAreDeadWithoutAStreamAndReturnWithIt() {
        open();
        server.configure(Map.of());
        tab.awaitTextWith("#link", "turned off");
        tab.resize(360, 400, true).evaluate("scrollTo(0, 9999)");
        assertTrue(tab.isInView("#link"));
        tab.resize(1200, 800, false);
        tab.awaitText(".status", "Unknown");
        assertEquals("\u2013\u2013", tab.get(READOUT, "textContent"));
        tab.click(MUTE);
        tab.get(CAP, "focus()");
        tab.key("ArrowUp");
        assertEquals(0, tab.writes());

        server.configure(Map.of("rackToken", RackServer.TOKEN));
        tab.awaitText(".status", "Online");
        tab.click(MUTE);
        eventually(() -> assertTrue(simulator.muted("output-1")));
    }

    @Test
    void followsAThingThatBreaksLeavesAndReturns() {
        open();
        amp.configure(Map.of("host", "<b>amp</b>"));
        tab.awaitText(".status", "Offline");
        tab.awaitTextWith(".alarms", "<b>amp</b>");
        amp.disable();
        tab.await("#empty", "hidden", false);
        amp.configure(Map.of("host", "127.0.0.1"));
        amp.enable();
        tab.awaitText(READOUT, "\u221220.0 dB");
    }

    private void open() {
        tab.open(server.url() + "/#token=" + RackServer.TOKEN);
        tab.awaitText(READOUT, "\u221220.0 dB");
        tab.awaitText(".status", "Online");
    }

    private void awaitGain(double decibels) {
        eventually(() -> assertEquals(decibels, simulator.gain("output-1")));
    }
}
