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
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.openhab.binding.proaudio.sim.SimClock;
import org.openhab.binding.proaudio.sim.ashlyne.AshlyNeSimulator;
import org.openhab.binding.proaudio.sim.b3.B3Simulator;
import org.openhab.binding.proaudio.testing.RealItem;
import org.openhab.binding.proaudio.testing.RealOpenhab;
import org.openhab.binding.proaudio.testing.RealThing;

/** What a user interface gets from a real openHAB. */
class MainUiSystemIT {
    @RegisterExtension
    static final RealOpenhab openhab = new RealOpenhab();

    @Test
    void thingsAreEquipmentWhereOpenhabHasTheTag() throws IOException {
        RealThing amp = openhab.connect(new AshlyNeSimulator(SimClock.system()), Map.of());
        boolean hasTags = !openhab.rest()
                .get("")
                .getAsJsonObject()
                .getAsJsonObject("runtimeInfo")
                .get("version")
                .getAsString()
                .startsWith("4.");

        assertEquals(
                hasTags ? new JsonPrimitive("AudioVisual") : null, amp.json().get("semanticEquipmentTag"));
        assertEquals(
                hasTags ? new JsonPrimitive("NetworkAppliance") : null,
                amp.bridge().json().get("semanticEquipmentTag"));
        assertEquals("output-1#gain", amp.channels().keySet().iterator().next());
    }

    @Test
    void anItemInFahrenheitKeepsItsUnit() throws IOException {
        RealThing amp = openhab.connect(new AshlyNeSimulator(SimClock.system()), Map.of());
        RealItem temperature = amp.link("output-1#temperature", "\u00b0F");

        eventually(
                () -> assertTrue(temperature.json().get("state").getAsString().endsWith("\u00b0F")));
        assertEquals(
                "%.1f %unit%",
                temperature
                        .json()
                        .getAsJsonObject("stateDescription")
                        .get("pattern")
                        .getAsString());
    }

    @Test
    void namesBecomeTheCommandsOfAnItem() throws IOException {
        RealThing processor = openhab.connect(B3Simulator.answering(SimClock.system()), Map.of());
        RealItem preset = processor.link("device#preset");
        JsonObject thing = processor.json();
        thing.getAsJsonArray("channels").asList().stream()
                .map(JsonElement::getAsJsonObject)
                .filter(channel -> channel.get("id").getAsString().equals("device#preset"))
                .forEach(channel -> channel.getAsJsonObject("configuration").addProperty("names", "1=Speech, 2=Music"));
        openhab.rest().send("PUT", "things/" + processor.uid(), thing);

        eventually(() -> assertEquals(
                JsonParser.parseString(
                        "{commandOptions: [{command: '1', label: Speech}, {command: '2', label: Music}]}"),
                preset.json().get("commandDescription")));
    }
}
