/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.zone.stored;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.device.DeviceSettings;
import org.openhab.binding.proaudio.internal.device.GainRange;
import org.openhab.binding.proaudio.internal.model.Measure;
import org.openhab.binding.proaudio.internal.settings.Settings;

/**
 * The settings of a zone.
 *
 * @param duckBy in dB, as a positive number
 * @param standbyAfter empty for never
 */
@NonNullByDefault
public record ZoneSettings(
        List<Entry> members,
        Optional<Entry> source,
        GainRange range,
        double duckBy,
        Duration fadeTime,
        Optional<Duration> standbyAfter) {
    public static final String MEMBERS = "members";
    public static final String SOURCE = "source";
    private static final String STANDBY_AFTER = "standbyAfter";

    /** @throws SettingException for the first bad one */
    public static ZoneSettings read(Settings settings) {
        return new ZoneSettings(
                Entry.members(MEMBERS, settings),
                settings.text(SOURCE).map(text -> Entry.channel(SOURCE, text)),
                DeviceSettings.gainRange(settings),
                // Some write -15 and some 15, and nobody means a rise.
                Math.abs(settings.number("duckBy", -100, 100, Measure.DECIBEL).orElse(15.0)),
                seconds(settings.number("fadeTime", 0, 60, Measure.SECOND).orElse(1.0)),
                settings.text(STANDBY_AFTER)
                        .filter(text -> !text.equalsIgnoreCase("never"))
                        .flatMap(text -> settings.number(STANDBY_AFTER, 0, 10_080, Measure.MINUTE))
                        .filter(minutes -> minutes > 0)
                        .map(minutes -> seconds(minutes * 60)));
    }

    private static Duration seconds(double seconds) {
        return Duration.ofMillis(Math.round(seconds * 1000));
    }
}
