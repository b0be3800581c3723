/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.model.matrix;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.proaudio.docs.Drivers;
import org.openhab.binding.proaudio.internal.model.Parameter;

class CrosspointTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
            powersoft-mezzo, input-2,  output-3, in-2-out-3-gain in-2-out-3-mute
            ashly-ne,        input-2,  output-3, in-2-out-3-gain in-2-out-3-mute in-2-out-3-routed
            b3-dsp,          input-2,  output-3, in-2-out-3-enabled
            bose-powermatch, input-2,  output-3, in-2-out-3-gain in-2-out-3-mute
            bose-powershare, input-2,  output-3, in-2-out-3-gain in-2-out-3-mute
            powersoft-mezzo, input-5,  output-3, none
            powersoft-mezzo, output-2, output-3, none
            powersoft,       input-2,  output-3, none
            ashly-protea,    input-2,  output-3, none
            bose-esp,        input-2,  output-3, none
            """)
    void isFoundByItsInputAndOutput(String type, String input, String output, String names) {
        assertEquals(
                names,
                Crosspoint.find(Drivers.of(type, Map.of()).largestCatalog(), input, output)
                        .map(found ->
                                found.parameters().stream().map(Parameter::name).collect(joining(" ")))
                        .orElse("none"));
    }
}
