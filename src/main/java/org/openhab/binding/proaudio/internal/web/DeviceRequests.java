/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.web;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import javax.servlet.http.HttpServletResponse;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.command.DeviceControl;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.equalizer.Curve;
import org.openhab.binding.proaudio.internal.equalizer.Equalizer;
import org.openhab.binding.proaudio.internal.handler.DeviceHandler;
import org.openhab.binding.proaudio.internal.handler.HandlerContext;
import org.openhab.binding.proaudio.internal.web.http.Body;
import org.openhab.binding.proaudio.internal.web.http.Json;
import org.openhab.binding.proaudio.internal.web.http.Refusal;
import org.openhab.binding.proaudio.internal.web.stale.PageCommand;
import org.openhab.binding.proaudio.internal.web.stale.StaleRequests;

/** What the page may ask of devices. Each request completes with the result for its answer. */
@NonNullByDefault
final class DeviceRequests {
    private static final Duration READING_TIME = Duration.ofSeconds(80);

    private final HandlerContext context;
    private final StaleRequests stale;

    DeviceRequests(HandlerContext context, StaleRequests stale) {
        this.context = context;
        this.stale = stale;
    }

    /** Takes the value as people type it, and gives what the device holds afterwards. */
    CompletableFuture<JsonElement> set(PageCommand write) throws Refusal {
        DeviceHandler<?> handler = handler(write.thing());
        if (!ShownParameters.of(device(handler)).hasControl(write.channel())) {
            throw Refusal.noControl(write.channel());
        }
        stale.check(write, handler.device());
        return handler.send(write.channel(), write.value()).thenApply(Json::of);
    }

    /** The device that the body names, or else all. */
    List<DeviceHandler<?>> namedBy(Body body) throws Refusal {
        return body.has("thing") ? List.of(handler(body.text("thing"))) : context.handlers();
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

    private static JsonElement describe(Curve curve) {
        JsonObject json = new JsonObject();
        json.add("points", Json.array(curve.points(), DeviceRequests::describe));
        json.add("bands", Json.array(curve.bands(), DeviceRequests::describe));
        json.add("filters", new Gson().toJsonTree(curve.filters()));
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
