/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.audio;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.openhab.binding.proaudio.testing.Eventually.eventually;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.openhab.binding.proaudio.demo.host.Osgi;
import org.openhab.binding.proaudio.internal.audio.WiredSink.Sound;
import org.openhab.binding.proaudio.internal.model.text.Message;
import org.openhab.core.audio.AudioSink;
import org.openhab.core.audio.AudioStream;
import org.openhab.core.library.types.PercentType;
import org.osgi.framework.Constants;

class RoomSinksIT {
    private final List<String> events = new CopyOnWriteArrayList<>();
    private final WiredSink player = new WiredSink(events);
    private volatile CompletableFuture<?> ready = CompletableFuture.completedFuture(true);
    private Osgi osgi;
    private RoomSinks sinks;

    private final class TestRoom implements Room {
        private final String id;

        TestRoom(String id) {
            this.id = id;
        }

        @Override
        public String id() {
            return id;
        }

        @Override
        public String label() {
            return id;
        }

        @Override
        public CompletableFuture<?> announce(Optional<Double> volume) {
            events.add(id + " on" + volume.map(percent -> " at " + percent).orElse(""));
            return ready;
        }

        @Override
        public CompletableFuture<?> endAnnouncement() {
            events.add(id + " off");
            return CompletableFuture.completedFuture(true);
        }

        @Override
        public void sinksChanged() {
            events.add(id + " told");
        }
    }

    @BeforeEach
    void start() throws Exception {
        osgi = new Osgi(Map.of(Constants.FRAMEWORK_SYSTEMPACKAGES, "org.osgi.framework"));
        osgi.register(AudioSink.class, player);
        sinks = new RoomSinks(osgi.context());
    }

    @AfterEach
    void stop() {
        sinks.deactivate();
        osgi.close();
    }

    private AudioSink room(String id, String wired) {
        sinks.offer(new TestRoom(id), wired);
        return sink(id).orElseThrow();
    }

    private Optional<AudioSink> sink(String id) {
        return osgi.services(AudioSink.class).stream()
                .filter(sink -> sink.getId().equals(id))
                .findAny();
    }

    private static String failure(CompletableFuture<?> result) {
        return assertThrows(ExecutionException.class, () -> result.get(10, TimeUnit.SECONDS))
                .getCause()
                .getMessage();
    }

    @Test
    void playsOnceTheRoomIsReadyAndThenPutsItBack() throws Exception {
        ready = new CompletableFuture<>();
        AudioSink hall = room("hall", "TEST:player:chime");
        assertEquals(Set.of(WiredSink.FORMAT), hall.getSupportedFormats());
        CompletableFuture<?> result = hall.processAndComplete(new Sound("bell", 0));
        eventually(() -> assertEquals(List.of("hall on"), events));
        assertFalse(result.isDone());
        ready.complete(null);
        player.awaitSound().complete(null);
        result.get(10, TimeUnit.SECONDS);
        assertEquals(List.of("hall on", "play bell", "hall off"), events);
    }

    @Test
    void roomsOnOneSinkTakeTurnsEachAtItsOwnVolume() throws Exception {
        AudioSink hall = room("hall", WiredSink.ID);
        AudioSink foyer = room("foyer", WiredSink.ID);
        hall.setVolume(new PercentType(70));
        hall.processAndComplete(new Sound("one", 0));
        foyer.setVolume(new PercentType(30));
        foyer.processAndComplete(new Sound("two", 0));
        CompletableFuture<?> last = hall.processAndComplete(new Sound("three", 0));
        for (int sound = 0; sound < 3; sound++) {
            player.awaitSound().complete(null);
        }
        last.get(10, TimeUnit.SECONDS);
        assertEquals(
                "hall on at 70.0, play one, hall off, foyer on at 30.0, play two, foyer off, hall on, play three, hall off",
                String.join(", ", events));
    }

    @Test
    void aVolumeFromAnotherRuleIsNotTakenAndNoneIsToldToRestore() throws Exception {
        AudioSink hall = room("hall", WiredSink.ID);
        assertThrows(IOException.class, hall::getVolume);
        Thread other = new Thread(() -> ((RoomSink) hall).setVolume(PercentType.HUNDRED));
        other.start();
        other.join();
        hall.processAndComplete(new Sound("bell", 0));
        player.awaitSound();
        assertEquals(List.of("hall on", "play bell"), events);
    }

    @Test
    void waitsForTheSoundOfASinkThatCompletesAtOnce() throws Exception {
        long start = System.nanoTime();
        CompletableFuture<?> result = room("hall", WiredSink.ID).processAndComplete(new Sound("bell", 700));
        player.awaitSound().complete(null);
        result.get(10, TimeUnit.SECONDS);
        assertTrue(System.nanoTime() - start >= 700_000_000);
    }

    @Test
    void theRoomComesBackAfterTheSinkHasFailed() throws Exception {
        CompletableFuture<?> result = room("hall", WiredSink.ID).processAndComplete(new Sound("bell", 60_000));
        player.awaitSound().completeExceptionally(new IOException("unplugged"));
        assertEquals("unplugged", failure(result));
        assertEquals(List.of("hall on", "play bell", "hall off"), events);
    }

    @Test
    void theRoomComesBackAfterTheSinkHasThrown() {
        osgi.register(AudioSink.class, new WiredSink(events) {
            @Override
            public String getId() {
                return "broken";
            }

            @Override
            public CompletableFuture<Void> processAndComplete(AudioStream stream) {
                throw new IllegalStateException("broken");
            }
        });
        assertEquals("broken", failure(room("hall", "broken").processAndComplete(new Sound("bell", 0))));
        assertEquals(List.of("hall on", "hall off"), events);
    }

    @Test
    void aRoomThatRefusesPlaysNothing() {
        ready = CompletableFuture.failedFuture(new IllegalStateException("silenced"));
        Sound bell = new Sound("bell", 0);
        assertEquals("silenced", failure(room("hall", WiredSink.ID).processAndComplete(bell)));
        assertEquals(List.of("hall on", "hall off"), events);
        assertTrue(bell.closed);
    }

    @Test
    void aZoneThatStopsEndsItsSoundsAndIsNoSinkAnyMore() throws Exception {
        Runnable withdraw = sinks.offer(new TestRoom("hall"), WiredSink.ID);
        CompletableFuture<?> first = sink("hall").orElseThrow().processAndComplete(new Sound("one", 0));
        Sound waiting = new Sound("two", 0);
        sink("hall").orElseThrow().processAndComplete(waiting);
        player.awaitSound();
        withdraw.run();
        first.get(10, TimeUnit.SECONDS);
        assertEquals(List.of("hall on", "play one", "stop", "hall off"), events);
        assertTrue(waiting.closed);
        assertEquals(Optional.empty(), sink("hall"));
    }

    @Test
    void aFloodIsRefusedAndANullStreamClearsTheQueue() throws Exception {
        AudioSink hall = room("hall", WiredSink.ID);
        hall.processAndComplete(new Sound("first", 0));
        player.awaitSound();
        IntStream.range(0, 16).forEach(number -> hall.processAndComplete(new Sound("waiting", 0)));
        assertEquals(
                "Not played in hall: 16 announcements are waiting already",
                failure(hall.processAndComplete(new Sound("one more", 0))));
        hall.process(null);
        eventually(() -> assertEquals(List.of("hall on", "play first", "stop", "hall off"), events));
    }

    @Test
    void aZoneIsNoWiredSinkAndTheChoicesAreNamed() {
        room("hall", WiredSink.ID);
        AudioSink foyer = room("foyer", "hall");
        assertEquals(Optional.of(Message.of("zone.unknown-sink", "hall", WiredSink.ID)), sinks.problem("hall"));
        assertEquals(
                "Not played in foyer: its announceSink is not there",
                failure(foyer.processAndComplete(new Sound("bell", 0))));
        assertEquals(List.of(), events);
    }
}
