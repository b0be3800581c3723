/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.command;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;
import java.util.function.LongSupplier;
import java.util.function.UnaryOperator;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.command.queue.CommandQueue;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.line.Countdown;
import org.openhab.binding.proaudio.internal.line.Futures;
import org.openhab.binding.proaudio.internal.line.Line;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.Value;

/**
 * Moves a fader evenly in dB. Each level follows from the time that has passed, so a slow line skips levels but keeps
 * time. The fader is read before each, since someone else may have moved it.
 */
@NonNullByDefault
public final class Fade<A> {
    private static final Duration TICK = Duration.ofMillis(50);

    /** Too small to hear. Finer moves would only leave less time in which to see another hand on the fader. */
    private static final double LEAST_MOVE = 0.2;

    private final CompletableFuture<Value> result = new CompletableFuture<>();

    private final CommandQueue<A> queue;
    private final LongSupplier clock;
    private final Parameter<A> fader;
    private final UnaryOperator<Value> limit;
    private final BiConsumer<Value, Value> onLevel;
    private final UnaryOperator<Value> aim;
    private final Duration duration;
    private final Countdown nextTick;

    private final List<CompletableFuture<Value>> movesUnderWay = new ArrayList<>();
    private double from;
    private Value goal = Value.UNDEFINED;
    private long startedAt;
    private Value latest = Value.UNDEFINED;

    /** What the fader holds unless someone else has moved it; two levels while a write is unconfirmed. */
    private List<Value> expected = List.of();

    private boolean suspicious;
    private long lookAgainAt;
    private boolean movePending;
    private int failuresInARow;

    /**
     * @param limit turns any level into one that may be written
     * @param onLevel hears each level before it is written, with the goal
     * @param aim gives the goal from the level at the start
     */
    Fade(
            Line line,
            CommandQueue<A> queue,
            Parameter<A> fader,
            UnaryOperator<Value> limit,
            BiConsumer<Value, Value> onLevel,
            UnaryOperator<Value> aim,
            Duration duration) {
        this.queue = queue;
        this.fader = fader;
        this.limit = limit;
        this.onLevel = onLevel;
        this.aim = aim;
        this.duration = duration;
        clock = line::nanoTime;
        nextTick = line.countdown();
    }

    /** In dB, after rounding and {@code maxGain}. */
    public Value target() {
        return goal;
    }

    /** Where the fader stood at the start, in dB. */
    double origin() {
        return from;
    }

    /** Completes when the device has confirmed the target, and fails if the fade ends sooner. */
    public CompletableFuture<Value> arrival() {
        return result;
    }

    /** Completes once the present level is known and the fader is moving. */
    CompletableFuture<Fade<?>> start() {
        CompletableFuture<Value> present = queue.adjust(fader, held -> held, Duration.ZERO, 1);
        movesUnderWay.add(present);
        CompletableFuture<Fade<?>> started = new CompletableFuture<>();
        Futures.then(
                present,
                held -> {
                    movesUnderWay.clear();
                    from = held.asDouble();
                    goal = aim.apply(held);
                    latest = held;
                    expected = List.of(held);
                    startedAt = clock.getAsLong();
                    if (goal.equals(held)) {
                        arrive(held);
                    } else {
                        tick();
                    }
                    started.complete(this);
                },
                failure -> {
                    end(failure);
                    started.completeExceptionally(failure);
                });
        return started;
    }

    void end(ControlException cause) {
        nextTick.cancel();
        result.completeExceptionally(cause);
        List.copyOf(movesUnderWay).forEach(queue::withdraw);
    }

    private void tick() {
        if (result.isDone()) {
            return;
        }
        Duration left = left();
        nextTick.set(left.isZero() || left.compareTo(TICK) > 0 ? TICK : left, this::tick);
        if (!movePending && isMoveDue()) {
            movePending = true;
            AtomicBoolean wasRead = new AtomicBoolean();
            UnaryOperator<Value> move = held -> {
                wasRead.set(true);
                movePending = false;
                return next(held);
            };
            CompletableFuture<Value> outcome = queue.adjust(fader, move, Duration.ZERO, 1);
            movesUnderWay.add(outcome);
            Futures.then(outcome, this::moved, failure -> {
                movePending &= wasRead.get();
                notMoved(failure);
            });
        }
    }

    private boolean isMoveDue() {
        if (suspicious) {
            return clock.getAsLong() - lookAgainAt >= 0;
        }
        return left().isZero()
                ? movesUnderWay.isEmpty() || !latest.equals(goal)
                : Math.abs(levelNow().asDouble() - latest.asDouble()) >= LEAST_MOVE;
    }

    private Value next(Value held) {
        if (result.isDone()) {
            return held;
        }
        if (expected.stream().noneMatch(level -> fader.scale().confirms(level, held))) {
            // The first sight of it may be an old reply.
            if (suspicious) {
                end(ControlException.replaced("The fader was moved from elsewhere"));
            }
            suspicious = true;
            lookAgainAt = clock.getAsLong() + CommandQueue.SETTLE.toNanos();
            return held;
        }
        suspicious = false;
        latest = levelNow();
        expected = List.of(held, latest);
        onLevel.accept(latest, goal);
        return latest;
    }

    private void moved(Value held) {
        movesUnderWay.removeIf(CompletableFuture::isDone);
        failuresInARow = 0;
        if (!suspicious && fader.scale().confirms(latest, held)) {
            expected = List.of(held);
            if (left().isZero() && latest.equals(goal) && movesUnderWay.isEmpty()) {
                arrive(held);
            }
        }
    }

    private void arrive(Value held) {
        nextTick.cancel();
        result.complete(held);
    }

    private void notMoved(ControlException cause) {
        movesUnderWay.removeIf(CompletableFuture::isDone);
        if (!cause.mayPass() || ++failuresInARow > CommandQueue.ATTEMPTS) {
            end(cause);
        }
    }

    private Value levelNow() {
        Duration left = left();
        return left.isZero()
                ? goal
                : limit.apply(
                        Value.of(goal.asDouble() + (from - goal.asDouble()) * left.toNanos() / duration.toNanos()));
    }

    private Duration left() {
        Duration left = duration.minusNanos(clock.getAsLong() - startedAt);
        return left.isNegative() ? Duration.ZERO : left;
    }
}
