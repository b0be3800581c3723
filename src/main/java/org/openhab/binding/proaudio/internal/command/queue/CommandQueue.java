/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.command.queue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.device.Exchanges;
import org.openhab.binding.proaudio.internal.device.Readings;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.driver.Driver;
import org.openhab.binding.proaudio.internal.driver.Job;
import org.openhab.binding.proaudio.internal.line.Line;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.Value;

/** Decides which commands of a device may start, which must wait, and which a newer one makes pointless. */
@NonNullByDefault
public final class CommandQueue<A> {
    public static final int ATTEMPTS = 3;

    /** Where replies carry no cookie, a wrong value may be an old reply's. Waiting lets those pass. */
    public static final Duration SETTLE = Duration.ofMillis(200);

    private static final int CAPACITY = 1024;

    /** Commands further back wait, so that a long queue stays cheap and its first commands get confirmed. */
    private static final int LOOK_AHEAD = 64;

    /** A moment at which a recall may have undone a mute that waits behind it. */
    private record Occasion(QueuedCommand<?> barrier, boolean hasSent) {}

    private final Line line;
    private final Driver<A> driver;
    private final Exchanges exchanges;
    private final Readings<A> readings;
    private final Strips strips;
    private final Runnable afterBarrier;
    private final List<QueuedCommand<?>> queued = new ArrayList<>();
    private final Map<String, Value> justRead = new HashMap<>();
    private boolean advancing;
    private boolean changed;

    /** {@code afterBarrier} runs when a recall or an exclusive job is over, which may have changed anything. */
    public CommandQueue(
            Line line,
            Driver<A> driver,
            Exchanges exchanges,
            Readings<A> readings,
            Strips strips,
            Runnable afterBarrier) {
        this.line = line;
        this.driver = driver;
        this.exchanges = exchanges;
        this.afterBarrier = afterBarrier;
        this.readings = readings;
        this.strips = strips;
    }

    public CompletableFuture<Value> write(Parameter<A> parameter, Value value) {
        Write<A> write = new Write<>(this, target(parameter), value);
        together(() -> {
            if (write.isMuteOn()) {
                for (Write<?> older : writes(queued)) {
                    if (write.sharesParameter(older)) {
                        older.replace(true);
                    }
                }
                queued.add(write);
            } else if (hasRoomFor(write)) {
                replaceOlder(write);
                queued.add(write);
                if (write.isLevel()) {
                    holdBackLouder(write, older -> older.value.asDouble() > value.asDouble());
                }
            }
        });
        return write.result;
    }

    /** See {@link Adjustment}. */
    public CompletableFuture<Value> adjust(
            Parameter<A> parameter, UnaryOperator<Value> change, Duration delay, int attempts) {
        return add(new Adjustment<>(this, target(parameter), change, delay, attempts));
    }

    /** See {@link Lowering}. */
    public CompletableFuture<Value> lower(Parameter<A> fader, Value level) {
        Lowering<A> lowering = new Lowering<>(this, target(fader), level);
        together(() -> {
            add(lowering);
            holdBackLouder(lowering, older -> older.value.asDouble() > level.asDouble());
        });
        return lowering.result;
    }

    public CompletableFuture<Value> step(
            Parameter<A> fader, UnaryOperator<Value> step, boolean up, Predicate<Value> isAboveCap) {
        Stepping<A> own = new Stepping<>(this, target(fader), isAboveCap, line.countdown());
        Stepping<?> taker = lastWriteTo(own)
                .filter(Stepping.class::isInstance)
                .<Stepping<?>>map(Stepping.class::cast)
                .filter(waiting -> waiting.takes(step))
                .orElse(own);
        together(() -> {
            if (own.equals(taker) && own.takes(step)) {
                add(own);
            }
            holdBackLouder(taker, older -> !up && !older.falls());
        });
        return taker.result;
    }

    /** Drops the write that has this result, as far as it has not been sent. */
    public void withdraw(CompletableFuture<Value> result) {
        writes(queued).stream().filter(write -> write.result.equals(result)).forEach(write -> write.replace(false));
    }

    /** What has been asked since the write, and waits behind it. */
    Sequel sequel(Write<?> write) {
        return new Sequel(queued.subList(queued.indexOf(write) + 1, queued.size()));
    }

    /**
     * Has a fader brought down ahead of an unmute that would open it above a level asked since.
     *
     * @return whether the unmute must wait
     */
    boolean lowersAheadOf(Write<?> unmute) {
        if (queued.size() == 1) {
            return false;
        }
        for (Write<?> level : sequel(unmute).levels()) {
            if (mustPrecede(level, unmute) && mayOpenAbove(unmute, level)) {
                unmute.checkedFaders.add(level.parameter.id());
                Parameter<A> fader =
                        readings.catalog().parameter(level.parameter.id()).orElseThrow();
                // Like every write, it aims no higher than its sequel.
                queued.add(
                        queued.indexOf(unmute),
                        new Adjustment<>(this, target(fader), UnaryOperator.identity(), Duration.ZERO, ATTEMPTS));
                return true;
            }
        }
        return false;
    }

    public <T> CompletableFuture<T> runAlone(Job<T> job) {
        return add(new ExclusiveJob<>(exchanges, this, job));
    }

    /** Completes when the recalls and jobs that are now under way have ended, however they end. */
    public CompletableFuture<Void> afterBarriers() {
        return CompletableFuture.allOf(queued.stream()
                .filter(QueuedCommand::isBarrier)
                .map(barrier -> barrier.result.handle((outcome, failure) -> barrier))
                .toArray(CompletableFuture<?>[]::new));
    }

    public boolean hasWriteTo(String parameterId) {
        return writes(queued).stream().anyMatch(write -> write.parameter.id().equals(parameterId));
    }

    public void abortAll() {
        together(() -> List.copyOf(queued).forEach(command -> command.abort(ControlException.disconnected())));
    }

    /** Lets a read-back be the fresh read of an adjustment that was waiting for it, which saves a slow line a turn. */
    void sharingRead(Parameter<A> parameter, Value held, Runnable confirmation) {
        if (queued.stream()
                        .filter(command -> command instanceof Write<?> write
                                && write.parameter.id().equals(parameter.id()))
                        .count()
                > 1) {
            justRead.put(parameter.id(), held);
        }
        try {
            confirmation.run();
        } finally {
            justRead.clear();
        }
    }

    Optional<Value> justRead(Parameter<A> parameter) {
        return Optional.ofNullable(justRead.remove(parameter.id()));
    }

    void finish(QueuedCommand<?> command) {
        if (command.phase == QueuedCommand.Phase.OVER) {
            return;
        }
        boolean hadStarted = command.phase != QueuedCommand.Phase.QUEUED;
        command.phase = QueuedCommand.Phase.OVER;
        queued.remove(command);
        if (command.isBarrier() && hadStarted) {
            afterBarrier.run();
        }
        advance();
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

    private Target<A> target(Parameter<A> parameter) {
        return new Target<>(parameter, line, driver, exchanges, readings, strips);
    }

    private <T> CompletableFuture<T> add(QueuedCommand<T> command) {
        if (hasRoomFor(command)) {
            queued.add(command);
            advance();
        }
        return command.result;
    }

    private boolean hasRoomFor(QueuedCommand<?> command) {
        if (queued.size() >= CAPACITY) {
            command.abort(ControlException.refused("Too many commands are waiting for the device"));
        }
        return !command.result.isDone();
    }

    /** Starts nothing while the queue is half changed. */
    private void together(Runnable changes) {
        boolean wasAdvancing = advancing;
        advancing = true;
        try {
            changes.run();
        } finally {
            advancing = wasAdvancing;
        }
        advance();
    }

    /** A level stays ahead of the unmute or recall that followed it. An unmute gives way to a newer one anywhere. */
    private void replaceOlder(Write<A> newer) {
        List<QueuedCommand<?>> earlier = List.copyOf(queued);
        for (int index = earlier.size() - 1; index >= 0 && !newer.isBarrier(); index--) {
            if (!(earlier.get(index) instanceof Write<?> older)
                    || !newer.mayUnmute() && (older.isBarrier() || older.mayOpen(newer))) {
                break;
            }
            // An unmute can still be dropped, so it leaves the mute before it alone.
            if (older.sharesParameter(newer) && !older.isMuteOn()) {
                older.replace(false);
            }
        }
    }

    private Optional<Write<?>> lastWriteTo(Write<?> newer) {
        for (int index = queued.size() - 1; index >= 0; index--) {
            if (!(queued.get(index) instanceof Write<?> older) || older.isBarrier()) {
                break;
            }
            if (older.sharesParameter(newer)) {
                return Optional.of(older);
            }
        }
        return Optional.empty();
    }

    /** What has started and could be heard above the newer level must look at its sequel again. */
    private void holdBackLouder(Write<?> newer, Predicate<Write<?>> isLouder) {
        for (Write<?> older : writes(queued)) {
            if (!older.value.isDefined() || older.phase != QueuedCommand.Phase.SENDING) {
                continue;
            }
            boolean mayBeLouder = older.sharesParameter(newer)
                    ? isLouder.test(older)
                    : mustPrecede(newer, older) && mayOpenAbove(older, newer);
            if (mayBeLouder && sequel(older).levels().contains(newer)) {
                older.holdBack();
            }
        }
    }

    private boolean mayOpenAbove(Write<?> unmute, Write<?> level) {
        Value held = readings.value(level.parameter);
        return !unmute.checkedFaders.contains(level.parameter.id())
                || held.isDefined() && sequel(unmute).lowers(level.parameter, held);
    }

    /** Where a device ignores levels while muted, unmuting first is the only order that works. */
    private boolean mustPrecede(Write<?> level, Write<?> unmute) {
        return unmute.mayOpen(level) && !isIgnoredWhileMuted(level);
    }

    private void startIfFree(int index) {
        QueuedCommand<?> command = queued.get(index);
        if (command.phase != QueuedCommand.Phase.QUEUED) {
            return;
        }
        if (!(command instanceof Write<?> write) || write.isBarrier()) {
            if (index == 0 && queued.stream().noneMatch(other -> other.phase == QueuedCommand.Phase.SENDING)) {
                command.start();
            }
        } else if (write.isMuteOn() && isAmongOtherMutes(write)) {
            write.start();
        } else if (write.isMuteOn()) {
            startMute(write, queued.subList(0, index));
        } else if (index < LOOK_AHEAD && !isHeldUp(write, index)) {
            write.start();
        }
    }

    /** The usual case, which is worth a short cut: a mute is the command that must be quickest. */
    private boolean isAmongOtherMutes(Write<?> mute) {
        for (QueuedCommand<?> command : queued) {
            if (!(command instanceof Write<?> other && other.isMuteOn() && !occupies(other, mute.block))) {
                return false;
            }
        }
        return true;
    }

    /** A mute waits only for a frame that is out and carries its block. */
    private void startMute(Write<?> mute, List<QueuedCommand<?>> earlier) {
        Optional<Occasion> occasion = earlier.stream()
                .filter(QueuedCommand::isBarrier)
                .findFirst()
                .map(barrier -> new Occasion(barrier, barrier.hasSent()));
        if (occasion.filter(mute::wentEarlyOn).isPresent()) {
            return;
        }
        List<Write<?>> ahead = writes(
                earlier.stream().takeWhile(command -> !command.isBarrier()).toList());
        List<Write<?>> inTheWay = writes(queued).stream()
                .filter(other -> !other.isBarrier() && occupies(other, mute.block))
                .toList();
        inTheWay.stream().filter(other -> !other.isMuteOn()).forEach(Write::makeWay);
        if (inTheWay.stream().noneMatch(other -> occupies(other, mute.block))) {
            hurryLevels(mute, ahead);
            occasion.ifPresentOrElse(mute::startEarly, mute::start);
        }
    }

    /** Sends the last of a fader's waiting levels just ahead of the mute that would make the device ignore it. */
    private void hurryLevels(Write<?> mute, List<Write<?>> ahead) {
        Map<String, Write<?>> last = new LinkedHashMap<>();
        ahead.stream()
                .filter(write -> Strips.isHeardThrough(write.parameter, mute.parameter) && isIgnoredWhileMuted(write))
                .filter(write -> write.value.isDefined() && !write.result.isDone())
                .forEach(write -> last.put(write.parameter.id(), write));
        for (Write<?> level : last.values()) {
            if (!level.hasSent()) {
                ahead.subList(0, ahead.indexOf(level)).stream()
                        .filter(level::sharesParameter)
                        .forEach(older -> older.replace(true));
                level.hurry();
            }
        }
    }

    private boolean isIgnoredWhileMuted(Write<?> level) {
        return readings.catalog()
                .parameter(level.parameter.id())
                .filter(driver::ignoresWhileMuted)
                .isPresent();
    }

    private boolean isHeldUp(Write<?> write, int position) {
        for (int index = 0; index < queued.size(); index++) {
            QueuedCommand<?> command = queued.get(index);
            boolean earlier = index < position;
            if (command.isBarrier()) {
                if (earlier) {
                    return true;
                }
            } else if (command instanceof Write<?> other
                    && (occupies(other, write.block)
                            || earlier && mustFollow(write, other)
                            || !earlier && isMuteDue(other, write.block, index))) {
                return true;
            }
        }
        return false;
    }

    /** Whether the write is a mute that has had others make way in the block, and is about to take it. */
    private boolean isMuteDue(Write<?> write, Object block, int position) {
        return write.isMuteOn()
                && write.phase == QueuedCommand.Phase.QUEUED
                && write.block.equals(block)
                && queued.subList(0, position).stream().noneMatch(QueuedCommand::isBarrier);
    }

    private static boolean occupies(Write<?> write, Object block) {
        return write.phase == QueuedCommand.Phase.SENDING && write.block.equals(block);
    }

    private static boolean mustFollow(Write<?> write, Write<?> earlier) {
        return write.sharesParameter(earlier)
                || write.mayOpen(earlier)
                || earlier.mayOpen(write)
                || earlier.phase != QueuedCommand.Phase.READING_BACK && write.block.equals(earlier.block);
    }

    private static List<Write<?>> writes(List<QueuedCommand<?>> queued) {
        List<Write<?>> writes = new ArrayList<>();
        for (QueuedCommand<?> command : queued) {
            if (command instanceof Write<?> write) {
                writes.add(write);
            }
        }
        return writes;
    }
}
