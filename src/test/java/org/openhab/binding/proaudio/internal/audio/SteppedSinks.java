/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.audio;

import static org.junit.jupiter.api.Assertions.assertNotNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.openhab.core.audio.AudioSink;
import org.openhab.core.audio.AudioStream;
import org.openhab.core.library.types.PercentType;

/**
 * The binding's audio sinks on one player, for tests in virtual time. Their thread is real, but what it asks of a room
 * or of the player runs in {@link #catchUp}, on the test's thread, so that a run can be repeated.
 */
public final class SteppedSinks implements AutoCloseable {
    /** Called on the test's thread. */
    public interface Listener {
        /** The oldest sound that has not ended asks for its room. */
        void prepares();

        /** The sound lasts until the result completes. */
        CompletableFuture<?> plays(String sound);

        void playerStopped();

        /** The sound whose turn it is lets go of its room. */
        void returns();

        void ended(String sound, boolean failed);
    }

    private final Listener listener;
    private final AnnouncementQueue queue = new AnnouncementQueue();
    private final BlockingQueue<Runnable> calls = new LinkedBlockingQueue<>();
    private final Map<String, RoomSink> sinks = new HashMap<>();
    private CompletableFuture<?> awaited = CompletableFuture.completedFuture(null);
    private Runnable onStop = () -> {};
    private String roomInUse = "";
    private int unfinished;

    private final AudioSink player = new WiredSink(new ArrayList<>()) {
        @Override
        public CompletableFuture<Void> processAndComplete(AudioStream stream) {
            if (stream == null) {
                calls.add(listener::playerStopped);
                return CompletableFuture.completedFuture(null);
            }
            return call(true, () -> listener.plays(stream.toString()));
        }
    };

    public SteppedSinks(Listener listener) {
        this.listener = listener;
    }

    public void offer(Room room) {
        sinks.put(room.id(), new RoomSink(new SteppedRoom(room), () -> Optional.of(player), queue));
    }

    /** As a zone does when it stops. */
    public void withdraw(String room) {
        Optional.ofNullable(sinks.remove(room)).ifPresent(sink -> {
            sink.stop();
            if (room.equals(roomInUse)) {
                onStop.run();
            }
        });
    }

    public void play(String room, String sound, Optional<Integer> percent) {
        RoomSink sink = sinks.get(room);
        percent.ifPresent(volume -> sink.setVolume(new PercentType(volume)));
        unfinished++;
        sink.processAndComplete(new WiredSink.Sound(sound, 0))
                .whenComplete((done, failure) -> calls.add(() -> {
                    unfinished--;
                    listener.ended(sound, failure != null);
                }));
    }

    public boolean isDue() {
        return !calls.isEmpty() || unfinished > 0 && awaited.isDone();
    }

    /** Returns when the sinks' thread is idle, or waits for something that takes virtual time. */
    public void catchUp() {
        try {
            while (isDue()) {
                Runnable call = calls.poll(30, TimeUnit.SECONDS);
                assertNotNull(call, "a sound neither plays nor ends");
                call.run();
            }
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
    }

    @Override
    public void close() {
        queue.close();
    }

    private CompletableFuture<Void> call(boolean endsAtStop, Supplier<CompletableFuture<?>> task) {
        CompletableFuture<Void> result = new CompletableFuture<>();
        calls.add(() -> {
            awaited = result;
            onStop = endsAtStop ? () -> awaited = CompletableFuture.completedFuture(null) : () -> {};
            task.get()
                    .whenComplete((done, failure) -> Optional.ofNullable(failure)
                            .ifPresentOrElse(result::completeExceptionally, () -> result.complete(null)));
        });
        return result;
    }

    private final class SteppedRoom implements Room {
        private final Room room;

        SteppedRoom(Room room) {
            this.room = room;
        }

        @Override
        public String id() {
            return room.id();
        }

        @Override
        public String label() {
            return room.label();
        }

        @Override
        public CompletableFuture<?> announce(Optional<Double> volume) {
            return call(true, () -> {
                roomInUse = room.id();
                listener.prepares();
                return room.announce(volume);
            });
        }

        @Override
        public CompletableFuture<?> endAnnouncement() {
            return call(false, () -> {
                listener.returns();
                return room.endAnnouncement();
            });
        }

        @Override
        public void sinksChanged() {}
    }
}
