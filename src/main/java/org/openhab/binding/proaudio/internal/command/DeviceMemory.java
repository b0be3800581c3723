/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.command;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * What outlasts a {@link DeviceControl} when its thing starts anew. The old and the new one share it rather than hand
 * over a copy, since commands may still wait on the old one's strand. Callable from any thread.
 */
@NonNullByDefault
public final class DeviceMemory {
    /** Where ON takes each fader, by parameter id. */
    final Map<String, Double> returnLevels;

    /** When each mute ON that no running device has taken on was asked for, on the line's clock. */
    private final Map<String, Long> owedMutes = new HashMap<>();

    private Optional<BiConsumer<String, Long>> heir = Optional.empty();

    public DeviceMemory(Map<String, Double> storedReturnLevels) {
        returnLevels = new ConcurrentHashMap<>(storedReturnLevels);
    }

    /** Hands the running device each mute that a stopped one has left, or will leave. */
    void passMutesTo(BiConsumer<String, Long> running) {
        Map<String, Long> left;
        synchronized (this) {
            heir = Optional.of(running);
            left = Map.copyOf(owedMutes);
            owedMutes.clear();
        }
        left.forEach(running);
    }

    /** No device runs, until the next {@link #passMutesTo}. */
    synchronized void keepMutes() {
        heir = Optional.empty();
    }

    void leaveMute(String id, long askedAt) {
        Optional<BiConsumer<String, Long>> running;
        synchronized (this) {
            running = heir;
            if (running.isEmpty()) {
                owedMutes.put(id, askedAt);
            }
        }
        running.ifPresent(device -> device.accept(id, askedAt));
    }

    synchronized void forgetMute(String id) {
        owedMutes.remove(id);
    }
}
