/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.sim;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.proaudio.testing.LoopbackNetwork;

class RackIT {
    private final String network = new LoopbackNetwork().name();
    private Rack rack;
    private FrontPanel panel;

    @BeforeEach
    void serve() throws IOException {
        rack = Rack.onNetwork(Simulators.createAll(SimClock.system()), network);
        panel = new FrontPanel(rack);
    }

    @AfterEach
    void stop() {
        rack.close();
    }

    @Test
    void theThingsFileSaysWhereEachDeviceIs() {
        String file = rack.thingsFile();
        assertTrue(
                file.contains("Bridge proaudio:udp:simulators \"simulators\" [ localAddress=\"127.0.0.1\" ] {\n"),
                file);
        assertTrue(file.matches("(?s).*Thing powersoft powersoft .*host=\"" + network + "\\.\\d\".*port=1234.*"), file);
        assertEquals(
                rack.devices().size(),
                file.lines().filter(line -> line.contains("Thing ")).count());
    }

    @Test
    void theFrontPanelWorksEveryDevice() {
        for (ServedDevice device : rack.devices()) {
            String strip = device.simulator().strips().get(0);
            assertEquals("ok", panel.execute(device.thingType() + " " + strip + "#gain -12"));
            assertEquals("ok", panel.execute(" " + device.thingType() + "  " + strip + "#mute ON"));
            assertEquals(-12, device.simulator().gain(strip), 0.5);
            assertTrue(panel.execute(device.thingType() + " show")
                    .lines()
                    .findFirst()
                    .orElseThrow()
                    .endsWith("dB muted"));
            assertEquals(Double.NEGATIVE_INFINITY, device.simulator().audit().loudestGain());
        }
    }

    @ParameterizedTest
    @CsvSource({
        "toaster show,There is no device toaster",
        "powersoft output-99#gain 0,output-99 is not one of",
        "powersoft output-1#gain loud,loud is not a level in dB",
        "powersoft output-1#colour red,The front panel has no output-1#colour",
        "powersoft output-1#gain,Expected one of"
    })
    void aBadLineSaysWhatIsWrong(String line, String cause) {
        assertTrue(panel.execute(line).startsWith("error: " + cause), panel.execute(line));
    }

    @Test
    void aSecondRackOnLocalhostTakesOtherPorts() throws IOException {
        try (Rack first = Rack.onLocalhost(Simulators.createAll(SimClock.system()));
                Rack second = Rack.onLocalhost(Simulators.createAll(SimClock.system()))) {
            assertNotEquals(
                    first.device("powersoft").thingSettings().get("port"),
                    second.device("powersoft").thingSettings().get("port"));
        }
    }

    @Test
    void servesOnLoopbackOnly() {
        assertThrows(IllegalArgumentException.class, () -> Rack.onNetwork(List.of(), "192.0.2"));
        assertThrows(IllegalArgumentException.class, () -> Loopback.require(new InetSocketAddress(0)));
    }
}
