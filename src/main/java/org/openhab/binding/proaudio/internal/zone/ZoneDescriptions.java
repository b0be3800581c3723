/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.zone;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.proaudio.internal.channel.ChannelDescription;
import org.openhab.binding.proaudio.internal.model.Fader;
import org.openhab.binding.proaudio.internal.model.text.Numbers;
import org.openhab.binding.proaudio.internal.zone.control.Zone;
import org.openhab.binding.proaudio.internal.zone.control.ZoneChannel;
import org.openhab.binding.proaudio.internal.zone.control.ZoneView;
import org.openhab.binding.proaudio.internal.zone.source.Selector;
import org.openhab.core.thing.Channel;
import org.openhab.core.thing.type.DynamicStateDescriptionProvider;
import org.openhab.core.types.StateDescription;
import org.openhab.core.types.StateDescriptionFragmentBuilder;
import org.openhab.core.types.StateOption;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Gives a zone's channels their ranges, and its source its names. */
@Component(service = DynamicStateDescriptionProvider.class)
@NonNullByDefault
public final class ZoneDescriptions implements DynamicStateDescriptionProvider {
    private static final BigDecimal GAIN_STEP = new BigDecimal("0.1");

    private final Zones zones;

    @Activate
    public ZoneDescriptions(@Reference Zones zones) {
        this.zones = zones;
    }

    @Override
    public @Nullable StateDescription getStateDescription(
            Channel channel, @Nullable StateDescription original, @Nullable Locale locale) {
        ZoneView zone = zones.handler(channel.getUID().getThingUID())
                .flatMap(ZoneHandler::zone)
                .map(Zone::view)
                .orElse(null);
        ZoneChannel own = ZoneChannel.of(channel.getUID().getId()).orElse(null);
        if (zone == null || own == null) {
            return null;
        }
        return switch (own) {
            case GAIN ->
                range(
                        Numbers.decimal(zone.fader().lowest()),
                        Numbers.decimal(zone.fader().steps().max()),
                        GAIN_STEP,
                        "%.1f dB");
            case LIMIT -> {
                Fader limits = (Fader) zone.view(own).orElseThrow().scale();
                yield range(
                        Numbers.decimal(limits.lowest()),
                        Numbers.decimal(limits.steps().max()),
                        GAIN_STEP,
                        "%.1f dB");
            }
            case VOLUME -> range(BigDecimal.ZERO, BigDecimal.valueOf(100), BigDecimal.ONE, "%.0f %%");
            case LEVEL ->
                StateDescriptionFragmentBuilder.create()
                        .withReadOnly(true)
                        .withPattern("%.1f dB")
                        .build()
                        .toStateDescription();
            case SOURCE -> {
                Selector selector = zone.selector().orElse(null);
                yield selector == null
                        ? StateDescriptionFragmentBuilder.create()
                                .withReadOnly(false)
                                .withOptions(sourceOptions(zone))
                                .build()
                                .toStateDescription()
                        : new ChannelDescription(selector.device(), selector.view()).state();
            }
            default -> null;
        };
    }

    static List<StateOption> sourceOptions(ZoneView zone) {
        return zone.selector()
                .map(selector -> new ChannelDescription(selector.device(), selector.view()).options())
                .orElseGet(() -> zone.sources().stream()
                        .map(source -> new StateOption(source.value(), source.label()))
                        .toList());
    }

    private static @Nullable StateDescription range(BigDecimal min, BigDecimal max, BigDecimal step, String pattern) {
        return StateDescriptionFragmentBuilder.create()
                .withReadOnly(false)
                .withMinimum(min)
                .withMaximum(max)
                .withStep(step)
                .withPattern(pattern)
                .build()
                .toStateDescription();
    }
}
