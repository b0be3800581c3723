/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.web;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.openhab.binding.proaudio.testing.Eventually.eventually;

import java.io.IOException;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.openhab.binding.proaudio.sim.SimClock;
import org.openhab.binding.proaudio.sim.controlspace.EspSimulator;
import org.openhab.binding.proaudio.sim.controlspace.PowerMatchSimulator;
import org.openhab.binding.proaudio.sim.powersoft.PowersoftSimulator;
import org.openhab.binding.proaudio.testing.TestThing;

/** What the rack view has for technicians, in a browser. */
class RackToolsIT {
    private static final String STRIP = "[data-strip=output-1] ";
    private static final String SHOWN = "[...document.querySelectorAll('.strip')]"
            + ".filter((strip) => strip.checkVisibility()).map((strip) => strip.dataset.strip)";

    @RegisterExtension
    static final Chromium chromium = new Chromium();

    @RegisterExtension
    final RackServer server = new RackServer();

    private final PowersoftSimulator simulator = new PowersoftSimulator(SimClock.system());

    @Test
    void showsUsersLabelsAndFiltersByThem() throws IOException {
        TestThing amp = server.host.connect(simulator, Map.of());
        amp.editChannel("output-1#volume", channel -> channel.withLabel("<b>Caf\u00e9</b> Volume"));
        Tab tab = open();
        tab.awaitText(STRIP + "h3", "<b>Caf\u00e9</b>");
        assertEquals("Output 1", tab.get(STRIP + ".name", "textContent"));
        assertEquals("Output 2", tab.get("[data-strip=output-2] h3", "textContent"));

        Map.of(
                        " CAFE ",
                        "output-1",
                        "out 3",
                        "output-3",
                        "2 power",
                        "output-2,input-2",
                        "powersoft 2",
                        "output-2,input-2",
                        "attic",
                        "")
                .forEach((typed, strips) -> {
                    tab.get("#filter", "focus()");
                    tab.get("#filter", "select()");
                    tab.type(typed);
                    assertEquals(strips, tab.evaluate(SHOWN), typed);
                    assertEquals(String.valueOf(!strips.isEmpty()), tab.get("#unmatched", "hidden"));
                });
        assertEquals(0, tab.writes());
    }

    @Test
    void theFilterFindsAModelAndProblemsStayInView() throws IOException {
        PowerMatchSimulator bose = new PowerMatchSimulator(SimClock.system());
        server.host.connect(simulator, Map.of());
        TestThing amp = server.host.connect(bose, Map.of("requestGap", 0, "refreshInterval", 1));
        Tab tab = open().resize(820, 600, true);
        String unit = "[data-thing='" + amp.uid() + "'] ";
        tab.awaitText("#problems", "No problems");
        assertEquals(11, tab.smallestText());
        String model = tab.get("[data-thing*=powersoft] .model", "textContent");
        tab.get("#filter", "focus()");
        tab.type(model + " out 4");
        assertEquals("output-4", tab.evaluate(SHOWN), model);
        assertEquals("true", tab.get(unit, "hidden"));

        tab.click("#overview [aria-label^=powersoft]");
        bose.setFault("Ch 1 open", true);
        tab.awaitText("#problems", "1 problem");
        simulator.setFault("fan", true);
        tab.awaitText("#problems", "2 problems");
        for (int width : new int[] {360, 820}) {
            tab.resize(width, 600, true).evaluate("scrollTo(0, 99999)");
            assertTrue(tab.isInView("#problems"));
            tab.get("#overview [aria-label^=bose]", "click()");
            eventually(() -> assertTrue(tab.isInView(unit + "h2") && tab.isInView(unit + ".alarms li"), "at " + width));
        }
        tab.get("#problems", "click()");
        tab.get("#problems", "click()");
        assertTrue(tab.isInView("[data-thing*=powersoft] .alarms li"));
        assertEquals(11, tab.resize(1280, 800, false).smallestText());
    }

    @Test
    void selectsASourceAndDrawsACurve() throws IOException {
        EspSimulator esp = new EspSimulator();
        esp.setModuleValue("Room EQ", "2>1", "250");
        esp.setModuleValue("Room EQ", "2>3", "-9");
        server.host.connect(esp, Map.of("requestGap", 0, "refreshInterval", 1));
        Tab tab = open();
        String source = "[data-strip=bar] .source";
        tab.await(source, "value", 1);
        tab.choose(source, "3");
        tab.await(source, "value", 3);
        assertEquals("3", esp.moduleValue("Bar", "1"));
        esp.setModuleValue("Bar", "1", "2");
        tab.await(source, "value", 2);

        tab.click("[data-strip=room-eq] .curve");
        tab.awaitText("#equalizer-bands", "Bell \u22129.0\u00a0dB at 250\u00a0Hz");
        // The plot spans three decades from 20 Hz, and 12 dB each way.
        Function<String, Double> dot = axis -> Double.valueOf(tab.get("#equalizer .band", axis + ".baseVal.value"));
        Function<String, Double> size = side -> Double.valueOf(tab.get("#equalizer svg", side));
        assertEquals(0.366, dot.apply("cx") / size.apply("clientWidth"), 0.005);
        assertEquals(0.875, dot.apply("cy") / size.apply("clientHeight"), 0.005);
        // Noted at the resize itself, since the next reading of the bands redraws the plot in any case.
        tab.evaluate("""
    new ResizeObserver(([{ target }]) => target.dataset.drawnWidth = target.viewBox.baseVal.width)
      .observe(document.querySelector('#equalizer svg'))""");
        double wide = size.apply("clientWidth");
        tab.resize(400, 500, false);
        eventually(() -> assertTrue(size.apply("clientWidth") < wide));
        tab.await("#equalizer svg", "dataset.drawnWidth", tab.get("#equalizer svg", "clientWidth"));
        assertEquals(1, tab.writes());
    }

    @Test
    void aMeterHoldsItsPeakForAWhile() throws IOException {
        server.host.connect(simulator, Map.of("meterInterval", 100));
        simulator.playTone(0);
        Tab tab = open();
        tab.await(STRIP + ".meter", "title", "+22.2 dBu, peak +22.2 dBu");
        simulator.playTone(-10);
        tab.await(STRIP + ".meter", "title", "+12.3 dBu, peak +22.2 dBu");
        tab.await(STRIP + ".meter", "title", "+12.3 dBu, peak +12.3 dBu");
        assertEquals(
                "\u221210 0 +10 +20 +30 +40 +50", tab.get(STRIP + ".meter .scale", "innerText.replaceAll('\\n', ' ')"));
    }

    @Test
    void aHeldFaderLetsGoWhenSomeoneElseLowersTheLevel() throws IOException {
        server.host.connect(simulator, Map.of("refreshInterval", 1));
        Tab tab = open();
        tab.awaitText(STRIP + ".display", "\u221220.0 dB");
        Tab.Point cap = tab.middleOf(STRIP + ".cap");
        tab.press(cap);
        simulator.setGain("output-1", -50);
        tab.awaitText(STRIP + ".display", "\u221250.0 dB");
        tab.dragTo(cap.plus(0, 10));
        tab.release(cap.plus(0, 10));
        assertEquals(0, tab.writes());
    }

    private Tab open() throws IOException {
        Tab tab = chromium.newTab().open(server.url() + "/#token=" + RackServer.TOKEN);
        tab.awaitText(".status", "Online");
        return tab;
    }
}
