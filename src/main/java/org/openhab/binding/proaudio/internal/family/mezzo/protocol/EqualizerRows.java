/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.mezzo.protocol;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.model.Measure;
import org.openhab.binding.proaudio.internal.model.Numeric;

/**
 * The rows of one of an output's two equalizers. A slot counts the bands of all outputs.
 *
 * @param name what the ids of its parameters start with
 */
@NonNullByDefault
record EqualizerRows(String name, Row enabled, Row type, Row q, Row slope, Row frequency, Row gain) {
    static final List<EqualizerRows> ALL = List.of(
            new EqualizerRows(
                    "PEQ",
                    Row.USER_EQ_ENABLED,
                    Row.USER_EQ_TYPE,
                    Row.USER_EQ_Q,
                    Row.USER_EQ_SLOPE,
                    Row.USER_EQ_FREQUENCY,
                    Row.USER_EQ_GAIN),
            new EqualizerRows(
                    "Source PEQ",
                    Row.SOURCE_EQ_ENABLED,
                    Row.SOURCE_EQ_TYPE,
                    Row.SOURCE_EQ_Q,
                    Row.SOURCE_EQ_SLOPE,
                    Row.SOURCE_EQ_FREQUENCY,
                    Row.SOURCE_EQ_GAIN));

    static final Numeric FREQUENCY = Numeric.of(20, 20_000, 1, Measure.HERTZ);
    static final Numeric GAIN = Numeric.of(-15, 15, 0.1, Measure.DECIBEL);
    static final Numeric Q = Numeric.of(0.1, 10, 0.01, Measure.NONE);

    int bands() {
        return gain.count / Row.SLOTS;
    }

    List<Field> band(int slot) {
        return Stream.of(enabled, type, q, slope, frequency, gain)
                .map(row -> row.at(slot))
                .toList();
    }
}
