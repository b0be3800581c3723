/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.model;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.model.text.Numbers;

/** The values that a device can hold for a number, in rising order and counted from 0. */
@NonNullByDefault
public final class ValueGrid {
    /** A device that holds a float may cut off digits on the way in and again on the way out. */
    private static final double BLUR = 0.02;

    private final int count;
    private final IntToDoubleFunction values;
    private final double spacing;
    private final double min;
    private final double max;

    private ValueGrid(int count, IntToDoubleFunction values, double spacing) {
        if (count < 1) {
            throw new IllegalArgumentException("A scale needs at least one step");
        }
        this.count = count;
        this.values = values;
        this.spacing = spacing;
        min = at(0);
        max = at(count - 1);
    }

    public static ValueGrid even(double min, double max, double spacing) {
        return new ValueGrid(
                Math.toIntExact(Math.round((max - min) / spacing) + 1), index -> min + index * spacing, spacing);
    }

    public static ValueGrid of(double... values) {
        for (int index = 1; index < values.length; index++) {
            if (values[index] <= values[index - 1]) {
                throw new IllegalArgumentException("Steps must rise: " + Arrays.toString(values));
            }
        }
        double[] table = values.clone();
        return new ValueGrid(table.length, index -> table[index], 0);
    }

    public static ValueGrid of(int count, IntToDoubleFunction formula) {
        return of(IntStream.range(0, count).mapToDouble(formula).toArray());
    }

    public int count() {
        return count;
    }

    public double at(int index) {
        return Numbers.tidy(values.applyAsDouble(Objects.checkIndex(index, count)));
    }

    public double min() {
        return min;
    }

    public double max() {
        return max;
    }

    /** The distance between neighbours, where it is always the same. */
    public Optional<Double> spacing() {
        return spacing > 0 ? Optional.of(spacing) : Optional.empty();
    }

    public boolean covers(double value) {
        return value >= min() && value <= max();
    }

    /** The index of the highest step that is not above the value; -1 if there is none. */
    public int floor(double value) {
        int low = -1;
        int high = count - 1;
        if (spacing > 0 && covers(value)) {
            // Rounding can put the quotient one step off.
            int quotient = (int) ((value - min) / spacing);
            low = Math.max(quotient - 2, low);
            high = Math.min(quotient + 1, high);
        }
        while (low < high) {
            int middle = low + (high - low + 1) / 2;
            if (at(middle) <= value) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }

    /** The index of the closest step; of two, the lower. */
    public int nearest(double value) {
        int below = Math.max(floor(value), 0);
        boolean aboveIsCloser =
                below < count - 1 && Numbers.tidy(at(below + 1) - value) < Numbers.tidy(value - at(below));
        return aboveIsCloser ? below + 1 : below;
    }

    /** How far a reading may lie from the step that the device holds; 0 unless the steps are finer than that. */
    private double blur() {
        return spacing > 0 && spacing <= BLUR ? BLUR : 0;
    }

    boolean withinBlur(double one, double other) {
        return one == other || Numbers.tidy(Math.abs(one - other)) <= blur();
    }

    boolean sameStep(double one, double other) {
        return withinBlur(one, other) || covers(one) && covers(other) && nearest(one) == nearest(other);
    }
}
