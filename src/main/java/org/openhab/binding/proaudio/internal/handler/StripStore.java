/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.handler;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.proaudio.internal.strip.Strips;
import org.openhab.binding.proaudio.internal.strip.model.Levels;
import org.openhab.binding.proaudio.internal.strip.model.Membership;
import org.openhab.binding.proaudio.internal.strip.model.StoredStrip;
import org.openhab.binding.proaudio.internal.transport.Scheduler;
import org.openhab.core.storage.StorageService;

/** Keeps each device thing's {@link Strips}: in memory across its restarts, and stored across openHAB's. */
@NonNullByDefault
public final class StripStore {
    /** Has only {@code levels}: where ON returns to, by the id of the fader. */
    private static final int FIRST_VERSION = 1;

    private static final int VERSION = 2;

    /** JSON has no infinity. */
    private static final double OFF = -1000;

    /** Most commands are confirmed sooner, and leave nothing to store for a strip outside zones. */
    private static final Duration DELAY = Duration.ofMillis(50);

    private record Document(
            int version,
            @Nullable Map<String, Double> levels,
            @Nullable Map<String, Entry> strips) {}

    /** A {@link StoredStrip}, where what is not known is left out. */
    private record Entry(
            @Nullable Double level,
            boolean levelOwed,
            @Nullable Boolean muted,
            boolean muteOwed,
            boolean off,
            @Nullable Double returnLevel,
            boolean returnLevelChosen,
            double duckIncluded,
            Map<String, Membership> zones) {}

    private final VersionedStore<Document> store;
    private final Scheduler scheduler;
    private final Executor writer;
    private final Map<String, Strips> things = new ConcurrentHashMap<>();
    private final Set<String> unsaved = ConcurrentHashMap.newKeySet();
    private final AtomicBoolean isDue = new AtomicBoolean();

    /** @param writer may block */
    public StripStore(StorageService service, Scheduler scheduler, Executor writer) {
        store = new VersionedStore<>(service, "proaudio.levels", Document.class);
        this.scheduler = scheduler;
        this.writer = writer;
    }

    public Strips of(String thingUid) {
        return Objects.requireNonNull(things.computeIfAbsent(
                thingUid,
                uid -> new Strips(
                        store.load(uid, StripStore::read).orElseGet(Map::of),
                        scheduler::nanoTime,
                        () -> changed(uid))));
    }

    /** Stores at once what has changed. */
    public synchronized void flush() {
        for (String uid : unsaved) {
            unsaved.remove(uid);
            Strips strips = things.get(uid);
            Map<String, Entry> entries = new TreeMap<>();
            if (strips != null) {
                strips.stored().forEach((id, strip) -> entries.put(id, entry(strip)));
            }
            if (entries.isEmpty()) {
                store.remove(uid);
            } else {
                store.save(uid, new Document(VERSION, null, entries));
            }
        }
    }

    synchronized void remove(String thingUid) {
        things.remove(thingUid);
        store.remove(thingUid);
    }

    private void changed(String thingUid) {
        if (unsaved.add(thingUid) && isDue.compareAndSet(false, true)) {
            scheduler.schedule(DELAY, () -> {
                isDue.set(false);
                writer.execute(this::flush);
            });
        }
    }

    private static Optional<Map<String, StoredStrip>> read(Document document) {
        Map<String, StoredStrip> strips = new HashMap<>();
        if (document.version() == FIRST_VERSION) {
            Map.copyOf(Objects.requireNonNull(document.levels()))
                    .forEach((id, level) ->
                            strips.put(id, StoredStrip.of(Optional.of(level).filter(Double::isFinite))));
        } else if (document.version() == VERSION) {
            Objects.requireNonNull(document.strips()).forEach((id, entry) -> strips.put(id, strip(entry)));
        }
        return Optional.of(strips);
    }

    private static StoredStrip strip(Entry entry) {
        Map<String, Membership> zones = new TreeMap<>();
        entry.zones().forEach((uid, zone) -> zones.put(uid, zone.withoutAnnouncement()));
        return new StoredStrip(
                Optional.ofNullable(entry.level())
                        .map(level -> level <= OFF ? Levels.OFF : level)
                        .orElse(Levels.UNKNOWN),
                entry.levelOwed(),
                Optional.ofNullable(entry.muted()),
                entry.muteOwed(),
                entry.off(),
                Optional.ofNullable(entry.returnLevel()),
                entry.returnLevelChosen(),
                entry.duckIncluded(),
                zones);
    }

    private static Entry entry(StoredStrip strip) {
        return new Entry(
                strip.level() == Levels.UNKNOWN ? null : Double.valueOf(Math.max(strip.level(), OFF)),
                strip.levelOwed(),
                strip.muted().orElse(null),
                strip.muteOwed(),
                strip.off(),
                strip.returnLevel().orElse(null),
                strip.returnLevelChosen(),
                strip.duckIncluded(),
                strip.zones());
    }
}
