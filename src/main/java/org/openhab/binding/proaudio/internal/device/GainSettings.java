/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.device;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.driver.Driver;
import org.openhab.binding.proaudio.internal.model.Catalog;
import org.openhab.binding.proaudio.internal.model.Fader;
import org.openhab.binding.proaudio.internal.model.Measure;
import org.openhab.binding.proaudio.internal.model.Scale;
import org.openhab.binding.proaudio.internal.model.text.Message;
import org.openhab.binding.proaudio.internal.model.text.Numbers;
import org.openhab.binding.proaudio.internal.settings.SettingException;
import org.openhab.binding.proaudio.internal.settings.Settings;

/** Reads the settings in dB of a thing or of its channels, and refuses levels that have lost their minus sign. */
@NonNullByDefault
final class GainSettings {
    private static final String MIN_GAIN = "minGain";
    private static final String MAX_GAIN = "maxGain";
    private static final String STEP_SIZE = "stepSize";
    private static final String ON_GAIN = "onGain";
    private static final double LOWEST = -150;
    private static final double HIGHEST = 30;
    private static final GainRange DEFAULT_RANGE = new GainRange(-60, 0, 1, Optional.empty());

    private GainSettings() {}

    /** For a zone, whose faders are not known yet, so that a refusal can name no top. */
    static GainRange of(Settings thing) {
        requireReachable(thing, () -> HIGHEST, top -> Message.of("setting.any-reach"));
        return range(List.of(thing), DEFAULT_RANGE);
    }

    static GainRange ofDevice(Settings thing, Driver<?> driver) {
        requireReachable(
                thing,
                () -> driver.largestCatalog().parameters().stream()
                        .flatMap(parameter -> topOf(parameter.scale()).stream())
                        .mapToDouble(Double::doubleValue)
                        .max()
                        .orElse(HIGHEST));
        return of(thing);
    }

    /** By the id of each fader with limits of its own. */
    static Map<String, GainRange> ofChannels(Map<String, Settings> channels, GainRange fallback, Driver<?> driver) {
        Map<String, Settings> limited = new TreeMap<>(channels);
        limited.values()
                .removeIf(channel -> Stream.of(MIN_GAIN, MAX_GAIN, STEP_SIZE, ON_GAIN)
                        .allMatch(name -> channel.text(name).isEmpty()));
        if (limited.isEmpty()) {
            return Map.of();
        }
        Catalog<?> possible = driver.largestCatalog();
        limited.forEach((id, channel) -> SettingException.inChannel(id, () -> {
            // Refuses an unknown channel id: ignoring a typo would leave the intended fader uncapped.
            double top = possible.view(id)
                    .filter(view -> view.id().equals(id))
                    .flatMap(view -> topOf(view.parameter().scale()))
                    .orElseThrow(() -> new SettingException(Message.of("setting.no-fader")));
            requireReachable(channel, () -> top);
        }));
        Map<String, GainRange> ranges = new HashMap<>();
        for (String id : limited.keySet()) {
            // A gain and its volume are one parameter. The lower maxGain applies, and the volume's minGain first.
            String gain = id.replaceFirst("#volume$", "#gain");
            List<Settings> both = Stream.of(gain.replaceFirst("#gain$", "#volume"), gain)
                    .flatMap(name -> Optional.ofNullable(limited.get(name)).stream())
                    .toList();
            SettingException.inChannel(id, () -> ranges.put(gain, range(both, fallback)));
        }
        return Map.copyOf(ranges);
    }

    private static Optional<Double> topOf(Scale scale) {
        return scale instanceof Fader fader ? Optional.of(fader.steps().max()) : Optional.empty();
    }

    private static void requireReachable(Settings settings, DoubleSupplier top) {
        requireReachable(settings, top, level -> Message.of("setting.reach", Measure.DECIBEL.format(level)));
    }

    /**
     * Refuses levels above the fader's top. Calls {@code top} only for positive ones, since that builds a large
     * catalog.
     */
    private static void requireReachable(Settings settings, DoubleSupplier top, DoubleFunction<Message> allowed) {
        for (String name : List.of(MAX_GAIN, ON_GAIN, MIN_GAIN)) {
            double level = settings.entry(name).flatMap(Measure.DECIBEL::parse).orElse(0.0);
            if (level > 0 && level > top.getAsDouble()) {
                throw tooHigh(name, level, allowed.apply(top.getAsDouble()));
            }
        }
    }

    private static GainRange range(List<Settings> sources, GainRange fallback) {
        double min = levels(sources, MIN_GAIN).findFirst().orElse(fallback.min());
        double max = levels(sources, MAX_GAIN).min(Double::compare).orElse(fallback.max());
        Optional<Double> on = levels(sources, ON_GAIN).min(Double::compare);
        double step = sources.stream()
                .flatMap(settings -> settings.number(STEP_SIZE, 0.1, 20, Measure.DECIBEL).stream())
                .findFirst()
                .orElse(fallback.step());
        if (min >= max) {
            throw tooHigh(MIN_GAIN, min, Message.of("setting.below-max-gain", Measure.DECIBEL.format(max)));
        }
        if (on.isPresent() && on.get() > Math.max(max, 0)) {
            throw tooHigh(ON_GAIN, on.get(), Message.of("setting.up-to-max-gain", Measure.DECIBEL.format(max)));
        }
        return new GainRange(min, max, step, on.or(fallback::on));
    }

    private static Stream<Double> levels(List<Settings> sources, String name) {
        return sources.stream().flatMap(settings -> settings.number(name, LOWEST, HIGHEST, Measure.DECIBEL).stream());
    }

    private static SettingException tooHigh(String name, double level, Message allowed) {
        return new SettingException(
                name, Numbers.format(level), level > 0 ? Message.of("setting.minus", allowed) : allowed);
    }
}
