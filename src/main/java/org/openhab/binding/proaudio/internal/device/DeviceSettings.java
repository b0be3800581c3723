/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.device;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.driver.Driver;
import org.openhab.binding.proaudio.internal.model.Fader;
import org.openhab.binding.proaudio.internal.model.Measure;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.model.View;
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
    private static final String EXTRA_CHANNELS = "extraChannels";

    /**
     * @param channels the settings of each channel that has any, by its id
     * @throws SettingException for the first bad one
     */
    public static DeviceSettings read(Settings thing, Map<String, Settings> channels, Driver<?> driver) {
        GainRange range = GainSettings.ofDevice(thing, driver);
        return new DeviceSettings(
                Duration.ofSeconds(thing.integer("refreshInterval", 1, 3600, Measure.SECOND)
                        .orElse(2)),
                Duration.ofMillis(thing.integer("meterInterval", 50, 60_000, Measure.MILLISECOND)
                        .orElse(500)),
                range,
                GainSettings.ofChannels(channels, range, driver),
                thing.list(EXTRA_CHANNELS).stream().map(IdPattern::new).toList(),
                OptionNames.read(channels, driver),
                thing.flag("allowMaintenance", false),
                thing.flag("enforceMaxGain", false));
    }

    /** The settings {@code minGain}, {@code maxGain}, {@code stepSize} and {@code onGain} of any thing. */
    public static GainRange gainRange(Settings thing) {
        return GainSettings.of(thing);
    }

    public GainRange rangeOf(Parameter<?> fader) {
        return faderRanges.getOrDefault(fader.id(), gainRange);
    }

    /** Rounds and caps a value. Every write passes through here, so none exceeds {@code maxGain}. */
    public Value limit(Parameter<?> parameter, Value value) {
        Value accepted = parameter.scale().accept(value);
        return parameter.scale() instanceof Fader fader
                ? Value.of(rangeOf(parameter).limit(fader, accepted.asDouble()))
                : accepted;
    }

    /** Returns the value, but throws for a level that must be a mistake, such as 40 for -40 dB. */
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
}
