/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.handler;

import com.google.gson.Gson;
import com.google.gson.JsonParseException;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.proaudio.internal.driver.Identity;
import org.openhab.core.storage.Storage;
import org.openhab.core.storage.StorageService;
import org.openhab.core.thing.ThingUID;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Keeps what devices said of themselves across restarts, because openHAB stores nothing for things from files. */
@NonNullByDefault
final class IdentityStore {
    private static final int VERSION = 1;
    private static final Gson GSON = new Gson();

    private record Stored(
            int version,
            @Nullable Map<String, String> properties,
            @Nullable Map<String, String> facts) {}

    private final Logger logger = LoggerFactory.getLogger(IdentityStore.class);
    private final Storage<String> storage;

    IdentityStore(StorageService service) {
        storage = service.getStorage("proaudio.devices");
    }

    /** Empty if nothing usable was stored; the device is asked again in any case. */
    Optional<Identity> load(ThingUID thing) {
        try {
            Stored stored = GSON.fromJson(storage.get(thing.getAsString()), Stored.class);
            if (stored != null
                    && stored.version() == VERSION
                    && isComplete(stored.properties())
                    && isComplete(stored.facts())) {
                return Optional.of(new Identity(
                        Objects.requireNonNull(stored.properties()), Objects.requireNonNull(stored.facts())));
            }
        } catch (JsonParseException e) {
            logger.debug("Ignoring what was stored for {}: {}", thing, e.getMessage());
        }
        return Optional.empty();
    }

    void save(ThingUID thing, Identity identity) {
        storage.put(
                thing.getAsString(),
                GSON.toJson(
                        new Stored(VERSION, new TreeMap<>(identity.properties()), new TreeMap<>(identity.facts()))));
    }

    void remove(ThingUID thing) {
        storage.remove(thing.getAsString());
    }

    private static boolean isComplete(@Nullable Map<String, String> map) {
        return map != null && !map.containsValue(null);
    }
}
