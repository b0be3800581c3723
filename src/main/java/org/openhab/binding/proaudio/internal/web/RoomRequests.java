/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.web;

import com.google.gson.JsonElement;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import javax.servlet.http.HttpServletResponse;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.line.Futures;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.web.http.Json;
import org.openhab.binding.proaudio.internal.web.http.Refusal;
import org.openhab.binding.proaudio.internal.web.stale.PageCommand;
import org.openhab.binding.proaudio.internal.web.stale.StaleRequests;
import org.openhab.binding.proaudio.internal.web.token.Scope;
import org.openhab.binding.proaudio.internal.zone.ZoneHandler;
import org.openhab.binding.proaudio.internal.zone.Zones;
import org.openhab.binding.proaudio.internal.zone.control.Zone;
import org.openhab.binding.proaudio.internal.zone.control.ZoneChannel;
import org.openhab.binding.proaudio.internal.zone.control.ZoneView;

/** What the page may ask of zones, with either token. */
@NonNullByDefault
final class RoomRequests {
    /**
     * Leaves out silence, limit and announce, which belong to the building's rules and must not be overruled from a
     * page.
     */
    private static final Set<String> CONTROLS = Set.of("power", "volume", "gain", "mute", "duck", "source");
    /** No channel: it brings speakers that are silent or turned down back to the room's level. */
    private static final String REBALANCE = "rebalance";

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
        if (!scope.reach(new ZoneTree(zones)::inner).test(thing)) {
            throw new Refusal(HttpServletResponse.SC_FORBIDDEN, "This link is for other rooms");
        }
        return handler(thing);
    }

    /** Completes with what the zone holds afterwards. */
    CompletableFuture<JsonElement> set(ZoneHandler handler, PageCommand write, AccessLevel accessLevel) throws Refusal {
        ZoneTree tree = new ZoneTree(zones);
        String id = write.channel();
        boolean joins = id.equals(ZoneChannel.JOINED.id()) && tree.isJoinable(write.thing());
        if (!CONTROLS.contains(id) && !id.equals(REBALANCE) && !joins) {
            throw Refusal.noControl(id);
        }
        stale.check(write, handler.zone());
        if (write.silences()) {
            stale.noteSilence(tree.overlapping(write.thing()));
        }
        ZoneChannel channel = ZoneChannel.of(id).orElseGet(() -> ZoneChannel.POWER);
        CompletableFuture<Value> outcome = id.equals(REBALANCE)
                ? Futures.attempt(() -> handler.runningZone().rebalance())
                : handler.send(id, write.value());
        return outcome.thenApply(Json::of)
                .exceptionallyCompose(thrown -> explain(handler, channel, ControlException.of(thrown), accessLevel));
    }

    /** A command that a newer one has replaced does not count as failed. */
    private static CompletableFuture<JsonElement> explain(
            ZoneHandler handler, ZoneChannel channel, ControlException failure, AccessLevel accessLevel) {
        Optional<Zone> zone = handler.zone();
        if (zone.isPresent() && failure.reason() == ControlException.Reason.REPLACED) {
            return CompletableFuture.completedFuture(Json.of(zone.get().view().value(channel)));
        }
        Refusal refusal = new Refusal(
                HttpServletResponse.SC_CONFLICT,
                zone.map(running -> wordsFor(failure, running.view())).orElseGet(() -> RoomSampler.MISCONFIGURED));
        // The failure's own text names things, strips and channels.
        return CompletableFuture.failedFuture(
                accessLevel == AccessLevel.RACK ? refusal.withDetail(failure.text()) : refusal);
    }

    private static String wordsFor(ControlException failure, ZoneView view) {
        if (failure.isOwed()) {
            return "Its equipment does not answer, and will follow once it does";
        }
        if (view.value(ZoneChannel.SILENCE).equals(Value.ON)) {
            return "It is held silent";
        }
        return switch (failure.reason()) {
            case MISCONFIGURED -> RoomSampler.MISCONFIGURED;
            case DISCONNECTED, ABSENT, TIMEOUT -> "Its equipment does not answer";
            case UNCONFIRMED -> "Some of its speakers did not follow";
            case REFUSED, REPLACED -> "It cannot do that now";
        };
    }
}
