/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.core.library.types;

import java.math.BigDecimal;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.measure.IncommensurableException;
import javax.measure.Quantity;
import javax.measure.UnconvertibleException;
import javax.measure.Unit;
import javax.measure.format.MeasurementParseException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.core.library.unit.Units;
import org.openhab.core.types.Command;
import org.openhab.core.types.State;
import tech.units.indriya.format.SimpleUnitFormat;

/** A number with a unit. */
@NonNullByDefault
public class QuantityType<T extends Quantity<T>> extends Number implements State, Command {
    private static final long serialVersionUID = 1L;
    private static final Pattern TEXT = Pattern.compile("\\s*([-+]?[\\d.]+(?:[eE][-+]?\\d+)?)\\s*(.*?)\\s*");

    // Loading Units teaches the format their symbols.
    private static final Unit<?> NO_UNIT = Units.ONE;

    private final BigDecimal value;
    private final transient Unit<T> unit;

    public QuantityType(Number value, Unit<T> unit) {
        this.value = new BigDecimal(value.toString());
        this.unit = unit;
    }

    /** Reads a text such as {@code -20 dB}. A bare number has the unit one. */
    @SuppressWarnings("unchecked")
    public QuantityType(String text) {
        Matcher parts = TEXT.matcher(text);
        if (!parts.matches()) {
            throw new NumberFormatException("'" + text + "' is no quantity");
        }
        value = new BigDecimal(parts.group(1));
        unit = (Unit<T>) parseUnit(parts.group(2));
    }

    public Unit<T> getUnit() {
        return unit;
    }

    /** Returns null where the units measure different things. */
    @SuppressWarnings("unchecked")
    public @Nullable QuantityType<T> toUnit(Unit<?> target) {
        if (target.equals(unit)) {
            return this;
        }
        try {
            return new QuantityType<>(unit.getConverterToAny(target).convert(value), (Unit<T>) target);
        } catch (IncommensurableException | UnconvertibleException e) {
            return null;
        }
    }

    @Override
    public int intValue() {
        return value.intValue();
    }

    @Override
    public long longValue() {
        return value.longValue();
    }

    @Override
    public float floatValue() {
        return value.floatValue();
    }

    @Override
    public double doubleValue() {
        return value.doubleValue();
    }

    @Override
    public String toFullString() {
        return value.toPlainString() + (NO_UNIT.equals(unit) ? "" : " " + unit);
    }

    @Override
    public String toString() {
        return toFullString();
    }

    /** Stricter than openHAB, where 1 s also equals 1000 ms. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof QuantityType<?> quantity
                && unit.equals(quantity.unit)
                && value.compareTo(quantity.value) == 0;
    }

    @Override
    public int hashCode() {
        return Objects.hash(unit, value.stripTrailingZeros());
    }

    private static Unit<?> parseUnit(String symbol) {
        try {
            return symbol.isEmpty() ? NO_UNIT : SimpleUnitFormat.getInstance().parse(symbol);
        } catch (MeasurementParseException e) {
            throw new IllegalArgumentException("'" + symbol + "' is no unit", e);
        }
    }
}
