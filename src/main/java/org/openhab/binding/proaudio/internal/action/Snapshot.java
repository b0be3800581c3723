/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.action;

import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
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
        StringWriter text = new StringWriter();
        try (JsonWriter json = new JsonWriter(text)) {
            json.beginObject()
                    .name("version")
                    .value(VERSION)
                    .name("thingType")
                    .value(thingType)
                    .name("values")
                    .beginObject();
            for (Map.Entry<String, Value> entry : values.entrySet()) {
                write(json.name(entry.getKey()), entry.getValue());
            }
            json.endObject().endObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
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

    private static void write(JsonWriter json, Value value) throws IOException {
        if (value instanceof Value.Flag flag) {
            json.value(flag.on());
        } else if (value instanceof Value.Amount amount) {
            json.value(Numbers.decimal(amount.number()));
        } else if (value instanceof Value.Words words) {
            json.value(words.text());
        } else {
            json.nullValue();
        }
    }

    private static ControlException notASnapshot(String why) {
        return ControlException.refused("The text is not a snapshot: " + why);
    }
}
