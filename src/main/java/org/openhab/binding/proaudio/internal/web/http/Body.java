/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.web.http;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.OptionalDouble;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** The small JSON object that a request carries. */
@NonNullByDefault
public final class Body {
    private static final int MAX_BYTES = 1024;

    private final JsonObject json;
    private final String expected;

    private Body(JsonObject json, String expected) {
        this.json = json;
        this.expected = expected;
    }

    /** {@code expected} names its members, for a refusal. */
    public static Body read(HttpServletRequest request, String expected) throws Refusal {
        requireSmall(request.getContentLengthLong());
        byte[] body = new byte[MAX_BYTES + 1];
        try {
            // Not readNBytes(int): it ends with a read of no bytes, in which Jetty waits for more.
            int length = request.getInputStream().readNBytes(body, 0, body.length);
            requireSmall(length);
            if (JsonParser.parseString(new String(body, 0, length, StandardCharsets.UTF_8))
                    instanceof JsonObject object) {
                return new Body(object, expected);
            }
        } catch (IOException | JsonParseException e) {
            throw malformed(expected);
        }
        throw malformed(expected);
    }

    public boolean has(String name) {
        return json.has(name);
    }

    public String text(String name) throws Refusal {
        if (json.get(name) instanceof JsonPrimitive member) {
            return member.getAsString();
        }
        throw malformed(expected);
    }

    /** A list of at least one. */
    public List<String> texts(String name) throws Refusal {
        if (json.get(name) instanceof JsonArray list
                && !list.isEmpty()
                && list.asList().stream().allMatch(JsonElement::isJsonPrimitive)) {
            return list.asList().stream().map(JsonElement::getAsString).toList();
        }
        throw malformed(expected);
    }

    /** Empty if it is left out. */
    public OptionalDouble number(String name) throws Refusal {
        if (!has(name)) {
            return OptionalDouble.empty();
        }
        if (json.get(name) instanceof JsonPrimitive member && member.isNumber()) {
            return OptionalDouble.of(member.getAsDouble());
        }
        throw malformed("a number as " + name);
    }

    private static void requireSmall(long bytes) throws Refusal {
        if (bytes > MAX_BYTES) {
            throw new Refusal(
                    HttpServletResponse.SC_REQUEST_ENTITY_TOO_LARGE, "A request has at most " + MAX_BYTES + " bytes");
        }
    }

    private static Refusal malformed(String expected) {
        return new Refusal(HttpServletResponse.SC_BAD_REQUEST, "Expected a JSON object with " + expected);
    }
}
