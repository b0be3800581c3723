/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.sim.b3;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** The settings of a simulated B3 unit, by the module and parameter numbers of the vendor's appendices. */
@NonNullByDefault
final class B3Memory {
    static final int INPUT = 299;
    static final int OUTPUT = 295;
    static final int AUTOMIXER = 161;
    static final int MIXER = 166;
    /** Voice tracking has no module number; V1 frames cannot name this one. */
    static final int TRACKING = 0x10000;

    private static final int EQ_BANDS = 8;

    /** The modules that exist once for each channel, with the number of the first. */
    enum Strip {
        EXPANDER(1),
        COMPRESSOR(33),
        AGC(65),
        INPUT_EQ(97),
        FEEDBACK(129),
        FILTERS(167),
        OUTPUT_EQ(199),
        DELAY(231),
        LIMITER(263);

        final int first;

        Strip(int first) {
            this.first = first;
        }
    }

    /** One value. The index is 0 where a module has none; a crosspoint's is input + 256 * output. */
    record Cell(int module, int parameter, int index) {}

    private final int inputs;
    private final int outputs;
    private final Map<Cell, Integer> values = new HashMap<>();

    B3Memory(int inputs, int outputs) {
        this.inputs = inputs;
        this.outputs = outputs;
        for (int channel = 0; channel < inputs; channel++) {
            fill(INPUT, channel, Map.of(1, -1000, 2, 0, 3, 0, 4, 0, 5, 0, 6, 1000, 7, -4000, 9, 0, 11, 0, 12, -9600));
            fill(Strip.EXPANDER.first + channel, 0, Map.of(1, 0, 2, -6000, 3, 200, 4, 10, 5, 200));
            fill(Strip.COMPRESSOR.first + channel, 0, Map.of(1, 0, 2, -1000, 3, 200, 4, 10, 5, 200, 6, 0));
            fill(Strip.AGC.first + channel, 0, Map.of(1, 1, 2, -5000, 3, -2000, 4, 200, 5, 100, 6, 1000));
            fill(Strip.FEEDBACK.first + channel, 0, Map.of(1, 1, 8, -600, 9, 1200, 10, -3000));
            fillEqualizer(Strip.INPUT_EQ.first + channel);
            fill(AUTOMIXER, channel, Map.of(6, 0));
            for (int output = 0; output < outputs; output++) {
                fill(MIXER, channel + 256 * output, Map.of(1, channel == output ? 1 : 0));
            }
            for (int parameter : new int[] {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 17}) {
                fill(TRACKING, channel, Map.of(parameter, 0));
            }
        }
        for (int channel = 0; channel < outputs; channel++) {
            fill(OUTPUT, channel, Map.of(1, -2000, 2, 0, 4, 0, 5, 0, 7, 0, 8, -9600));
            fill(Strip.FILTERS.first + channel, 0, Map.of(3, 12, 4, 20, 0x13, 12, 0x14, 20000));
            fill(Strip.DELAY.first + channel, 0, Map.of(1, 0, 2, 0, 3, 0));
            fillEqualizer(Strip.OUTPUT_EQ.first + channel);
        }
    }

    B3Memory copy() {
        B3Memory copy = new B3Memory(inputs, outputs);
        copy.values.putAll(values);
        return copy;
    }

    /** Whether the first word of a V1 frame selects a channel, band or crosspoint. */
    static boolean indexed(int module, int parameter) {
        boolean equalizer = within(module, Strip.INPUT_EQ) || within(module, Strip.OUTPUT_EQ);
        return module == INPUT
                || module == OUTPUT
                || module == AUTOMIXER
                || module == MIXER
                || equalizer && parameter != 1;
    }

    static boolean within(int module, Strip strip) {
        return module >= strip.first && module < strip.first + 32;
    }

    /** Modules whose tables are unpublished take any parameter. */
    boolean has(Cell cell) {
        int module = cell.module();
        return values.containsKey(cell)
                || module == 296
                || module >= 162 && module <= 165
                || within(module, Strip.LIMITER) && module - Strip.LIMITER.first < outputs;
    }

    int get(Cell cell) {
        return values.getOrDefault(cell, 0);
    }

    void put(Cell cell, int value) {
        values.put(cell, value);
    }

    private void fillEqualizer(int module) {
        fill(module, 0, Map.of(1, 0));
        for (int band = 0; band < EQ_BANDS; band++) {
            fill(module, band, Map.of(2, 0, 3, 63 << band, 4, 0, 5, 141, 6, 0));
        }
    }

    private void fill(int module, int index, Map<Integer, Integer> defaults) {
        defaults.forEach((parameter, value) -> values.put(new Cell(module, parameter, index), value));
    }
}
