/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.system;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.openhab.binding.proaudio.testing.Eventually.eventually;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.openhab.binding.proaudio.sim.BridgeType;
import org.openhab.binding.proaudio.sim.SimClock;
import org.openhab.binding.proaudio.sim.ashlyne.AshlyNeModel;
import org.openhab.binding.proaudio.sim.ashlyne.AshlyNeSimulator;
import org.openhab.binding.proaudio.sim.powersoft.PowersoftSimulator;
import org.openhab.binding.proaudio.testing.RealItem;
import org.openhab.binding.proaudio.testing.RealOpenhab;
import org.openhab.binding.proaudio.testing.RealThing;

class AshlyNeSystemIT {
    @RegisterExtension
    static final RealOpenhab OPENHAB = new RealOpenhab();

    private final AshlyNeSimulator unit = new AshlyNeSimulator(SimClock.system());

    @Test
    void worksBesideAPowersoftOnOneBridge() throws IOException {
        PowersoftSimulator powersoft = new PowersoftSimulator(SimClock.system());
        RealThing neighbour = OPENHAB.connect(powersoft, Map.of());
        RealThing amp = OPENHAB.connect(unit, Map.of("maxGain", -6));
        assertEquals(neighbour.json().get("bridgeUID"), amp.json().get("bridgeUID"));
        assertEquals("00:14:AA:00:00:01", amp.property("macAddress"));

        neighbour.link("output-1#gain").command("-30");
        amp.link("output-1#gain").command("-20");
        amp.link("group-1#volume").command("100");
        amp.link("input-2#mute").command("ON");
        amp.link("device#power").command("OFF");

        eventually(() -> assertEquals(
                List.of(-30.0, -20.0, -6.0, true, true),
                List.of(
                        powersoft.gain("output-1"),
                        unit.gain("output-1"),
                        unit.gain("group-1"),
                        unit.muted("input-2"),
                        unit.standby())));
        amp.link("output-8#temperature", "°C").awaitNumber(35, 0.05);
        amp.link("input-1#level").awaitNumber(-100, 0.01);
        unit.setFault("thermal", true);
        amp.link("device#alarms").awaitState("Thermal fault");
        assertEquals(List.of(), unit.violations());
    }

    @Test
    void aFrontPanelChangeArrivesByPush() throws IOException {
        RealThing amp = OPENHAB.connect(unit, Map.of("refreshInterval", 3600));
        RealItem gain = amp.link("output-3#gain");
        RealItem preset = amp.link("device#preset");
        gain.awaitNumber(0, 0.01);

        unit.setGain("output-3", -17.5);
        gain.awaitNumber(-17.5, 0.01);
        unit.recallPreset(2);
        preset.awaitNumber(2, 0);
        gain.awaitNumber(0, 0.01);
        preset.command("3");
        preset.awaitNumber(3, 0);

        assertEquals(3, unit.preset());
    }

    @Test
    void extraChannelsReachTheirBlocks() throws IOException {
        RealThing amp = OPENHAB.connect(unit, Map.of("extraChannels", List.of("output-1#*", "matrix#in-2-out-3-*")));

        amp.link("matrix#in-2-out-3-gain").command("-6.3");
        amp.link("output-1#peq-1-gain").command("-3");
        amp.link("output-1#hpf-frequency", "Hz").command("80");
        amp.link("output-1#hpf-type").command("bessel-24");
        amp.link("output-1#delay", "ms").command("10");
        amp.link("output-1#limiter-threshold").command("-10");

        eventually(() -> {
            assertTrue(unit.option("81 00 02 13").startsWith("00 00 00 1F C1 00 00 00 00"));
            assertTrue(unit.option("81 00 00 09").startsWith("00 00 00 03 E8 1F E2 40"));
            assertEquals("06 00 50", unit.option("81 00 00 0F"));
            assertEquals("00 01 E0", unit.option("81 00 00 11"));
            assertTrue(unit.option("81 00 00 05").startsWith("00 5A"));
        });
    }

    @Test
    void refusedCredentialsAreNamedUntilTheyAreCorrected() throws IOException {
        unit.secure("admin", "example");
        RealThing amp =
                OPENHAB.add(OPENHAB.serve(unit, BridgeType.UDP), Map.of("username", "admin", "password", "wrong"));
        assertTrue(amp.awaitStatus("OFFLINE", "CONFIGURATION_ERROR")
                .contains("refused the credentials of the user \"admin\""));

        amp.configure(Map.of("password", "example"));
        amp.awaitOnline().link("output-1#mute").command("ON");

        eventually(() -> assertTrue(unit.muted("output-1")));
    }

    @Test
    void everyActionRuns() throws IOException {
        AshlyNeSimulator processor = new AshlyNeSimulator(SimClock.system(), AshlyNeModel.NE8800);
        RealThing thing = OPENHAB.connect(processor, Map.of("allowMaintenance", true));

        assertEquals("true", run(thing, "identify", Map.of()));
        assertEquals("true", run(thing, "setClock", Map.of()));
        assertEquals("true", run(thing, "savePreset", Map.of("preset", 4, "name", "Choir")));
        assertEquals("Choir", run(thing, "readFromPreset", Map.of("preset", 4, "channel", "device#preset-name")));
        assertEquals(
                "true", run(thing, "writeEvent", Map.of("number", 1, "type", "power", "time", "23:00", "days", "sun")));
        assertTrue(run(thing, "readEvents", Map.of()).contains("23:00"));
        assertEquals("true", run(thing, "clearFaultLog", Map.of()));
        assertEquals("[]", run(thing, "readFaultLog", Map.of()));
        assertEquals("true", run(thing, "configure", Map.of("channel", "cobranet#rx-1-bundle", "value", "300")));
        assertEquals("true", run(thing, "setLogicPin", Map.of("number", 2, "on", true)));

        assertEquals(
                List.of(1, "01 2C", "00 01 00 00"),
                List.of(processor.identifications(), processor.option("16 00"), processor.option("48 00")));
    }

    private static String run(RealThing thing, String action, Map<String, ?> inputs) {
        JsonObject outputs = thing.run("proaudio-ashlyne." + action, inputs);
        assertTrue(outputs.has("result"), outputs::toString);
        return outputs.get("result").getAsString();
    }
}
