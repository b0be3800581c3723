/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.handler;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.driver.Identity;
import org.openhab.core.storage.StorageService;
import org.openhab.core.thing.ThingUID;

/** Keeps what devices said of themselves across restarts, because openHAB stores nothing for things from files. */
@NonNullByDefault
final class IdentityStore {
    private static final int VERSION = 1;

    private record Document(int version, Map<String, String> properties, Map<String, String> facts) {}

    private final VersionedStore<Document> store;

    IdentityStore(StorageService service) {
        store = new VersionedStore<>(service, "proaudio.devices", Document.class);
    }

    /** Empty if nothing usable was stored; the device is asked again in any case. */
    Optional<Identity> load(ThingUID thing) {
        return store.load(
                thing.getAsString(),
                stored -> stored.version() == VERSION
                        ? Optional.of(new Identity(Map.copyOf(stored.properties()), Map.copyOf(stored.facts())))
                        : Optional.empty());
    }

    void save(ThingUID thing, Identity identity) {
        store.save(
                thing.getAsString(),
                new Document(VERSION, new TreeMap<>(identity.properties()), new TreeMap<>(identity.facts())));
    }

    void remove(ThingUID thing) {
        store.remove(thing.getAsString());
    }
}
