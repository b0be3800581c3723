/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.handler;

import com.google.gson.Gson;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.core.storage.Storage;
import org.openhab.core.storage.StorageService;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * One of openHAB's storages, with a JSON document for each thing. Each document has its format's {@code version}.
 *
 * @param <D> the document as Gson reads it, with the fields of all versions
 */
@NonNullByDefault
public final class VersionedStore<D> {
    private static final Gson GSON = new Gson();

    private final Logger logger = LoggerFactory.getLogger(VersionedStore.class);
    private final Storage<String> storage;
    private final Class<D> type;

    public VersionedStore(StorageService service, String name, Class<D> type) {
        storage = service.getStorage(name);
        this.type = type;
    }

    /**
     * Empty if nothing usable was stored.
     *
     * @param reader gives empty for a version that it does not know, and may throw for a document that lacks a field
     */
    public <T> Optional<T> load(String thingUid, Function<D, Optional<T>> reader) {
        try {
            return Optional.ofNullable(GSON.fromJson(storage.get(thingUid), type))
                    .flatMap(reader);
        } catch (RuntimeException e) {
            logger.debug("Ignoring what is stored for {}: {}", thingUid, e.toString());
            return Optional.empty();
        }
    }

    public void save(String thingUid, D document) {
        String json = GSON.toJson(document);
        if (!json.equals(storage.get(thingUid))) {
            storage.put(thingUid, json);
        }
    }

    public void remove(String thingUid) {
        if (storage.get(thingUid) != null) {
            storage.remove(thingUid);
        }
    }
}
