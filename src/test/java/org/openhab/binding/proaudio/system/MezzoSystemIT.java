/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.system;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.openhab.binding.proaudio.testing.Eventually.eventually;

import java.io.IOException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.openhab.binding.proaudio.sim.SimClock;
import org.openhab.binding.proaudio.sim.mezzo.MezzoSimulator;
import org.openhab.binding.proaudio.testing.RealItem;
import org.openhab.binding.proaudio.testing.RealOpenhab;
import org.openhab.binding.proaudio.testing.RealThing;

class MezzoSystemIT {
    @RegisterExtension
    static final RealOpenhab OPENHAB = new RealOpenhab();

    private final MezzoSimulator simulator = new MezzoSimulator(SimClock.system());

    @Test
    void itemsDriveTheAmplifier() throws IOException {
        RealThing amp =
                OPENHAB.connect(simulator, Map.of("maxGain", -6, "extraChannels", List.of("matrix#*", "*#peq-1-*")));
        assertEquals("Mezzo 324 A", amp.property("modelId"));
        assertEquals("1.6.1.24", amp.property("firmwareVersion"));
        RealItem gain = amp.link("output-1#gain");
        RealItem volume = amp.link("output-1#volume");
        gain.awaitNumber(-20, 0);
        gain.command("0");
        volume.awaitNumber(100, 0);
        assertEquals(-6, simulator.audit().loudestGain());
        volume.command("50");
        gain.awaitNumber(-33, 0);
        volume.command("OFF");
        gain.awaitNumber(-60.01, 0);
        volume.command("ON");
        gain.awaitNumber(-33, 0);
        assertEquals(-33, simulator.gain("output-1"));

        change(amp.link("input-2#mute"), "OFF", "ON");
        assertTrue(simulator.muted("input-2"));
        change(amp.link("matrix#in-2-out-1-gain"), "-60.01", "-20");
        assertEquals("cdcccc3d", HexFormat.of().formatHex(simulator.peek(0x3028, 4)));
        change(amp.link("output-1#peq-1-type"), "bell", "low-shelf");
        change(amp.link("output-1#peq-1-gain"), "0", "-4.5");
        change(amp.link("device#standby"), "OFF", "ON");
        assertTrue(simulator.standby());
    }

    @Test
    void readingsAndAlarmsReachTheItems() throws IOException {
        simulator.playTone(0);
        RealThing amp = OPENHAB.connect(simulator, Map.of("extraChannels", List.of("device#*")));
        amp.link("output-1#level").awaitNumber(14.3, 0);
        amp.link("output-2#temperature").awaitState("29.5 °C");
        amp.link("device#mains-voltage").awaitState("230.5 V");
        RealItem gain = amp.link("input-3#gain");
        RealItem alarms = amp.link("device#alarms");
        gain.awaitNumber(0, 0);

        simulator.poke(0x3010, HexFormat.of().parseHex("0000c07f"));
        simulator.setFault("output-2-reserved", true);
        gain.awaitState("UNDEF");
        alarms.awaitState("Output 2: unknown alarm (mute flags, bit 6)");

        amp.link("device#auto-wake").awaitState("UNDEF");
        eventually(() -> assertTrue(amp.awaitStatus("ONLINE", "NONE").contains("device#auto-wake")));
    }

    @Test
    void onlyTheRestartNeedsMaintenance() throws IOException {
        RealThing amp = OPENHAB.connect(simulator, Map.of());
        amp.run("proaudio-powersoftmezzo.identify", Map.of());
        assertTrue(simulator.blinks());
        assertTrue(amp.run("proaudio-powersoftmezzo.restart", Map.of())
                .get("error")
                .getAsString()
                .contains("allowMaintenance"));

        amp.configure(Map.of("allowMaintenance", true));
        assertTrue(amp.awaitOnline()
                .run("proaudio-powersoftmezzo.restart", Map.of())
                .get("result")
                .getAsBoolean());
        assertEquals(1, simulator.restarts());
    }

    @Test
    void aCheckUpNamesTheOpenPoints() throws IOException {
        String report = OPENHAB.connect(simulator, Map.of())
                .run("proaudio.checkUp", Map.of())
                .get("result")
                .getAsString();
        assertTrue(report.contains("4, by the model id DMZO324_ND"), report);
    }

    private static void change(RealItem item, String from, String to) {
        item.awaitState(from);
        item.command(to);
        item.awaitState(to);
    }
}
