/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.audio;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.openhab.core.audio.AudioFormat;
import org.openhab.core.audio.AudioSink;
import org.openhab.core.audio.AudioStream;
import org.openhab.core.audio.SizeableAudioStream;
import org.openhab.core.library.types.PercentType;

/** A player on an amplifier's input. A sound lasts until the test ends it. */
public class WiredSink implements AudioSink {
    public static final String ID = "test:player:Chime";
    static final AudioFormat FORMAT = new AudioFormat("WAVE", "PCM_SIGNED", false, 8, 64_000, 8000L);

    private final List<String> events;
    private final BlockingQueue<CompletableFuture<Void>> playing = new LinkedBlockingQueue<>();

    public WiredSink(List<String> events) {
        this.events = events;
    }

    /** Waits for the next sound to start. Completing the result ends it. */
    public CompletableFuture<Void> awaitSound() throws InterruptedException {
        return Objects.requireNonNull(playing.poll(15, TimeUnit.SECONDS), "Nothing was played");
    }

    @Override
    public CompletableFuture<Void> processAndComplete(AudioStream stream) {
        CompletableFuture<Void> sound = new CompletableFuture<>();
        events.add(stream == null ? "stop" : "play " + stream);
        if (stream != null) {
            playing.add(sound);
        }
        return sound;
    }

    @Override
    public void process(AudioStream stream) {
        processAndComplete(stream);
    }

    @Override
    public String getId() {
        return ID;
    }

    @Override
    public String getLabel(Locale locale) {
        return "Chime player";
    }

    @Override
    public Set<AudioFormat> getSupportedFormats() {
        return Set.of(FORMAT);
    }

    @Override
    public Set<Class<? extends AudioStream>> getSupportedStreams() {
        return Set.of(AudioStream.class);
    }

    @Override
    public PercentType getVolume() {
        return PercentType.HUNDRED;
    }

    @Override
    public void setVolume(PercentType volume) {
        events.add("player volume " + volume);
    }

    public static final class Sound extends AudioStream implements SizeableAudioStream {
        private final String name;
        private final int millis;
        volatile boolean closed;

        public Sound(String name, int millis) {
            this.name = name;
            this.millis = millis;
        }

        @Override
        public AudioFormat getFormat() {
            return FORMAT;
        }

        @Override
        public long length() {
            return 8L * millis;
        }

        @Override
        public int read() {
            return -1;
        }

        @Override
        public void close() {
            closed = true;
        }

        @Override
        public String toString() {
            return name;
        }
    }
}
