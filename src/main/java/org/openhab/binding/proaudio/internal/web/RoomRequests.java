/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.web;

import com.google.gson.JsonElement;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import javax.servlet.http.HttpServletResponse;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.web.http.Json;
import org.openhab.binding.proaudio.internal.web.http.Refusal;
import org.openhab.binding.proaudio.internal.web.stale.StaleRequests;
import org.openhab.binding.proaudio.internal.web.stale.Write;
import org.openhab.binding.proaudio.internal.web.token.Scope;
import org.openhab.binding.proaudio.internal.zone.ZoneHandler;
import org.openhab.binding.proaudio.internal.zone.Zones;
import org.openhab.binding.proaudio.internal.zone.control.Zone;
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
    private final StaleRequests stale;

    RoomRequests(Zones zones, StaleRequests stale) {
        this.zones = zones;
        this.stale = stale;
    }

    Optional<ZoneHandler> handler(String thing) {
        return zones.handlers().stream()
                .filter(handler -> handler.getThing().getUID().getAsString().equals(thing))
                .findFirst();
    }

    Stream<String> uids() {
        return zones.handlers().stream()
                .map(handler -> handler.getThing().getUID().getAsString());
    }

    /** Empty if the thing is no zone. A shared link is not told which other zones there are. */
    Optional<ZoneHandler> reachedBy(Scope scope, String thing) throws Refusal {
        if (!scope.reaches(thing)) {
            throw new Refusal(HttpServletResponse.SC_FORBIDDEN, "This link is for other rooms");
        }
        return handler(thing);
    }

    /** Completes with what the zone holds afterwards. */
    CompletableFuture<JsonElement> set(ZoneHandler handler, Write write, Clearance clearance) throws Refusal {
        ZoneChannel channel = CONTROLS.stream()
                .filter(control -> control.id().equals(write.channel()))
                .findFirst()
                .orElseThrow(() -> Refusal.noControl(write.channel()));
        stale.check(write, handler.zone());
        return handler.send(channel.id(), write.value())
                .thenApply(Json::of)
                .exceptionallyCompose(thrown -> explain(handler, channel, ControlException.of(thrown), clearance));
    }

    /** A command that a newer one has replaced is no failure to whoever gave both. */
    private static CompletableFuture<JsonElement> explain(
            ZoneHandler handler, ZoneChannel channel, ControlException failure, Clearance clearance) {
        Optional<Zone> zone = handler.zone();
        if (zone.isPresent() && failure.reason() == ControlException.Reason.REPLACED) {
            return CompletableFuture.completedFuture(Json.of(zone.get().view().value(channel)));
        }
        Refusal refusal = new Refusal(
                HttpServletResponse.SC_CONFLICT, zone.isEmpty() ? RoomSampler.MISCONFIGURED : wordsFor(failure));
        // The failure's own text names things, strips and channels.
        return CompletableFuture.failedFuture(
                clearance == Clearance.RACK ? refusal.withDetail(failure.text()) : refusal);
    }

    private static String wordsFor(ControlException failure) {
        return switch (failure.reason()) {
            case MISCONFIGURED -> RoomSampler.MISCONFIGURED;
            case DISCONNECTED, ABSENT, TIMEOUT -> "Its equipment does not answer";
            case UNCONFIRMED -> "Some of its speakers did not follow";
            case REFUSED, REPLACED -> "It cannot do that now";
        };
    }
}
