/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.system;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.openhab.binding.proaudio.testing.Eventually.eventually;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.openhab.binding.proaudio.sim.BridgeType;
import org.openhab.binding.proaudio.sim.ServedDevice;
import org.openhab.binding.proaudio.sim.SimClock;
import org.openhab.binding.proaudio.sim.powersoft.PowersoftSimulator;
import org.openhab.binding.proaudio.testing.RealItem;
import org.openhab.binding.proaudio.testing.RealOpenhab;
import org.openhab.binding.proaudio.testing.RealThing;

class PowersoftSystemIT {
    @RegisterExtension
    static final RealOpenhab OPENHAB = new RealOpenhab();

    private final PowersoftSimulator simulator = new PowersoftSimulator(SimClock.system());

    @Test
    void itemsDriveTheAmplifier() throws IOException {
        RealThing amp = OPENHAB.connect(simulator, Map.of("maxGain", -6));
        amp.bridge().awaitOnline();
        assertEquals("Quattrocanali 4804", amp.property("modelId"));
        RealItem gain = amp.link("output-1#gain");
        RealItem volume = amp.link("output-1#volume");
        gain.awaitNumber(-20, 0);

        gain.command("-12.5");
        gain.awaitNumber(-12.5, 0);
        assertEquals(-12.5, simulator.gain("output-1"));
        gain.command("0 dB");
        volume.awaitNumber(100, 0);
        assertEquals(-6, simulator.audit().loudestGain());

        volume.command("50");
        gain.awaitNumber(-33, 0);
        volume.command("OFF");
        gain.awaitNumber(-60, 0);
        volume.command("ON");
        gain.awaitNumber(-33, 0);
        volume.command("INCREASE");
        gain.awaitNumber(-32, 0);
        assertEquals(-32, simulator.gain("output-1"));

        switchOn(amp.link("output-2#mute"));
        assertTrue(simulator.muted("output-2"));
        switchOn(amp.link("device#standby"));
        assertTrue(simulator.standby());
        switchOn(amp.link("device#power"));
        assertFalse(simulator.standby());

        RealItem preset = amp.link("device#preset");
        eventually(() -> assertEquals(List.of("Default", "Speech", "Evening"), optionLabels(preset)));
        preset.command("3");
        preset.awaitNumber(3, 0);
        gain.awaitNumber(-30, 0);
        assertEquals(1, simulator.audit().recalls());
    }

    @Test
    void changesAndFaultsReachTheItems() throws IOException {
        simulator.playTone(0);
        RealThing amp = OPENHAB.connect(simulator, Map.of("extraChannels", List.of("*#voltage", "*#impedance")));
        RealItem gain = amp.link("input-3#gain");
        RealItem fault = amp.link("device#fault");
        RealItem alarms = amp.link("device#alarms");
        fault.awaitState("OFF");
        amp.link("output-1#voltage").awaitState("10 V");
        amp.link("output-1#level").awaitNumber(22.2, 0);
        amp.link("output-1#impedance").awaitNumber(8.1, 0);

        simulator.setGain("input-3", -7.25);
        simulator.setFault("fan", true);
        gain.awaitNumber(-7.25, 0);
        fault.awaitState("ON");
        alarms.awaitState("Fan fault");
        simulator.setFault("fan", false);
        fault.awaitState("OFF");
    }

    @Test
    void anItemWithADimensionFallsButDoesNotRise() throws IOException {
        RealItem gain = OPENHAB.connect(simulator, Map.of()).link("output-1#gain", "Number:Dimensionless", "dB");
        gain.awaitState("-20 dB");
        gain.command("-40 dB");
        gain.awaitState("-40 dB");

        List.of("-2.9999", "-3", "0.0001", "-41").forEach(gain::command);
        gain.awaitState("-41 dB");
        assertEquals(-40, simulator.audit().loudestGain());
    }

    @Test
    void aDimmerCannotSendAPercentageToAGain() throws IOException {
        RealThing amp = OPENHAB.connect(simulator, Map.of());
        RealItem gain = amp.link("output-1#gain");
        gain.awaitNumber(-20, 0);
        amp.link("output-1#gain", "Dimmer", null).command("5");
        gain.command("-40");
        gain.awaitNumber(-40, 0);
        assertEquals(-40, simulator.audit().loudestGain());
    }

    @Test
    void aPlainNumberItemIsInDecibels() throws IOException {
        RealItem gain = OPENHAB.connect(simulator, Map.of()).link("output-1#gain", "Number", null);
        gain.awaitNumber(-20, 0);
        gain.command("-35.5");
        gain.awaitNumber(-35.5, 0);
        assertEquals(-35.5, simulator.gain("output-1"));
    }

    @Test
    void aDimmerOnAGainChannelCannotTurnItUp() throws IOException {
        RealThing amp = OPENHAB.connect(simulator, Map.of());
        RealItem dimmer = amp.link("output-1#gain", "Dimmer", null);
        RealItem mute = amp.link("output-1#mute");
        List.of("5", "100", "ON", "OFF", "0").forEach(dimmer::command);
        switchOn(mute);
        assertEquals(Double.NEGATIVE_INFINITY, simulator.audit().loudestGain());
    }

    @Test
    void aRefusedCommandNeverShowsInTheItem() throws IOException {
        RealThing amp = OPENHAB.connect(simulator, Map.of("refreshInterval", 3600));
        RealItem gain = amp.link("output-1#gain");
        RealItem mute = amp.link("output-1#mute");
        gain.awaitNumber(-20, 0);
        simulator.refuse(5);
        gain.command("-5");
        switchOn(mute);
        assertEquals("-20", gain.state());
    }

    @Test
    void aChannelsLimitSetInTheUserInterfaceHolds() throws IOException {
        RealThing amp = OPENHAB.connect(simulator, Map.of());
        JsonObject thing = amp.json();
        thing.getAsJsonArray("channels").forEach(channel -> {
            if (channel.getAsJsonObject().get("id").getAsString().equals("output-1#volume")) {
                channel.getAsJsonObject().getAsJsonObject("configuration").addProperty("maxGain", -25);
            }
        });
        OPENHAB.rest().send("PUT", "things/" + amp.uid(), thing);
        amp.setEnabled(false);
        amp.setEnabled(true);
        RealItem gain = amp.awaitOnline().link("output-1#gain");
        gain.awaitNumber(-20, 0);
        gain.command("0");
        gain.awaitNumber(-25, 0);
        assertEquals(
                -25,
                gain.json().getAsJsonObject("stateDescription").get("maximum").getAsDouble());
    }

    @Test
    void presetActionsRunOnlyWithMaintenance() throws IOException {
        RealThing amp = OPENHAB.connect(simulator, Map.of());
        JsonObject refused = amp.run("proaudio-powersoft.removePreset", Map.of("slot", 1));
        assertTrue(refused.get("error").getAsString().contains("allowMaintenance"));

        amp.configure(Map.of("allowMaintenance", true));
        RealItem preset = amp.awaitOnline().link("device#preset");
        assertTrue(amp.run("proaudio-powersoft.removePreset", Map.of("slot", 1))
                .get("result")
                .getAsBoolean());
        amp.run("proaudio-powersoft.savePreset", Map.of("slot", 4));
        amp.run("proaudio-powersoft.savePresetAs", Map.of("slot", 5, "name", "Choir"));
        eventually(() -> assertEquals(List.of("Default", "Evening", "Preset 4", "Choir"), optionLabels(preset)));
    }

    @Test
    void theStatusFollowsTheDeviceTheSettingsAndTheBridge() throws IOException {
        ServedDevice device = OPENHAB.serve(simulator, BridgeType.UDP);
        RealThing amp = OPENHAB.add(device, Map.of()).awaitOnline();
        RealItem gain = amp.link("output-1#gain");
        gain.awaitNumber(-20, 0);

        device.server().unplug();
        assertTrue(amp.awaitStatus("OFFLINE", "COMMUNICATION_ERROR").startsWith("No answer from 127.0.0.1"));
        gain.awaitState("UNDEF");
        device.server().plugIn();
        gain.awaitNumber(-20, 0);

        amp.configure(Map.of("extraChannels", List.of("output-1#peq-*")));
        eventually(() ->
                assertTrue(String.valueOf(amp.awaitStatus("ONLINE", "NONE")).contains("output-1#peq-*")));
        amp.configure(Map.of("extraChannels", List.of("output-1#relay")));
        eventually(() -> assertTrue(amp.awaitOnline().channels().containsKey("output-1#relay")));

        amp.bridge().configure(Map.of("localAddress", "no address"));
        amp.awaitStatus("OFFLINE", "BRIDGE_OFFLINE");
        simulator.setGain("output-1", -8);
        amp.bridge().configure(Map.of("localAddress", "127.0.0.1"));
        gain.awaitNumber(-8, 0);

        amp.bridge().setEnabled(false);
        simulator.setGain("output-1", -9);
        amp.bridge().setEnabled(true);
        gain.awaitNumber(-9, 0);
        amp.awaitOnline();
    }

    private static void switchOn(RealItem item) {
        item.awaitState("OFF");
        item.command("ON");
        item.awaitState("ON");
    }

    private static List<String> optionLabels(RealItem item) {
        return item.json().getAsJsonObject("stateDescription").getAsJsonArray("options").asList().stream()
                .map(option -> option.getAsJsonObject().get("label").getAsString())
                .toList();
    }
}
