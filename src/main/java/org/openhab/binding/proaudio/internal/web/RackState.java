/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.web;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.proaudio.internal.web.http.Json;
import org.openhab.binding.proaudio.internal.web.token.Scope;

/**
 * All that the page shows at one moment; never changed once made.
 *
 * @param things for each device, in order, its facts by name. It has other names only along with another layout.
 * @param rooms the same for each zone
 */
@NonNullByDefault
record RackState(Map<String, Map<String, JsonElement>> things, Map<String, Map<String, JsonElement>> rooms) {
    static final String LAYOUT = "layout";
    static final String INNER = "inner";

    /**
     * {@code {things: [id], rooms: [id], changes: {id: {name: value}}}}, as far as it is news. All is news at first.
     * The two lists come together, and {@code rooms} is left out if it is empty.
     */
    JsonObject since(@Nullable RackState earlier) {
        JsonObject news = new JsonObject();
        if (earlier == null
                || !things.keySet().equals(earlier.things.keySet())
                || !rooms.keySet().equals(earlier.rooms.keySet())) {
            news.add("things", Json.array(things.keySet(), JsonPrimitive::new));
            if (!rooms.isEmpty()) {
                news.add("rooms", Json.array(rooms.keySet(), JsonPrimitive::new));
            }
        }
        JsonObject changes = new JsonObject();
        addChanges(earlier == null ? Map.of() : earlier.things, things, changes);
        addChanges(earlier == null ? Map.of() : earlier.rooms, rooms, changes);
        if (changes.size() > 0) {
            news.add("changes", changes);
        }
        return news;
    }

    RackState within(Scope scope) {
        Map<String, Map<String, JsonElement>> reached = new LinkedHashMap<>(rooms);
        reached.keySet().removeIf(scope.reach(this::innerZones).negate());
        return new RackState(things, reached);
    }

    private List<String> innerZones(String zone) {
        return rooms.getOrDefault(zone, Map.of()).get(INNER) instanceof JsonArray inner
                ? inner.asList().stream().map(JsonElement::getAsString).toList()
                : List.of();
    }

    private static void addChanges(
            Map<String, Map<String, JsonElement>> before,
            Map<String, Map<String, JsonElement>> now,
            JsonObject changes) {
        now.forEach((thing, facts) -> {
            JsonObject changed = changed(before.getOrDefault(thing, Map.of()), facts);
            if (changed.size() > 0) {
                changes.add(thing, changed);
            }
        });
    }

    private static JsonObject changed(Map<String, JsonElement> before, Map<String, JsonElement> now) {
        boolean rebuilt = !Objects.equals(before.get(LAYOUT), now.get(LAYOUT));
        JsonObject changed = new JsonObject();
        now.forEach((name, value) -> {
            if (rebuilt || !value.equals(before.get(name))) {
                changed.add(name, value);
            }
        });
        return changed;
    }
}
