/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.audio;

import java.io.Closeable;
import java.io.IOException;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.core.audio.AudioException;
import org.openhab.core.audio.AudioSink;
import org.openhab.core.audio.AudioStream;
import org.openhab.core.audio.SizeableAudioStream;
import org.slf4j.LoggerFactory;

/** One sound in one room: prepares the room, plays, and puts the room back, whatever fails. */
@NonNullByDefault
final class QueuedSound implements Runnable {
    /** A zone ends its announcement by itself after this time. A sound that has been queued for as long is dropped. */
    private static final Duration LONGEST = Duration.ofMinutes(5);

    /** An amplifier may have to wake first. */
    private static final Duration ROOM_TIMEOUT = Duration.ofMinutes(1);

    /** For a format that tells no bit rate: MP3's highest, so that the sound lasts no less than is worked out. */
    private static final int HIGHEST_BIT_RATE = 320_000;

    /** Completes once the room is back. */
    final CompletableFuture<@Nullable Void> result = new CompletableFuture<>();

    private final Room room;
    private final Supplier<Optional<AudioSink>> wired;
    private final AudioStream stream;
    private final Optional<Double> volume;
    private final long created = System.nanoTime();
    private final AtomicBoolean taken = new AtomicBoolean();
    private final CompletableFuture<Boolean> stopped = new CompletableFuture<>();

    QueuedSound(Room room, Supplier<Optional<AudioSink>> wired, AudioStream stream, Optional<Double> volume) {
        this.room = room;
        this.wired = wired;
        this.stream = stream;
        this.volume = volume;
    }

    @Override
    public void run() {
        Optional<AudioSink> sink = wired.get();
        if (sink.isEmpty()) {
            drop("its announceSink is not there");
        } else if (System.nanoTime() - created > LONGEST.toNanos()) {
            drop("it has waited for five minutes");
        } else if (taken.compareAndSet(false, true)) {
            Optional<Throwable> failure = attempt(() -> announceAndPlay(sink.get()));
            Optional<Throwable> notBack =
                    attempt(() -> room.endAnnouncement().get(ROOM_TIMEOUT.toSeconds(), TimeUnit.SECONDS));
            failure.or(() -> notBack).ifPresentOrElse(result::completeExceptionally, () -> result.complete(null));
        }
    }

    /** Takes it out of the queue, or ends it early. */
    void stop() {
        stopped.complete(true);
        if (taken.compareAndSet(false, true)) {
            close(stream);
            result.complete(null);
        }
    }

    void drop(String reason) {
        if (taken.compareAndSet(false, true)) {
            close(stream);
            result.completeExceptionally(new AudioException("Not played in " + room.label() + ": " + reason));
        }
    }

    private void announceAndPlay(AudioSink sink) throws InterruptedException, ExecutionException, TimeoutException {
        boolean ready = false;
        try {
            ready = awaitUnlessStopped(room.announce(volume), ROOM_TIMEOUT, "The room did not get ready");
        } finally {
            if (!ready) {
                close(stream);
            }
        }
        if (ready) {
            play(sink);
        }
    }

    /** Some sinks complete as soon as they have started, so the room also waits for the length of the sound. */
    private void play(AudioSink sink) throws InterruptedException, ExecutionException, TimeoutException {
        CompletableFuture<Boolean> length =
                new CompletableFuture<Boolean>().completeOnTimeout(true, shortestMillis(), TimeUnit.MILLISECONDS);
        CompletableFuture<?> played = sink.processAndComplete(stream).thenCompose(done -> length);
        if (!awaitUnlessStopped(played, LONGEST, "The sound did not end")) {
            // A null stream stops a sink. The room's own source must not come back with the sound still playing.
            sink.processAndComplete(null);
        }
    }

    private long shortestMillis() {
        int bitRate = Objects.requireNonNullElse(stream.getFormat().getBitRate(), HIGHEST_BIT_RATE);
        long bytes = stream instanceof SizeableAudioStream sized ? sized.length() : 0;
        return bitRate > 0 ? bytes * Byte.SIZE * 1000 / bitRate : 0;
    }

    /** False if it was stopped. */
    private boolean awaitUnlessStopped(CompletableFuture<?> step, Duration timeout, String late)
            throws InterruptedException, ExecutionException, TimeoutException {
        try {
            CompletableFuture.anyOf(stopped, step).get(timeout.toSeconds(), TimeUnit.SECONDS);
        } catch (TimeoutException e) {
            throw new TimeoutException(late + " within " + timeout.toSeconds() + " s");
        }
        return !stopped.isDone();
    }

    private static void close(Closeable stream) {
        try {
            stream.close();
        } catch (IOException e) {
            LoggerFactory.getLogger(QueuedSound.class).debug("Cannot close a sound that was not played", e);
        }
    }

    private interface Step {
        void run() throws InterruptedException, ExecutionException, TimeoutException;
    }

    /** Another add-on's sink may throw anything. */
    private static Optional<Throwable> attempt(Step step) {
        try {
            step.run();
            return Optional.empty();
        } catch (ExecutionException e) {
            return Optional.of(Objects.requireNonNullElse(e.getCause(), e));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return Optional.of(e);
        } catch (TimeoutException | RuntimeException e) {
            return Optional.of(e);
        }
    }
}
