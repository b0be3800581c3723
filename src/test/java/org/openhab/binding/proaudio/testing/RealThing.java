/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.openhab.binding.proaudio.testing.Eventually.eventually;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicReference;

/** A thing in a {@link RealOpenhab}. Channels are named by id, such as {@code output-1#gain}. */
public record RealThing(RealOpenhab openhab, String uid) {
    public JsonObject json() {
        return openhab.rest().get("things/" + uid).getAsJsonObject();
    }

    public RealThing bridge() {
        return new RealThing(openhab, json().get("bridgeUID").getAsString());
    }

    public String property(String name) {
        return text(json().getAsJsonObject("properties"), name);
    }

    /** The channels by id. */
    public Map<String, JsonObject> channels() {
        Map<String, JsonObject> channels = new LinkedHashMap<>();
        json().getAsJsonArray("channels")
                .forEach(channel -> channels.put(text(channel.getAsJsonObject(), "id"), channel.getAsJsonObject()));
        return channels;
    }

    public RealThing awaitOnline() {
        awaitStatus("ONLINE", "NONE");
        return this;
    }

    /** Returns the status text. */
    public String awaitStatus(String status, String detail) {
        AtomicReference<JsonObject> seen = new AtomicReference<>();
        eventually(() -> {
            seen.set(openhab.rest().get("things/" + uid + "/status").getAsJsonObject());
            assertEquals(
                    status + " " + detail,
                    text(seen.get(), "status") + " " + text(seen.get(), "statusDetail"),
                    uid + " " + seen);
        });
        return text(seen.get(), "description");
    }

    public void configure(Map<String, ?> changes) {
        JsonObject settings = json().getAsJsonObject("configuration");
        changes.forEach((name, value) -> settings.add(name, new Gson().toJsonTree(value)));
        openhab.rest().send("PUT", "things/" + uid + "/config", settings);
    }

    public void setEnabled(boolean enabled) {
        openhab.rest().send("PUT", "things/" + uid + "/enable", String.valueOf(enabled));
    }

    /** Links a new item of the channel's type, without unit metadata. */
    public RealItem link(String channelId) {
        return link(channelId, null);
    }

    /** Links a new item of the channel's type, with this unit, such as {@code Hz}. */
    public RealItem link(String channelId, String unit) {
        JsonObject channel = channels().get(channelId);
        assertNotNull(
                channel,
                () -> uid + " has no channel " + channelId + ", only "
                        + channels().keySet());
        return link(channelId, text(channel, "itemType"), unit);
    }

    public RealItem link(String channelId, String itemType, String unit) {
        Rest rest = openhab.rest();
        String name = "ProAudioTest_" + channelId.replaceAll("\\W", "_") + "_"
                + UUID.randomUUID().toString().substring(0, 8);
        rest.send("PUT", "items/" + name, Map.of("name", name, "type", itemType));
        openhab.deleteLater("items/" + name);
        if (unit != null) {
            rest.send("PUT", "items/" + name + "/metadata/unit", Map.of("value", unit));
        }
        String channel = uid + ":" + channelId;
        String link = "links/" + name + "/" + channel;
        rest.send("PUT", link, Map.of("itemName", name, "channelUID", channel, "configuration", Map.of()));
        openhab.deleteLater(link);
        return new RealItem(rest, name);
    }

    /** Runs an action such as {@code proaudio.fade}, and returns its outputs. */
    public JsonObject run(String action, Map<String, ?> inputs) {
        return JsonParser.parseString(openhab.rest().send("POST", "actions/" + uid + "/" + actionUid(action), inputs))
                .getAsJsonObject();
    }

    /** Adds a rule as Main UI stores it, which runs the action at each command to the item that is returned. */
    public RealItem addRule(String action, Map<String, ?> inputs) {
        Rest rest = openhab.rest();
        String name = "ProAudioTest_" + UUID.randomUUID().toString().substring(0, 8);
        rest.send("PUT", "items/" + name, Map.of("name", name, "type", "String"));
        openhab.deleteLater("items/" + name);
        Map<String, Object> settings = new HashMap<>(inputs);
        settings.put("config", uid);
        Object trigger =
                Map.of("id", "1", "type", "core.ItemCommandTrigger", "configuration", Map.of("itemName", name));
        Object module = Map.of("id", "2", "type", actionUid(action), "configuration", settings);
        rest.send(
                "POST",
                "rules",
                Map.of("uid", name, "name", name, "triggers", List.of(trigger), "actions", List.of(module)));
        openhab.deleteLater("rules/" + name);
        eventually(() -> {
            JsonObject status = rest.get("rules/" + name).getAsJsonObject().getAsJsonObject("status");
            assertEquals("IDLE", text(status, "status"), status.toString());
        });
        return new RealItem(rest, name);
    }

    /** openHAB appends a hash of the signature to an action's name. */
    private String actionUid(String action) {
        List<String> offered = openhab.rest().get("actions/" + uid).getAsJsonArray().asList().stream()
                .map(entry -> text(entry.getAsJsonObject(), "actionUid"))
                .toList();
        return offered.stream()
                .filter(candidate -> candidate.split("#")[0].equals(action))
                .findFirst()
                .orElseThrow(() -> new AssertionError(uid + " has no action " + action + ", only " + offered));
    }

    private static String text(JsonObject object, String name) {
        return object.has(name) ? object.get(name).getAsString() : null;
    }
}
