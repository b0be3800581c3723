/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.zone;

import com.google.gson.Gson;
import com.google.gson.JsonParseException;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.proaudio.internal.zone.stored.Dip;
import org.openhab.binding.proaudio.internal.zone.stored.ZoneMemory;
import org.openhab.core.storage.Storage;
import org.openhab.core.storage.StorageService;
import org.openhab.core.thing.ThingUID;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Keeps each zone's {@link ZoneMemory} across restarts. */
@NonNullByDefault
final class ZoneStore {
    private static final int VERSION = 1;
    private static final Gson GSON = new Gson();

    private record Stored(
            int version,
            boolean off,
            @Nullable Double returnLevel,
            boolean ducked,
            @Nullable Map<String, Dip> dips) {}

    private final Logger logger = LoggerFactory.getLogger(ZoneStore.class);
    private final Storage<String> storage;

    ZoneStore(StorageService service) {
        storage = service.getStorage("proaudio.zones");
    }

    ZoneMemory load(ThingUID zone) {
        try {
            Stored stored = GSON.fromJson(storage.get(zone.getAsString()), Stored.class);
            Map<String, Dip> dips = stored == null || stored.version() != VERSION ? null : stored.dips();
            if (stored != null && dips != null && !dips.containsValue(null)) {
                return new ZoneMemory(
                        stored.off(), Optional.ofNullable(stored.returnLevel()), stored.ducked(), Map.copyOf(dips));
            }
        } catch (JsonParseException | NumberFormatException e) {
            logger.debug("Ignoring what is stored for {}: {}", zone, e.getMessage());
        }
        return ZoneMemory.NONE;
    }

    void save(ThingUID zone, ZoneMemory memory) {
        Stored stored = new Stored(
                VERSION,
                memory.off(),
                memory.returnLevel().orElse(null),
                memory.ducked(),
                new TreeMap<>(memory.dips()));
        storage.put(zone.getAsString(), GSON.toJson(stored));
    }

    void remove(ThingUID zone) {
        storage.remove(zone.getAsString());
    }
}
