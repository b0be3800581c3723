/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.system;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.openhab.binding.proaudio.testing.Eventually.eventually;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.openhab.binding.proaudio.sim.BridgeType;
import org.openhab.binding.proaudio.sim.SimClock;
import org.openhab.binding.proaudio.sim.b3.B3Simulator;
import org.openhab.binding.proaudio.testing.RealItem;
import org.openhab.binding.proaudio.testing.RealOpenhab;
import org.openhab.binding.proaudio.testing.RealThing;

class B3SystemIT {
    @RegisterExtension
    static final RealOpenhab OPENHAB = new RealOpenhab();

    private final B3Simulator unit = new B3Simulator(SimClock.system());

    @ParameterizedTest
    @EnumSource(BridgeType.class)
    void everydayChannelsWorkUnderEveryBridge(BridgeType bridge) throws Exception {
        unit.setGain("output-1", -41);
        unit.storePreset(16);
        RealThing dsp =
                OPENHAB.add(OPENHAB.serve(unit, bridge), Map.of("maxGain", -6)).awaitOnline();
        assertEquals("DSP-44D-1370ae", dsp.property("deviceName"));
        RealItem gain = dsp.link("output-1#gain");
        RealItem mute = dsp.link("input-8#mute");
        RealItem preset = dsp.link("device#preset");
        gain.awaitNumber(-41, 0.001);

        gain.command("0");
        gain.awaitNumber(-6, 0.001);
        dsp.link("output-1#level").awaitNumber(-18, 0.001);
        dsp.link("output-1#volume").command("DECREASE");
        gain.awaitNumber(-7, 0.001);
        mute.command("ON");
        mute.awaitState("ON");
        assertTrue(unit.muted("input-8"));
        preset.command("16");
        preset.awaitNumber(16, 0);
        gain.awaitNumber(-41, 0.001);

        unit.reboot();
        unit.setGain("output-1", -30);
        gain.awaitNumber(-30, 0.001);
        assertEquals(-6, unit.audit().loudestGain());
    }

    @Test
    void extraChannelsConvertTheirUnits() throws Exception {
        RealThing dsp = OPENHAB.connect(
                unit, Map.of("extraChannels", List.of("output-1#*", "input-1#*", "gpio-1#*", "matrix#in-1-out-2-*")));

        dsp.link("output-1#delay").command("0.25 s");
        dsp.link("output-1#hpf-frequency").command("0.08 kHz");
        dsp.link("output-1#hpf-slope").command("24");
        dsp.link("input-1#peq-2-gain").command("-3.5");
        dsp.link("input-1#compressor-ratio").command("1.5");
        dsp.link("matrix#in-1-out-2-enabled").command("ON");
        dsp.link("gpio-1#output").command("ON");

        eventually(() -> assertEquals(
                List.of(250, 80, 24, -350, 150, 1, 1),
                List.of(
                        unit.value(231, 2, 0),
                        unit.value(167, 4, 0),
                        unit.value(167, 3, 0),
                        unit.value(97, 4, 1),
                        unit.value(33, 3, 0),
                        unit.value(166, 1, 256),
                        unit.ports().pinLevels())));
    }

    @Test
    void actionsRunThroughRest() throws Exception {
        RealThing dsp = OPENHAB.connect(unit, Map.of());

        JsonObject sent = dsp.run("proaudio-b3dsp.sendRs232", Map.of("data", "A"));
        assertEquals("acknowledged", sent.get("result").getAsString());
        assertTrue(dsp.run("proaudio-b3dsp.resetPreset", Map.of())
                .get("error")
                .getAsString()
                .contains("allowMaintenance"));
        assertEquals(List.of("rs232 41"), unit.ports().events());

        dsp.configure(Map.of("allowMaintenance", true));
        Map<String, ?> block =
                Map.of("section", "input", "firstChannel", 1, "lastChannel", 2, "parameter", 1, "values", "-30 6");
        eventually(() -> assertTrue(dsp.run("proaudio-b3dsp.writeBlock", block).has("result")));
        assertEquals(List.of(-30.0, 0.0), List.of(unit.gain("input-1"), unit.gain("input-2")));
    }

    @Test
    void theStatusNamesTheReplySwitch() throws Exception {
        RealThing dsp = OPENHAB.add(OPENHAB.serve(unit, BridgeType.UDP), Map.of("enableReplies", false));

        String text = dsp.awaitStatus("OFFLINE", "COMMUNICATION_ERROR");
        assertTrue(text.contains("reply switch is off") && text.contains("the control port"), text);
        unit.setRepliesOn(true);
        dsp.awaitOnline();
    }
}
