/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.audio;

import java.io.IOException;
import java.time.Duration;
import java.util.Deque;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.core.audio.AudioFormat;
import org.openhab.core.audio.AudioSink;
import org.openhab.core.audio.AudioStream;
import org.openhab.core.library.types.PercentType;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A room as an audio sink. Each sound is a {@link QueuedSound} through the sink that is wired to its amplifier. */
@NonNullByDefault
final class RoomSink implements AudioSink {
    /**
     * openHAB sets the volume just before it plays a sound, on the same thread. A volume older than this is ignored.
     */
    private static final Duration VOLUME_LIFE = Duration.ofSeconds(3);

    private record Volume(double percent, long nanoTime) {
        boolean isStale() {
            return System.nanoTime() - nanoTime > VOLUME_LIFE.toNanos();
        }
    }

    private final Logger logger = LoggerFactory.getLogger(RoomSink.class);
    private final Room room;
    private final Supplier<Optional<AudioSink>> wired;
    private final AnnouncementQueue queue;
    private final Map<Thread, Volume> volumes = new ConcurrentHashMap<>();
    private final Deque<QueuedSound> unfinished = new ConcurrentLinkedDeque<>();

    RoomSink(Room room, Supplier<Optional<AudioSink>> wired, AnnouncementQueue queue) {
        this.room = room;
        this.wired = wired;
        this.queue = queue;
    }

    @Override
    public String getId() {
        return room.id();
    }

    @Override
    public @Nullable String getLabel(@Nullable Locale locale) {
        return room.label();
    }

    @Override
    public Set<AudioFormat> getSupportedFormats() {
        return wired.get().map(AudioSink::getSupportedFormats).orElseGet(Set::of);
    }

    @Override
    public Set<Class<? extends AudioStream>> getSupportedStreams() {
        return wired.get().map(AudioSink::getSupportedStreams).orElseGet(Set::of);
    }

    /**
     * Reports no volume. openHAB would restore it after the sound, over any command given meanwhile, and would skip
     * setting a volume that equals it.
     */
    @Override
    public PercentType getVolume() throws IOException {
        throw new IOException("The volume of " + room.label() + " is in its volume channel");
    }

    /** For the sound that this thread plays next. */
    @Override
    public void setVolume(PercentType volume) {
        volumes.values().removeIf(Volume::isStale);
        volumes.put(Thread.currentThread(), new Volume(volume.doubleValue(), System.nanoTime()));
    }

    @Override
    public void process(@Nullable AudioStream stream) {
        processAndComplete(stream).exceptionally(failure -> {
            logger.warn("An announcement in {} failed: {}", room.id(), failure.getMessage());
            return null;
        });
    }

    @Override
    public CompletableFuture<@Nullable Void> processAndComplete(@Nullable AudioStream stream) {
        Optional<Double> volume = Optional.ofNullable(volumes.remove(Thread.currentThread()))
                .filter(given -> !given.isStale())
                .map(Volume::percent);
        if (stream == null) {
            stop();
            return CompletableFuture.completedFuture(null);
        }
        QueuedSound announcement = new QueuedSound(room, wired, stream, volume);
        unfinished.add(announcement);
        announcement.result.whenComplete((done, failure) -> unfinished.remove(announcement));
        queue.add(announcement);
        return announcement.result;
    }

    /** Stops the newest sound first, since it could otherwise start when the one before it is stopped. */
    void stop() {
        unfinished.descendingIterator().forEachRemaining(QueuedSound::stop);
    }
}
