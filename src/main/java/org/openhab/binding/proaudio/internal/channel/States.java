/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.channel;

import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import javax.measure.Unit;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.command.Controllable;
import org.openhab.binding.proaudio.internal.model.Fader;
import org.openhab.binding.proaudio.internal.model.Measure;
import org.openhab.binding.proaudio.internal.model.Numeric;
import org.openhab.binding.proaudio.internal.model.Scale;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.model.ValueException;
import org.openhab.binding.proaudio.internal.model.View;
import org.openhab.binding.proaudio.internal.model.text.Numbers;
import org.openhab.core.library.types.DecimalType;
import org.openhab.core.library.types.IncreaseDecreaseType;
import org.openhab.core.library.types.OnOffType;
import org.openhab.core.library.types.PercentType;
import org.openhab.core.library.types.QuantityType;
import org.openhab.core.library.types.StringType;
import org.openhab.core.library.unit.MetricPrefix;
import org.openhab.core.library.unit.SIUnits;
import org.openhab.core.library.unit.Units;
import org.openhab.core.types.Command;
import org.openhab.core.types.State;
import org.openhab.core.types.UnDefType;

/** Converts between openHAB's states and commands and the values of parameters. */
@NonNullByDefault
public final class States {
    private static final Numeric ANY_LEVEL = Numeric.of(0, 0, 1, Measure.DECIBEL);
    private static final Numeric ANY_CHANGE = Numeric.of(-200, 200, 0.01, Measure.DECIBEL);
    /** Decibels have none, because openHAB would calculate with their power ratios. */
    private static final Map<Measure, Unit<?>> UNITS = Map.of(
            Measure.HERTZ, Units.HERTZ,
            Measure.MILLISECOND, MetricPrefix.MILLI(Units.SECOND),
            Measure.SECOND, Units.SECOND,
            Measure.VOLT, Units.VOLT,
            Measure.OHM, Units.OHM,
            Measure.CELSIUS, SIUnits.CELSIUS);

    private States() {}

    /** Whether openHAB gets a quantity, and not a plain number. */
    static boolean hasUnit(Measure measure) {
        return UNITS.containsKey(measure);
    }

    static boolean isInDecibels(View view) {
        return measureOf(view.scale()).isDecibel();
    }

    static State of(View view, Value value) {
        if (value instanceof Value.Flag flag) {
            return flag.on() ? OnOffType.ON : OnOffType.OFF;
        }
        if (value instanceof Value.Words words) {
            return new StringType(words.text());
        }
        if (!(value instanceof Value.Amount amount) || !Double.isFinite(amount.number())) {
            return UnDefType.UNDEF;
        }
        BigDecimal number = Numbers.decimal(amount.number());
        if (view.form() == View.Form.VOLUME) {
            return new PercentType(number);
        }
        Unit<?> unit = UNITS.get(measureOf(view.scale()));
        return unit == null ? new DecimalType(number) : new QuantityType<>(number, unit);
    }

    /** Completes with what the device holds afterwards. After a refusal the old state is published again. */
    static CompletableFuture<Value> send(Controllable device, String id, Object given) {
        Optional<View> view = device.find(id);
        Command command = asCommand(given);
        try {
            if (view.isEmpty() || command instanceof StringType || command instanceof IncreaseDecreaseType) {
                return device.set(id, command.toFullString());
            }
            Value value = valueOf(view.get().scale(), command);
            if (command instanceof QuantityType && view.get().scale() instanceof Numeric range) {
                range.accept(value, command);
            }
            return device.set(id, value);
        } catch (ValueException e) {
            device.reject(id);
            return CompletableFuture.failedFuture(e);
        }
    }

    /** The level in dB that a rule asks of a fader. Throws a {@link ValueException} for anything else. */
    public static double levelOf(Number given) {
        return valueOf(ANY_LEVEL, asCommand(given)).asDouble();
    }

    /** A change in dB, as a rule passes it or a user types it. Throws a {@link ValueException} for anything else. */
    public static double changeOf(Object given) {
        return ANY_CHANGE.accept(valueOf(ANY_CHANGE, asCommand(given)), given).asDouble();
    }

    /** What a rule passes to an action. openHAB's own types keep their unit, so that it can be checked. */
    public static Command asCommand(Object given) {
        if (given instanceof Command command) {
            return command;
        }
        return new StringType(
                given instanceof Number number ? Value.of(number.doubleValue()).toString() : given.toString());
    }

    /** Throws a {@link ValueException} for a command that makes no sense for the scale. */
    public static Value valueOf(Scale scale, Command command) {
        Measure measure = measureOf(scale);
        if (command instanceof OnOffType) {
            return Value.of(command == OnOffType.ON);
        }
        if (command instanceof QuantityType<?> quantity) {
            return Value.of(convert(quantity, measure));
        }
        if (command instanceof PercentType && measure != Measure.PERCENT) {
            throw percentRefused();
        }
        if (command instanceof DecimalType decimal) {
            return Value.of(decimal.doubleValue());
        }
        return scale.parse(command.toFullString());
    }

    private static Measure measureOf(Scale scale) {
        if (scale instanceof Numeric numeric) {
            return numeric.measure();
        }
        return scale instanceof Fader ? Measure.DECIBEL : Measure.NONE;
    }

    private static double convert(QuantityType<?> quantity, Measure measure) {
        Unit<?> given = quantity.getUnit();
        if (given.equals(Units.PERCENT) && measure != Measure.PERCENT) {
            throw percentRefused();
        }
        if (measure.isDecibel() && given.equals(Units.ONE)) {
            throw new ValueException("A quantity without a unit is a power ratio, not a level; send a plain number");
        }
        Unit<?> wanted = unitOf(measure);
        if (given.equals(wanted)) {
            return quantity.doubleValue();
        }
        // openHAB would convert between dimensionless units, such as % to dB, which is never what the user meant.
        QuantityType<?> converted = wanted.isCompatible(Units.ONE) ? null : quantity.toUnit(wanted);
        if (converted == null) {
            throw new ValueException("'" + quantity + "' is not allowed; expected "
                    + (measure == Measure.NONE ? "a plain number" : "a value in " + measure.symbol()));
        }
        return converted.doubleValue();
    }

    private static Unit<?> unitOf(Measure measure) {
        if (measure.isDecibel()) {
            return Units.DECIBEL;
        }
        return measure == Measure.PERCENT ? Units.PERCENT : UNITS.getOrDefault(measure, Units.ONE);
    }

    private static ValueException percentRefused() {
        return new ValueException("This channel takes no percentage; a volume channel does");
    }
}
