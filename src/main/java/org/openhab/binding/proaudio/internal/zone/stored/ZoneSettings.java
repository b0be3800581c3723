/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.zone.stored;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.device.DeviceSettings;
import org.openhab.binding.proaudio.internal.device.GainRange;
import org.openhab.binding.proaudio.internal.model.Measure;
import org.openhab.binding.proaudio.internal.model.text.Message;
import org.openhab.binding.proaudio.internal.model.text.Numbers;
import org.openhab.binding.proaudio.internal.settings.SettingException;
import org.openhab.binding.proaudio.internal.settings.Settings;

/**
 * The settings of a zone. Where one is bad it has its default, so that the zone can still be silenced.
 *
 * @param duckBy in dB, as a positive number
 * @param standbyAfter empty for never, as is {@code offAfter}
 * @param mistake the first bad setting
 */
@NonNullByDefault
public record ZoneSettings(
        List<Entry> members,
        Optional<Entry> source,
        List<NamedSource> sources,
        GainRange range,
        double duckBy,
        Duration fadeTime,
        Optional<Duration> standbyAfter,
        Optional<Duration> offAfter,
        Optional<Double> announceGain,
        Optional<String> announceSource,
        Optional<String> announceSink,
        Optional<Message> mistake) {
    public static final String MEMBERS = "members";
    public static final String SOURCE = "source";
    public static final String ANNOUNCE_SOURCE = "announceSource";
    public static final String ANNOUNCE_SINK = "announceSink";
    public static final double DEFAULT_DUCK = 15;
    public static final Duration DEFAULT_FADE = Duration.ofSeconds(1);

    private static final String SOURCES = "sources";
    private static final String ANNOUNCE_GAIN = "announceGain";

    /** @throws SettingException for the first bad one */
    public static ZoneSettings read(Settings settings) {
        ZoneSettings zone = read(settings, Optional.empty());
        if (zone.mistake.isPresent()) {
            throw new SettingException(zone.mistake.get());
        }
        return zone;
    }

    /** @param otherMistake one that was found outside the values, such as a misspelt name */
    public static ZoneSettings read(Settings settings, Optional<Message> otherMistake) {
        Mistakes mistakes = new Mistakes(otherMistake);
        List<Entry> members = Entry.members(MEMBERS, settings, mistakes);
        Optional<Entry> source =
                mistakes.orEmpty(() -> settings.entry(SOURCE).map(text -> Entry.channel(SOURCE, text)));
        List<NamedSource> sources = mistakes.orEmpty(() -> Optional.of(NamedSource.all(SOURCES, settings)))
                .orElseGet(List::of);
        if (source.isPresent() && !sources.isEmpty()) {
            mistakes.add(new SettingException(Message.of("zone.source-and-sources")));
        }
        GainRange range = mistakes.orEmpty(() -> Optional.of(DeviceSettings.gainRange(settings)))
                .orElseGet(() -> DeviceSettings.gainRange(new Settings(Map.of())));
        return new ZoneSettings(
                members,
                source,
                sources,
                range,
                // Some write -15 and some 15, and nobody means a rise.
                Math.abs(mistakes.orEmpty(() -> settings.number("duckBy", -100, 100, Measure.DECIBEL))
                        .orElse(DEFAULT_DUCK)),
                mistakes.orEmpty(() -> settings.number("fadeTime", 0, 60, Measure.SECOND))
                        .map(ZoneSettings::seconds)
                        .orElseGet(() -> DEFAULT_FADE),
                mistakes.orEmpty(() -> idleTime(settings, "standbyAfter")),
                mistakes.orEmpty(() -> idleTime(settings, "offAfter")),
                mistakes.orEmpty(() -> announceGain(settings, range)),
                mistakes.orEmpty(() -> settings.entry(ANNOUNCE_SOURCE)),
                mistakes.orEmpty(() -> settings.entry(ANNOUNCE_SINK)),
                mistakes.first());
    }

    public boolean hasSource() {
        return source.isPresent() || !sources.isEmpty();
    }

    private static Optional<Duration> idleTime(Settings settings, String name) {
        return settings.text(name)
                .filter(text -> !text.equalsIgnoreCase("never"))
                .flatMap(text -> settings.number(name, 0, 10_080, Measure.MINUTE))
                .filter(minutes -> minutes > 0)
                .map(minutes -> seconds(minutes * 60));
    }

    private static Optional<Double> announceGain(Settings settings, GainRange range) {
        Optional<Double> level = settings.number(ANNOUNCE_GAIN, -150, 150, Measure.DECIBEL);
        if (level.isPresent() && level.get() > Math.max(range.max(), 0)) {
            Message allowed = Message.of("setting.up-to-max-gain", Measure.DECIBEL.format(range.max()));
            throw new SettingException(
                    ANNOUNCE_GAIN, Numbers.format(level.get()), Message.of("setting.minus", allowed));
        }
        return level;
    }

    private static Duration seconds(double seconds) {
        return Duration.ofMillis(Math.round(seconds * 1000));
    }
}
