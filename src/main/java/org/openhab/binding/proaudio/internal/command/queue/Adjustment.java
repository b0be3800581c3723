/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.command.queue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.UnaryOperator;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.device.DeviceExchange;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.line.Futures;
import org.openhab.binding.proaudio.internal.line.Priority;
import org.openhab.binding.proaudio.internal.model.Role;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.model.ValueException;

/** A write whose value follows from what the device holds once all earlier writes to the parameter are over. */
@NonNullByDefault
sealed class Adjustment<A> extends Write<A> permits Stepping, Lowering {
    /** What the device held; undefined until it has been read. */
    Value base = Value.UNDEFINED;

    private final UnaryOperator<Value> change;
    private final Duration delay;
    private final List<Adjustment<?>> takenAlong = new ArrayList<>();
    private boolean wasTried;

    /**
     * @param change gives a value within all limits; where that is the one held, nothing is written
     * @param delay how long a newer command has to replace this one
     */
    Adjustment(CommandQueue<A> queue, Target<A> target, UnaryOperator<Value> change, Duration delay, int attempts) {
        super(queue, target, Value.UNDEFINED);
        this.change = change;
        this.delay = delay;
        attemptsLeft = attempts;
    }

    @Override
    boolean isLevel() {
        return false;
    }

    @Override
    void start() {
        if (wasTried && parameter.role() == Role.GAIN && falls()) {
            phase = Phase.SENDING;
            DeviceExchange own = open(Priority.COMMAND);
            whenDone(own, target.read(own), this::fallAgain, this::tryAgain);
            return;
        }
        if (value.isDefined() && (wasTried || parameter.role() != Role.GAIN)) {
            super.start();
            return;
        }
        // A level that had to make way was worked out from a read that is old by now.
        value = Value.UNDEFINED;
        base = Value.UNDEFINED;
        phase = Phase.SENDING;
        DeviceExchange own = open(Priority.COMMAND);
        CompletableFuture<Value> present = delay.isZero()
                ? queue.justRead(parameter)
                        .map(CompletableFuture::completedFuture)
                        .orElseGet(() -> read(own))
                : own.pause(delay).thenCompose(due -> read(own));
        whenDone(
                own,
                present,
                held -> {
                    wasRead();
                    changeFrom(held);
                },
                this::abort);
    }

    final void changeFrom(Value held) {
        base = held;
        try {
            if (!held.isDefined()) {
                throw ControlException.refused("The present value is not known");
            }
            value = result.isDone() ? held : aimFrom(held);
            heedSequel();
            freshness.requireIfRising(held, value);
        } catch (ControlException | ValueException e) {
            abort(ControlException.of(e));
            return;
        }
        if (value.equals(held)) {
            succeed(held);
        } else {
            sendChange();
        }
    }

    @Override
    boolean falls() {
        return base.isDefined() && value.asDouble() < base.asDouble();
    }

    @Override
    void takeAlong(Adjustment<?> later) {
        takenAlong.add(later);
        super.takeAlong(later);
    }

    /** Ends, because an earlier write to the fader has taken it along. */
    final void mergeInto(Write<?> earlier) {
        Futures.forward(earlier.result, result);
        queue.finish(this);
    }

    /** What it would make of that level, were it to run now. One that would be refused leaves the level alone. */
    final Value foresee(Value level) {
        try {
            return aimFrom(level);
        } catch (ControlException | ValueException e) {
            return level;
        }
    }

    final Value aimFrom(Value held) {
        Value level = aim(held);
        for (Adjustment<?> later : takenAlong) {
            level = later.foresee(level);
        }
        return level;
    }

    Value aim(Value held) {
        return change.apply(held);
    }

    @Override
    void tryAgain(ControlException cause) {
        wasTried = true;
        super.tryAgain(cause);
    }

    void sendChange() {
        sendValue(followUp());
    }

    /** Another hand may have taken the fader further down since the first attempt, and a repeat would raise it. */
    private void fallAgain(Value held) {
        heedSequel();
        if (held.isDefined() && held.asDouble() <= value.asDouble()) {
            succeed(held);
        } else {
            wasRead();
            sendValue(followUp());
        }
    }

    /** A level above the last known one may be an old reply's, and a step from there would be a jump. */
    private CompletableFuture<Value> read(DeviceExchange own) {
        Value known = target.lastKnown();
        return target.read(own)
                .thenCompose(held -> known instanceof Value.Amount last
                                && held instanceof Value.Amount now
                                && now.number() > last.number()
                        ? own.pause(CommandQueue.SETTLE).thenCompose(due -> target.read(own))
                        : CompletableFuture.completedFuture(held));
    }
}
