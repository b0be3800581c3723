/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.mezzo;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.openhab.binding.proaudio.internal.ProAudioHandlerFactory;
import org.openhab.binding.proaudio.sim.BridgeType;
import org.openhab.binding.proaudio.sim.SimClock;
import org.openhab.binding.proaudio.sim.mezzo.MezzoSimulator;
import org.openhab.binding.proaudio.testing.TestHost;
import org.openhab.binding.proaudio.testing.TestThing;
import org.openhab.core.library.types.DecimalType;
import org.openhab.core.library.types.OnOffType;

class MezzoHandlerIT {
    private static final Map<String, Object> DONE = Map.of("result", true);

    @RegisterExtension
    final TestHost host = new TestHost(ProAudioHandlerFactory.class);

    private final MezzoSimulator simulator = new MezzoSimulator(SimClock.system());

    @Test
    void channelsDriveTheAmplifier() throws IOException {
        TestThing amp = connect(Map.of("extraChannels", "matrix#*-out-1-mute")).linkAll();
        assertEquals("Mezzo 324 A", amp.thing().getProperties().get("modelId"));

        amp.command("output-2#gain", new DecimalType(-12.5));
        amp.command("matrix#in-2-out-1-mute", OnOffType.ON);
        amp.command("device#power", OnOffType.OFF);

        amp.awaitState("output-2#gain", new DecimalType(-12.5));
        amp.awaitState("matrix#in-2-out-1-mute", OnOffType.ON);
        amp.awaitState("device#standby", OnOffType.ON);
        assertEquals(-12.5, simulator.gain("output-2"));
        assertTrue(simulator.standby());
    }

    @Test
    void onlyTheRestartNeedsMaintenance() throws IOException {
        MezzoActions actions = connect(Map.of()).service(MezzoActions.class);
        assertEquals(DONE, MezzoActions.identify(actions));
        assertTrue(simulator.blinks());
        assertTrue(MezzoActions.restart(actions).get("error").toString().contains("allowMaintenance"));
        assertEquals(0, simulator.restarts());
    }

    @Test
    void restarts() throws IOException {
        assertEquals(
                DONE,
                connect(Map.of("allowMaintenance", true))
                        .service(MezzoActions.class)
                        .restart());
        assertEquals(1, simulator.restarts());
    }

    private TestThing connect(Map<String, ?> settings) throws IOException {
        return host.add(host.serve(simulator, BridgeType.UDP), settings).awaitOnline();
    }
}
