/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.command.queue;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.proaudio.internal.device.DeviceExchange;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.driver.Delivery;
import org.openhab.binding.proaudio.internal.driver.Job;
import org.openhab.binding.proaudio.internal.line.Futures;
import org.openhab.binding.proaudio.internal.line.Priority;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.Role;
import org.openhab.binding.proaudio.internal.model.Scale;
import org.openhab.binding.proaudio.internal.model.Value;

/** A change of one parameter, from the queue until the device has confirmed it. Its result is what the device holds. */
@NonNullByDefault
sealed class Write<A> extends QueuedCommand<Value> permits Adjustment {
    final Parameter<A> parameter;
    final Object block;
    final CommandQueue<A> queue;
    final Target<A> target;

    /** Undefined until an adjustment has read the device. */
    Value value;

    int attemptsLeft;

    final Freshness freshness;

    /** For an unmute, the ids of the faders that have been read for it. */
    final Set<String> checkedFaders = new HashSet<>();

    private Value before = Value.UNDEFINED;
    private boolean hurried;
    private boolean early;
    private @Nullable Object lastOccasion;
    private boolean contradicted;

    Write(CommandQueue<A> queue, Target<A> target, Value value) {
        this.queue = queue;
        this.target = target;
        this.value = value;
        parameter = target.parameter;
        block = target.block();
        freshness = target.freshness();
        attemptsLeft = parameter.role() == Role.PRESET ? 1 : CommandQueue.ATTEMPTS;
    }

    @Override
    boolean isBarrier() {
        return parameter.role() == Role.PRESET;
    }

    boolean isMuteOn() {
        return parameter.role() == Role.MUTE && value.equals(Value.ON);
    }

    /** Whether it names a level for a fader, or steps it. A fade's move and ON take the fader as they find it. */
    boolean isLevel() {
        return parameter.role() == Role.GAIN;
    }

    /** A toggle may, until it has read the mute. */
    boolean mayUnmute() {
        return parameter.role() == Role.MUTE && !value.equals(Value.ON);
    }

    boolean mayOpen(Write<?> level) {
        return mayUnmute() && Strips.isHeardThrough(level.parameter, parameter);
    }

    boolean sharesParameter(Write<?> other) {
        return parameter.id().equals(other.parameter.id());
    }

    @Override
    void start() {
        if (freshness.isOverdue()) {
            phase = Phase.SENDING;
            DeviceExchange own = open(Priority.COMMAND);
            whenDone(own, target.read(own), this::sendUnlessRising, this::abort);
        } else {
            freshness.whenOverdue(this::startOverIfUnsent);
            sendValue(isMuteOn() ? Priority.MUTE_ON : Priority.COMMAND);
        }
    }

    /** The priority of a write that follows from a read. */
    final Priority followUp() {
        return isMuteOn() ? Priority.MUTE_ON : Priority.FOLLOW_UP;
    }

    /** The device has just told what it holds. */
    final void wasRead() {
        freshness.whenReadIsOld(this::startOverIfUnsent);
    }

    /** Whether it is known to lower its fader. */
    boolean falls() {
        return false;
    }

    /** Takes over a later adjustment of the fader, which {@link #value} already includes. */
    void takeAlong(Adjustment<?> later) {
        later.mergeInto(this);
    }

    /** Sends a mute ahead of its turn, once for each occasion. Since a preset may undo it, it also keeps its place. */
    void startEarly(Object occasion) {
        early = true;
        lastOccasion = occasion;
        start();
    }

    boolean wentEarlyOn(Object occasion) {
        return occasion.equals(lastOccasion);
    }

    /** Sends a level as urgently as the mute that is about to follow it. */
    void hurry() {
        hangUp();
        hurried = true;
        sendValue(Priority.MUTE_ON);
    }

    /** Goes back to waiting if nothing has been written, and otherwise keeps the line no longer than it must. */
    void makeWay() {
        DeviceExchange own = exchange;
        if (phase != Phase.SENDING || own == null) {
            return;
        }
        if (isWriting(own)) {
            own.stopRepeating();
        } else {
            hangUp();
            requeue();
        }
    }

    /** Sends nothing more of this attempt, since less has been asked for meanwhile. */
    void holdBack() {
        DeviceExchange own = exchange;
        if (phase == Phase.SENDING && own != null && isWriting(own)) {
            own.sendNoMore();
        } else {
            makeWay();
        }
    }

    /** Gives way to a newer value. One that is being sent keeps its block until then, unless the newer cannot wait. */
    void replace(boolean atOnce) {
        DeviceExchange own = exchange;
        if (phase == Phase.SENDING && own != null && own.hasSent() && !atOnce) {
            own.stopRepeating();
            result.completeExceptionally(ControlException.replaced());
            if (mayUnmute() || parameter.role() == Role.GAIN) {
                own.sendNoMore();
            }
        } else {
            end();
            result.completeExceptionally(ControlException.replaced());
        }
    }

    @Override
    void abort(ControlException cause) {
        if (!result.isDone()) {
            target.failed(cause);
        }
        end();
        result.completeExceptionally(cause);
    }

    /** The device has answered the write with another value. */
    void contradictedBy(Value held) {
        Scale scale = parameter.scale();
        contradicted = true;
        tryAgain(ControlException.notTaken(
                new ControlException.Mismatch(value, held), scale.format(value), scale::format));
    }

    /** Aims no higher than what has been asked of the fader since. */
    final void heedSequel() {
        if (parameter.role() == Role.GAIN && !result.isDone()) {
            value = queue.sequel(this).limit(this);
        }
    }

    final void sendValue(Priority priority) {
        heedSequel();
        send(priority, target.write(value));
    }

    final void send(Priority priority, Job<Delivery> job) {
        Optional<ControlException> objection =
                mayUnmute() ? target.objectionToOpening(freshness.askedAt) : Optional.empty();
        if (objection.isPresent()) {
            abort(objection.get());
            return;
        }
        if (mayUnmute() && queue.lowersAheadOf(this)) {
            requeue();
            return;
        }
        phase = Phase.SENDING;
        DeviceExchange own = open(priority);
        if (isBarrier()) {
            own.onFirstFrame(queue::advance);
        } else if (!isMuteOn()) {
            // What follows a hurried level, such as the driver's own check, must not hold up mutes.
            own.onFirstFrame(() -> own.goOnAs(Priority.COMMAND));
        }
        before = target.lastKnown();
        target.expect(value);
        Settling<A> settling = target.settling(own.context());
        whenDone(own, own.run(job), delivery -> sent(delivery, settling), this::notSent);
    }

    final void readBack() {
        if (result.isDone()) {
            end();
            return;
        }
        phase = Phase.READING_BACK;
        DeviceExchange own = open(Priority.READ_BACK);
        CompletableFuture<?> settled =
                contradicted ? own.pause(CommandQueue.SETTLE) : CompletableFuture.completedFuture(value);
        whenDone(own, settled.thenCompose(due -> target.read(own)), this::compare, this::tryAgain);
        queue.advance();
    }

    final void succeed(Value held) {
        if (!result.isDone() && !(this instanceof Adjustment)) {
            target.confirmed();
        }
        if (isBarrier() && held.equals(before)) {
            // Readings publish a preset only when it changes.
            target.publishAgain();
        }
        end();
        result.complete(held);
    }

    /** Sends nothing more, and ignores what becomes of what was sent. */
    final void hangUp() {
        target.releaseReads();
        DeviceExchange own = exchange;
        exchange = null;
        if (own != null) {
            own.cancel();
        }
    }

    final DeviceExchange open(Priority priority) {
        DeviceExchange own = target.open(priority);
        exchange = own;
        return own;
    }

    /** Goes on only if the exchange is still the current one. */
    final <T> void whenDone(
            DeviceExchange own, CompletableFuture<T> future, Consumer<T> next, Consumer<ControlException> onFailure) {
        Futures.then(
                future,
                outcome -> {
                    if (own.equals(exchange)) {
                        next.accept(outcome);
                    }
                },
                failure -> {
                    if (own.equals(exchange)) {
                        onFailure.accept(failure);
                    }
                });
    }

    private void sendUnlessRising(Value held) {
        try {
            heedSequel();
            freshness.requireIfRising(held, value);
        } catch (ControlException e) {
            abort(e);
            return;
        }
        wasRead();
        sendValue(followUp());
    }

    /** A read that only prepares the write can be dropped and repeated. */
    private boolean isWriting(DeviceExchange own) {
        return target.holdsReads() && own.hasSent();
    }

    private void startOverIfUnsent() {
        DeviceExchange own = exchange;
        // A level that is hurried ahead of its mute must stay there.
        if (own != null && !own.hasSent() && !hurried) {
            makeWay();
        }
    }

    private void sent(Delivery delivery, Settling<A> settling) {
        target.releaseReads();
        if (early) {
            requeue();
        } else if (delivery == Delivery.PENDING && !result.isDone()) {
            phase = Phase.READING_BACK;
            attemptsLeft = 1;
            DeviceExchange own = open(Priority.READ_BACK);
            if (isBarrier()) {
                whenDone(own, settling.ofRecall(own), loaded -> sent(Delivery.SENT, settling), this::abort);
            } else {
                whenDone(own, settling.ofStandby(own, value), this::compare, this::abort);
            }
            queue.advance();
        } else if (delivery == Delivery.CONFIRMED || !parameter.access().readable()) {
            target.report(value);
            succeed(value);
        } else {
            readBack();
        }
    }

    private void notSent(ControlException cause) {
        target.releaseReads();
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

    private void compare(Value held) {
        if (parameter.scale().confirms(value, held)) {
            queue.sharingRead(parameter, held, () -> succeed(held));
        } else {
            contradictedBy(held);
        }
    }

    void tryAgain(ControlException cause) {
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
        hurried = false;
        phase = Phase.QUEUED;
        exchange = null;
        queue.advance();
    }

    private void end() {
        freshness.stopWatching();
        hangUp();
        queue.finish(this);
    }
}
