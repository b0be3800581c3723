/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.channel;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.model.ValueException;
import org.openhab.core.library.types.QuantityType;
import org.openhab.core.library.unit.Units;

class PowerRatiosTest {
    @Test
    void aRatioPlusOrMinusARoundNumberNeverRaisesAnyLevel() {
        for (int tenths = -1000; tenths < 0; tenths++) {
            double level = tenths / 10.0;
            for (String added : List.of("-10", "-6", "-3", "-1.5", "-1", "-0.5", "0", "0.5", "1", "3")) {
                BigDecimal asked = ratio(level).add(new BigDecimal(added));
                if (asked.doubleValue() > level) {
                    assertRefused(asked, Value.of(level));
                }
            }
        }
    }

    @Test
    void theRatioOfAnotherLevelIsRecognisedToo() {
        for (int halves = -160; halves < 0; halves++) {
            BigDecimal asked = ratio(halves / 2.0).subtract(new BigDecimal(3));
            assertRefused(asked, Value.of(-90));
            assertRefused(asked, Value.UNDEFINED);
        }
    }

    @ParameterizedTest(name = "{2}")
    @CsvSource({
        "-2.9999, -40, 3 less",
        "-2.9999 dB, -40, 3 less with the unit added",
        "-2.99, -20, 3 less as a double",
        "-0.0999, -40, 0.1 less",
        "0.001, -30, the mean of equal levels",
        "1.0E-4, -40, the same with an exponent",
        "0.00055, -30, the mean of -30 dB and -40 dB",
        "0.376187, -6, the mean of -3 dB and -6 dB",
        "-2.99945, -30, 3 less than a mean",
        "0.00005, -40, half"
    })
    void otherResultsAreRefused(String asked, double level, String name) {
        assertRefused(asked, Value.of(level));
    }

    @Test
    void aFallIsNeverRefused() {
        assertTaken(ratio(-1).subtract(new BigDecimal(3)), -1);
    }

    @Test
    void everyLevelInTenthsCanBeReachedFromEveryOther() {
        for (int from = -600; from <= 150; from += 5) {
            for (int to = from; to <= 150; to++) {
                assertTaken(BigDecimal.valueOf(to, 1), from / 10.0);
            }
        }
    }

    @Test
    void smallStepsPassWithTheirRoundingErrors() {
        for (double step : new double[] {0.01, 0.1, 0.25, 0.3}) {
            for (double level = -80; level < 15; level += step) {
                double shown = Math.rint(level * 100) / 100;
                assertTaken(shown + step, shown);
            }
        }
    }

    /** A calculated level has any decimals, so a few of the largest leaps resemble a mean of ratios. */
    @Test
    void calculatedLevelsRarelyResembleARatio() {
        Random random = new Random(1);
        int refused = 0;
        for (int trial = 0; trial < 10_000; trial++) {
            try {
                PowerRatios.refuseRise(String.valueOf(-60 * random.nextDouble()), Value.of(-random.nextInt(60)));
            } catch (ValueException e) {
                refused++;
            }
        }
        assertTrue(refused < 100, refused + " of 10000");
    }

    @ParameterizedTest
    @CsvSource({"INCREASE", "NaN", "1e999", "1e-99", "''", "-", "'-2,5'", "99999999999999999999"})
    void otherTextIsLeftToTheScale(String text) {
        assertTaken(text, -40);
    }

    /** As a rule gets it from {@code state as Number}. */
    private static BigDecimal ratio(double level) {
        return new BigDecimal(
                new QuantityType<>(level, Units.DECIBEL).toUnit(Units.ONE).toFullString());
    }

    private static void assertRefused(Object asked, Value level) {
        assertThrows(
                ValueException.class, () -> PowerRatios.refuseRise(asked.toString(), level), asked + " at " + level);
    }

    private static void assertTaken(Object asked, double level) {
        assertDoesNotThrow(() -> PowerRatios.refuseRise(asked.toString(), Value.of(level)), asked + " at " + level);
    }
}
