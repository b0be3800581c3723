/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.docs;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.yaml.snakeyaml.Yaml;

/** The things and items that an example declares. */
record Setup(Map<String, Thing> things, Map<String, Item> items) {
    /** A setting is a list of texts, most of one. */
    record Thing(String uid, String bridge, Map<String, List<String>> settings, Map<String, Channel> channels) {
        String type() {
            return uid.split(":")[1];
        }
    }

    record Channel(String type, Map<String, List<String>> settings) {}

    /** The texts are empty where absent. */
    record Item(String type, String unit, String channel) {}

    private static final String QUOTED = "\"[^\"]*\"";
    private static final String VALUE = "(?:" + QUOTED + "|[\\w.-]+)";
    private static final Pattern DECLARATION =
            Pattern.compile("\\b(?:(?:Bridge|Thing(?= \\S+:)) (\\S+)|Thing (\\S+) (\\S+)|Type (\\S+) : (\\S+))" + "(?: "
                    + QUOTED + ")?(?: \\[((?:" + QUOTED + "|[^]\"])*)])?");
    private static final Pattern SETTING = Pattern.compile("(\\w+)=(" + VALUE + "(?:," + VALUE + ")*)");
    private static final Pattern ITEM =
            Pattern.compile("^(Switch|Dimmer|Contact|Player|String|Number(?::\\w+)?) +(\\w+)(.*)", Pattern.MULTILINE);

    /** Reads as much of openHAB's .things and .items syntax as the documentation uses. */
    static Setup fromDsl(String text) {
        Setup setup = new Setup(new LinkedHashMap<>(), new LinkedHashMap<>());
        String bridge = "";
        String thing = "";
        Matcher found = DECLARATION.matcher(text.replaceAll("(?m)^//.*", ""));
        while (found.find()) {
            Map<String, List<String>> settings = dslSettings(Objects.toString(found.group(6), ""));
            if (found.group(1) != null) {
                bridge = found.group(1);
                setup.things.put(bridge, new Thing(bridge, "", settings, Map.of()));
            } else if (found.group(2) != null) {
                thing = String.join(":", "proaudio", found.group(2), bridge.split(":")[2], found.group(3));
                setup.things.put(thing, new Thing(thing, bridge, settings, new LinkedHashMap<>()));
            } else {
                setup.things.get(thing).channels().put(found.group(5), new Channel(found.group(4), settings));
            }
        }
        ITEM.matcher(text)
                .results()
                .forEach(item -> setup.items.put(
                        item.group(2),
                        new Item(item.group(1), metadata("unit", item.group(3)), metadata("channel", item.group(3)))));
        return setup;
    }

    static Setup fromYaml(String text) {
        Map<?, ?> file = new Yaml().load(text);
        Setup setup = new Setup(new LinkedHashMap<>(), new LinkedHashMap<>());
        children(file, "things").forEach((uid, thing) -> {
            Map<String, Channel> channels = new LinkedHashMap<>();
            children(thing, "channels")
                    .forEach((id, channel) -> channels.put(id, new Channel(field(channel, "type"), config(channel))));
            setup.things.put(uid, new Thing(uid, field(thing, "bridge"), config(thing), channels));
        });
        children(file, "items").forEach((name, item) -> {
            String type = field(item, "type") + (item.containsKey("dimension") ? ":" + item.get("dimension") : "");
            setup.items.put(name, new Item(type, field(item, "unit"), field(item, "channel")));
        });
        return setup;
    }

    /** As openHAB hands settings to a handler. */
    static Map<String, Object> values(Map<String, List<String>> settings) {
        Map<String, Object> values = new LinkedHashMap<>();
        settings.forEach((name, texts) -> values.put(name, texts.size() == 1 ? texts.get(0) : texts));
        return values;
    }

    private static Map<String, List<String>> dslSettings(String text) {
        Map<String, List<String>> settings = new LinkedHashMap<>();
        SETTING.matcher(text).results().forEach(setting -> {
            List<String> values = new ArrayList<>(ProjectFiles.matches("(" + VALUE + ")", setting.group(2)));
            values.replaceAll(value -> value.replace("\"", ""));
            settings.put(setting.group(1), values);
        });
        return settings;
    }

    private static String metadata(String name, String text) {
        return String.join("", ProjectFiles.matches("\\b" + name + "=\"([^\"]*)\"", text));
    }

    private static Map<String, Map<?, ?>> children(Map<?, ?> parent, String key) {
        Map<String, Map<?, ?>> children = new LinkedHashMap<>();
        if (parent.get(key) instanceof Map<?, ?> map) {
            map.forEach((name, child) -> children.put(name.toString(), (Map<?, ?>) child));
        }
        return children;
    }

    private static Map<String, List<String>> config(Map<?, ?> parent) {
        Map<String, List<String>> settings = new LinkedHashMap<>();
        if (parent.get("config") instanceof Map<?, ?> map) {
            map.forEach((name, value) -> settings.put(
                    name.toString(),
                    (value instanceof List<?> list ? list : List.of(value))
                            .stream().map(Object::toString).toList()));
        }
        return settings;
    }

    private static String field(Map<?, ?> parent, String key) {
        return Objects.toString(parent.get(key), "");
    }
}
