/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.command.queue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.device.ExchangeFactory;
import org.openhab.binding.proaudio.internal.device.Readings;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.driver.Driver;
import org.openhab.binding.proaudio.internal.driver.Job;
import org.openhab.binding.proaudio.internal.line.Priority;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.Value;

/**
 * Starts a device's commands in the order in which they were asked. A recall or an exclusive job is a barrier, which
 * nothing passes but a mute. Each command comes with an {@code order}, so that the second step of an earlier command
 * still goes ahead of a later barrier.
 */
@NonNullByDefault
public final class CommandQueue<A> {
    public static final int ATTEMPTS = 3;

    /** Where replies carry no cookie, a wrong value may be an old reply's. Waiting lets those pass. */
    public static final Duration SETTLE = Duration.ofMillis(200);

    /** How long a unit may take to go to standby, or to wake. */
    public static final Duration STANDBY_TIME = Duration.ofSeconds(10);

    private static final int CAPACITY = 1024;

    /** Commands further back wait, so that a long queue stays cheap and its first commands get confirmed. */
    private static final int LOOK_AHEAD = 64;

    /** A mute behind a barrier is sent before the barrier's first frame, after that frame, and at its own turn. */
    record Occasion(QueuedCommand<?> barrier, boolean hasSent) {}

    final Driver<A> driver;
    final ExchangeFactory exchanges;
    final Readings<A> readings;

    private final List<QueuedCommand<?>> queued = new ArrayList<>();
    private boolean advancing;
    private boolean changed;

    public CommandQueue(Driver<A> driver, ExchangeFactory exchanges, Readings<A> readings) {
        this.driver = driver;
        this.exchanges = exchanges;
        this.readings = readings;
    }

    /**
     * Writes until the device holds the value. It replaces an earlier write that no barrier separates from it, which
     * succeeds with it if it has the same value.
     */
    public CompletableFuture<Value> write(Parameter<A> parameter, Value value, long order) {
        requireRoom();
        Write<A> write = new Write<>(this, order, parameter, value, Priority.COMMAND, ATTEMPTS, Optional.empty());
        CompletableFuture<Value> result =
                write.result.exceptionallyCompose(failure -> write.successor.orElseGet(() -> write.result));
        together(() -> {
            insert(write);
            for (int index = queued.indexOf(write) - 1;
                    index >= 0 && !queued.get(index).isBarrier();
                    index--) {
                if (queued.get(index) instanceof Write<?> older && older.sharesParameter(write)) {
                    older.successor = older.value.equals(value) ? Optional.of(result) : Optional.empty();
                    older.cancel();
                }
            }
        });
        return result;
    }

    /** Writes once, for a caller that decides itself whether to write again, and has one write waiting at most. */
    public Ticket writeOnce(Parameter<A> parameter, Value value, long order, Priority priority) {
        return add(new Write<>(this, order, parameter, value, priority, 1, Optional.empty()));
    }

    /** As {@link #writeOnce}. Its check takes turns with read-backs and polls. */
    public Ticket writeOnRamp(Parameter<A> fader, Value value, long order) {
        Write<A> write = new Write<>(this, order, fader, value, Priority.FOLLOW_UP, 1, Optional.empty());
        write.isOfRamp = true;
        return add(write);
    }

    /** As {@link #writeOnce}, by the device's step command if it has one. */
    public Ticket step(Parameter<A> fader, Value from, Value to, long order) {
        return add(new Write<>(this, order, fader, to, Priority.FOLLOW_UP, 1, Optional.of(from)));
    }

    /**
     * Writes ahead of all that waits, and drops every other write to the parameter.
     *
     * @param beforeOtherMutes for a room, which must not wait for the rest of a Mute All
     */
    public Ticket writeUrgently(
            Parameter<A> parameter, Value value, long order, int attempts, boolean beforeOtherMutes) {
        Write<A> write = new Write<>(this, order, parameter, value, Priority.MUTE_ON, attempts, Optional.empty());
        write.goesFirst = beforeOtherMutes;
        together(() -> {
            writes(write::sharesParameter).forEach(older -> older.fail(ControlException.replaced()));
            insert(write);
        });
        return write;
    }

    /** @param delay how long it waits once its turn has come */
    public Ticket read(Parameter<A> parameter, long order, Duration delay) {
        return add(new OrderedRead<>(this, order, parameter, delay));
    }

    /** As {@link #read}, in turn with read-backs and polls. */
    public Ticket readOnRamp(Parameter<A> fader, long order, Duration delay) {
        OrderedRead<A> read = new OrderedRead<>(this, order, fader, delay);
        read.isOfRamp = true;
        return add(read);
    }

    /** Recalls a preset, once. {@code onSent} runs when its first frame is out. */
    public CompletableFuture<Value> recall(Parameter<A> preset, Value value, long order, Runnable onSent) {
        return addBarrier(new Write<>(this, order, preset, value, Priority.COMMAND, 1, Optional.empty()), onSent);
    }

    /** {@code onSent} runs when the job's first frame is out. */
    public <T> CompletableFuture<T> runAlone(Job<T> job, long order, Runnable onSent) {
        return addBarrier(new ExclusiveJob<>(this, order, job), onSent);
    }

    /** Whether a command with this order would have to wait for a barrier. */
    public boolean isBehindBarrier(long order) {
        return isBehind(order, QueuedCommand::isBarrier);
    }

    public boolean isBehindJob(long order) {
        return isBehind(order, ExclusiveJob.class::isInstance);
    }

    /** Completes when the barriers that are now under way have ended, however they end. */
    public CompletableFuture<Void> afterBarriers() {
        return CompletableFuture.allOf(queued.stream()
                .filter(QueuedCommand::isBarrier)
                .map(barrier -> barrier.result.handle((outcome, failure) -> barrier))
                .toArray(CompletableFuture<?>[]::new));
    }

    public boolean hasWriteTo(String parameterId) {
        return !writes(write -> write.parameter.id().equals(parameterId)).isEmpty();
    }

    /** Sends that value no more. A write that is out ends as it would have, without another attempt. */
    public void giveUp(String parameterId, Value value) {
        for (Write<?> write : writes(write -> write.parameter.id().equals(parameterId) && write.value.equals(value))) {
            if (write.hasSent()) {
                write.stopRepeating();
            } else {
                write.fail(ControlException.timeout());
            }
        }
    }

    /** Throws if too many commands wait. */
    public void requireRoom() {
        if (queued.size() >= CAPACITY) {
            throw ControlException.refused("Too many commands are waiting for the device");
        }
    }

    public void abortAll() {
        together(() -> List.copyOf(queued).forEach(command -> command.fail(ControlException.disconnected())));
    }

    /** Starts nothing until all the changes are made. */
    public void together(Runnable changes) {
        boolean wasAdvancing = advancing;
        advancing = true;
        try {
            changes.run();
        } finally {
            advancing = wasAdvancing;
        }
        advance();
    }

    void remove(QueuedCommand<?> command) {
        queued.remove(command);
        changed = true;
    }

    /** Starts whatever has nothing left to wait for. */
    void advance() {
        changed = true;
        if (advancing) {
            return;
        }
        advancing = true;
        try {
            while (changed) {
                changed = false;
                for (int index = 0; index < queued.size() && !changed; index++) {
                    startIfFree(index);
                }
            }
        } finally {
            advancing = false;
        }
    }

    private <T> CompletableFuture<T> addBarrier(QueuedCommand<T> barrier, Runnable onSent) {
        requireRoom();
        barrier.onSent = onSent;
        return add(barrier).result;
    }

    private <C extends QueuedCommand<?>> C add(C command) {
        insert(command);
        advance();
        return command;
    }

    private void insert(QueuedCommand<?> command) {
        int index = queued.size();
        while (index > 0 && queued.get(index - 1).order > command.order && !hasBegun(queued.get(index - 1))) {
            index--;
        }
        queued.add(index, command);
    }

    private boolean isBehind(long order, Predicate<QueuedCommand<?>> isBarrier) {
        for (QueuedCommand<?> command : queued) {
            if (isBarrier.test(command) && (command.order < order || hasBegun(command))) {
                return true;
            }
        }
        return false;
    }

    private void startIfFree(int index) {
        QueuedCommand<?> command = queued.get(index);
        if (command.phase != QueuedCommand.Phase.QUEUED) {
            return;
        }
        if (command.isBarrier()) {
            if (index == 0 && queued.stream().noneMatch(other -> other.phase == QueuedCommand.Phase.SENDING)) {
                command.start();
            }
        } else if (command instanceof Write<?> write && write.isUrgent()) {
            startUrgent(write, index);
        } else if (index < LOOK_AHEAD && command instanceof ParameterCommand<?> own && !isHeldUp(own, index)) {
            command.start();
        }
    }

    /** A mute waits only for a frame that is out and carries its block. */
    private void startUrgent(Write<?> urgent, int position) {
        Optional<Occasion> occasion = barrierBefore(position).map(barrier -> new Occasion(barrier, barrier.hasSent()));
        if (occasion.isPresent() && urgent.hasPassed(occasion.get())) {
            return;
        }
        List<Write<?>> inTheWay = writes(other -> !other.isBarrier() && other.occupies(urgent.block));
        boolean isFree = true;
        for (Write<?> other : inTheWay) {
            if (!other.isUrgent()) {
                other.makeWay();
            }
            isFree &= !other.occupies(urgent.block);
        }
        if (isFree) {
            occasion.ifPresentOrElse(urgent::passBarrier, urgent::start);
        }
    }

    private boolean isHeldUp(ParameterCommand<?> command, int position) {
        if (barrierBefore(position).isPresent()) {
            return true;
        }
        boolean pastBarrier = false;
        for (int index = 0; index < queued.size(); index++) {
            pastBarrier |= queued.get(index).isBarrier();
            if (index == position || !(queued.get(index) instanceof ParameterCommand<?> other) || other.isBarrier()) {
                continue;
            }
            boolean isEarlier = index < position;
            if ((isEarlier || other.phase != QueuedCommand.Phase.QUEUED) && command.sharesParameter(other)) {
                return true;
            }
            if (command instanceof Write<?> write
                    && other instanceof Write<?> sameBlock
                    && sameBlock.block.equals(write.block)) {
                // A mute that has had this write make way is about to take the block.
                boolean goesFirst = isEarlier || sameBlock.isUrgent() && !pastBarrier;
                if (sameBlock.phase == QueuedCommand.Phase.SENDING
                        || goesFirst && sameBlock.phase == QueuedCommand.Phase.QUEUED) {
                    return true;
                }
            }
        }
        return false;
    }

    private Optional<QueuedCommand<?>> barrierBefore(int position) {
        for (int index = 0; index < position; index++) {
            if (queued.get(index).isBarrier()) {
                return Optional.of(queued.get(index));
            }
        }
        return Optional.empty();
    }

    private List<Write<?>> writes(Predicate<Write<?>> which) {
        List<Write<?>> writes = new ArrayList<>();
        for (QueuedCommand<?> command : queued) {
            if (command instanceof Write<?> write && which.test(write)) {
                writes.add(write);
            }
        }
        return writes;
    }

    private static boolean hasBegun(QueuedCommand<?> command) {
        return command.isBarrier() && command.phase != QueuedCommand.Phase.QUEUED;
    }
}
