/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.action;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.openhab.binding.proaudio.internal.ProAudioHandlerFactory;
import org.openhab.binding.proaudio.internal.family.bose.BoseEspActions;
import org.openhab.binding.proaudio.internal.family.bose.BosePowerMatchActions;
import org.openhab.binding.proaudio.internal.handler.DeviceHandler;
import org.openhab.binding.proaudio.sim.SimClock;
import org.openhab.binding.proaudio.sim.Simulator;
import org.openhab.binding.proaudio.sim.Simulators;
import org.openhab.binding.proaudio.sim.controlspace.EspSimulator;
import org.openhab.binding.proaudio.testing.TestHost;
import org.openhab.core.thing.binding.ThingActions;
import org.openhab.core.thing.binding.ThingActionsScope;

class ScopesIT {
    @RegisterExtension
    final TestHost host = new TestHost(ProAudioHandlerFactory.class);

    @Test
    void everyThingHasTheSharedScopeItsOwnAndOneThatRestAccepts() throws IOException {
        for (Simulator simulator : Simulators.createAll(SimClock.system())) {
            String type = simulator.thing().type();
            DeviceHandler<?> handler = host.connect(simulator, Map.of()).handler(DeviceHandler.class);
            assertEquals(
                    new TreeSet<>(List.of("proaudio", "proaudio-" + type, "proaudio-" + type.replace("-", ""))),
                    handler.getServices().stream()
                            .map(service -> service.getAnnotation(ThingActionsScope.class)
                                    .name())
                            .collect(Collectors.toSet()));
        }
    }

    @Test
    void aTwinThatTwoClassesShareWorksForBoth() throws IOException {
        ThingActions esp = host.connect(new EspSimulator(), Map.of()).service(BoseEspActions.ForScripts.class);
        assertEquals(
                Map.of("error", "This action needs the thing's setting allowMaintenance (Allow Maintenance)"),
                BosePowerMatchActions.reboot(esp));
    }
}
