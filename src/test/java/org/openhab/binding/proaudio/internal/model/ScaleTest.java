/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.proaudio.internal.settings.IdPattern;

class ScaleTest {
    @ParameterizedTest
    @CsvSource({"-20.24, -20", "-20.25, -20.5", "99, 12", "-60.2, -60", "-60.25, -60.5", "-999, -60.5"})
    void aFaderRoundsToTheNearestStepAndTiesDownward(double asked, double held) {
        assertEquals(Value.of(held), Fader.withOff(-60, 12, 0.5).accept(Value.of(asked)));
    }

    @ParameterizedTest
    @CsvSource({
        "0.01, -20, -19.98, true",
        "0.01, -20, -20.02, true",
        "0.01, -20, -19.97, false",
        "0.01, -20, -20.03, false",
        "0.01, -60, -60.01, true",
        "0.01, 12, 12.02, true",
        "0.1, -20, -19.9, false"
    })
    void aReadBackWithinTwoHundredthsConfirmsOnFineSteps(
            double spacing, double written, double read, boolean confirms) {
        assertEquals(confirms, Fader.of(-60, 12, spacing).confirms(Value.of(written), Value.of(read)));
        assertEquals(
                confirms, Numeric.of(-60, 12, spacing, Measure.DECIBEL).confirms(Value.of(written), Value.of(read)));
    }

    @Test
    void everyStepOfAFineScaleIsItsOwnNearest() {
        ValueGrid steps = ValueGrid.even(-60, 15, 0.01);
        assertEquals(7501, steps.count());
        for (int hundredths = -6000; hundredths <= 1500; hundredths++) {
            assertEquals(hundredths / 100.0, steps.at(steps.nearest(hundredths / 100.0)));
        }
    }

    @Test
    void aChoiceTakesItsLabelOrItsValueInAnyCase() {
        Choice types = Choice.of(4, "Low Shelf", "Bell");
        assertEquals(Value.of("low-shelf"), types.parse(" LOW shelf"));
        assertEquals(5, types.encode(Value.of("bell")));
        assertEquals(Value.UNDEFINED, types.decode(6));
        assertEquals(
                "'notch' is not allowed; expected one of low-shelf, bell",
                assertThrows(ValueException.class, () -> types.parse("notch")).getMessage());
    }

    @Test
    void textSaysWhyItIsRefused() {
        Text name = Text.ascii(4);
        assertEquals(
                "The text has 5 characters; expected up to 4 characters from ' ' to '~'",
                assertThrows(ValueException.class, () -> name.accept(Value.of("Stage")))
                        .getMessage());
        assertEquals(
                "The device has no character U+000D; expected up to 4 characters from ' ' to '~'",
                assertThrows(ValueException.class, () -> name.accept(Value.of("a\rb")))
                        .getMessage());
    }

    @ParameterizedTest
    @CsvSource({
        "*, output-1#gain, true",
        "output-1#peq-*, output-1#peq-3-gain, true",
        "output-1#*, output-10#gain, false",
        "*#limiter-*, output-2#limiter-threshold, true",
        "*#gain, output-1#peq-3-gain, false",
        "OUTPUT-1#Gain, output-1#gain, true",
        "ab*ba, aba, false",
        "output-1#g..n, output-1#gain, false"
    })
    void patternsMatchWholeIds(String pattern, String id, boolean matches) {
        assertEquals(matches, new IdPattern(pattern).matches(id));
    }
}
