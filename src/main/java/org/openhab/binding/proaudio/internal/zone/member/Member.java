/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.zone.member;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.model.Group;
import org.openhab.binding.proaudio.internal.model.Role;
import org.openhab.binding.proaudio.internal.model.text.Numbers;
import org.openhab.binding.proaudio.internal.strip.model.StripState;
import org.openhab.binding.proaudio.internal.zone.stored.ZoneSettings;

/**
 * A strip in one zone. Levels are in dB; the strip's is the zone's plus the offset.
 *
 * @param name for messages, by labels
 * @param settings those of the zone
 * @param via the inner zone through which it is reached, if any
 * @param ofWholeDevice whether the zone names only its device, some of whose outputs may be unused
 */
@NonNullByDefault
public record Member(
        ZoneDevice device,
        Group group,
        String faderId,
        String name,
        double offset,
        ZoneSettings settings,
        Optional<Inner> via,
        boolean ofWholeDevice) {
    /** The same strip in an inner zone. */
    public record Inner(Members zone, Member member) {}

    static Member of(ZoneDevice device, Group group, double offset, ZoneSettings settings, boolean ofWholeDevice) {
        return new Member(
                device,
                group,
                group.id() + "#" + Role.GAIN.id(),
                device.label() + ", " + group.label(),
                offset,
                settings,
                Optional.empty(),
                ofWholeDevice);
    }

    /** As a member of a zone that has this one's zone at that offset. */
    public Member inOuterZone(Members zone, double zoneOffset, ZoneSettings outer) {
        return new Member(
                device,
                group,
                faderId,
                name,
                Numbers.tidy(offset + zoneOffset),
                outer,
                Optional.of(new Inner(zone, this)),
                ofWholeDevice);
    }

    /** The same for all zones that have the strip. */
    public String key() {
        return device.uid() + "/" + group.id();
    }

    public String id(Role role) {
        return group.id() + "#" + role.id();
    }

    public StripState state() {
        return device.strips().state(faderId);
    }

    public boolean isPresent() {
        return state().present();
    }

    /** Whether the zone names the strip itself. */
    public boolean isNamed() {
        return via.isEmpty() && !ofWholeDevice;
    }

    public double onStrip(double zoneLevel) {
        return Numbers.tidy(zoneLevel + offset);
    }

    public double inZone(double stripLevel) {
        return Numbers.tidy(stripLevel - offset);
    }

    /** A level of the strip from a setting of the innermost zone that has it. */
    public Optional<Double> level(Function<ZoneSettings, Optional<Double>> setting) {
        return via.flatMap(inner -> inner.member().level(setting))
                .or(() -> setting.apply(settings).map(this::onStrip));
    }

    public double duckBy() {
        return setting(ZoneSettings::duckBy, ZoneSettings.DEFAULT_DUCK);
    }

    public Duration fadeTime() {
        return setting(ZoneSettings::fadeTime, ZoneSettings.DEFAULT_FADE);
    }

    /** An inner zone keeps its own, unless it has left it at the default. */
    private <T> T setting(Function<ZoneSettings, T> setting, T byDefault) {
        return via.map(inner -> inner.member().setting(setting, byDefault))
                .filter(inner -> !inner.equals(byDefault))
                .orElseGet(() -> setting.apply(settings));
    }
}
