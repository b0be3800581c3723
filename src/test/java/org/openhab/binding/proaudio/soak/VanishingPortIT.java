/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.soak;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.openhab.binding.proaudio.testing.Eventually.eventually;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.openhab.binding.proaudio.faults.Subject;
import org.openhab.binding.proaudio.faults.SubjectRig;
import org.openhab.binding.proaudio.internal.ProAudioHandlerFactory;
import org.openhab.binding.proaudio.sim.BridgeType;
import org.openhab.binding.proaudio.sim.ServedDevice;
import org.openhab.binding.proaudio.sim.Server;
import org.openhab.binding.proaudio.sim.SimClock;
import org.openhab.binding.proaudio.sim.Simulator;
import org.openhab.binding.proaudio.sim.WriteAudit;
import org.openhab.binding.proaudio.testing.Log;
import org.openhab.binding.proaudio.testing.TestHost;
import org.openhab.binding.proaudio.testing.TestThing;
import org.openhab.core.library.types.DecimalType;
import org.openhab.core.library.types.IncreaseDecreaseType;
import org.openhab.core.library.types.OnOffType;
import org.openhab.core.thing.ThingStatus;
import org.openhab.core.thing.ThingStatusDetail;
import org.openhab.core.types.UnDefType;

/** The three serial families on real pseudo-terminals, which vanish in the middle of commands and come back. */
class VanishingPortIT {
    private static final int ROUNDS = Integer.getInteger("faults.rounds", 2);

    private record Unit(Simulator simulator, Server port, TestThing thing) {}

    @RegisterExtension
    final TestHost host = new TestHost(ProAudioHandlerFactory.class);

    @RegisterExtension
    final Log log = new Log();

    private final Random random = new Random(232);

    @Test
    void itemsAreTrueAgainAndNothingIsReplayed() throws IOException, InterruptedException {
        List<Unit> units = new ArrayList<>();
        for (Subject subject : List.of(Subject.PROTEA_SERIAL, Subject.ESP_SERIAL, Subject.B3_SERIAL)) {
            ServedDevice served = host.serve(subject.simulator(SimClock.system()), BridgeType.SERIAL);
            units.add(new Unit(
                    served.simulator(), served.server(), host.add(served, Map.of("maxGain", SubjectRig.MAX_GAIN))));
        }
        units.forEach(unit -> unit.thing.awaitOnline().link("output-1#gain", "output-1#mute"));

        for (int round = 0; round < ROUNDS; round++) {
            List<Runnable> checks = new ArrayList<>();
            for (Unit unit : units) {
                checks.add(vanishDuringCommands(unit));
            }
            units.forEach(unit -> unit.port.plugIn());
            checks.forEach(Runnable::run);
        }

        for (Unit unit : units) {
            unit.thing.command("output-1#gain", new DecimalType(0));
            eventually(() -> assertEquals(SubjectRig.MAX_GAIN, unit.simulator.gain("output-1"), 0.5));
            assertTrue(unit.simulator.audit().loudestGain() <= SubjectRig.MAX_GAIN);
        }
        assertEquals(
                List.of(),
                log.lines().stream().filter(line -> line.contains("nexpected")).toList());
    }

    /** Returns what must hold once the port is back. */
    private Runnable vanishDuringCommands(Unit unit) throws InterruptedException {
        WriteAudit audit = unit.simulator.audit();
        int recalls = audit.recalls();
        int steps = audit.steps();
        unit.thing.command("output-1#gain", new DecimalType(random.nextInt(-12, 1)));
        unit.thing.command("output-1#volume", IncreaseDecreaseType.DECREASE);
        unit.thing.command("device#preset", new DecimalType(1));
        Thread.sleep(random.nextInt(900));
        unit.port.unplug();

        unit.thing.awaitStatus(ThingStatus.OFFLINE, ThingStatusDetail.BRIDGE_OFFLINE);
        unit.thing.awaitState("output-1#gain", UnDefType.UNDEF);
        unit.thing.command("output-1#mute", OnOffType.OFF);
        // Below whatever fall is still owed.
        unit.simulator.setGain("output-1", random.nextInt(-25, -17));
        unit.simulator.setMuted("output-1", true);
        double level = unit.simulator.gain("output-1");
        return () -> {
            unit.thing.awaitOnline().awaitState("output-1#gain", new DecimalType(level));
            unit.thing.awaitState("output-1#mute", OnOffType.ON);
            assertEquals(level, unit.simulator.gain("output-1"));
            assertTrue(audit.recalls() <= recalls + 1 && audit.steps() <= steps + 1, "sent twice");
            unit.simulator.setMuted("output-1", false);
        };
    }
}
