/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.ashlyne;

import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.openhab.binding.proaudio.internal.ProAudioHandlerFactory;
import org.openhab.binding.proaudio.internal.model.View;
import org.openhab.binding.proaudio.sim.SimClock;
import org.openhab.binding.proaudio.sim.ashlyne.AshlyNeModel;
import org.openhab.binding.proaudio.sim.ashlyne.AshlyNeSimulator;
import org.openhab.binding.proaudio.testing.TestHost;
import org.openhab.binding.proaudio.testing.TestThing;
import org.openhab.core.library.types.DecimalType;
import org.openhab.core.library.types.OnOffType;
import org.openhab.core.library.types.StringType;
import org.openhab.core.thing.ThingStatus;
import org.openhab.core.thing.ThingStatusDetail;

class AshlyNeHandlerIT {
    private static final Map<String, Object> DONE = Map.of("result", true);

    @RegisterExtension
    final TestHost host = new TestHost(ProAudioHandlerFactory.class);

    private final AshlyNeSimulator unit = new AshlyNeSimulator(SimClock.system(), AshlyNeModel.NE8800);

    @Test
    void channelsDriveTheUnitAndFollowItsUpdates() throws IOException {
        TestThing thing = host.connect(unit, Map.of("refreshInterval", 3600)).link("output-1#gain", "group-2#name");

        thing.command("group-2#name", new StringType("Hall"));
        thing.awaitState("group-2#name", new StringType("Hall"));
        unit.setGain("output-1", -17.5);

        thing.awaitState("output-1#gain", new DecimalType(-17.5));
    }

    @ParameterizedTest
    @EnumSource(names = {"PE_COBRANET", "NE8800", "FR16"})
    void everyParameterCanBeAChannel(AshlyNeModel model) throws IOException {
        TestThing thing = host.connect(
                new AshlyNeSimulator(SimClock.system(), model),
                Map.of("extraChannels", "*", "inputs", 1, "outputs", 1));

        thing.linkAll().awaitState("device#name", new StringType(model.name()));

        List<String> ids = thing.handler(AshlyNeHandler.class).device().orElseThrow().catalog().views().stream()
                .map(View::id)
                .toList();
        assertTrue(thing.channelIds().containsAll(ids));
    }

    @Test
    void aRefusedCommandNamesTheUserAndLeavesTheThingOnline() throws IOException {
        unit.secure("admin", "example");
        TestThing thing = host.connect(unit, Map.of());

        thing.command("output-1#mute", OnOffType.ON);

        await().until(() ->
                thing.awaitStatus(ThingStatus.ONLINE, ThingStatusDetail.NONE).contains("denied the user"));
    }

    @Test
    void onlyHarmlessActionsWorkWithoutMaintenance() throws IOException {
        AshlyNeActions actions = host.connect(unit, Map.of()).service(AshlyNeActions.class);

        assertEquals(DONE, AshlyNeActions.identify(actions));
        assertEquals(DONE, AshlyNeActions.setClock(actions, "2026-03-29 18:30:05+02:00[Europe/Berlin]"));
        assertEquals("00 1A 03 1D 12 1E 05 07", unit.option("2D"));
        assertEquals(Map.of("error", "'noon' is not a time such as 2026-03-29T18:30"), actions.setClock("noon"));
        assertEquals(Map.of("result", "[]"), AshlyNeActions.readFaultLog(actions));
        assertEquals(Map.of("result", "[]"), AshlyNeActions.readEvents(actions));
        assertEquals(Map.of("result", "0 dB"), AshlyNeActions.readFromPreset(actions, 1, "input-1#gain"));
        assertEquals(
                Collections.nCopies(
                        5,
                        Map.of("error", "This action needs the thing's setting allowMaintenance (Allow Maintenance)")),
                maintain(actions));
    }

    @Test
    void maintenanceReachesTheUnit() throws IOException {
        AshlyNeActions actions =
                host.connect(unit, Map.of("allowMaintenance", true)).service(AshlyNeActions.class);

        assertEquals(Collections.nCopies(5, DONE), maintain(actions));

        assertEquals(Map.of("result", "Choir"), actions.readFromPreset(4, "device#preset-name"));
        assertTrue(actions.readEvents().toString().contains("Night"));
        assertEquals("01 2C", unit.option("16 00"));
        assertEquals("00 01 00 00", unit.option("48 00"));
        assertEquals(Map.of("error", "The input preset is missing"), actions.savePreset(null, null));
    }

    @Test
    void anEventsParametersAreReadAsTypedOrRefused() throws IOException {
        AshlyNeActions actions =
                host.connect(unit, Map.of("allowMaintenance", true)).service(AshlyNeActions.class);
        actions.writeEvent(1, "Night", "preset", "23:00", "sun", "", 3, 0);
        Map<String, Object> clean = actions.readEvents();
        actions.writeEvent(1, "Night", "preset", "23:00", "sun", "", 0, 0);
        assertNotEquals(clean, actions.readEvents());

        assertEquals(DONE, actions.writeEvent("1", "Night", "preset", "23:00", "sun", null, "3.0", ""));
        assertEquals(
                Map.of("error", "The input parameter1 cannot be 'four'; expected a whole number"),
                actions.writeEvent("1", "Night", "preset", "23:00", "sun", null, "four", ""));
        assertEquals(clean, actions.readEvents());
    }

    private static List<Map<String, Object>> maintain(AshlyNeActions actions) {
        return List.of(
                AshlyNeActions.savePreset(actions, 4, "Choir"),
                AshlyNeActions.clearFaultLog(actions),
                AshlyNeActions.writeEvent(actions, 1, "Night", "power", "23:00", "sun", "", 2, 1),
                AshlyNeActions.configure(actions, "cobranet#rx-1-bundle", "300"),
                AshlyNeActions.setLogicPin(actions, 2, true));
    }
}
