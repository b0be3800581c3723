/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.action;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.core.library.types.DecimalType;
import org.openhab.core.library.types.OnOffType;

/** Inputs as REST, Main UI and scripts hand them over. */
class InputsTest {
    private static String refusal(Executable read) {
        return assertThrows(ControlException.class, read).text();
    }

    @Test
    void switches() {
        Stream.of("ON", " true", "Yes", "1", 1.0, true, OnOffType.ON)
                .forEach(given -> assertTrue(Inputs.flag("x", given), given.toString()));
        Stream.of("OFF", "false ", "no", "0", 0.0, false, OnOffType.OFF)
                .forEach(given -> assertFalse(Inputs.flag("x", given), given.toString()));
        assertEquals(
                "The input x cannot be 'enabled'; expected ON, OFF, true or false",
                refusal(() -> Inputs.flag("x", "enabled")));
    }

    @Test
    void wholeNumbers() {
        Stream.of("3", "3.0", " 3,0 ", 3, 3L, 3.0, new BigDecimal("3.00"), new DecimalType(3))
                .forEach(given -> assertEquals(3, Inputs.integer("x", given), given.toString()));
        Stream.of(2.7, "three", "1,000", 4_294_967_299L, true)
                .forEach(given -> assertEquals(
                        "The input x cannot be '" + given + "'; expected a whole number",
                        refusal(() -> Inputs.optionalInteger("x", given))));
    }

    @Test
    void aFieldThatWasLeftEmpty() {
        assertEquals(Optional.empty(), Inputs.optionalFlag("x", ""));
        assertEquals(Optional.empty(), Inputs.optionalInteger("x", null));
        assertEquals("The input x is missing", refusal(() -> Inputs.flag("x", " ")));
        assertEquals("The input x is missing", refusal(() -> Inputs.integer("x", null)));
        assertEquals("The input x is missing", refusal(() -> Inputs.text("x", null)));
    }

    @Test
    void textThatJsonGaveAsANumberOrAList() {
        assertEquals("2024", Inputs.text("x", 2024.0));
        assertEquals("-30, 1.5", Inputs.text("x", List.of(-30.0, 1.5)));
        assertEquals(" 2.0 ", Inputs.text("x", " 2.0 "));
    }

    @Test
    void oversizedTextIsNotRepeated() {
        assertEquals(
                "The input x is longer than 4000 characters", refusal(() -> Inputs.text("x", "7".repeat(100_000))));
    }
}
