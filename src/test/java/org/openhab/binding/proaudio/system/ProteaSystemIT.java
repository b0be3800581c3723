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
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.proaudio.sim.BridgeType;
import org.openhab.binding.proaudio.sim.Faults;
import org.openhab.binding.proaudio.sim.ServedDevice;
import org.openhab.binding.proaudio.sim.protea.ProteaSimulator;
import org.openhab.binding.proaudio.testing.RealItem;
import org.openhab.binding.proaudio.testing.RealOpenhab;
import org.openhab.binding.proaudio.testing.RealThing;

class ProteaSystemIT {
    @RegisterExtension
    static final RealOpenhab openhab = new RealOpenhab();

    private final ProteaSimulator unit = new ProteaSimulator();

    private ServedDevice serve(BridgeType bridge) throws IOException {
        return openhab.serve(unit, bridge);
    }

    @ParameterizedTest
    @CsvSource({"SERIAL, 9600", "SERIAL, 31250", "TCP,"})
    void everydayChannelsWorkBothWays(BridgeType bridge, Integer baudRate) throws IOException {
        ServedDevice served = serve(bridge);
        Map<String, Object> line = new HashMap<>(served.bridgeSettings());
        line.computeIfPresent("baudRate", (name, usual) -> baudRate);
        openhab.add(served.bridgeUid(), null, line);
        RealThing protea =
                openhab.add(served.thingUid(), served.bridgeUid(), Map.of()).awaitOnline();

        RealItem gain = protea.link("output-2#gain");
        gain.awaitNumber(-20, 0.01);
        gain.command("-3.1");
        gain.awaitNumber(-3.1, 0.01);
        gain.command("6");
        gain.awaitNumber(0, 0.01);
        assertEquals(0, unit.audit().loudestGain());
        protea.link("output-2#volume").command("0");
        gain.awaitNumber(-35.5, 0.01);
        assertEquals(Double.NEGATIVE_INFINITY, unit.gain("output-2"));

        RealItem mute = protea.link("output-4#mute");
        mute.command("ON");
        eventually(() -> assertTrue(unit.muted("output-4")));
        mute.awaitState("ON");
        unit.setMuted("output-4", false);
        mute.awaitState("OFF");

        protea.link("device#preset").command("3");
        protea.link("output-1#name").awaitState("Preset 3");
        gain.awaitNumber(-15.6, 0.01);
        assertEquals(List.of(), unit.violations());
    }

    @Test
    void extraChannelsKeepTheirResolution() throws IOException {
        RealThing protea = openhab.add(serve(BridgeType.SERIAL), Map.of("extraChannels", List.of("output-1#*")))
                .awaitOnline();
        RealItem frequency = protea.link("output-1#peq-12-frequency", "Hz");
        frequency.command("1.03 kHz");
        frequency.awaitNumber(1029.3, 0.001);
        assertEquals(137, unit.filterFrequency("output-1", 12));
        RealItem delay = protea.link("output-1#delay", "ms");
        delay.command("1000.02");
        delay.awaitNumber(1000.0208, 0.001);
        assertEquals(48_001, unit.delaySamples("output-1"));
        RealItem ratio = protea.link("output-1#limiter-ratio");
        ratio.command("INF:1");
        ratio.awaitState("inf:1");
        RealItem bandwidth = protea.link("output-1#peq-1-bandwidth");
        bandwidth.command("0.33");
        bandwidth.awaitNumber(0.333, 0.0001);
    }

    @Test
    void actionsCopyAndSaveSettings() throws IOException {
        unit.turn("output-1", 50, 20);
        RealThing protea = openhab.add(serve(BridgeType.SERIAL), Map.of("allowMaintenance", true))
                .awaitOnline();
        String settings = run(protea, "getWorkingSettings", Map.of("output", 1));
        assertEquals("true", run(protea, "setWorkingSettings", Map.of("output", 2, "settings", settings)));
        assertEquals(40, unit.filterFrequency("output-2", 1));
        assertEquals("true", run(protea, "savePreset", Map.of("output", 2, "preset", 128, "name", "Vocal")));
        protea.link("output-2#name").awaitState("Vocal");
    }

    @Test
    void thingsOnOneLineTellAbsenceFromSilence() throws IOException {
        ServedDevice served = serve(BridgeType.SERIAL);
        RealThing first = openhab.add(served, Map.of("midiChannels", "1,2")).awaitOnline();
        RealThing second = openhab.add(served.thingUid() + "2", served.bridgeUid(), Map.of("midiChannels", "4"));
        RealThing absent = openhab.add(served.thingUid() + "3", served.bridgeUid(), Map.of("midiChannels", "9-10"));
        assertTrue(absent.awaitStatus("OFFLINE", "COMMUNICATION_ERROR").contains("no unit has MIDI channel 9-10"));
        second.awaitOnline().link("output-1#mute").command("ON");
        eventually(() -> assertTrue(unit.muted("output-4")));

        served.server().wire().setFaults(Faults.SILENT);
        assertTrue(first.awaitStatus("OFFLINE", "COMMUNICATION_ERROR").contains("rear switches"));
        served.server().wire().setFaults(Faults.NONE);
        first.awaitOnline();
    }

    private static String run(RealThing thing, String action, Map<String, ?> inputs) {
        JsonObject outputs = thing.run("proaudio-ashlyprotea." + action, inputs);
        assertTrue(outputs.has("result"), outputs.toString());
        return outputs.get("result").getAsString();
    }
}
