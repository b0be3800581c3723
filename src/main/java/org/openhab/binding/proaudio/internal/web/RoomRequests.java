/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.web;

import com.google.gson.JsonElement;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.web.http.Json;
import org.openhab.binding.proaudio.internal.web.http.Refusal;
import org.openhab.binding.proaudio.internal.zone.ZoneHandler;
import org.openhab.binding.proaudio.internal.zone.Zones;
import org.openhab.binding.proaudio.internal.zone.control.ZoneChannel;

/** What the page may ask of zones, with either token. */
@NonNullByDefault
final class RoomRequests {
    static final List<ZoneChannel> CONTROLS = List.of(
            ZoneChannel.POWER,
            ZoneChannel.VOLUME,
            ZoneChannel.GAIN,
            ZoneChannel.MUTE,
            ZoneChannel.DUCK,
            ZoneChannel.SOURCE);

    private final Zones zones;

    RoomRequests(Zones zones) {
        this.zones = zones;
    }

    /** Completes with what the zone holds afterwards. Empty if the thing is no zone. */
    Optional<CompletableFuture<JsonElement>> set(String thing, String channel, String value) throws Refusal {
        Optional<ZoneHandler> zone = zones.handlers().stream()
                .filter(handler -> handler.getThing().getUID().getAsString().equals(thing))
                .findFirst();
        if (zone.isPresent() && CONTROLS.stream().map(ZoneChannel::id).noneMatch(channel::equals)) {
            throw Refusal.noControl(channel);
        }
        return zone.map(handler -> handler.send(channel, value)
                .thenApply(Json::of)
                .exceptionally(thrown -> {
                    ControlException failure = ControlException.of(thrown);
                    // The full text lists the things and strips that there are. It is in the log and the status.
                    boolean misconfigured = failure.reason() == ControlException.Reason.MISCONFIGURED
                            || handler.zone().isEmpty();
                    throw misconfigured ? ControlException.refused(RoomSampler.MISCONFIGURED) : failure;
                }));
    }
}
