/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.model.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumbersTest {
    @ParameterizedTest
    @CsvSource({
        "0, 0",
        "-0.0, 0",
        "100, 100",
        "-20.5, -20.5",
        "0.07, 0.07",
        "66.667, 66.667",
        "-0.001, -0.001",
        "0.0125, 0.0125",
        "3e9, 3000000000"
    })
    void aDecimalHasNoTrailingZerosAndNoExponent(double number, String text) {
        assertEquals(text, Numbers.decimal(number).toString());
    }
}
