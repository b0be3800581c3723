/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.web.http;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import javax.servlet.http.HttpServletResponse;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.proaudio.internal.model.Option;
import org.openhab.binding.proaudio.internal.model.Value;

/** The page's side of values and answers. */
@NonNullByDefault
public final class Json {
    private Json() {}

    public static JsonElement of(Value value) {
        if (value instanceof Value.Flag flag) {
            return new JsonPrimitive(flag.on());
        }
        if (value instanceof Value.Amount amount && Double.isFinite(amount.number())) {
            return new JsonPrimitive(amount.number());
        }
        return value instanceof Value.Words words ? new JsonPrimitive(words.text()) : JsonNull.INSTANCE;
    }

    public static JsonElement text(@Nullable String text) {
        return new JsonPrimitive(Objects.requireNonNullElse(text, ""));
    }

    public static <T> JsonArray array(Collection<T> items, Function<T, JsonElement> conversion) {
        JsonArray array = new JsonArray();
        items.forEach(item -> array.add(conversion.apply(item)));
        return array;
    }

    public static JsonArray options(List<Option> options) {
        return array(options, option -> {
            JsonObject json = new JsonObject();
            json.addProperty("value", option.value());
            json.addProperty("label", option.label());
            return json;
        });
    }

    /** Answers with an object of one member. */
    public static void send(HttpServletResponse response, String name, JsonElement value) throws IOException {
        JsonObject answer = new JsonObject();
        answer.add(name, value);
        send(response, answer);
    }

    static void send(HttpServletResponse response, JsonObject answer) throws IOException {
        response.setContentType("application/json");
        response.getOutputStream().write(answer.toString().getBytes(StandardCharsets.UTF_8));
    }
}
