/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.web;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.openhab.binding.proaudio.testing.Eventually.eventually;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse.BodyHandlers;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.openhab.binding.proaudio.sim.SimClock;
import org.openhab.binding.proaudio.sim.controlspace.EspSimulator;
import org.openhab.binding.proaudio.sim.powersoft.PowersoftSimulator;
import org.openhab.binding.proaudio.testing.RealOpenhab;
import org.openhab.binding.proaudio.testing.RealThing;

/** The page as a real openHAB serves it. */
class RackSystemIT {
    private static final String STRIP = "[data-strip=output-1] ";

    @RegisterExtension
    static final RealOpenhab openhab = new RealOpenhab();

    @RegisterExtension
    static final Chromium chromium = new Chromium();

    @Test
    void movesAFaderShowsAFaultAndLocksWhenTheTokenChanges() throws Exception {
        PowersoftSimulator simulator = new PowersoftSimulator(SimClock.system());
        String unit = "[data-thing='" + openhab.connect(simulator, Map.of()).uid() + "'] ";
        String page = openhab.rest().url() + "/proaudio/";
        String token = UUID.randomUUID().toString();
        openhab.configureAddon(Map.of("rackToken", "", "roomToken", ""));
        awaitStatus(page + "api/stream", 404);
        openhab.configureAddon(Map.of("rackToken", token));
        awaitStatus(page + "api/stream", 403);

        Tab tab = chromium.newTab().open(page + "#token=" + token + "&rack");
        tab.awaitText(unit + STRIP + ".display", "\u221220.0 dB");
        Tab.Point half = tab.at(unit + STRIP + ".fader", 0.62, 0.5);
        tab.press(tab.middleOf(unit + STRIP + ".cap"));
        tab.dragTo(half);
        tab.release(half);
        eventually(() -> assertEquals(-30, simulator.gain("output-1")));

        simulator.playTone(0);
        tab.await(unit + STRIP + ".meter", "ariaValueText", "+12.3 dBu");
        simulator.setFault("fan", true);
        tab.awaitText(unit + ".status", "Fault");
        tab.awaitTextWith(unit + ".alarms", "Fan");
        assertEquals("", tab.get("#refusal", "textContent"));

        openhab.configureAddon(Map.of("rackToken", token + "2"));
        tab.await("#login", "hidden", false);
    }

    @Test
    void theRoomTokenMovesAZoneOfTwoFamiliesAndNoDevice() throws Exception {
        PowersoftSimulator mains = new PowersoftSimulator(SimClock.system());
        EspSimulator dsp = new EspSimulator();
        dsp.setGain("bar-patio", -26);
        dsp.setModuleValue("Room EQ", "1>3", "-9");
        RealThing amp = openhab.connect(mains, Map.of());
        RealThing esp = openhab.connect(dsp, Map.of());
        Map<String, ?> settings = Map.of(
                "members",
                List.of(amp.uid() + "/output-1", esp.uid() + "/bar-patio=-6"),
                "source",
                esp.uid() + "/bar#source");
        String room = "[data-thing='"
                + openhab.add("proaudio:zone:paged", null, settings).uid() + "'] ";
        String page = openhab.rest().url() + "/proaudio/";
        String token = UUID.randomUUID().toString();
        openhab.configureAddon(Map.of("rackToken", "", "roomToken", ""));
        awaitStatus(page + "api/stream", 404);
        openhab.configureAddon(Map.of("rackToken", token + "-rack", "roomToken", token));
        awaitStatus(page + "api/stream", 403);

        Tab phone = chromium.newTab().resize(360, 560, true).open(page + "#token=" + token + "&rooms=paged");
        phone.awaitText(room + ".percent", "67%");
        phone.awaitText(room + ".state", "On");
        phone.click(room + ".quieter");
        eventually(() -> assertEquals(List.of(-21.0, -27.0), List.of(mains.gain("output-1"), dsp.gain("bar-patio"))));
        phone.choose(room + ".source", "2");
        eventually(() -> assertEquals("2", dsp.moduleValue("Bar", "1")));
        phone.click(room + ".power");
        phone.awaitText(room + ".state", "Off");
        phone.evaluate("""
            import('./api.js').then((api) => api.write('%s', 'output-2#mute', { value: 'ON' }))
              .catch((refusal) => (document.body.dataset.status = refusal.status))""".formatted(amp.uid()));
        phone.await("body", "dataset.status", 403);
        assertFalse(mains.muted("output-2"));

        Tab desk = chromium.newTab().open(page + "#token=" + token + "-rack&rack");
        String unit = "[data-thing='" + esp.uid() + "'] ";
        desk.await(unit + "[data-strip=bar] .source", "value", 2);
        desk.click("[data-thing='" + amp.uid() + "'] .mute-all");
        eventually(() -> assertTrue(mains.strips().stream().allMatch(mains::muted)));
        desk.click(unit + "[data-strip=room-eq] .curve");
        desk.awaitText("#equalizer-bands", "Bell \u22129.0\u00a0dB at 1\u00a0kHz");
        assertEquals("", phone.get("#refusal", "textContent") + desk.get("#refusal", "textContent"));
    }

    private static void awaitStatus(String url, int status) {
        HttpClient client = HttpClient.newHttpClient();
        HttpRequest request = HttpRequest.newBuilder(URI.create(url)).build();
        eventually(() -> assertEquals(
                status, client.send(request, BodyHandlers.discarding()).statusCode()));
    }
}
