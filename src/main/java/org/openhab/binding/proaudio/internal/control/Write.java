/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.control;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.proaudio.internal.model.Fader;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.Role;
import org.openhab.binding.proaudio.internal.model.Scale;
import org.openhab.binding.proaudio.internal.model.Value;

/** A change of one parameter, from the queue until the device has confirmed it. Its result is what the device holds. */
@NonNullByDefault
final class Write<A> extends Order<Value> {
    private static final int ATTEMPTS = 3;
    /** Where replies carry no cookie, a wrong value may be an old reply's. Waiting lets those pass. */
    private static final Duration SETTLE = Duration.ofMillis(200);

    final Parameter<A> parameter;
    final Object block;
    private final DeviceSession<A> session;
    private final CommandQueue<A> queue;
    private final Readings readings;
    /** Set for a change from the present level, which is read first. */
    private @Nullable UnaryOperator<Value> adjustment;

    private Value value;
    private int attemptsLeft;
    private boolean holdsReads;
    private boolean early;
    private boolean wentEarly;
    private boolean contradicted;

    Write(
            DeviceSession<A> session,
            CommandQueue<A> queue,
            Parameter<A> parameter,
            Value value,
            @Nullable UnaryOperator<Value> adjustment) {
        this.session = session;
        this.queue = queue;
        this.parameter = parameter;
        this.value = value;
        this.adjustment = adjustment;
        readings = session.readings();
        block = session.driver().block(parameter);
        attemptsLeft = adjustment != null || isBarrier() ? 1 : ATTEMPTS;
    }

    @Override
    boolean isBarrier() {
        return parameter.role() == Role.PRESET;
    }

    boolean isMuteOn() {
        return parameter.role() == Role.MUTE && value.equals(Value.ON);
    }

    boolean isUnmute() {
        return parameter.role() == Role.MUTE && value.equals(Value.OFF);
    }

    boolean isLevel() {
        return parameter.role() == Role.GAIN;
    }

    boolean sharesParameter(Write<?> other) {
        return parameter.id().equals(other.parameter.id());
    }

    boolean sharesGroup(Write<?> other) {
        return parameter.group().id().equals(other.parameter.group().id());
    }

    boolean mayGoEarly() {
        return isMuteOn() && !wentEarly;
    }

    /** Sends a mute while a recall is still under way. Since the preset may undo it, it also keeps its place. */
    void startEarly() {
        early = true;
        wentEarly = true;
        start();
    }

    @Override
    void start() {
        phase = Phase.SENDING;
        if (adjustment == null) {
            send(own -> session.driver().write(own, parameter, forDevice(value)));
        } else {
            UnaryOperator<Value> change = adjustment;
            DeviceExchange own = open(Priority.COMMAND);
            whenDone(
                    own,
                    readLevel(own).thenApply(held -> {
                        if (!held.isDefined()) {
                            throw ControlException.refused("The present level is not known");
                        }
                        value = change.apply(held);
                        return held;
                    }),
                    this::stepFrom,
                    this::abort);
        }
    }

    /** Gives way to a newer value. One that is being sent keeps its block until then, unless the newer cannot wait. */
    void replace(boolean atOnce) {
        DeviceExchange own = exchange;
        if (phase == Phase.SENDING && own != null && own.hasSent() && !atOnce) {
            own.stopRepeating();
        } else {
            end();
        }
        result.completeExceptionally(ControlException.replaced());
    }

    @Override
    void abort(ControlException cause) {
        if (!result.isDone()) {
            readings.publish(parameter);
            queue.failed(this, cause);
        }
        end();
        result.completeExceptionally(cause);
    }

    /** A level above the last known one may be an old reply's, and a step from there would be a jump. */
    private CompletableFuture<Value> readLevel(DeviceExchange own) {
        Value known = readings.value(parameter);
        return own.read(session.driver(), parameter)
                .thenCompose(held -> known.isDefined() && held.isDefined() && held.asDouble() > known.asDouble()
                        ? own.pause(SETTLE).thenCompose(due -> own.read(session.driver(), parameter))
                        : CompletableFuture.completedFuture(held));
    }

    private void stepFrom(Value held) {
        if (result.isDone() || value.equals(held)) {
            succeed(held);
        } else {
            send(own -> session.driver().step(own, parameter, forDevice(held), forDevice(value)));
        }
    }

    private void send(Job<Delivery> job) {
        DeviceExchange own = open(isMuteOn() ? Priority.MUTE_ON : Priority.COMMAND);
        if (isBarrier()) {
            own.onFirstFrame(queue::advance);
        }
        holdReads(true);
        readings.sending(parameter, forDevice(value));
        whenDone(own, own.run(job), this::sent, this::notSent);
    }

    /** While the value is on its way, what is read of the parameter may be from before or after it. */
    private void holdReads(boolean hold) {
        if (hold != holdsReads) {
            holdsReads = hold;
            readings.setWriteUnderWay(parameter, hold);
        }
    }

    private void sent(Delivery delivery) {
        holdReads(false);
        if (early) {
            requeue();
        } else if (delivery == Delivery.CONFIRMED || !parameter.access().readable()) {
            readings.report(parameter, value, readings.tick(), true);
            succeed(value);
        } else {
            readBack();
        }
    }

    private void notSent(ControlException cause) {
        holdReads(false);
        if (early) {
            requeue();
        } else if (cause.reason() != ControlException.Reason.TIMEOUT) {
            abort(cause);
        } else if (parameter.access().readable()) {
            // It may be the reply that was lost.
            readBack();
        } else {
            tryAgain(cause);
        }
    }

    private void readBack() {
        if (result.isDone()) {
            end();
            return;
        }
        phase = Phase.READING_BACK;
        DeviceExchange own = open(Priority.READ_BACK);
        CompletableFuture<Void> settled = contradicted ? own.pause(SETTLE) : CompletableFuture.completedFuture(null);
        whenDone(own, settled.thenCompose(due -> own.read(session.driver(), parameter)), this::compare, this::tryAgain);
        queue.advance();
    }

    private void compare(Value held) {
        Scale scale = parameter.scale();
        if (scale.confirms(value, held)) {
            succeed(held);
        } else {
            if (adjustment != null
                    && !session.commands().capped(parameter, held).equals(held)) {
                // The step was taken from a higher level than was read. Its target now goes as a level.
                adjustment = null;
                attemptsLeft += ATTEMPTS;
            }
            contradicted = true;
            tryAgain(ControlException.refused(
                    held.isDefined()
                            ? "The device did not take " + scale.format(value) + "; it holds " + scale.format(held)
                            : "The device did not confirm " + scale.format(value)));
        }
    }

    private void tryAgain(ControlException cause) {
        if (--attemptsLeft > 0) {
            requeue();
        } else {
            abort(cause);
        }
    }

    private void requeue() {
        if (result.isDone()) {
            end();
            return;
        }
        early = false;
        phase = Phase.QUEUED;
        exchange = null;
        queue.advance();
    }

    private void succeed(Value held) {
        end();
        result.complete(held);
    }

    private void end() {
        holdReads(false);
        DeviceExchange own = exchange;
        exchange = null;
        if (own != null) {
            own.cancel();
        }
        queue.finish(this);
    }

    private DeviceExchange open(Priority priority) {
        DeviceExchange own = session.open(priority);
        exchange = own;
        return own;
    }

    /** Goes on only if the exchange is still the current one. */
    private <T> void whenDone(
            DeviceExchange own, CompletableFuture<T> future, Consumer<T> next, Consumer<ControlException> onFailure) {
        Futures.then(
                future,
                outcome -> {
                    if (exchange == own) {
                        next.accept(outcome);
                    }
                },
                failure -> {
                    if (exchange == own) {
                        onFailure.accept(failure);
                    }
                });
    }

    private Value forDevice(Value shown) {
        return parameter.scale() instanceof Fader fader ? fader.toDevice(shown) : shown;
    }
}
