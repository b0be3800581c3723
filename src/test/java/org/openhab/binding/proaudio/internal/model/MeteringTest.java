/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.proaudio.docs.Drivers;
import org.openhab.binding.proaudio.internal.model.Parameter.Metering;

class MeteringTest {
    private static Metering of(String type, String id) {
        return Drivers.of(type, Map.of("slots", "1=out"))
                .largestCatalog()
                .parameter(id)
                .orElseThrow()
                .metering()
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            b3-dsp,          output-1#level,     -12, -12, -72
            bose-esp,        output-1#level,     -12, -12, -60
            bose-powermatch, output-1#level,     -12, -12, -60
            bose-powershare, output-1#level,     -12, -12, -60
            ashly-ne,        output-1#level,     -12, -12, -40
            ashly-ne,        output-1#dsp-level, 8,   -12, -52
            ashly-ne,        input-1#level,      8,   -12, -52
            powersoft,       output-1#level,     8,      , -20
            powersoft-mezzo, output-1#level,     8,      , -20
            """)
    void eachMeterKnowsItsFullScaleAndItsSilence(
            String type, String id, double reading, Double relative, double silence) {
        Metering metering = of(type, id);
        assertEquals(Optional.ofNullable(relative), metering.relativeToFullScale(Value.of(reading)));
        assertTrue(metering.showsSilence(Value.of(silence)));
        assertFalse(metering.showsSilence(Value.of(silence + 0.5)));
        assertFalse(metering.showsSilence(Value.UNDEFINED));
    }

    @ParameterizedTest
    @ValueSource(strings = {"powersoft", "powersoft-mezzo"})
    void aSignalDetectorShowsSilenceWhileItIsOff(String type) {
        assertTrue(of(type, "output-1#signal").showsSilence(Value.OFF));
        assertFalse(of(type, "output-1#signal").showsSilence(Value.ON));
    }
}
