/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.handler;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.proaudio.internal.command.DeviceControl;
import org.openhab.binding.proaudio.internal.model.Fader;
import org.openhab.binding.proaudio.internal.model.Measure;
import org.openhab.binding.proaudio.internal.model.Numbers;
import org.openhab.binding.proaudio.internal.model.Numeric;
import org.openhab.binding.proaudio.internal.model.Steps;
import org.openhab.binding.proaudio.internal.model.View;
import org.openhab.core.thing.Channel;
import org.openhab.core.thing.type.DynamicStateDescriptionProvider;
import org.openhab.core.types.StateDescription;
import org.openhab.core.types.StateDescriptionFragmentBuilder;
import org.openhab.core.types.StateOption;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Gives each channel the range, step and options of its parameter. */
@Component(service = DynamicStateDescriptionProvider.class)
@NonNullByDefault
public final class StateDescriptions implements DynamicStateDescriptionProvider {
    private static final int MAX_DECIMALS = 3;

    private final HandlerContext context;

    @Activate
    public StateDescriptions(@Reference HandlerContext context) {
        this.context = context;
    }

    @Override
    public @Nullable StateDescription getStateDescription(
            Channel channel, @Nullable StateDescription original, @Nullable Locale locale) {
        DeviceControl<?> device = context.handler(channel.getUID().getThingUID())
                .flatMap(DeviceHandler::device)
                .orElse(null);
        return device == null
                ? null
                : device.catalog()
                        .view(channel.getUID().getId())
                        .map(view -> describe(device, view))
                        .orElse(null);
    }

    static List<StateOption> options(DeviceControl<?> device, View view) {
        return device.options(view.parameter()).stream()
                .map(option -> new StateOption(option.value(), option.label()))
                .toList();
    }

    private static @Nullable StateDescription describe(DeviceControl<?> device, View view) {
        StateDescriptionFragmentBuilder description = StateDescriptionFragmentBuilder.create()
                .withReadOnly(!view.parameter().access().writable())
                .withOptions(options(device, view));
        if (view.form() == View.Form.VOLUME) {
            describeNumber(description, Steps.even(0, 100, 1), 0, 100, Measure.PERCENT);
        } else if (view.scale() instanceof Fader fader) {
            double cap = device.settings().rangeOf(view.parameter()).max();
            double highest = fader.steps().at(Math.max(fader.steps().floor(cap), 0));
            describeNumber(description, fader.steps(), fader.lowest(), highest, Measure.DECIBEL);
        } else if (view.scale() instanceof Numeric numeric) {
            Steps steps = numeric.steps();
            describeNumber(description, steps, steps.min(), steps.max(), numeric.measure());
        }
        return description.build().toStateDescription();
    }

    private static void describeNumber(
            StateDescriptionFragmentBuilder description, Steps steps, double min, double max, Measure measure) {
        Optional<BigDecimal> step = steps.spacing().map(Numbers::decimal);
        step.ifPresent(description::withStep);
        int decimals = step.map(BigDecimal::scale)
                .orElseGet(() -> IntStream.range(0, steps.count())
                        .map(index -> Numbers.decimal(steps.at(index)).scale())
                        .max()
                        .orElse(0));
        String symbol = measure.symbol().replace("%", "%%");
        description
                .withMinimum(Numbers.decimal(min))
                .withMaximum(Numbers.decimal(max))
                .withPattern(("%." + Math.min(decimals, MAX_DECIMALS) + "f " + symbol).strip());
    }
}
