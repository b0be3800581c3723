/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.action;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.io.StringReader;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.model.text.Numbers;
import org.openhab.binding.proaudio.internal.model.text.Texts;

/**
 * A mix as JSON text, which users keep in items and files.
 *
 * @param values by parameter id; undefined, written as null, where the device did not tell
 */
@NonNullByDefault
public record Snapshot(String thingType, Map<String, Value> values) {
    private static final int VERSION = 1;
    private static final int MAX_LENGTH = 1 << 20;
    private static final Pattern PLACE = Pattern.compile("line \\d+ column \\d+");

    /** Throws a {@link ControlException} for anything but a whole snapshot. */
    public static Snapshot parse(String text) {
        if (text.length() > MAX_LENGTH) {
            throw notASnapshot("it is longer than " + MAX_LENGTH + " characters");
        }
        try (JsonReader json = new JsonReader(new StringReader(Texts.strip(text)))) {
            Snapshot snapshot = read(json);
            if (json.peek() != JsonToken.END_DOCUMENT) {
                throw notASnapshot("more follows its end");
            }
            return snapshot;
        } catch (IOException | IllegalStateException | NumberFormatException e) {
            Matcher place = PLACE.matcher(String.valueOf(e.getMessage()));
            throw notASnapshot("it is not the JSON that the snapshot action returns, or is cut short"
                    + (place.find() ? ", near " + place.group() : ""));
        }
    }

    public String toJson() {
        JsonObject entries = new JsonObject();
        values.forEach((id, value) -> entries.add(id, asJson(value)));
        JsonObject json = new JsonObject();
        json.addProperty("version", VERSION);
        json.addProperty("thingType", thingType);
        json.add("values", entries);
        return json.toString();
    }

    private static Snapshot read(JsonReader json) throws IOException {
        boolean versioned = false;
        String thingType = null;
        Map<String, Value> values = null;
        json.beginObject();
        while (json.hasNext()) {
            String name = json.nextName();
            if (name.equals("version") && !versioned) {
                requireKnown(json.nextInt());
                versioned = true;
            } else if (name.equals("thingType") && thingType == null) {
                thingType = json.nextString();
            } else if (name.equals("values") && values == null) {
                values = readValues(json);
            } else {
                throw notASnapshot("it has an unexpected '" + name + "'");
            }
        }
        json.endObject();
        if (!versioned || thingType == null || values == null) {
            throw notASnapshot("it lacks version, thingType or values");
        }
        return new Snapshot(thingType, values);
    }

    private static void requireKnown(int version) {
        if (version != VERSION) {
            throw ControlException.refused(
                    "The snapshot has version " + version + "; this binding reads version " + VERSION);
        }
    }

    private static Map<String, Value> readValues(JsonReader json) throws IOException {
        Map<String, Value> values = new LinkedHashMap<>();
        json.beginObject();
        while (json.hasNext()) {
            String id = json.nextName();
            if (values.put(id, readValue(json)) != null) {
                throw notASnapshot("it has " + id + " twice");
            }
        }
        json.endObject();
        return values;
    }

    private static Value readValue(JsonReader json) throws IOException {
        return switch (json.peek()) {
            case BOOLEAN -> Value.of(json.nextBoolean());
            case NUMBER -> finite(Value.of(json.nextDouble()));
            case STRING -> Value.of(json.nextString());
            default -> {
                json.nextNull();
                yield Value.UNDEFINED;
            }
        };
    }

    private static Value finite(Value number) {
        if (!Double.isFinite(number.asDouble())) {
            throw notASnapshot("a number in it is too large");
        }
        return number;
    }

    private static JsonElement asJson(Value value) {
        if (value instanceof Value.Flag flag) {
            return new JsonPrimitive(flag.on());
        }
        if (value instanceof Value.Amount amount) {
            return new JsonPrimitive(Numbers.decimal(amount.number()));
        }
        return value instanceof Value.Words words ? new JsonPrimitive(words.text()) : JsonNull.INSTANCE;
    }

    private static ControlException notASnapshot(String why) {
        return ControlException.refused("The text is not a snapshot: " + why);
    }
}
