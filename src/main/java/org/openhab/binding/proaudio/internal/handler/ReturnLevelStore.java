/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.handler;

import com.google.gson.Gson;
import com.google.gson.JsonParseException;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.core.storage.Storage;
import org.openhab.core.storage.StorageService;
import org.openhab.core.thing.ThingUID;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Keeps the levels that ON returns to across restarts: in dB, by the id of the fader. */
@NonNullByDefault
final class ReturnLevelStore {
    private static final int VERSION = 1;
    private static final Gson GSON = new Gson();

    private record Stored(int version, @Nullable Map<String, Double> levels) {}

    private final Logger logger = LoggerFactory.getLogger(ReturnLevelStore.class);
    private final Storage<String> storage;

    ReturnLevelStore(StorageService service) {
        storage = service.getStorage("proaudio.levels");
    }

    /** Empty if nothing usable was stored. */
    Map<String, Double> load(ThingUID thing) {
        try {
            Stored stored = GSON.fromJson(storage.get(thing.getAsString()), Stored.class);
            Map<String, Double> levels = stored == null || stored.version() != VERSION ? null : stored.levels();
            if (levels != null
                    && !levels.containsValue(null)
                    && levels.values().stream().allMatch(Double::isFinite)) {
                return Map.copyOf(levels);
            }
        } catch (JsonParseException | NumberFormatException e) {
            logger.debug("Ignoring the levels stored for {}: {}", thing, e.getMessage());
        }
        return Map.of();
    }

    void save(ThingUID thing, Map<String, Double> levels) {
        storage.put(thing.getAsString(), GSON.toJson(new Stored(VERSION, new TreeMap<>(levels))));
    }

    void remove(ThingUID thing) {
        storage.remove(thing.getAsString());
    }
}
