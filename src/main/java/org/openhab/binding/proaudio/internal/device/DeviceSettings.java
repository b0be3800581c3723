/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.device;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.driver.Driver;
import org.openhab.binding.proaudio.internal.model.Catalog;
import org.openhab.binding.proaudio.internal.model.Fader;
import org.openhab.binding.proaudio.internal.model.Measure;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.model.View;
import org.openhab.binding.proaudio.internal.model.text.Message;
import org.openhab.binding.proaudio.internal.model.text.Numbers;
import org.openhab.binding.proaudio.internal.settings.IdPattern;
import org.openhab.binding.proaudio.internal.settings.SettingException;
import org.openhab.binding.proaudio.internal.settings.Settings;

/**
 * The settings that every device has.
 *
 * @param faderRanges by parameter id, where a channel has limits of its own
 */
@NonNullByDefault
public record DeviceSettings(
        Duration refreshInterval,
        Duration meterInterval,
        GainRange gainRange,
        Map<String, GainRange> faderRanges,
        List<IdPattern> extraChannels,
        OptionNames names,
        boolean allowMaintenance,
        boolean enforceMaxGain) {
    private static final String MIN_GAIN = "minGain";
    private static final String MAX_GAIN = "maxGain";
    private static final String STEP_SIZE = "stepSize";
    private static final String ON_GAIN = "onGain";
    private static final String EXTRA_CHANNELS = "extraChannels";
    private static final GainRange DEFAULT_RANGE = new GainRange(-60, 0, 1, Optional.empty());

    /**
     * @param channels the settings of each channel that has any, by its id
     * @throws SettingException for the first bad one
     */
    public static DeviceSettings read(Settings thing, Map<String, Settings> channels, Driver<?> driver) {
        GainRange range = gainRange(thing);
        return new DeviceSettings(
                Duration.ofSeconds(thing.integer("refreshInterval", 1, 3600).orElse(2)),
                Duration.ofMillis(thing.integer("meterInterval", 50, 60_000).orElse(500)),
                range,
                faderRanges(withLimits(channels, driver), range),
                thing.list(EXTRA_CHANNELS).stream().map(IdPattern::new).toList(),
                OptionNames.read(channels, driver),
                thing.flag("allowMaintenance", false),
                thing.flag("enforceMaxGain", false));
    }

    /** The settings {@code minGain}, {@code maxGain}, {@code stepSize} and {@code onGain} of any thing. */
    public static GainRange gainRange(Settings thing) {
        return range(List.of(thing), DEFAULT_RANGE);
    }

    public GainRange rangeOf(Parameter<?> fader) {
        return faderRanges.getOrDefault(fader.id(), gainRange);
    }

    /** The one way to a writable value, so that no path gets past {@code maxGain}. */
    public Value limit(Parameter<?> parameter, Value value) {
        Value accepted = parameter.scale().accept(value);
        return parameter.scale() instanceof Fader fader
                ? Value.of(rangeOf(parameter).limit(fader, accepted.asDouble()))
                : accepted;
    }

    /** The value itself, unless it is a level that can only be a mistake. */
    public Value plausible(Parameter<?> parameter, Value value) {
        if (parameter.scale() instanceof Fader fader && value instanceof Value.Amount level) {
            rangeOf(parameter).requirePlausible(fader, level.number());
        }
        return value;
    }

    public boolean isAboveCap(Parameter<?> parameter, Value held) {
        return parameter.scale() instanceof Fader fader
                && held.isDefined()
                && fader.exceeds(
                        fader.fromDevice(held).asDouble(),
                        Math.max(rangeOf(parameter).max(), fader.lowest()));
    }

    public void requireWritable(View view) {
        if (!view.parameter().access().writable()) {
            throw ControlException.refused(view.id() + " is read-only");
        }
        if (!mayWrite(view)) {
            throw ControlException.refused("To write " + view.id()
                    + ", add it to extraChannels (Extra Channels) or turn on allowMaintenance (Allow Maintenance)");
        }
    }

    public boolean isChannel(View view) {
        return view.parameter().everyday() || extraChannels.stream().anyMatch(pattern -> pattern.matches(view.id()));
    }

    public boolean mayWrite(View view) {
        return view.parameter().access().writable() && (allowMaintenance || isChannel(view));
    }

    /** A limit on a misspelt channel would leave the fader that was meant without one. */
    private static Map<String, Settings> withLimits(Map<String, Settings> channels, Driver<?> driver) {
        Map<String, Settings> limited = new TreeMap<>(channels);
        limited.values()
                .removeIf(channel -> Stream.of(MIN_GAIN, MAX_GAIN, STEP_SIZE, ON_GAIN)
                        .allMatch(name -> channel.text(name).isEmpty()));
        if (!limited.isEmpty()) {
            Catalog<?> possible = driver.largestCatalog();
            for (String id : limited.keySet()) {
                if (possible.view(id)
                        .filter(view -> view.id().equals(id) && view.parameter().scale() instanceof Fader)
                        .isEmpty()) {
                    throw new SettingException(Message.of("setting.channel", id, Message.of("setting.no-fader")));
                }
            }
        }
        return limited;
    }

    /** A gain and its volume are one parameter. The lower cap holds, and the volume's own floor. */
    private static Map<String, GainRange> faderRanges(Map<String, Settings> channels, GainRange fallback) {
        Map<String, GainRange> ranges = new HashMap<>();
        for (String id : channels.keySet()) {
            String gain = id.replaceFirst("#volume$", "#gain");
            List<Settings> both = Stream.of(gain.replaceFirst("#gain$", "#volume"), gain)
                    .flatMap(name -> Optional.ofNullable(channels.get(name)).stream())
                    .toList();
            try {
                ranges.put(gain, range(both, fallback));
            } catch (SettingException e) {
                throw new SettingException(Message.of("setting.channel", id, e.text()));
            }
        }
        return Map.copyOf(ranges);
    }

    private static Stream<Double> levels(List<Settings> sources, String name) {
        return sources.stream().flatMap(settings -> settings.number(name, -150, 30, Measure.DECIBEL).stream());
    }

    private static GainRange range(List<Settings> sources, GainRange fallback) {
        double min = levels(sources, MIN_GAIN).findFirst().orElse(fallback.min());
        double max = levels(sources, MAX_GAIN).min(Double::compare).orElse(fallback.max());
        double step = sources.stream()
                .flatMap(settings -> settings.number(STEP_SIZE, 0.1, 20, Measure.DECIBEL).stream())
                .findFirst()
                .orElse(fallback.step());
        if (min >= max) {
            throw new SettingException(
                    MIN_GAIN, Numbers.format(min), Message.of("setting.below-max-gain", Measure.DECIBEL.format(max)));
        }
        return new GainRange(
                min, max, step, levels(sources, ON_GAIN).min(Double::compare).or(fallback::on));
    }
}
