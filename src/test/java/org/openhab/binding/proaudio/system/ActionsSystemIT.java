/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.system;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.openhab.binding.proaudio.testing.Eventually.eventually;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.openhab.binding.proaudio.sim.SimClock;
import org.openhab.binding.proaudio.sim.Simulator;
import org.openhab.binding.proaudio.sim.Simulators;
import org.openhab.binding.proaudio.sim.b3.B3Simulator;
import org.openhab.binding.proaudio.testing.RealOpenhab;
import org.openhab.binding.proaudio.testing.RealThing;

/** The shared actions over openHAB's REST API, on every kind of device. */
class ActionsSystemIT {
    @RegisterExtension
    static final RealOpenhab OPENHAB = new RealOpenhab();

    static Stream<Named<Simulator>> simulators() {
        return Simulators.createAll(SimClock.system()).stream()
                .map(simulator -> Named.of(simulator.thing().type(), simulator));
    }

    private static JsonElement result(JsonObject outputs) {
        assertEquals(Set.of("result"), outputs.keySet(), outputs.toString());
        return outputs.get("result");
    }

    @ParameterizedTest
    @MethodSource("simulators")
    void everyActionRuns(Simulator simulator) throws Exception {
        String strip = simulator.strips().stream()
                .filter(id -> id.startsWith("output"))
                .findFirst()
                .orElseThrow();
        String gain = strip + "#gain";
        simulator.setMuted(strip, false);
        RealThing thing = OPENHAB.connect(simulator, Map.of());

        double level = result(thing.run("proaudio.set", Map.of("channel", gain, "value", -6)))
                .getAsDouble();
        assertEquals(-6, simulator.gain(strip), 0.3);
        assertEquals(
                level,
                result(thing.run("proaudio.get", Map.of("channel", gain))).getAsDouble());
        String snapshot = result(thing.run("proaudio.snapshot", Map.of())).getAsString();

        assertEquals(
                "The input gain needs a plain number such as -6.5, without a unit or a comma",
                thing.run("proaudio.fade", Map.of("channel", gain, "seconds", 1))
                        .get("error")
                        .getAsString());
        double target = result(thing.run("proaudio.fade", Map.of("channel", gain, "gain", -20, "seconds", 0.5)))
                .getAsDouble();
        eventually(() -> assertEquals(target, simulator.gain(strip), 0.06));
        assertEquals(-20, target, 1);

        result(thing.run("proaudio.restore", Map.of("snapshot", snapshot)));
        assertEquals(level, simulator.gain(strip), 0.06);

        result(thing.run("proaudio.muteAll", Map.of("mute", "ON")));
        assertTrue(simulator.strips().stream().allMatch(simulator::muted));
        result(thing.run("proaudio.muteAll", Map.of("mute", false)));
        assertTrue(simulator.strips().stream().noneMatch(simulator::muted));
    }

    @Test
    void aRuleWithATriggerRunsAnActionWithItsInputsAsTyped() throws Exception {
        B3Simulator unit = new B3Simulator(SimClock.system());
        RealThing thing = OPENHAB.connect(unit, Map.of("allowMaintenance", true, "refreshInterval", "2 s"));

        thing.addRule("proaudio.fade", Map.of("channel", "output-1#gain", "gain", -33, "seconds", 0))
                .command("go");
        eventually(() -> assertEquals(-33, unit.gain("output-1")));
        thing.addRule("proaudio-b3dsp.setDebug", Map.of("on", "ON")).command("go");
        eventually(() -> assertEquals(List.of("debug on"), unit.ports().events()));
        thing.addRule("proaudio-b3dsp.clearFeedbackFilters", Map.of("input", 2)).command("go");
        eventually(() -> assertEquals(
                List.of("debug on", "feedback-cleared 2"), unit.ports().events()));
    }
}
