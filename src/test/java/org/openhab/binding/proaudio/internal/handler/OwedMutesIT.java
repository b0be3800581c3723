/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.handler;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.openhab.binding.proaudio.testing.Eventually.eventually;
import static org.openhab.core.thing.ThingStatus.OFFLINE;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.openhab.binding.proaudio.internal.ProAudioHandlerFactory;
import org.openhab.binding.proaudio.internal.action.ProAudioActions;
import org.openhab.binding.proaudio.sim.BridgeType;
import org.openhab.binding.proaudio.sim.ServedDevice;
import org.openhab.binding.proaudio.sim.controlspace.EspSimulator;
import org.openhab.binding.proaudio.testing.TestHost;
import org.openhab.binding.proaudio.testing.TestThing;
import org.openhab.core.library.types.DecimalType;
import org.openhab.core.library.types.OnOffType;
import org.openhab.core.thing.ThingStatusDetail;

/** A mute ON that is given while the thing is OFFLINE. */
class OwedMutesIT {
    private static final String MUTE = "output-1#mute";

    @RegisterExtension
    final TestHost host = new TestHost(ProAudioHandlerFactory.class);

    private final EspSimulator simulator = new EspSimulator();
    private ServedDevice served;
    private TestThing thing;

    @ParameterizedTest
    @EnumSource(names = {"TCP", "SERIAL"})
    void arrivesOnceTheBridgeIsBack(BridgeType type) throws IOException {
        muteWhileUnplugged(type);
        assertMutedOncePluggedIn();
    }

    @Test
    void survivesNewSettingsOfTheThing() throws IOException {
        muteWhileUnplugged(BridgeType.TCP);
        thing.configure(Map.of("maxGain", -3));
        assertMutedOncePluggedIn();
    }

    @Test
    void survivesNewSettingsOfTheBridge() throws IOException {
        muteWhileUnplugged(BridgeType.TCP);
        thing.bridge().configure(Map.of("host", "localhost"));
        assertMutedOncePluggedIn();
    }

    @Test
    void arrivesOnceABadSettingOfTheBridgeIsMended() throws IOException {
        connect(BridgeType.TCP);
        thing.bridge().configure(Map.of("host", "no such host"));
        thing.awaitStatus(OFFLINE, ThingStatusDetail.BRIDGE_OFFLINE);

        thing.command(MUTE, OnOffType.ON);
        thing.bridge().configure(served.bridgeSettings());

        assertMuted();
    }

    @Test
    void muteAllArrivesOnceABadSettingOfTheThingIsMended() throws IOException {
        connect(BridgeType.TCP);
        thing.configure(Map.of("maxGain", "loud"));
        thing.awaitStatus(OFFLINE, ThingStatusDetail.CONFIGURATION_ERROR);

        thing.service(ProAudioActions.class).muteEverything();
        thing.configure(Map.of("maxGain", -3));

        assertMuted();
    }

    @Test
    void arrivesAtAThingThatCouldNotStartWithOpenhab() throws IOException {
        connect(BridgeType.TCP);
        thing.configure(Map.of("maxGain", "loud"));
        thing.disable();
        thing.enable();
        thing.awaitStatus(OFFLINE, ThingStatusDetail.CONFIGURATION_ERROR);

        thing.command(MUTE, OnOffType.ON);
        thing.command("output-1#gain", new DecimalType(-45));
        thing.configure(Map.of("maxGain", -3));

        assertMuted();
        eventually(() -> assertEquals(-45, simulator.gain("output-1")));
    }

    private void connect(BridgeType type) throws IOException {
        served = host.serve(simulator, type);
        thing = host.add(served, Map.of()).awaitOnline().link(MUTE);
        thing.awaitState(MUTE, OnOffType.OFF);
    }

    private void muteWhileUnplugged(BridgeType type) throws IOException {
        connect(type);
        served.server().unplug();
        eventually(() -> assertEquals(
                List.of(OFFLINE, OFFLINE),
                List.of(thing.status().getStatus(), thing.bridge().status().getStatus())));
        thing.command(MUTE, OnOffType.ON);
    }

    private void assertMutedOncePluggedIn() throws IOException {
        served.server().plugIn();
        assertMuted();
    }

    private void assertMuted() {
        thing.awaitState(MUTE, OnOffType.ON);
        assertTrue(simulator.muted("output-1"));
    }
}
