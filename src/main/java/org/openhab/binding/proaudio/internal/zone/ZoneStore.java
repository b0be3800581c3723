/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.zone;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.proaudio.internal.handler.VersionedStore;
import org.openhab.binding.proaudio.internal.strip.model.FormatOneStrip;
import org.openhab.binding.proaudio.internal.zone.stored.FormatOneLevels;
import org.openhab.binding.proaudio.internal.zone.stored.ZoneMemory;
import org.openhab.core.storage.StorageService;
import org.openhab.core.thing.ThingUID;

/** Keeps each zone's {@link ZoneMemory} across restarts. */
@NonNullByDefault
final class ZoneStore {
    private static final int FIRST_VERSION = 1;
    private static final int VERSION = 2;

    /** Version 1 has {@code ducked} and the last four, which version 2 keeps only until the strips have them. */
    private record Document(
            int version,
            boolean ducked,
            boolean silenced,
            @Nullable Double limit,
            boolean joined,
            @Nullable String sourceToRestore,
            @Nullable String lastPreset,
            @Nullable Boolean off,
            @Nullable Double returnLevel,
            @Nullable Map<String, FormatOneStrip.DuckedFader> dips,
            @Nullable Set<String> takenOver) {}

    private final VersionedStore<Document> store;

    ZoneStore(StorageService service) {
        store = new VersionedStore<>(service, "proaudio.zones", Document.class);
    }

    ZoneMemory load(ThingUID zone) {
        return store.load(zone.getAsString(), ZoneStore::read).orElseGet(() -> ZoneMemory.NONE);
    }

    void save(ThingUID zone, ZoneMemory memory) {
        Optional<FormatOneLevels> earlier = memory.earlier();
        store.save(
                zone.getAsString(),
                new Document(
                        VERSION,
                        memory.ducked(),
                        memory.silenced(),
                        memory.limit().orElse(null),
                        memory.joined(),
                        memory.sourceToRestore().orElse(null),
                        memory.lastPreset().orElse(null),
                        earlier.map(FormatOneLevels::off).orElse(null),
                        earlier.flatMap(FormatOneLevels::returnLevel).orElse(null),
                        earlier.map(FormatOneLevels::ducked).orElse(null),
                        earlier.map(FormatOneLevels::takenOver).orElse(null)));
    }

    void remove(ThingUID zone) {
        store.remove(zone.getAsString());
    }

    private static Optional<ZoneMemory> read(Document stored) {
        if (stored.version() != FIRST_VERSION && stored.version() != VERSION) {
            return Optional.empty();
        }
        Optional<FormatOneLevels> earlier = Optional.ofNullable(stored.dips())
                .map(dips -> new FormatOneLevels(
                        Boolean.TRUE.equals(stored.off()),
                        Optional.ofNullable(stored.returnLevel()),
                        Map.copyOf(dips),
                        Set.copyOf(Optional.ofNullable(stored.takenOver()).orElseGet(Set::of))));
        return Optional.of(new ZoneMemory(
                stored.ducked(),
                stored.silenced(),
                Optional.ofNullable(stored.limit()),
                stored.joined(),
                Optional.ofNullable(stored.sourceToRestore()),
                Optional.ofNullable(stored.lastPreset()),
                earlier));
    }
}
