/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.web;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import javax.servlet.AsyncContext;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.proaudio.internal.command.DeviceControl;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.handler.DeviceHandler;
import org.openhab.binding.proaudio.internal.handler.HandlerContext;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.core.thing.ThingUID;
import org.slf4j.LoggerFactory;

/** One value that the page asks for, as people type it. It is answered when the device has confirmed or refused. */
@NonNullByDefault
record WriteRequest(String thing, String channel, String value) {
    private static final int MAX_BYTES = 1024;
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    static WriteRequest read(HttpServletRequest request) throws Refusal {
        requireSmall(request.getContentLengthLong());
        byte[] body = new byte[MAX_BYTES + 1];
        try {
            // Not readNBytes(int): it ends with a read of no bytes, in which Jetty waits for more.
            int length = request.getInputStream().readNBytes(body, 0, body.length);
            requireSmall(length);
            JsonElement json = JsonParser.parseString(new String(body, 0, length, StandardCharsets.UTF_8));
            return new WriteRequest(member(json, "thing"), member(json, "channel"), member(json, "value"));
        } catch (IOException | JsonParseException e) {
            throw malformed();
        }
    }

    void perform(HandlerContext context, HttpServletRequest request, HttpServletResponse response) throws Refusal {
        DeviceHandler<?> handler = handler(context);
        DeviceControl<?> device = handler.device().orElseThrow(() -> refusal(ControlException.disconnected()));
        if (!Faceplate.of(device).hasControl(channel)) {
            throw new Refusal(HttpServletResponse.SC_NOT_FOUND, "The page has no control for " + channel);
        }
        AsyncContext exchange = request.startAsync();
        exchange.setTimeout(PATIENCE.toMillis());
        CompletableFuture<Value> write = handler.send(channel, value);
        // On a thread of the web server, since the device's strand must not wait for a browser.
        write.whenCompleteAsync((held, failure) -> answer(exchange, response, held, failure), exchange::start);
    }

    private DeviceHandler<?> handler(HandlerContext context) throws Refusal {
        try {
            return context.handler(new ThingUID(thing)).orElseThrow(this::noSuchThing);
        } catch (IllegalArgumentException notAnId) {
            throw noSuchThing();
        }
    }

    private Refusal noSuchThing() {
        return new Refusal(HttpServletResponse.SC_NOT_FOUND, "There is no device " + thing);
    }

    private static void answer(
            AsyncContext exchange, HttpServletResponse response, Value held, @Nullable Throwable failure) {
        try {
            if (failure == null) {
                Json.send(response, "result", Json.of(held));
            } else {
                refusal(ControlException.of(failure)).sendTo(response);
            }
        } catch (IOException e) {
            LoggerFactory.getLogger(WriteRequest.class).debug("The browser has left: {}", e.toString());
        } finally {
            exchange.complete();
        }
    }

    private static Refusal refusal(ControlException failure) {
        return new Refusal(HttpServletResponse.SC_CONFLICT, failure.text());
    }

    private static void requireSmall(long bytes) throws Refusal {
        if (bytes > MAX_BYTES) {
            throw new Refusal(
                    HttpServletResponse.SC_REQUEST_ENTITY_TOO_LARGE, "A request has at most " + MAX_BYTES + " bytes");
        }
    }

    private static String member(JsonElement json, String name) throws Refusal {
        if (json instanceof JsonObject object && object.get(name) instanceof JsonPrimitive member) {
            return member.getAsString();
        }
        throw malformed();
    }

    private static Refusal malformed() {
        return new Refusal(HttpServletResponse.SC_BAD_REQUEST, "Expected a JSON object with thing, channel and value");
    }
}
