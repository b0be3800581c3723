/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.web;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.openhab.binding.proaudio.testing.Eventually.eventually;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse.BodyHandlers;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.openhab.binding.proaudio.sim.SimClock;
import org.openhab.binding.proaudio.sim.powersoft.PowersoftSimulator;
import org.openhab.binding.proaudio.testing.RealOpenhab;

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
        openhab.configureAddon(Map.of("rackToken", ""));
        awaitStatus(page + "api/stream", 404);
        openhab.configureAddon(Map.of("rackToken", token));
        awaitStatus(page + "api/stream", 403);

        Tab tab = chromium.newTab().open(page + "#token=" + token);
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

    private static void awaitStatus(String url, int status) {
        HttpClient client = HttpClient.newHttpClient();
        HttpRequest request = HttpRequest.newBuilder(URI.create(url)).build();
        eventually(() -> assertEquals(
                status, client.send(request, BodyHandlers.discarding()).statusCode()));
    }
}
