/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.model;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.model.text.Numbers;

/**
 * A level in dB that {@code maxGain} caps, clamped to its range. To drivers "off" is {@link #OFF}; everyone
 * else sees it as one step below the lowest audible level.
 *
 * @param steps the audible levels
 * @param offStopsShort whether the device cannot safely be sent "off", and may go to its lowest audible level instead
 */
@NonNullByDefault
public record Fader(ValueGrid steps, boolean hasOff, boolean offStopsShort) implements Scale {
    public static final Value OFF = Value.of(Double.NEGATIVE_INFINITY);

    public Fader(ValueGrid steps, boolean hasOff) {
        this(steps, hasOff, false);
    }

    public static Fader of(double min, double max, double spacing) {
        return new Fader(ValueGrid.even(min, max, spacing), false);
    }

    public static Fader withOff(double min, double max, double spacing) {
        return new Fader(ValueGrid.even(min, max, spacing), true);
    }

    /** Off, where there is such a thing. */
    public double lowest() {
        return hasOff ? Numbers.tidy(2 * steps.at(0) - steps.at(1)) : steps.min();
    }

    /** The highest level that the device may hold once it has obeyed "off". */
    public double afterOff() {
        return offStopsShort ? steps.min() : lowest();
    }

    /** The closest level that the device can hold. */
    public double nearest(double decibels) {
        double step = steps.at(steps.nearest(decibels));
        return decibels <= Numbers.tidy((lowest() + steps.min()) / 2) ? lowest() : step;
    }

    /** Whether a level that was read is above the other by more than a reading may be off. */
    public boolean exceeds(double read, double level) {
        return read > level && !steps.withinBlur(read, level);
    }

    public Value toDevice(Value shown) {
        return hasOff && shown.asDouble() <= lowest() ? OFF : shown;
    }

    public Value fromDevice(Value held) {
        return held.equals(OFF) ? Value.of(lowest()) : held;
    }

    @Override
    public Value accept(Value value) {
        if (value instanceof Value.Amount amount && !Double.isNaN(amount.number())) {
            return Value.of(nearest(amount.number()));
        }
        throw ValueException.of(value, this);
    }

    @Override
    public Value parse(String text) {
        return Value.of(Measure.DECIBEL.parse(text).orElseThrow(() -> ValueException.of(text, this)));
    }

    @Override
    public String describe() {
        String range = Numbers.format(steps.min()) + " to " + Measure.DECIBEL.format(steps.max());
        return hasOff ? range + "; " + Numbers.format(lowest()) + " is off" : range;
    }

    @Override
    public boolean confirms(Value written, Value held) {
        return held instanceof Value.Amount amount
                && (steps.sameStep(written.asDouble(), amount.number())
                        || written.asDouble() == lowest() && amount.number() <= afterOff());
    }

    @Override
    public boolean blurs(Value written, Value told) {
        return told instanceof Value.Amount amount && steps.withinBlur(written.asDouble(), amount.number());
    }

    @Override
    public String format(Value value) {
        return value instanceof Value.Amount amount ? Measure.DECIBEL.format(amount.number()) : value.toString();
    }
}
