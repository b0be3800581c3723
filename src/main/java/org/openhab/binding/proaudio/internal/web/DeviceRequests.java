/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.web;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.atomic.AtomicInteger;
import javax.servlet.http.HttpServletResponse;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.command.DeviceControl;
import org.openhab.binding.proaudio.internal.command.Mix;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.equalizer.Curve;
import org.openhab.binding.proaudio.internal.equalizer.Equalizer;
import org.openhab.binding.proaudio.internal.handler.DeviceHandler;
import org.openhab.binding.proaudio.internal.handler.HandlerContext;
import org.openhab.binding.proaudio.internal.line.Futures;
import org.openhab.binding.proaudio.internal.model.Role;
import org.openhab.binding.proaudio.internal.web.http.Json;
import org.openhab.binding.proaudio.internal.web.http.Refusal;
import org.openhab.core.thing.Thing;

/** What the page may ask of devices. Each request completes with the result for its answer. */
@NonNullByDefault
final class DeviceRequests {
    private static final Duration READING_TIME = Duration.ofSeconds(80);

    private final HandlerContext context;

    DeviceRequests(HandlerContext context) {
        this.context = context;
    }

    /** Takes the value as people type it, and gives what the device holds afterwards. */
    CompletableFuture<JsonElement> set(String thing, String channel, String value) throws Refusal {
        DeviceHandler<?> handler = handler(thing);
        if (!Faceplate.of(device(handler)).hasControl(channel)) {
            throw Refusal.noControl(channel);
        }
        return handler.send(channel, value).thenApply(Json::of);
    }

    /** Gives the number of mutes. No device waits for another, and the failure names each that is not silent. */
    CompletableFuture<JsonElement> muteAll(Optional<String> thing) throws Refusal {
        List<DeviceHandler<?>> handlers = thing.isPresent() ? List.of(handler(thing.get())) : context.handlers();
        AtomicInteger muted = new AtomicInteger();
        Set<String> failures = new ConcurrentSkipListSet<>();
        return CompletableFuture.allOf(handlers.stream()
                        .map(handler -> muteAll(handler).handle((count, thrown) -> {
                            if (thrown == null) {
                                return muted.addAndGet(count);
                            }
                            ControlException failure = ControlException.of(thrown);
                            Thing failed = handler.getThing();
                            handler.logFailure("muteAll", "Mute all on " + failed.getUID(), failure, true);
                            failures.add(Objects.requireNonNullElse(
                                            failed.getLabel(), failed.getUID().getId()) + ": " + failure.text());
                            return 0;
                        }))
                        .toArray(CompletableFuture<?>[]::new))
                .thenApply(done -> {
                    if (!failures.isEmpty()) {
                        throw ControlException.refused(String.join(". ", failures));
                    }
                    return new JsonPrimitive(muted.get());
                });
    }

    CompletableFuture<JsonElement> curve(String thing, String strip) throws Refusal {
        DeviceControl<?> device = device(handler(thing));
        Equalizer equalizer = Equalizer.allOf(device.catalog()).entrySet().stream()
                .filter(entry -> entry.getKey().id().equals(strip))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElseThrow(() -> new Refusal(HttpServletResponse.SC_NOT_FOUND, "There is no equalizer in " + strip));
        return equalizer.read(ids -> device.browse(ids, READING_TIME)).thenApply(DeviceRequests::describe);
    }

    private static CompletableFuture<Integer> muteAll(DeviceHandler<?> handler) {
        return Futures.attempt(() -> {
            DeviceControl<?> device = handler.latestDevice();
            boolean nothingToMute = device.status().isOnline()
                    && device.catalog().parameters().stream()
                            .noneMatch(parameter -> parameter.role() == Role.MUTE && parameter.everyday());
            return nothingToMute ? CompletableFuture.completedFuture(0) : new Mix(device).muteAll(true);
        });
    }

    private static JsonElement describe(Curve curve) {
        JsonObject json = new JsonObject();
        json.add("points", Json.array(curve.points(), DeviceRequests::describe));
        json.add("bands", Json.array(curve.bands(), DeviceRequests::describe));
        json.addProperty("typesAssumed", curve.typesAssumed());
        return json;
    }

    private static JsonElement describe(Curve.Point point) {
        return Json.array(List.of(point.hertz(), point.decibels()), JsonPrimitive::new);
    }

    private DeviceHandler<?> handler(String thing) throws Refusal {
        return context.handlers().stream()
                .filter(handler -> handler.getThing().getUID().getAsString().equals(thing))
                .findFirst()
                .orElseThrow(() -> new Refusal(HttpServletResponse.SC_NOT_FOUND, "There is no device " + thing));
    }

    private static DeviceControl<?> device(DeviceHandler<?> handler) throws Refusal {
        return handler.device().orElseThrow(() -> Refusal.of(ControlException.disconnected()));
    }
}
