/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.model;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.model.text.Numbers;

/**
 * A number that is refused outside its range and rounded to the nearest step inside it.
 *
 * @param zeroIsOff whether the first step is a 0 that stands apart from the range of the others
 */
@NonNullByDefault
public record Numeric(ValueGrid steps, Measure measure, boolean zeroIsOff) implements Scale {
    public Numeric(ValueGrid steps, Measure measure) {
        this(steps, measure, false);
    }

    /** Also takes 0 for "off". What lies between that and the range is refused, since either guess could be wrong. */
    public static Numeric orOff(ValueGrid range, Measure measure) {
        return new Numeric(
                ValueGrid.of(range.count() + 1, index -> index == 0 ? 0 : range.at(index - 1)), measure, true);
    }

    public static Numeric of(double min, double max, double spacing, Measure measure) {
        return new Numeric(ValueGrid.even(min, max, spacing), measure);
    }

    /** A count or a slot number. A fraction is refused and not rounded, since preset 2.5 is neither 2 nor 3. */
    public static Numeric whole(int min, int max) {
        return of(min, max, 1, Measure.NONE);
    }

    @Override
    public Value accept(Value value) {
        if (value instanceof Value.Amount amount && covers(amount.number())) {
            Value step = Value.of(steps.at(steps.nearest(amount.number())));
            if (step.equals(value) || !isWhole()) {
                return step;
            }
        }
        throw ValueException.of(value, this);
    }

    /** A refusal quotes what was {@code given}, which may have had another unit. */
    public Value accept(Value value, Object given) {
        try {
            return accept(value);
        } catch (ValueException e) {
            throw ValueException.of(given, this);
        }
    }

    @Override
    public Value parse(String text) {
        return Value.of(measure.parse(text).orElseThrow(() -> ValueException.of(text, this)));
    }

    @Override
    public String describe() {
        return (isWhole() ? "a whole number from " : "") + Numbers.format(rangeStart()) + " to "
                + measure.format(steps.max()) + (zeroIsOff ? "; 0 is off" : "");
    }

    @Override
    public boolean confirms(Value written, Value held) {
        return held instanceof Value.Amount amount && steps.sameStep(written.asDouble(), amount.number());
    }

    @Override
    public boolean blurs(Value written, Value told) {
        return told instanceof Value.Amount amount && steps.withinBlur(written.asDouble(), amount.number());
    }

    @Override
    public String format(Value value) {
        return value instanceof Value.Amount amount ? measure.format(amount.number()) : value.toString();
    }

    private boolean covers(double number) {
        return steps.covers(number) && (number == 0 || number >= rangeStart());
    }

    private double rangeStart() {
        return steps.at(zeroIsOff ? 1 : 0);
    }

    private boolean isWhole() {
        return measure == Measure.NONE && steps.spacing().orElse(0.0) == 1;
    }
}
