/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.openhab.binding.proaudio.testing.Eventually.eventually;

import com.google.gson.JsonObject;

/** An item in a {@link RealOpenhab}. States and commands are text, as in the REST API. */
public record RealItem(Rest rest, String name) {
    public void command(String command) {
        rest.send("POST", "items/" + name, command);
    }

    public String state() {
        return json().get("state").getAsString();
    }

    /** With {@code stateDescription}, where the channel has one. */
    public JsonObject json() {
        return rest.get("items/" + name).getAsJsonObject();
    }

    public void awaitState(String expected) {
        eventually(() -> assertEquals(expected, state(), name));
    }

    /** Waits for the state's number, whatever its unit and trailing zeros. */
    public void awaitNumber(double expected, double tolerance) {
        eventually(() -> {
            String state = state();
            assertTrue(state.matches("-?\\d.*"), name + " is " + state);
            assertEquals(expected, Double.parseDouble(state.split(" ")[0]), tolerance, name);
        });
    }
}
