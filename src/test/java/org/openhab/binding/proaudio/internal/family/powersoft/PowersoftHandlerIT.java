/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.powersoft;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.openhab.binding.proaudio.testing.Eventually.eventually;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.proaudio.sim.powersoft.Variant;
import org.openhab.binding.proaudio.testing.HandlerFixture;
import org.openhab.core.library.types.DecimalType;
import org.openhab.core.library.types.OnOffType;

class PowersoftHandlerIT extends HandlerFixture {
    @Test
    void goesOnlineWithTheAmplifiersIdentity() throws IOException {
        connect(Map.of());
        assertEquals(
                Map.of("vendor", "Powersoft", "modelId", "Quattrocanali 4804", "serialNumber", "123456"),
                amp.thing().getProperties());
    }

    /** On this amplifier WRITEMULTI would move input 1 instead. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theSettingOfRelease1IsRemovedAndGainsGoTheSafeWay(boolean stored) throws IOException {
        simulator.follow(Variant.OUTPUT_GAINS_FIRST);
        connect(Map.of("singleGainCommands", stored, "minGain", "-50")).link("output-1#gain");
        amp.command("output-1#gain", decibels(-30));
        amp.awaitState("output-1#gain", decibels(-30));

        assertEquals("ONLINE", amp.status().toString());
        Map<String, Object> saved = amp.updates().get(0).getConfiguration().getProperties();
        assertFalse(saved.containsKey("singleGainCommands"));
        assertEquals("-50", saved.get("minGain"));
    }

    @Test
    void channelsDriveTheAmplifier() throws IOException {
        connect(Map.of()).linkAll();
        amp.command("output-2#gain", decibels(-12.5));
        amp.command("input-1#mute", OnOffType.ON);
        amp.command("device#power", OnOffType.OFF);
        amp.awaitState("output-2#gain", decibels(-12.5));
        amp.awaitState("input-1#mute", OnOffType.ON);
        amp.awaitState("device#standby", OnOffType.ON);
        assertEquals(-12.5, simulator.gain("output-2"));
        assertTrue(simulator.muted("input-1"));
        assertTrue(simulator.standby());

        amp.command("device#preset", new DecimalType(3));
        amp.awaitState("device#preset", new DecimalType(3));
        amp.awaitState("output-2#gain", decibels(-30));
    }

    @Test
    void presetActionsNeedMaintenance() throws IOException {
        PowersoftActions actions = connect(Map.of()).service(PowersoftActions.class);
        Map<String, Object> refusal =
                Map.of("error", "This action needs the thing's setting allowMaintenance (Allow Maintenance)");
        assertEquals(refusal, PowersoftActions.savePreset(actions, 4));
        assertEquals(refusal, PowersoftActions.savePresetAs(actions, 5, "Choir"));
        assertEquals(refusal, PowersoftActions.removePreset(actions, 1));
        assertEquals(List.of(0, 1, 3), simulator.presets());
    }

    @Test
    void presetActionsChangeTheOptions() throws IOException {
        PowersoftActions actions = connect(Map.of("allowMaintenance", true)).service(PowersoftActions.class);
        Map<String, Object> done = Map.of("result", true);
        assertEquals(done, PowersoftActions.savePreset(actions, 4));
        assertEquals(done, PowersoftActions.savePresetAs(actions, 5, "Choir"));
        assertEquals(done, PowersoftActions.removePreset(actions, 1));
        assertEquals(Map.of("error", "The input slot is missing"), actions.removePreset(null));
        assertEquals(Map.of("error", "The input name is missing"), actions.savePresetAs(6, null));
        eventually(() ->
                assertEquals(List.of("0 Default", "3 Evening", "4 Preset 4", "5 Choir"), options("device#preset")));
    }
}
