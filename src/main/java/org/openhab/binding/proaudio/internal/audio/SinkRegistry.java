/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.audio;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.model.Option;
import org.openhab.binding.proaudio.internal.model.text.Texts;
import org.openhab.core.audio.AudioSink;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.ServiceRegistration;
import org.osgi.util.tracker.ServiceTracker;

/** Follows openHAB's audio sinks, adds those of the rooms, and keeps one queue for each wired sink. */
@NonNullByDefault
final class SinkRegistry {
    private final BundleContext context;
    private final ServiceTracker<AudioSink, AudioSink> tracker;

    /** Without the rooms' own sinks: one that played through another could end up waiting for itself. */
    private final Set<AudioSink> wired = ConcurrentHashMap.newKeySet();

    private final Set<Room> rooms = ConcurrentHashMap.newKeySet();
    private final Map<String, AnnouncementQueue> queues = new ConcurrentHashMap<>();

    SinkRegistry(BundleContext context) {
        this.context = context;
        tracker = new Tracker(context, wired, () -> rooms.forEach(Room::sinksChanged));
        tracker.open();
    }

    void close() {
        tracker.close();
        queues.values().forEach(AnnouncementQueue::close);
    }

    Runnable register(Room room, String wiredSink) {
        AnnouncementQueue queue = Objects.requireNonNull(
                queues.computeIfAbsent(Texts.normalize(wiredSink), id -> new AnnouncementQueue()));
        RoomSink sink = new RoomSink(room, () -> find(wiredSink), queue);
        rooms.add(room);
        ServiceRegistration<AudioSink> registration = context.registerService(AudioSink.class, sink, null);
        return () -> {
            rooms.remove(room);
            registration.unregister();
            sink.stop();
        };
    }

    boolean has(String id) {
        return find(id).isPresent();
    }

    List<Option> options() {
        return wired.stream()
                .map(sink -> new Option(
                        sink.getId(), Objects.requireNonNullElse(sink.getLabel(Locale.getDefault()), sink.getId())))
                .sorted(Comparator.comparing(Option::value))
                .toList();
    }

    /** Takes the id in any letter case, and prefers the exact one. */
    private Optional<AudioSink> find(String id) {
        return wired.stream()
                .filter(sink -> Texts.normalize(sink.getId()).equals(Texts.normalize(id)))
                .max(Comparator.comparing(sink -> sink.getId().equals(id)));
    }

    @NonNullByDefault({})
    private static final class Tracker extends ServiceTracker<AudioSink, AudioSink> {
        private final Set<AudioSink> wired;
        private final Runnable changed;

        Tracker(BundleContext context, Set<AudioSink> wired, Runnable changed) {
            super(context, AudioSink.class, null);
            this.wired = wired;
            this.changed = changed;
        }

        @Override
        public AudioSink addingService(ServiceReference<AudioSink> reference) {
            AudioSink sink = super.addingService(reference);
            if (sink != null && !(sink instanceof RoomSink)) {
                wired.add(sink);
                changed.run();
            }
            return sink;
        }

        @Override
        public void removedService(ServiceReference<AudioSink> reference, AudioSink sink) {
            if (wired.remove(sink)) {
                changed.run();
            }
            super.removedService(reference, sink);
        }
    }
}
