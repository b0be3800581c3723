/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.system;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.openhab.binding.proaudio.sim.ServedDevice;
import org.openhab.binding.proaudio.sim.Simulator;
import org.openhab.binding.proaudio.sim.replay.ReplayedDevice;
import org.openhab.binding.proaudio.sim.replay.Report;
import org.openhab.binding.proaudio.sim.replay.ReportReader;
import org.openhab.binding.proaudio.testing.RealOpenhab;
import org.openhab.binding.proaudio.testing.RealThing;

/** The check-up over openHAB's REST API, and its replay as a second thing, on every kind of device. */
class CheckupSystemIT {
    @RegisterExtension
    static final RealOpenhab OPENHAB = new RealOpenhab();

    static Stream<Named<Simulator>> simulators() {
        return ActionsSystemIT.simulators();
    }

    private static Report checkUp(RealThing thing) {
        return ReportReader.read(
                thing.run("proaudio.checkUp", Map.of()).get("result").getAsString());
    }

    private static RealThing replay(Report report) throws IOException {
        ReplayedDevice device = new ReplayedDevice(report);
        ServedDevice served = OPENHAB.serve(device, device.thing().bridges().get(0));
        String bridge = "proaudio:" + report.bridgeType() + ":replay";
        OPENHAB.add(bridge, null, served.bridgeSettings());
        return OPENHAB.add("proaudio:" + report.thingType() + ":replay:unit", bridge, served.thingSettings())
                .awaitOnline();
    }

    @ParameterizedTest
    @MethodSource("simulators")
    void replaysToTheSameChannelsAndValues(Simulator simulator) throws Exception {
        String gain = simulator.strips().get(0) + "#gain";
        simulator.setGain(simulator.strips().get(0), -6);
        RealThing original = OPENHAB.connect(simulator, Map.of());

        Report report = checkUp(original);
        RealThing replayed = replay(report);

        assertTrue(report.summary().get("openHAB").matches("\\d+\\.\\d+\\.\\d+.*"), report.summary()::toString);
        assertEquals(Double.NEGATIVE_INFINITY, simulator.audit().loudestGain());
        assertEquals(original.channels().keySet(), replayed.channels().keySet());
        assertEquals(report.values(), checkUp(replayed).values());
        assertEquals(
                -6,
                replayed.run("proaudio.get", Map.of("channel", gain))
                        .get("result")
                        .getAsDouble(),
                0.3);
    }
}
