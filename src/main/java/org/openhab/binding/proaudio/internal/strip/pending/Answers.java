/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.strip.pending;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.line.Futures;
import org.openhab.binding.proaudio.internal.model.Value;

/** The results that a strip's commands wait for. They are delivered after the strip's new state is published. */
@NonNullByDefault
public final class Answers {
    public enum Topic {
        LEVEL,
        /** Of earlier commands to the fader, whose write is out. */
        SENT_LEVEL,
        /** Of a fade that has begun. */
        ARRIVAL,
        MUTE,
        UNMUTE
    }

    private final Map<Topic, CompletableFuture<Value>> awaited = new EnumMap<>(Topic.class);
    private final List<Runnable> due = new ArrayList<>();

    /** Commands on one topic share their result, unless the earlier is failed first. */
    public CompletableFuture<Value> await(Topic topic) {
        return Objects.requireNonNull(awaited.computeIfAbsent(topic, any -> new CompletableFuture<>()));
    }

    /** Those who wait for one topic get the result of the other. */
    public void move(Topic from, Topic to) {
        CompletableFuture<Value> result = awaited.remove(from);
        if (result != null) {
            Futures.forward(await(to), result);
        }
    }

    public boolean isAwaited(Topic topic) {
        return awaited.containsKey(topic);
    }

    public void succeed(Topic topic, Value held) {
        CompletableFuture<Value> result = awaited.remove(topic);
        if (result != null) {
            due.add(() -> result.complete(held));
        }
    }

    public void fail(Topic topic, ControlException cause) {
        CompletableFuture<Value> result = awaited.remove(topic);
        if (result != null) {
            due.add(() -> result.completeExceptionally(cause));
        }
    }

    public void failLevel(ControlException cause) {
        fail(Topic.SENT_LEVEL, cause);
        fail(Topic.LEVEL, cause);
        fail(Topic.ARRIVAL, cause);
    }

    public void deliver() {
        while (!due.isEmpty()) {
            due.remove(0).run();
        }
    }
}
