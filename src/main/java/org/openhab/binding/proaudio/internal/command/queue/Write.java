/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.command.queue;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.proaudio.internal.device.DeviceExchange;
import org.openhab.binding.proaudio.internal.device.Readings;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.driver.Delivery;
import org.openhab.binding.proaudio.internal.driver.Job;
import org.openhab.binding.proaudio.internal.line.Priority;
import org.openhab.binding.proaudio.internal.model.Fader;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.Role;
import org.openhab.binding.proaudio.internal.model.Scale;
import org.openhab.binding.proaudio.internal.model.Value;

/** A change of one parameter: sends it, reads it back, and sends it again if the device holds something else. */
@NonNullByDefault
final class Write<A> extends ParameterCommand<A> {
    /** A unit that has not answered for longer may have rebooted, and would wake loud. */
    private static final Duration WAKE_UP_IS_REPEATED_FOR = Duration.ofSeconds(1);

    /** A barrier that comes sooner has the mute sent again anyway. */
    private static final Duration CHECK_AHEAD_AFTER = Duration.ofSeconds(1);

    final Object block;

    final Value value;

    /** The result of a write of the same value that has replaced it. */
    Optional<CompletableFuture<Value>> successor = Optional.empty();

    boolean goesFirst;

    private final Readings<A> readings;
    private final Priority priority;

    /** The level just read, for a fader that is to move by the device's own step command. */
    private final Optional<Value> stepFrom;

    private int attemptsLeft;
    private Value before = Value.UNDEFINED;
    private boolean blocksReads;
    private boolean wasContradicted;
    private boolean wasUnanswered;

    /** Whether this attempt passes a barrier, which may undo it, so that it must be sent again afterwards. */
    private boolean passesBarrier;

    private CommandQueue.@Nullable Occasion lastPassed;

    Write(
            CommandQueue<A> queue,
            long order,
            Parameter<A> parameter,
            Value value,
            Priority priority,
            int attempts,
            Optional<Value> stepFrom) {
        super(queue, order, parameter);
        this.value = value;
        this.priority = priority;
        this.stepFrom = stepFrom;
        attemptsLeft = attempts;
        readings = queue.readings;
        block = driver.block(parameter);
    }

    @Override
    boolean isBarrier() {
        return parameter.role() == Role.PRESET;
    }

    /** A mute ON, or the level that must go just ahead of one. */
    boolean isUrgent() {
        return priority == Priority.MUTE_ON;
    }

    boolean occupies(Object otherBlock) {
        return phase == Phase.SENDING && block.equals(otherBlock);
    }

    @Override
    void start() {
        phase = Phase.SENDING;
        DeviceExchange own = open(priority);
        if (priority == Priority.FOLLOW_UP) {
            // The read that it follows from is too old for a repeat, so the strip reads again.
            own.stopRepeating();
        }

        if (isBarrier()) {
            own.onFirstFrame(this::barrierWasSent);
        } else if (priority != Priority.COMMAND && !(isUrgent() && parameter.role() == Role.MUTE)) {
            // What follows the first frame, such as the driver's own check, must not hold up mutes.
            own.onFirstFrame(() -> own.goOnAs(priorityOfReads()));
        } else if (parameter.role() == Role.STANDBY && value.equals(Value.OFF)) {
            own.onFirstFrame(() -> own.pause(WAKE_UP_IS_REPEATED_FOR).thenRun(this::stopRepeating));
        }
        if (goesFirst) {
            own.goFirst();
        }
        if (!block.equals(parameter.id())) {
            own.keepPlace();
        }
        wasUnanswered = false;
        before = readings.value(parameter);
        readings.expect(parameter, value);
        blockReads(true);
        CompletionWait<A> wait = new CompletionWait<>(parameter, driver, readings, own.context());
        Job<Delivery> job = stepFrom.isPresent()
                ? sender -> driver.step(sender, parameter, forDevice(stepFrom.get()), forDevice(value))
                : sender -> driver.write(sender, parameter, forDevice(value));
        whenDone(own, own.run(job), delivery -> sent(delivery, wait), this::notSent);
    }

    /** Sends it ahead of its turn, once for each occasion. */
    void passBarrier(CommandQueue.Occasion occasion) {
        passesBarrier = true;
        lastPassed = occasion;
        start();
    }

    boolean hasPassed(CommandQueue.Occasion occasion) {
        return occasion.equals(lastPassed);
    }

    /** For a mute in its block: goes back to waiting if nothing was written, and else is not repeated. */
    void makeWay() {
        DeviceExchange own = exchange;
        if (own != null && blocksReads && own.hasSent()) {
            own.stopRepeating();
        } else {
            hangUp();
            requeue();
        }
    }

    /** One that is being sent keeps its block until the reply, so that the next write to it cannot overtake it. */
    @Override
    public void cancel() {
        DeviceExchange own = exchange;
        if (phase == Phase.SENDING && own != null && own.hasSent()) {
            own.stopRepeating();
            result.completeExceptionally(ControlException.replaced());
            if (parameter.role() == Role.MUTE || parameter.role() == Role.GAIN) {
                own.sendNoMore();
            }
        } else {
            fail(ControlException.replaced());
        }
    }

    private void confirmed(Value held) {
        if (isBarrier() && held.equals(before)) {
            // Readings publish a preset only when it changes.
            readings.publish(parameter);
        }
        succeed(held);
    }

    @Override
    void hangUp() {
        blockReads(false);
        super.hangUp();
    }

    private void sent(Delivery delivery, CompletionWait<A> wait) {
        blockReads(false);
        if (passesBarrier) {
            checkAhead();
            requeue();
        } else if (delivery == Delivery.PENDING && !result.isDone()) {
            phase = Phase.READING;
            attemptsLeft = 1;
            DeviceExchange own = open(Priority.READ_BACK);
            if (isBarrier()) {
                whenDone(own, wait.ofRecall(own), loaded -> sent(Delivery.SENT, wait), this::giveUp);
            } else {
                whenDone(own, wait.ofStandby(own, value), this::compare, this::giveUp);
            }
            queue.advance();
        } else if (delivery == Delivery.CONFIRMED || !parameter.access().readable()) {
            readings.report(parameter, value, readings.tick(), true);
            confirmed(value);
        } else {
            readBack();
        }
    }

    private void notSent(ControlException cause) {
        blockReads(false);
        if (passesBarrier) {
            checkAhead();
            requeue();
        } else if (cause.reason() != ControlException.Reason.TIMEOUT) {
            giveUp(cause);
        } else if (parameter.access().readable()) {
            // It may be the reply that was lost.
            wasUnanswered = true;
            readBack();
        } else {
            tryAgain(cause);
        }
    }

    @Override
    public void stopRepeating() {
        attemptsLeft = 1;
        DeviceExchange own = exchange;
        if (own != null && phase == Phase.SENDING) {
            own.stopRepeating();
        }
    }

    /** A barrier may take long, and a mute that was lost ahead of it must not wait. A running job is not disturbed. */
    private void checkAhead() {
        CommandQueue.Occasion occasion = lastPassed;
        if (occasion == null
                || parameter.role() != Role.MUTE
                || !parameter.access().readable()) {
            return;
        }
        BooleanSupplier stillWaits = () -> phase == Phase.QUEUED
                && occasion.equals(lastPassed)
                && (occasion.barrier().phase == Phase.QUEUED
                        || occasion.barrier() instanceof Write<?> recall && recall.phase != Phase.OVER);
        DeviceExchange own = queue.exchanges.open(Priority.COMMAND);
        own.pause(CHECK_AHEAD_AFTER)
                .thenCompose(due -> stillWaits.getAsBoolean()
                        ? own.readAfresh(driver, parameter)
                        : CompletableFuture.completedFuture(value))
                .exceptionally(failure -> Value.UNDEFINED)
                .thenAccept(held -> {
                    if (!held.equals(value) && stillWaits.getAsBoolean()) {
                        lastPassed = null;
                        queue.advance();
                    }
                });
    }

    private void readBack() {
        if (result.isDone()) {
            fail(ControlException.replaced());
            return;
        }
        phase = Phase.READING;
        DeviceExchange own = open(Priority.READ_BACK);
        if (goesFirst) {
            own.goFirst();
        }
        CompletableFuture<?> settled =
                wasContradicted ? own.pause(CommandQueue.SETTLE) : CompletableFuture.completedFuture(value);
        whenDone(own, settled.thenCompose(due -> own.read(driver, parameter)), this::compare, this::tryAgain);
        queue.advance();
    }

    private void compare(Value held) {
        Scale scale = parameter.scale();
        if (scale.confirms(value, held)) {
            confirmed(held);
        } else if (wasUnanswered && (parameter.role() == Role.STANDBY || parameter.role() == Role.MUTE)) {
            // The unit has not declined to switch: it never heard the command.
            tryAgain(ControlException.timeout());
        } else {
            wasContradicted = true;
            tryAgain(ControlException.notTaken(
                    new ControlException.Mismatch(value, held), scale.format(value), scale::format));
        }
    }

    private void tryAgain(ControlException cause) {
        if (--attemptsLeft > 0) {
            requeue();
        } else {
            giveUp(cause);
        }
    }

    /** An item that has predicted the value gets the true one again. */
    private void giveUp(ControlException cause) {
        if (!result.isDone()) {
            readings.publish(parameter);
        }
        fail(cause);
        if (cause.reason() == ControlException.Reason.REFUSED && driver.pushes(parameter)) {
            // A push that came during the write was dropped, and no read-back follows.
            queue.exchanges.open(Priority.POLL).read(driver, parameter);
        }
    }

    private void requeue() {
        if (result.isDone()) {
            fail(ControlException.replaced());
            return;
        }
        passesBarrier = false;
        phase = Phase.QUEUED;
        exchange = null;
        queue.advance();
    }

    /** While the write is on its way, a read may tell the value from before it or after it. */
    private void blockReads(boolean blocks) {
        if (blocks != blocksReads) {
            blocksReads = blocks;
            readings.setWriteUnderWay(parameter, blocks);
        }
    }

    private Value forDevice(Value shown) {
        return parameter.scale() instanceof Fader fader ? fader.toDevice(shown) : shown;
    }
}
