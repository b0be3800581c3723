/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.web;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.openhab.binding.proaudio.testing.Eventually.eventually;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.openhab.binding.proaudio.sim.BridgeType;
import org.openhab.binding.proaudio.sim.Faults;
import org.openhab.binding.proaudio.sim.ServedDevice;
import org.openhab.binding.proaudio.sim.SimClock;
import org.openhab.binding.proaudio.sim.Simulator;
import org.openhab.binding.proaudio.sim.ashlyne.AshlyNeSimulator;
import org.openhab.binding.proaudio.sim.powersoft.PowersoftSimulator;
import org.openhab.binding.proaudio.testing.TestThing;

/** Mute all and its Undo, in a browser. */
class MuteAllPageIT {
    @RegisterExtension
    static final Chromium chromium = new Chromium();

    @RegisterExtension
    final RackServer server = new RackServer();

    private final PowersoftSimulator simulator = new PowersoftSimulator(SimClock.system());
    private ServedDevice served;
    private TestThing amp;

    @BeforeEach
    void connect() throws IOException {
        simulator.setMuted("output-2", true);
        served = server.host.serve(simulator, BridgeType.UDP);
        amp = server.host.add(served, Map.of("refreshInterval", 1)).awaitOnline();
    }

    @Test
    void reachesWhatIsFilteredOutAndUndoOpensOnlyWhatItClosed() throws IOException {
        AshlyNeSimulator other = new AshlyNeSimulator(SimClock.system());
        server.host.connect(other, Map.of());
        Tab tab = open();
        tab.get("#filter", "focus()");
        tab.type("attic");
        muteAll(tab);
        assertEquals(List.of(), openStrips(other));

        // Whoever opens a strip and mutes it again has made that mute their own.
        for (boolean muted : new boolean[] {false, true}) {
            simulator.setMuted("output-3", muted);
            tab.await("[data-thing*=powersoft] [data-strip=output-3] .mute", "ariaPressed", muted);
        }
        amp.configure(Map.of("maxGain", -3));
        amp.awaitOnline();
        tab.reload();
        tab.await("[data-thing*=powersoft] .undo", "hidden", false);
        tab.click("[data-thing*=powersoft] .undo");
        tab.awaitText("#question", "Unmute 6 channels?");
        assertEquals(List.of(), openStrips(simulator));
        tab.click("#proceed");
        tab.await("[data-thing*=powersoft] .undo", "hidden", true);
        assertEquals(6, openStrips(simulator).size());
        assertTrue(simulator.muted("output-2") && simulator.muted("output-3"));
        assertEquals(List.of(), openStrips(other));
    }

    @Test
    void undoShowsProgressStopsForMuteAllAndGoesOnWithoutThePage() throws IOException {
        Tab tab = open();
        muteAll(tab);
        served.server().wire().setFaults(Faults.NONE.delaying(Duration.ofMillis(120), Duration.ofMillis(120)));
        undo(tab, "Unmute 7 channels?");
        tab.awaitTextWith("#undo-all", " of 7");
        muteAll(tab);
        tab.awaitText("#undo-all", "Undo");
        undo(tab, "Unmute 7 channels?");
        tab.awaitTextWith("#undo-all", " of 7");
        tab.open("about:blank");
        eventually(() -> assertEquals(7, openStrips(simulator).size()));
    }

    @Test
    void undoNamesWhatItLeftOnADeviceThatDroppedOutAndCanBeRepeated() throws IOException {
        amp.editChannel("input-1#volume", channel -> channel.withLabel("Pulpit Volume"));
        Tab tab = open();
        muteAll(tab);
        served.server().unplug();
        undo(tab, "Unmute 7 channels?");
        tab.awaitText("#refusal", "Undo left 7 muted on powersoft");
        tab.awaitTextWith(".alarms", "Undo left muted: Pulpit, Input 2, Input 3 and 4 more");
        assertTrue(tab.get("#refusal-detail", "textContent").endsWith("Output 1, Output 3, Output 4)"));

        tab.awaitText(".status", "Offline");
        served.server().plugIn();
        tab.awaitText(".status", "Online");
        undo(tab, "Unmute 7 channels?");
        tab.await("#undo-all", "hidden", true);
        assertEquals(7, openStrips(simulator).size());
        tab.awaitText(".alarms", "");
    }

    @Test
    void aSecondPressIsNoErrorAndADeviceThatIsAwayGetsAShortMessage() throws IOException {
        Tab tab = open();
        served.server().wire().setFaults(Faults.NONE.delaying(Duration.ofMillis(60), Duration.ofMillis(60)));
        tab.evaluate("""
            import('./api.js').then((api) => Promise.all([api.muteAll(), api.muteAll()]))
              .then(String, (refusal) => refusal.message).then((told) => (document.body.dataset.told = told))""");
        eventually(() -> assertNotEquals("undefined", tab.get("body", "dataset.told")));
        assertEquals("8,8", tab.get("body", "dataset.told"));

        served.server().unplug();
        tab.awaitText(".status", "Offline");
        tab.click("#mute-all");
        tab.awaitText("#refusal", "No answer from powersoft. The mutes follow as soon as there is one");
    }

    private Tab open() throws IOException {
        Tab tab = chromium.newTab().open(server.url() + "/#token=" + RackServer.TOKEN);
        tab.awaitText(".status", "Online");
        awaitNoMute(tab, "mixed");
        return tab;
    }

    private void muteAll(Tab tab) {
        tab.click("#mute-all");
        awaitNoMute(tab, "false");
        eventually(() -> assertEquals(List.of(), openStrips(simulator)));
    }

    private static void undo(Tab tab, String question) {
        tab.await("#undo-all", "hidden", false);
        tab.click("#undo-all");
        tab.awaitText("#question", question);
        tab.click("#proceed");
    }

    private static void awaitNoMute(Tab tab, String pressed) {
        String count = "document.querySelectorAll('.mute[aria-pressed=" + pressed + "]').length";
        eventually(() -> assertEquals("0", tab.evaluate(count)));
    }

    private static List<String> openStrips(Simulator device) {
        return device.strips().stream().filter(strip -> !device.muted(strip)).toList();
    }
}
