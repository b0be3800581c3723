/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.command.queue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.line.Countdown;
import org.openhab.binding.proaudio.internal.model.Value;

/**
 * The steps of a fader that have piled up, as one write. If it cannot go out soon after the last of them, it rises by
 * one step at most: the hand has left the knob by then.
 */
@NonNullByDefault
final class Stepping<A> extends Adjustment<A> {
    private static final int MAX_STEPS = 256;

    private final List<UnaryOperator<Value>> steps = new ArrayList<>();
    private final Predicate<Value> isAboveCap;
    private final Countdown lastTurn;
    private boolean stale;
    private boolean wasSent;
    private boolean correcting;

    Stepping(CommandQueue<A> queue, Target<A> fader, Predicate<Value> isAboveCap, Countdown lastTurn) {
        super(queue, fader, held -> held, Duration.ZERO, 1);
        this.isAboveCap = isAboveCap;
        this.lastTurn = lastTurn;
        result.whenComplete((held, failure) -> lastTurn.cancel());
    }

    /** Adds a step, unless it is too late for that. */
    boolean takes(UnaryOperator<Value> step) {
        if (result.isDone() || isOnItsWay() || steps.size() >= MAX_STEPS) {
            return false;
        }
        steps.add(step);
        stale = false;
        lastTurn.set(freshness.moment, this::goStale);
        aimAnew();
        return true;
    }

    @Override
    boolean isLevel() {
        return true;
    }

    @Override
    Value aim(Value held) {
        Value level = held;
        double afterOneStep = held.asDouble();
        for (UnaryOperator<Value> step : steps) {
            level = step.apply(level);
            afterOneStep = Math.max(afterOneStep, step.apply(held).asDouble());
        }
        // The one late step belongs to the last turn of the knob.
        double most = stale && queue.sequel(this).steps(parameter) ? held.asDouble() : afterOneStep;
        return stale && level.asDouble() > most ? Value.of(most) : level;
    }

    @Override
    void sendChange() {
        send(followUp(), target.step(base, value));
    }

    @Override
    void contradictedBy(Value held) {
        wasSent = true;
        if (!correcting
                && (isAboveCap.test(held) || falls() && held.isDefined() && held.asDouble() > base.asDouble())) {
            // The device stepped from a higher level than was read, or the wrong way. The target now goes as a level.
            correcting = true;
            attemptsLeft += CommandQueue.ATTEMPTS;
        }
        super.contradictedBy(held);
    }

    private void goStale() {
        stale = true;
        if (phase == Phase.OVER || !base.isDefined() || aimFrom(base).equals(value)) {
            return;
        }
        if (!isOnItsWay()) {
            aimAnew();
        } else if (phase == Phase.SENDING && !correcting) {
            hangUp();
            readBack();
        }
    }

    private boolean isOnItsWay() {
        return wasSent || base.isDefined() && hasSent();
    }

    private void aimAnew() {
        if (phase == Phase.QUEUED) {
            value = Value.UNDEFINED;
            base = Value.UNDEFINED;
        } else if (base.isDefined()) {
            hangUp();
            changeFrom(base);
        }
    }
}
