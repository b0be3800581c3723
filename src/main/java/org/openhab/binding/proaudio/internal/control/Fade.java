/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.control;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.function.UnaryOperator;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.Value;

/**
 * Moves a fader evenly in dB. Each level follows from the time that has passed, so a slow line skips levels but keeps
 * time.
 */
@NonNullByDefault
final class Fade<A> {
    private static final Duration STEP = Duration.ofMillis(50);

    /** Completes when the device has confirmed the target. */
    final CompletableFuture<Value> result = new CompletableFuture<>();

    private final Line line;
    private final CommandQueue<A> queue;
    private final Parameter<A> fader;
    private final UnaryOperator<Value> limit;
    private final Value target;
    private final Duration duration;
    private final Countdown nextStep;
    private Value latest = Value.UNDEFINED;

    /** The limit turns any level into one that may be written. */
    Fade(
            Line line,
            CommandQueue<A> queue,
            Parameter<A> fader,
            UnaryOperator<Value> limit,
            Value target,
            Duration duration) {
        this.line = line;
        this.queue = queue;
        this.fader = fader;
        this.limit = limit;
        this.target = limit.apply(target);
        this.duration = duration;
        nextStep = new Countdown(line);
    }

    /** Completes once the present level is known and the fader is moving. */
    CompletableFuture<Fading> start() {
        CompletableFuture<Value> present = queue.adjust(fader, held -> held);
        Futures.then(
                present,
                from -> {
                    latest = from;
                    step(from.asDouble(), line.nanoTime());
                },
                this::end);
        return present.thenApply(from -> new Fading(target, result));
    }

    void end(ControlException cause) {
        nextStep.cancel();
        result.completeExceptionally(cause);
    }

    private void step(double from, long startedAt) {
        if (result.isDone()) {
            return;
        }
        Duration left = duration.minusNanos(line.nanoTime() - startedAt);
        if (left.compareTo(Duration.ZERO) <= 0) {
            Futures.forward(queue.write(fader, target), result);
            return;
        }
        nextStep.set(left.compareTo(STEP) < 0 ? left : STEP, () -> step(from, startedAt));
        double remaining = (double) left.toNanos() / duration.toNanos();
        Value level = limit.apply(Value.of(target.asDouble() + (from - target.asDouble()) * remaining));
        if (!level.equals(latest)) {
            latest = level;
            Futures.then(queue.write(fader, level), held -> {}, failure -> {
                if (failure.reason() != ControlException.Reason.REPLACED) {
                    end(failure);
                }
            });
        }
    }
}
