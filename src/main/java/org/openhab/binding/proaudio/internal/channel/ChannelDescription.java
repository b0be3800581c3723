/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.channel;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.proaudio.internal.command.DeviceControl;
import org.openhab.binding.proaudio.internal.model.Fader;
import org.openhab.binding.proaudio.internal.model.Measure;
import org.openhab.binding.proaudio.internal.model.Numeric;
import org.openhab.binding.proaudio.internal.model.Option;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.model.ValueGrid;
import org.openhab.binding.proaudio.internal.model.View;
import org.openhab.binding.proaudio.internal.model.text.Numbers;
import org.openhab.core.types.StateDescription;
import org.openhab.core.types.StateDescriptionFragmentBuilder;
import org.openhab.core.types.StateOption;

/** The range, step, pattern and options of one channel. */
@NonNullByDefault
public final class ChannelDescription {
    private static final int MAX_DECIMALS = 3;

    private final DeviceControl<?> device;
    private final View view;

    public ChannelDescription(DeviceControl<?> device, View view) {
        this.device = device;
        this.view = view;
    }

    public @Nullable StateDescription state() {
        StateDescriptionFragmentBuilder description = StateDescriptionFragmentBuilder.create()
                .withReadOnly(!view.parameter().access().writable())
                .withOptions(options());
        if (view.form() == View.Form.VOLUME) {
            describeNumber(description, ValueGrid.even(0, 100, 1), 0, 100, Measure.PERCENT);
        } else if (view.scale() instanceof Fader fader) {
            double cap = device.settings().rangeOf(view.parameter()).max();
            double highest = fader.steps().at(Math.max(fader.steps().floor(cap), 0));
            describeNumber(description, fader.steps(), reaching(fader.lowest(), Math::min), highest, Measure.DECIBEL);
        } else if (view.scale() instanceof Numeric numeric) {
            ValueGrid steps = numeric.steps();
            describeNumber(
                    description,
                    steps,
                    reaching(steps.min(), Math::min),
                    reaching(steps.max(), Math::max),
                    numeric.measure());
        }
        return description.build().toStateDescription();
    }

    /** The names that the device or the user gives; without any, a picker lists every step. */
    public List<StateOption> options() {
        List<Option> named = device.options(view.parameter());
        if (named.isEmpty() && is(WidgetKind.PICKER) && view.scale() instanceof Numeric numeric) {
            return IntStream.range(0, numeric.steps().count())
                    .mapToObj(index -> unnamed(numeric, numeric.steps().at(index)))
                    .toList();
        }
        return named.stream()
                .map(option -> new StateOption(option.value(), option.label()))
                .toList();
    }

    private StateOption unnamed(Numeric scale, double step) {
        String number = Numbers.format(step);
        String withUnit = scale.measure().format(step);
        String label =
                switch (view.parameter().role()) {
                    case PRESET -> "Preset " + number;
                    case SOURCE -> "Source " + number;
                    default -> withUnit;
                };
        // A bare number would be taken in the item's unit.
        return new StateOption(States.hasUnit(scale.measure()) ? withUnit : number, label);
    }

    /**
     * Widens the range to include the current value: Main UI's slider sends its bound as a command if the state is
     * outside.
     */
    private double reaching(double bound, DoubleBinaryOperator outer) {
        return view.parameter().access().writable()
                        && device.value(view) instanceof Value.Amount held
                        && Double.isFinite(held.number())
                ? outer.applyAsDouble(bound, held.number())
                : bound;
    }

    private void describeNumber(
            StateDescriptionFragmentBuilder description, ValueGrid steps, double min, double max, Measure measure) {
        Optional<BigDecimal> spacing = steps.spacing().map(Numbers::decimal);
        int decimals = Math.min(spacing.map(BigDecimal::scale).orElseGet(() -> decimalsOf(steps)), MAX_DECIMALS);
        // Without a step, a slider rounds its ends to whole numbers that lie outside the range.
        spacing.or(() -> Optional.of(BigDecimal.ONE.movePointLeft(decimals)).filter(fine -> is(WidgetKind.SLIDER)))
                .ifPresent(description::withStep);
        // A pattern with a unit converts to that unit, and people have their own for temperatures.
        String symbol = measure == Measure.CELSIUS ? "%unit%" : measure.symbol().replace("%", "%%");
        description
                .withMinimum(Numbers.decimal(min))
                .withMaximum(Numbers.decimal(max))
                .withPattern(("%." + decimals + "f " + symbol).strip());
    }

    private boolean is(WidgetKind control) {
        return WidgetKind.of(view).equals(Optional.of(control));
    }

    private static int decimalsOf(ValueGrid steps) {
        return IntStream.range(0, steps.count())
                .map(index -> Numbers.decimal(steps.at(index)).scale())
                .max()
                .orElse(0);
    }
}
