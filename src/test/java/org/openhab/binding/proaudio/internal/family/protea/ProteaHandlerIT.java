/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.protea;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.openhab.binding.proaudio.testing.Eventually.eventually;

import java.io.IOException;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.openhab.binding.proaudio.internal.ProAudioHandlerFactory;
import org.openhab.binding.proaudio.sim.BridgeType;
import org.openhab.binding.proaudio.sim.protea.ProteaSimulator;
import org.openhab.binding.proaudio.testing.TestHost;
import org.openhab.binding.proaudio.testing.TestThing;
import org.openhab.core.library.types.DecimalType;
import org.openhab.core.thing.ThingStatus;
import org.openhab.core.thing.ThingStatusDetail;

class ProteaHandlerIT {
    @RegisterExtension
    final TestHost host = new TestHost(ProAudioHandlerFactory.class);

    private final ProteaSimulator unit = new ProteaSimulator();

    private TestThing add(Map<String, ?> settings) throws IOException {
        return host.add(host.serve(unit, BridgeType.TCP), settings);
    }

    @Test
    void eachMidiChannelIsAnOutputInTheOrderGiven() throws IOException {
        TestThing protea = add(Map.of("midiChannels", " 4, 2 ")).awaitOnline();
        assertEquals(
                Set.of(
                        "device#preset",
                        "output-1#gain",
                        "output-1#volume",
                        "output-1#mute",
                        "output-1#name",
                        "output-2#gain",
                        "output-2#volume",
                        "output-2#mute",
                        "output-2#name"),
                Set.copyOf(protea.channelIds()));
        protea.link("output-1#gain").command("output-1#gain", new DecimalType(-6.1));
        protea.awaitState("output-1#gain", new DecimalType(-6));
        eventually(() -> assertEquals(-6, unit.gain("output-4")));
    }

    @Test
    void aBadListOfChannelsIsAConfigurationError() throws IOException {
        String text = add(Map.of("midiChannels", "1-17"))
                .awaitStatus(ThingStatus.OFFLINE, ThingStatusDetail.CONFIGURATION_ERROR);
        assertTrue(text.contains("midiChannels") && text.contains("1-17"), text);
    }

    @Test
    void settingsAreCopiedWithoutMaintenanceButNotSaved() throws IOException {
        unit.turn("output-1", 97, 2);
        ProteaActions actions =
                add(Map.of("extraChannels", "*#delay")).awaitOnline().service(ProteaActions.class);
        String settings = (String) ProteaActions.getWorkingSettings(actions, 1).get("result");
        assertEquals(Map.of("result", true), ProteaActions.setWorkingSettings(actions, 2, settings));
        assertEquals(512, unit.delaySamples("output-2"));
        assertEquals(
                Map.of("error", "This action needs the thing's setting allowMaintenance (Allow Maintenance)"),
                ProteaActions.savePreset(actions, 1, 3, "Vocal"));
        assertEquals(Map.of("error", "The input output is missing"), actions.getWorkingSettings(null));
    }
}
