/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.system;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.openhab.binding.proaudio.testing.Eventually.eventually;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.openhab.binding.proaudio.sim.BridgeType;
import org.openhab.binding.proaudio.sim.SimClock;
import org.openhab.binding.proaudio.sim.Simulator;
import org.openhab.binding.proaudio.sim.controlspace.CspSimulator;
import org.openhab.binding.proaudio.sim.controlspace.EspSimulator;
import org.openhab.binding.proaudio.sim.controlspace.ExSimulator;
import org.openhab.binding.proaudio.sim.controlspace.PowerMatchSimulator;
import org.openhab.binding.proaudio.sim.controlspace.PowerShareSimulator;
import org.openhab.binding.proaudio.sim.controlspace.Quirk;
import org.openhab.binding.proaudio.testing.LoopbackNetwork;
import org.openhab.binding.proaudio.testing.RealItem;
import org.openhab.binding.proaudio.testing.RealOpenhab;
import org.openhab.binding.proaudio.testing.RealThing;

class BoseSystemIT {
    @RegisterExtension
    static final RealOpenhab openhab = new RealOpenhab();

    private final EspSimulator processor = new EspSimulator();
    private final PowerMatchSimulator amplifier = new PowerMatchSimulator(SimClock.system());

    private final LoopbackNetwork network = new LoopbackNetwork();

    @AfterEach
    void stop() {
        network.close();
    }

    @ParameterizedTest
    @EnumSource(names = {"TCP", "SERIAL"})
    void controlsAnEsp(BridgeType bridge) throws IOException {
        RealThing esp = openhab.add(openhab.serve(processor, bridge), Map.of("maxGain", -6))
                .awaitOnline();
        assertEquals("192.168.0.160", esp.property("ipAddress"));
        RealItem gain = esp.link("bar-patio#gain");
        gain.command("0");
        gain.awaitNumber(-6, 0.001);
        assertEquals(-6, processor.audit().loudestGain());
        processor.setGain("bar-patio", -31.5);
        gain.awaitNumber(-31.5, 0.001);

        esp.link("bar#source").command("3");
        esp.link("input-5#mute").command("ON");
        esp.link("group-2#volume").command("DECREASE");
        eventually(() -> {
            assertEquals("3", processor.moduleValue("Bar", "1"));
            assertTrue(processor.muted("input-5"));
            assertEquals(-21, processor.gain("group-2"));
        });
        RealItem output = esp.link("output-1#gain");
        esp.link("device#preset").command("11");
        output.awaitNumber(-40, 0.001);
        esp.link("output-1#level").awaitNumber(-52, 0.001);
    }

    @Test
    void extraChannelsReachTheModulesAndAMisspeltLabelIsNamed() throws IOException {
        RealThing esp = openhab.connect(
                processor,
                Map.of(
                        "modules", List.of("peq/5=Room EQ", "matrix/4x4=Matrix 1", "gain=Foyer, left"),
                        "extraChannels", List.of("room-eq#*", "matrix-1#in-2-*")));
        esp.link("room-eq#peq-2-type").command("low-cut");
        esp.link("room-eq#peq-2-frequency", "Hz").command("2 kHz");
        esp.link("matrix-1#in-2-out-4-gain").command("-12.5");
        eventually(() -> {
            assertEquals("LC", processor.moduleValue("Room EQ", "2>5"));
            assertEquals("2000", processor.moduleValue("Room EQ", "2>1"));
            assertEquals("-12.5", processor.moduleValue("Matrix 1", "2>8"));
        });
        esp.link("foyer-left#gain").awaitState("UNDEF");
        assertTrue(esp.awaitStatus("ONLINE", "NONE").contains("\"Foyer, left\""));
    }

    @Test
    void controlsAPowerMatch() throws IOException {
        RealThing thing = openhab.connect(amplifier, Map.of("extraChannels", List.of("output-1#delay")));
        RealItem gain = thing.link("output-8#gain");
        gain.command("-12.5");
        gain.awaitNumber(-12.5, 0.001);
        assertEquals(-12.5, amplifier.gain("output-8"));
        thing.link("output-1#delay", "ms").command("54");
        eventually(() -> assertEquals("2592", amplifier.moduleValue("Delay 1", "1>1")));
        RealItem power = thing.link("device#power");
        thing.link("device#standby").command("ON");
        power.awaitState("OFF");
        assertTrue(amplifier.standby());
    }

    @Test
    void alarmsAndActionsOfAPowerMatch() throws IOException {
        RealThing thing = openhab.connect(amplifier, Map.of("allowMaintenance", true));
        RealItem alarms = thing.link("device#alarms");
        alarms.awaitState("");
        amplifier.setFault("Ch 2 limiting", true);
        alarms.awaitState("Output 2: limiting");
        assertEquals("true", run(thing, "clearAlarms", Map.of()));
        alarms.awaitState("");
        assertEquals("12:00:00, 01/05/2015, Ch 2 limiting", run(thing, "getAlarmHistory", Map.of()));
        assertEquals("true", run(thing, "clearAlarmHistory", Map.of()));
        assertEquals("", run(thing, "getAlarmHistory", Map.of()));
        assertEquals("N", run(thing, "sendCommand", Map.of("command", "GY")));
        assertEquals("true", run(thing, "setNetwork", Map.of("gateway", "192.168.0.2")));
        assertEquals("true", run(thing, "setDhcp", Map.of("enabled", false)));
        assertEquals("true", run(thing, "reboot", Map.of()));
        eventually(() -> assertEquals("192.168.0.2", thing.property("gateway")));
        assertEquals("false", thing.property("dhcp"));
    }

    @Test
    void anEspRefusesMaintenanceUnlessAllowed() throws IOException {
        RealThing esp = openhab.connect(processor, Map.of());
        assertTrue(esp.run("proaudio-boseesp.reboot", Map.of())
                .get("error")
                .getAsString()
                .contains("allowMaintenance"));
    }

    @Test
    void aScannedExSaysWhatToSetAndThenMutesItsMixers() throws IOException {
        ExSimulator ex = new ExSimulator();
        RealThing thing = scanned(ex, "bose-esp");
        eventually(() -> assertTrue(
                String.valueOf(thing.awaitStatus("ONLINE", "NONE")).startsWith("Set the model or the modules")));
        Map<String, Object> settings = new HashMap<>(ex.thing().settings());
        settings.put("extraChannels", List.of("mics#ats-margin"));
        thing.configure(settings);
        eventually(() -> assertTrue(thing.channels().containsKey("mics#ats-margin")));
        assertNull(thing.awaitStatus("ONLINE", "NONE"));

        thing.link("mics#mute").command("ON");
        thing.link("output-1#mute").command("ON");
        thing.link("group-3#source").command("4");
        thing.link("rooms-1#join-1-3").command("ON");
        eventually(() -> {
            assertTrue(ex.muted("mics") && ex.muted("output-1") && ex.areJoined(1, 3));
            assertEquals(4, ex.source());
        });
        assertEquals("F", ex.moduleValue("Mics", "0>3"));
        RealItem gain = thing.link("output-1#gain");
        thing.link("scenes#preset").command("2");
        gain.awaitNumber(-24, 0.001);
        assertTrue(checkUp(thing).contains("Table Mics: gain-sharing; Mics: gated; Leveller: enhanced"));
    }

    @Test
    void aScannedCspControlsAnArea() throws IOException {
        CspSimulator csp = new CspSimulator(SimClock.system());
        RealThing thing = scanned(csp, "bose-esp");
        thing.configure(csp.thing().settings());
        eventually(() -> assertTrue(thing.channels().containsKey("patio#auto-volume")));
        RealItem gain = thing.awaitOnline().link("bar#gain");
        gain.command("-12.5");
        gain.awaitNumber(-12.5, 0.001);
        RealItem source = thing.link("bar#source");
        source.command("2");
        RealItem automatic = thing.link("patio#auto-volume");
        automatic.command("ON");
        automatic.awaitState("ON");
        source.awaitNumber(2, 0);
        eventually(() ->
                assertEquals("2 2", csp.moduleValue("Bar Selector", "1") + " " + csp.moduleValue("Patio AV", "1")));
        assertTrue(openhab.rest().get("items/" + source.name()).toString().contains("Source 16"));
    }

    @Test
    void aScannedPowerShareWakesFromADeafStandby() throws IOException {
        PowerShareSimulator unit = new PowerShareSimulator(SimClock.system());
        unit.adopt(Quirk.DEAF_IN_STANDBY);
        unit.logAlarm("Ch 1 short");
        RealThing thing = scanned(unit, "bose-powershare");
        assertEquals(
                "12:00:00, 01/05/2015, Ch 1 short",
                thing.run("proaudio-bosepowershare.getAlarmHistory", Map.of())
                        .get("result")
                        .getAsString());
        assertTrue(checkUp(thing).contains("Matrix 1: 8 to a row"));

        unit.setStandby(true);
        thing.configure(Map.of("extraChannels", List.of("matrix#in-2-*")));
        RealItem power = thing.awaitOnline().link("device#power");
        power.awaitState("OFF");
        power.command("ON");
        power.awaitState("ON");
        RealItem crossPoint = thing.link("matrix#in-2-out-1-gain");
        crossPoint.command("-6");
        crossPoint.awaitNumber(-6, 0);
        assertEquals("-6", unit.moduleValue("Matrix 1", "2>9"));
    }

    private RealThing scanned(Simulator unit, String thingType) throws IOException {
        network.serve(unit, 1);
        openhab.scan(network.address(1));
        openhab.approve("proaudio:tcp:" + network.id(1)).awaitOnline();
        return openhab.approve("proaudio:" + thingType + ":" + network.id(1) + ":device")
                .awaitOnline();
    }

    private static String checkUp(RealThing thing) {
        return thing.run("proaudio.checkUp", Map.of()).get("result").getAsString();
    }

    private static String run(RealThing thing, String action, Map<String, ?> inputs) {
        return thing.run("proaudio-bosepowermatch." + action, inputs)
                .get("result")
                .getAsString();
    }
}
