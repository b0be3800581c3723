/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.system;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.openhab.binding.proaudio.testing.Eventually.eventually;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.openhab.binding.proaudio.sim.BridgeType;
import org.openhab.binding.proaudio.sim.SimClock;
import org.openhab.binding.proaudio.sim.controlspace.EspSimulator;
import org.openhab.binding.proaudio.sim.controlspace.PowerMatchSimulator;
import org.openhab.binding.proaudio.testing.RealItem;
import org.openhab.binding.proaudio.testing.RealOpenhab;
import org.openhab.binding.proaudio.testing.RealThing;
import org.openhab.binding.proaudio.testing.Socat;

class BoseSystemIT {
    @RegisterExtension
    static final RealOpenhab openhab = new RealOpenhab();

    private final EspSimulator processor = new EspSimulator();
    private final PowerMatchSimulator amplifier = new PowerMatchSimulator(SimClock.system());

    @ParameterizedTest
    @EnumSource(names = {"TCP", "SERIAL"})
    void controlsAnEsp(BridgeType bridge) throws IOException {
        if (bridge == BridgeType.SERIAL) {
            Socat.assumeInstalled();
        }
        RealThing esp = openhab.add(openhab.serve(processor, bridge), Map.of("maxGain", -6))
                .awaitOnline();
        assertEquals("192.168.0.160", esp.property("ipAddress"));
        RealItem gain = esp.link("bar-patio#gain");
        gain.command("3");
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

    private static String run(RealThing thing, String action, Map<String, ?> inputs) {
        return thing.run("proaudio-bosepowermatch." + action, inputs)
                .get("result")
                .getAsString();
    }
}
