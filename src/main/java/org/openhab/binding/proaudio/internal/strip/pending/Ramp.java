/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.strip.pending;

import java.time.Duration;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** A fade, as a distance from the goal that shrinks evenly to nothing. So the goal may change while it runs. */
@NonNullByDefault
public final class Ramp {
    private static final long TICK = Duration.ofMillis(50).toNanos();

    private final Duration duration;
    private boolean running;
    private long startedAt;
    private double distance;

    public Ramp(Duration duration) {
        this.duration = duration;
    }

    /** @param decibels how far the fader stands above its goal; negative for a rise */
    public void start(long now, double decibels) {
        running = true;
        startedAt = now;
        distance = decibels;
    }

    /** For a goal that has moved: it goes on from the same level, and ends at the same time. */
    public void changeDistance(long now, double decibels) {
        double left = distanceAt(now);
        distance = left == 0 ? distance : distance * decibels / left;
    }

    /** It will start anew from wherever the fader is found. */
    public void pause() {
        running = false;
    }

    public boolean isRunning() {
        return running;
    }

    public boolean rises() {
        return running && distance < 0;
    }

    public double distanceAt(long now) {
        return running && !isOver(now) ? distance * (endsAt() - lastTick(now)) / duration.toNanos() : 0;
    }

    public boolean isOver(long now) {
        return running && (distance == 0 || now - endsAt() >= 0);
    }

    public Optional<Long> nextMoveAt(long now) {
        return running ? Optional.of(lastTick(now) + Math.min(TICK, endsAt() - lastTick(now))) : Optional.empty();
    }

    public long endsAt() {
        return startedAt + duration.toNanos();
    }

    private long lastTick(long now) {
        return now - (now - startedAt) % TICK;
    }
}
