/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.sim.ashlyne;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** One value inside an option: its width in bytes, its factory setting and what the document allows in it. */
@NonNullByDefault
record Cell(int width, int initial, IntPredicate allows) {
    static final int UNITY = 8192;
    static final Cell ANY = range(0, 255, 0);
    static final Cell BIT = range(0, 1, 0);
    static final Cell WORD = word(0, 65535, 0);
    static final Cell FADER = word(7692, 8312, UNITY).or(0);
    static final Cell CHARACTER = range(0x20, 0x7A, 0).or(0);

    static Cell range(int lowest, int highest, int initial) {
        return new Cell(1, initial, value -> value >= lowest && value <= highest);
    }

    static Cell word(int lowest, int highest, int initial) {
        return new Cell(2, initial, value -> value >= lowest && value <= highest);
    }

    /** The first value is the factory setting. */
    static Cell oneOf(int... values) {
        return new Cell(1, values[0], value -> Arrays.stream(values).anyMatch(allowed -> allowed == value));
    }

    static Cell quad(int initial) {
        return new Cell(4, initial, value -> true);
    }

    static Cell real(float initial) {
        return quad(Float.floatToIntBits(initial));
    }

    Cell or(int special) {
        return new Cell(width, initial, allows.or(value -> value == special));
    }
}
