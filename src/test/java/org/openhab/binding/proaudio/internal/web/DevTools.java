/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.web;

import static org.junit.jupiter.api.Assertions.assertFalse;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A connection to one target of Chromium's DevTools protocol. */
final class DevTools implements WebSocket.Listener, AutoCloseable {
    private final Map<Integer, CompletableFuture<JsonObject>> answers = new ConcurrentHashMap<>();
    private final List<JsonObject> events = new CopyOnWriteArrayList<>();
    private final StringBuilder unfinished = new StringBuilder();
    private final WebSocket socket;
    private int lastId;

    DevTools(String url) {
        socket = HttpClient.newHttpClient()
                .newWebSocketBuilder()
                .buildAsync(URI.create(url), this)
                .join();
    }

    JsonObject call(String method, Map<String, ?> parameters) {
        CompletableFuture<JsonObject> pending = new CompletableFuture<>();
        answers.put(++lastId, pending);
        socket.sendText(new Gson().toJson(Map.of("id", lastId, "method", method, "params", parameters)), true)
                .join();
        JsonObject answer = pending.orTimeout(60, TimeUnit.SECONDS).join();
        assertFalse(answer.has("error"), () -> method + ": " + answer);
        return answer.getAsJsonObject("result");
    }

    /** The parameters of each event of this kind so far. */
    Stream<JsonObject> events(String method) {
        return events.stream()
                .filter(event -> event.get("method").getAsString().equals(method))
                .map(event -> event.getAsJsonObject("params"));
    }

    @Override
    public CompletionStage<?> onText(WebSocket source, CharSequence text, boolean last) {
        unfinished.append(text);
        if (last) {
            JsonObject message = JsonParser.parseString(unfinished.toString()).getAsJsonObject();
            unfinished.setLength(0);
            if (message.has("id")) {
                answers.remove(message.get("id").getAsInt()).complete(message);
            } else {
                events.add(message);
            }
        }
        source.request(1);
        return null;
    }

    @Override
    public void close() {
        socket.abort();
    }
}
