/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.testing;

import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.openhab.binding.proaudio.testing.Eventually.eventually;

import com.google.gson.Gson;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.function.Executable;
import org.openhab.binding.proaudio.sim.BridgeType;
import org.openhab.binding.proaudio.sim.ServedDevice;
import org.openhab.binding.proaudio.sim.Simulator;

/**
 * A running openHAB on this computer with the binding installed, for a static field with {@code @RegisterExtension}.
 * Skips the class without {@code -Dopenhab.url}, and after each test undoes what that test did.
 */
public final class RealOpenhab implements ExecutionCondition, AfterEachCallback {
    private static final String ADDON_SETTINGS = "services/binding.proaudio/config";

    private final Rest rest = new Rest();
    private final Deque<Runnable> undo = new ArrayDeque<>();

    @Override
    public ConditionEvaluationResult evaluateExecutionCondition(ExtensionContext context) {
        return rest.url().isEmpty()
                ? ConditionEvaluationResult.disabled("-Dopenhab.url names no running openHAB")
                : ConditionEvaluationResult.enabled(rest.url());
    }

    @Override
    public void afterEach(ExtensionContext context) {
        List<Executable> steps = new ArrayList<>();
        while (!undo.isEmpty()) {
            steps.add(undo.pop()::run);
        }
        assertAll("cleaning up", steps);
    }

    public Rest rest() {
        return rest;
    }

    /** Serves a simulator on a free port or a pseudo-terminal until the test ends. */
    public ServedDevice serve(Simulator simulator, BridgeType bridge) throws IOException {
        Tool.requireFor(bridge);
        ServedDevice device = ServedDevice.start(simulator, bridge);
        undo.push(device::close);
        return device;
    }

    /** Serves a simulator over its usual bridge, adds both things and waits until the device is ONLINE. */
    public RealThing connect(Simulator simulator, Map<String, ?> settings) throws IOException {
        return add(serve(simulator, simulator.thing().bridges().get(0)), settings)
                .awaitOnline();
    }

    /** Adds a device's thing, with these settings over the simulator's own, and its bridge if that is missing. */
    public RealThing add(ServedDevice device, Map<String, ?> settings) {
        if (!exists("things/" + device.bridgeUid())) {
            add(device.bridgeUid(), null, device.bridgeSettings());
        }
        Map<String, Object> all = new HashMap<>(device.thingSettings());
        all.putAll(settings);
        return add(device.thingUid(), device.bridgeUid(), all);
    }

    public RealThing add(String uid, String bridgeUid, Map<String, ?> settings) {
        String[] segments = uid.split(":");
        Map<String, Object> thing = new HashMap<>(Map.of(
                "UID", uid, "thingTypeUID", segments[0] + ":" + segments[1], "label", uid, "configuration", settings));
        thing.put("bridgeUID", bridgeUid);
        rest.send("POST", "things", thing);
        return adopt(uid);
    }

    /** Changes some settings of the add-on until the test ends. */
    public void configureAddon(Map<String, ?> changes) {
        JsonObject before = rest.get(ADDON_SETTINGS).getAsJsonObject();
        JsonObject after = before.deepCopy();
        changes.forEach((name, value) -> after.add(name, new Gson().toJsonTree(value)));
        rest.send("PUT", ADDON_SETTINGS, after);
        // openHAB merges what is put, and only a null removes a setting.
        changes.keySet().stream()
                .filter(name -> !before.has(name))
                .forEach(name -> before.add(name, JsonNull.INSTANCE));
        undo.push(() -> rest.send("PUT", ADDON_SETTINGS, before));
    }

    /** Presses Scan, with {@code scanAddresses} set to these loopback addresses. */
    public void scan(String addresses) {
        assertTrue(
                Stream.of(addresses.split(","))
                        .allMatch(address -> address.strip().matches("127(\\.\\d+){3}(/([89]|\\d\\d))?")),
                "Tests scan loopback only");
        configureAddon(Map.of("scanAddresses", addresses));
        // Components get new settings on another thread, and openHAB does not say when.
        await().pollDelay(Duration.ofSeconds(1)).until(() -> true);
        Set<String> before = inbox().keySet();
        rest.send("POST", "discovery/bindings/proaudio/scan", null);
        undo.addLast(() ->
                inbox().keySet().stream().filter(uid -> !before.contains(uid)).forEach(uid -> delete("inbox/" + uid)));
    }

    /** The binding's entries in the inbox, by thing UID. */
    public Map<String, JsonObject> inbox() {
        Map<String, JsonObject> entries = new TreeMap<>();
        rest.get("inbox")
                .getAsJsonArray()
                .forEach(entry ->
                        entries.put(entry.getAsJsonObject().get("thingUID").getAsString(), entry.getAsJsonObject()));
        entries.keySet().removeIf(uid -> !uid.startsWith("proaudio:"));
        return entries;
    }

    public Optional<String> udpBridgeId() {
        return rest.get("things?summary=true").getAsJsonArray().asList().stream()
                .map(thing -> thing.getAsJsonObject().get("UID").getAsString())
                .filter(uid -> uid.startsWith("proaudio:udp:"))
                .map(uid -> uid.split(":")[2])
                .findFirst();
    }

    /** Waits for an entry of the inbox and approves it. */
    public RealThing approve(String uid) {
        eventually(() -> assertTrue(inbox().containsKey(uid), () -> uid + " is not in the inbox " + inbox().keySet()));
        rest.send("POST", "inbox/" + uid + "/approve", "");
        return adopt(uid);
    }

    /** Deletes a resource when the test ends. */
    void deleteLater(String path) {
        undo.push(() -> delete(path));
    }

    private RealThing adopt(String uid) {
        RealThing thing = new RealThing(this, uid);
        boolean device = thing.json().has("bridgeUID");
        undo.push(() -> {
            try {
                if (device) {
                    // Not forced, so that the handler forgets what it has stored.
                    delete("things/" + uid);
                    eventually(() -> assertFalse(exists("things/" + uid), uid + " was not removed"));
                }
            } finally {
                // Only a forced removal waits for the handler's disposal, after which the next test may reuse the UID.
                delete("things/" + uid + "?force=true");
            }
        });
        return thing;
    }

    private boolean exists(String path) {
        return rest.attempt("GET", path, null).statusCode() == 200;
    }

    private void delete(String path) {
        rest.attempt("DELETE", path, null);
    }
}
