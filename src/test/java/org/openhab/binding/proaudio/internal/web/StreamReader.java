/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.web;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.openhab.binding.proaudio.testing.Eventually.eventually;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.openhab.binding.proaudio.testing.TestThing;

/** Follows the stream as the page does. */
final class StreamReader implements AutoCloseable {
    private final HttpResponse<InputStream> response;
    private final Map<String, Map<String, JsonElement>> things = new ConcurrentHashMap<>();
    private final List<String> messages = new CopyOnWriteArrayList<>();
    private final Thread thread = new Thread(this::read, "rack stream reader");

    StreamReader(HttpResponse<InputStream> response) {
        this.response = response;
        thread.setDaemon(true);
        thread.start();
    }

    int status() {
        return response.statusCode();
    }

    boolean hasEnded() {
        return !thread.isAlive();
    }

    List<String> messages() {
        return messages;
    }

    Set<String> things() {
        return things.keySet();
    }

    JsonElement fact(TestThing thing, String name) {
        return things.getOrDefault(thing.uid().getAsString(), Map.of()).getOrDefault(name, JsonNull.INSTANCE);
    }

    void awaitFact(TestThing thing, String name, Object expected) {
        eventually(() -> assertEquals(new Gson().toJsonTree(expected), fact(thing, name), thing.uid() + " " + name));
    }

    @Override
    public void close() throws IOException {
        response.body().close();
        thread.interrupt();
    }

    private void read() {
        try {
            new BufferedReader(new InputStreamReader(response.body(), StandardCharsets.UTF_8))
                    .lines()
                    .filter(line -> line.startsWith("data: "))
                    .forEach(line -> apply(line.substring("data: ".length())));
        } catch (UncheckedIOException closed) {
            things.clear();
        }
    }

    private void apply(String message) {
        JsonObject news = JsonParser.parseString(message).getAsJsonObject();
        if (news.has("things")) {
            JsonArray listed = news.getAsJsonArray("things");
            if (news.has("rooms")) {
                listed.addAll(news.getAsJsonArray("rooms"));
            }
            things.keySet().removeIf(id -> !listed.contains(new JsonPrimitive(id)));
        }
        if (news.has("changes")) {
            news.getAsJsonObject("changes")
                    .asMap()
                    .forEach((id, facts) -> things.computeIfAbsent(id, any -> new ConcurrentHashMap<>())
                            .putAll(facts.getAsJsonObject().asMap()));
        }
        messages.add(message);
    }
}
