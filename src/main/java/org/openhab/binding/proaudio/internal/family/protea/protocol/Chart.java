/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.protea.protocol;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.model.Choice;
import org.openhab.binding.proaudio.internal.model.Fader;
import org.openhab.binding.proaudio.internal.model.Measure;
import org.openhab.binding.proaudio.internal.model.Numeric;
import org.openhab.binding.proaudio.internal.model.Scale;
import org.openhab.binding.proaudio.internal.model.Toggle;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.model.ValueGrid;

/**
 * Converts between what a unit stores and what it means.
 *
 * @param decoder gives {@link Value#UNDEFINED} for what is not in the chart
 * @param toController turns a stored value into the value of its MIDI controller
 */
@NonNullByDefault
record Chart(Scale scale, IntFunction<Value> decoder, ToIntFunction<Value> encoder, IntUnaryOperator toController) {
    private static final double SAMPLE_MILLISECONDS = 1 / 48.0;
    private static final int COARSE_SAMPLES = 256;
    private static final int HIGH_SHELF_ORIGIN = 153;
    private static final int FADER_OFF = 4;
    private static final int FADER_UNITY = 64;
    /** The unit takes 123-127 as +6 dB; this is the one in the vendor's example. */
    private static final int FADER_TOP_CONTROLLER = 123;

    static final Chart MUTE = toggle(1);
    /** A unit stores whether a block is in. */
    static final Chart BYPASS = toggle(0);

    static final Chart GAIN = fader();
    static final Chart FILTER_FREQUENCY = frequencies(0, 241).sentAs(stored -> stored / 2);
    static final Chart LOW_SHELF_FREQUENCY = frequencies(0, 88);
    /** A unit may store it as its controller value or on the scale of the filters. The two ranges do not overlap. */
    static final Chart HIGH_SHELF_FREQUENCY = frequencies(HIGH_SHELF_ORIGIN, 88)
            .readAs(stored -> stored >= HIGH_SHELF_ORIGIN ? stored - HIGH_SHELF_ORIGIN : stored);

    static final Chart BANDWIDTH = numbers(0, Measure.OCTAVE, bandwidths()).sentAs(stored -> 2 * stored);
    static final Chart FILTER_GAIN =
            numbers(0, Measure.DECIBEL, ValueGrid.even(-20, 10, 0.5)).sentAs(stored -> 2 * stored);
    static final Chart SHELF_GAIN = numbers(0, Measure.DECIBEL, ValueGrid.even(-15, 15, 0.5));
    static final Chart SHELF_SLOPE =
            numbers(0, Measure.DECIBEL_PER_OCTAVE, ValueGrid.even(6, 12, 6)).sentAs(Chart::allOrNothing);
    static final Chart THRESHOLD = numbers(44, Measure.DBU, ValueGrid.even(-20, 20, 1));
    static final Chart RATIO = choice(60, "1.2:1", "1.5:1", "2:1", "3:1", "4:1", "6:1", "10:1", "20:1", "INF:1");
    static final Chart ATTACK = numbers(61, Measure.MILLISECOND, ValueGrid.of(0.5, 1, 2, 5, 10, 20, 50));
    static final Chart RELEASE = numbers(61, Measure.MILLISECOND, ValueGrid.of(10, 20, 50, 100, 200, 500, 1000));
    static final Chart LOCATION = choice(0, "Pre-EQ", "Post-EQ").sentAs(Chart::allOrNothing);
    static final Chart HIGH_PASS = cutOffs(5, 113).readAs(stored -> stored < 5 ? 0 : stored);
    static final Chart LOW_PASS =
            cutOffs(13, 124).readAs(stored -> stored == 0 || stored > 124 ? 0 : Math.max(stored, 13));
    static final Chart DELAY = delays(1, Slot.Delay.MAX_SAMPLES);
    static final Chart COARSE_DELAY = coarseDelay();
    static final Chart PRESET = numbers(0, Measure.NONE, ValueGrid.even(1, Frames.PRESETS, 1));

    Value decode(int stored) {
        return stored == Slot.UNKNOWN ? Value.UNDEFINED : decoder.apply(stored);
    }

    /** Takes a value that the scale has accepted. */
    int encode(Value value) {
        return encoder.applyAsInt(value);
    }

    private Chart sentAs(IntUnaryOperator conversion) {
        return new Chart(scale, decoder, encoder, conversion);
    }

    private Chart readAs(IntUnaryOperator alias) {
        return new Chart(scale, stored -> decode(alias.applyAsInt(stored)), encoder, toController);
    }

    private static Chart numbers(int first, Measure measure, ValueGrid steps) {
        return new Chart(
                new Numeric(steps, measure),
                stored -> stored < first || stored >= first + steps.count()
                        ? Value.UNDEFINED
                        : Value.of(steps.at(stored - first)),
                value -> first + steps.nearest(value.asDouble()),
                stored -> stored);
    }

    private static Chart toggle(int on) {
        return new Chart(
                Toggle.SWITCH,
                stored -> stored > 1 ? Value.UNDEFINED : Value.of(stored == on),
                value -> value.asBoolean() ? on : 1 - on,
                Chart::allOrNothing);
    }

    private static Chart choice(int first, String... labels) {
        Choice choice = Choice.of(first, labels);
        return new Chart(choice, choice::decode, choice::encode, stored -> stored);
    }

    /** Only even values count: linear in voltage up to unity, linear in dB above. */
    private static Chart fader() {
        ValueGrid steps = ValueGrid.of(60, index -> {
            int stored = FADER_OFF + 2 + 2 * index;
            double voltage = (double) (stored - FADER_OFF) / (FADER_UNITY - FADER_OFF);
            return (stored > FADER_UNITY ? stored - FADER_UNITY : Math.rint(200 * Math.log10(voltage))) / 10;
        });
        return new Chart(
                new Fader(steps, true),
                stored -> stored <= FADER_OFF
                        ? Fader.OFF
                        : Value.of(steps.at(Math.min((stored - FADER_OFF - 1) / 2, steps.count() - 1))),
                value -> value.equals(Fader.OFF) ? FADER_OFF : FADER_OFF + 2 + 2 * steps.nearest(value.asDouble()),
                stored -> Math.min(stored, FADER_TOP_CONTROLLER));
    }

    private static Chart frequencies(int origin, int count) {
        return numbers(
                0,
                Measure.HERTZ,
                ValueGrid.of(count, index -> Math.rint(100_000 * Math.pow(2, (origin + index - 136) / 24.0)) / 100));
    }

    /** Cut to whole hertz and three digits, as in the vendor's chart. Off is stored as 0. */
    private static Chart cutOffs(int first, int last) {
        ValueGrid steps = ValueGrid.of(last - first + 1, index -> {
            long hertz = (long) (1000 * Math.pow(2, (first + index - 72) / 12.0));
            return new BigDecimal(hertz, new MathContext(3, RoundingMode.DOWN)).doubleValue();
        });
        Chart active = numbers(first, Measure.HERTZ, steps);
        return new Chart(
                Numeric.orOff(steps, Measure.HERTZ),
                stored -> stored == 0 ? Value.of(0) : active.decode(stored),
                value -> value.asDouble() == 0 ? 0 : active.encode(value),
                stored -> stored);
    }

    private static Chart delays(int samplesPerStep, int lastStep) {
        double step = samplesPerStep * SAMPLE_MILLISECONDS;
        return numbers(0, Measure.MILLISECOND, ValueGrid.even(0, lastStep * step, step));
    }

    /** Undefined while the delay is between its steps. */
    private static Chart coarseDelay() {
        Chart steps = delays(COARSE_SAMPLES, Byte.MAX_VALUE);
        return new Chart(
                steps.scale,
                samples -> samples % COARSE_SAMPLES == 0 ? steps.decode(samples / COARSE_SAMPLES) : Value.UNDEFINED,
                value -> steps.encode(value) * COARSE_SAMPLES,
                samples -> samples / COARSE_SAMPLES);
    }

    private static ValueGrid bandwidths() {
        return ValueGrid.of(
                0.025, 0.033, 0.05, 0.067, 0.1, 0.125, 0.15, 0.175, 0.2, 0.25, 0.3, 0.333, 0.375, 0.4, 0.45, 0.5, 0.55,
                0.6, 0.667, 0.75, 0.875, 1, 1.125, 1.25, 1.333, 1.5, 1.667, 1.875, 2, 2.25, 2.5, 2.725, 3, 3.333);
    }

    private static int allOrNothing(int bit) {
        return bit * Byte.MAX_VALUE;
    }
}
