/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.web;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.Map;
import java.util.Objects;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;

/**
 * All that the page shows at one moment; never changed once made.
 *
 * @param things for each thing, in order, its facts by name. A thing has other names only along with another layout.
 */
@NonNullByDefault
record RackState(Map<String, Map<String, JsonElement>> things) {
    static final String LAYOUT = "layout";

    /** {@code {things: [id], changes: {id: {name: value}}}}, as far as either is news. All is news at first. */
    JsonObject since(@Nullable RackState earlier) {
        JsonObject news = new JsonObject();
        if (earlier == null || !things.keySet().equals(earlier.things.keySet())) {
            news.add("things", Json.array(things.keySet(), JsonPrimitive::new));
        }
        JsonObject changes = new JsonObject();
        things.forEach((thing, facts) -> {
            JsonObject changed =
                    changed(earlier == null ? Map.of() : earlier.things.getOrDefault(thing, Map.of()), facts);
            if (changed.size() > 0) {
                changes.add(thing, changed);
            }
        });
        if (changes.size() > 0) {
            news.add("changes", changes);
        }
        return news;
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
