/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.zone.control;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.command.StripControl;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.line.Futures;
import org.openhab.binding.proaudio.internal.model.Role;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.zone.stored.Dip;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A device's strip, shared by all zones that it is in, so that they agree on its level and its ducking. Levels that
 * come in and go out are in dB as if it were not ducked. For use on the {@link House}'s strand.
 */
@NonNullByDefault
final class Strip {
    private enum Motion {
        NONE,
        /** Levels or steps are unconfirmed. */
        WRITING,
        FADING,
        FADING_OUT,
        /** Ducking has begun, and the level to return to is being read. */
        READING,
        DUCKING
    }

    final Amplifier amplifier;
    final String group;
    final Ducking ducking = new Ducking();

    private final Logger logger = LoggerFactory.getLogger(Strip.class);
    private final House house;
    private final LastCommands last;

    /** Stays while the device's thing is stopped, since its cap still counts. */
    private Optional<StripControl> control = Optional.empty();

    private boolean present;
    private Motion motion = Motion.NONE;
    private double heading;
    private boolean fadeOutFailed;
    private long moves;
    private CompletableFuture<?> reading = CompletableFuture.completedFuture(Value.UNDEFINED);

    Strip(House house, Amplifier amplifier, String group) {
        this.house = house;
        this.amplifier = amplifier;
        this.group = group;
        last = house.missedCommands
                .take(key())
                .filter(missed -> !amplifier.isOnline())
                .orElseGet(() -> new LastCommands(house::nanoTime));
    }

    String key() {
        return amplifier.uid + "/" + group;
    }

    boolean isPresent() {
        return present;
    }

    boolean isMoving() {
        return motion != Motion.NONE;
    }

    Optional<StripControl> control() {
        return control;
    }

    Optional<Boolean> muted() {
        return whilePresent().flatMap(StripControl::muted);
    }

    /** Whether it is heard, and no zone has asked for that to end. */
    boolean isOpen() {
        return !muted().orElse(true) && !last.muted() && !amplifier.isAsleep();
    }

    /** The confirmed level; while it is ducked, the one that it will return to. */
    Optional<Double> level() {
        boolean isKnownBetter = isMoving() && motion != Motion.FADING_OUT && ducking.isActive();
        return held().map(held -> isKnownBetter ? heading : ducking.undo(held));
    }

    /** The level once the moves that are under way have ended. */
    Optional<Double> goal() {
        return present && isMoving() ? Optional.of(heading) : level();
    }

    /** As {@link #goal}, but not the level at which a mute has frozen its fade-out. */
    Optional<Double> chosenLevel() {
        boolean isFrozen = fadeOutFailed && control.filter(StripControl::isDeaf).isPresent();
        return goal().map(level -> isFrozen ? limit(Double.NEGATIVE_INFINITY) : level);
    }

    /** Follows the device's run and status. */
    void update() {
        Optional<StripControl> now = amplifier.device().flatMap(device -> StripControl.of(device, group));
        boolean isNew = now.isPresent() && control.filter(now.get()::isSameAs).isEmpty();
        if (isNew) {
            control = now;
        }
        if (isNew || !amplifier.isOnline() || now.isEmpty()) {
            wentAway();
        }
        if (!present && amplifier.isOnline() && now.isPresent()) {
            present = true;
            catchUp();
        }
    }

    void wentAway() {
        present = false;
        last.wentAway();
    }

    /** No zone has it any more, which is also so while one restarts. */
    void release() {
        if (!present) {
            house.missedCommands.keep(key(), last);
        }
    }

    /** An amplifier may take no command and answer no question in standby. */
    void wokeUp() {
        if (present && !isMoving()) {
            if (last.owesMute()) {
                report("muted", mute(true));
            }
            last.owedLevel().ifPresent(this::lowerTo);
        }
    }

    void saw(Role role, Value value) {
        if (amplifier.isAsleep()) {
            // A command that it has slept through is not one that someone has overruled.
            last.restartOverruling();
        }
        if (role == Role.GAIN && value instanceof Value.Amount held && !isMoving()) {
            ducking.saw(held.number());
            last.sawLevel(
                    last.level().filter(asked -> isAbove(held.number(), asked)).isPresent());
        } else if (role == Role.MUTE && value instanceof Value.Flag flag && motion != Motion.FADING_OUT) {
            fadeOutFailed &= flag.on();
            last.sawMute(flag.on());
        }
    }

    /** Takes on what its zone was told before the strip was known. */
    void inherit(Optional<Double> level, boolean muted) {
        if (last.level().isEmpty() && !last.muted()) {
            level.ifPresent(this::expect);
            last.askedMute(muted);
            if (present) {
                catchUp();
            }
        }
    }

    CompletableFuture<Value> set(double level) {
        return move(Motion.WRITING, level, strip -> strip.set(level - depth()));
    }

    CompletableFuture<Value> setLikeOn(double level) {
        return move(Motion.WRITING, level, strip -> strip.setLikeOn(level - depth()));
    }

    CompletableFuture<Value> fade(double level, Duration duration, CompletableFuture<Value> started) {
        double ducked = level - depth();
        return move(Motion.FADING, level, strip -> {
            CompletableFuture<StripControl.Move> move = strip.fade(held -> ducked, duration);
            Futures.forward(move.thenApply(begun -> Value.of(begun.to())), started);
            return move.thenCompose(StripControl.Move::arrival);
        });
    }

    /** @param opening switches the device's strip on at the level that it is given */
    CompletableFuture<Value> switchOn(
            double level, BiFunction<StripControl, Double, CompletableFuture<Value>> opening) {
        last.askedMute(false);
        return move(Motion.FADING, level, strip -> opening.apply(strip, level - depth()));
    }

    CompletableFuture<Value> switchOff(Duration duration) {
        last.askedMute(true);
        return noteMute(move(Motion.FADING_OUT, Double.NEGATIVE_INFINITY, strip -> strip.fadeOut(duration)));
    }

    CompletableFuture<Value> step(Step step) {
        boolean inFade = motion == Motion.FADING || motion == Motion.FADING_OUT;
        Step ducked = step.shiftedBy(-depth());
        Optional<Double> assumed = isMoving() ? Optional.empty() : held();
        return move(
                Motion.WRITING,
                step.goal(),
                strip -> strip.step(
                        step.size() > 0,
                        held -> inFade || assumed.filter(known -> known != held).isPresent()
                                ? ducked.from(held)
                                : ducked.towardsGoal(strip.fader(), held)));
    }

    CompletableFuture<Value> mute(boolean on) {
        last.askedMute(on);
        Optional<Double> owed = on || isMoving() ? Optional.empty() : last.owedLevel();
        return command(strip -> {
            boolean isDeaf = strip.isDeaf();
            owed.filter(level -> !isDeaf).ifPresent(this::lowerTo);
            CompletableFuture<Value> outcome = strip.mute(on);
            owed.filter(level -> isDeaf).ifPresent(this::lowerTo);
            return noteMute(outcome);
        });
    }

    /**
     * @param decibels 0 to end the zone's ducking
     * @param balanced the level for it if it is absent
     */
    CompletableFuture<Value> duck(Zone zone, double decibels, Optional<Double> balanced, Duration duration) {
        double before = depth();
        ducking.set(zone, decibels);
        if (motion == Motion.READING) {
            return house.then(reading).thenCompose(read -> followDepth(before, balanced, duration));
        }
        return followDepth(before, balanced, duration);
    }

    private CompletableFuture<Value> noteMute(CompletableFuture<Value> outcome) {
        house.then(outcome).thenRun(() -> muted().filter(on -> on).ifPresent(last::sawMute));
        return outcome;
    }

    private CompletableFuture<Value> followDepth(double before, Optional<Double> balanced, Duration duration) {
        double depth = depth();
        if (depth == before || motion == Motion.FADING_OUT) {
            return CompletableFuture.completedFuture(Value.UNDEFINED);
        }
        if (!present) {
            ducking.dip()
                    .map(Dip::returnTo)
                    .or(() -> lower(balanced, last.level()))
                    .ifPresent(this::expect);
            return CompletableFuture.failedFuture(ControlException.disconnected());
        }
        Optional<Double> known = isMoving() ? Optional.of(heading) : Optional.empty();
        Optional<Double> owed = last.owedLevel().map(level -> level + before);
        Ducking.Change change = new Ducking.Change(before, depth, ducking.dip(), known, motion == Motion.FADING, owed);
        Optional<Double> expected = held().map(change::returnLevel).or(() -> balanced);
        long number =
                begin(known.isPresent() ? Motion.DUCKING : Motion.READING, expected.orElse(Double.NEGATIVE_INFINITY));
        expected.ifPresent(level -> last.askedLevel(level - depth));
        if (depth > before && ducking.dip().isEmpty() && held().isPresent()) {
            // The zone may stop, or the device fail, before the fresh read tells.
            expected.ifPresent(level -> ducking.moving(level, limit(level - depth), limit(level - depth)));
        }
        CompletableFuture<StripControl.Move> begun = house.then(command(strip -> strip.fade(change::goal, duration)))
                .thenApply(move -> {
                    if (number == moves) {
                        motion = Motion.DUCKING;
                        heading = change.returnLevel(move.from());
                        ducking.moving(heading, move.from(), move.to());
                        last.askedLevel(move.to());
                    }
                    return move;
                });
        reading = begun.handle((move, failure) -> number);
        return track(number, begun.thenCompose(StripControl.Move::arrival));
    }

    private CompletableFuture<Value> move(
            Motion kind, double level, Function<StripControl, CompletableFuture<Value>> command) {
        long number = begin(kind, level);
        expect(level);
        return track(number, command(command));
    }

    private long begin(Motion kind, double level) {
        motion = kind;
        heading = limit(level);
        return ++moves;
    }

    private void expect(double level) {
        double ducked = limit(level - depth());
        last.askedLevel(ducked);
        if (depth() > 0 && Double.isFinite(level)) {
            ducking.moving(limit(level), held().orElse(ducked), ducked);
        } else {
            ducking.dropDip();
        }
    }

    private CompletableFuture<Value> track(long number, CompletableFuture<Value> outcome) {
        return house.then(outcome).whenComplete((held, failure) -> {
            if (number == moves) {
                boolean mayFallShort = motion == Motion.WRITING;
                fadeOutFailed = motion == Motion.FADING_OUT && failure != null;
                motion = Motion.NONE;
                if (held instanceof Value.Amount level) {
                    arrivedAt(level.number(), mayFallShort);
                } else if (failure != null
                        && ControlException.of(failure).reason() == ControlException.Reason.REPLACED) {
                    // Someone else has taken the fader.
                    ducking.dropDip();
                    last.levelSettled();
                } else if (depth() == 0) {
                    // It stays where its way back has ended.
                    ducking.dropDip();
                }
            }
        });
    }

    /** A step may fall short, or start from a level that no zone had seen. */
    private void arrivedAt(double held, boolean mayFallShort) {
        double depth = depth();
        boolean fellShort = mayFallShort && isAbove(limit(heading - depth), held);
        ducking.arrived(fellShort ? Math.min(heading, held + depth) : heading, held);
        last.askedLevel(held);
        last.levelSettled();
    }

    private void catchUp() {
        if (last.muted()) {
            report("muted", command(strip -> strip.mute(true)));
        }
        last.level().ifPresent(this::lowerTo);
    }

    private void lowerTo(double level) {
        report("lowered", command(strip -> strip.lower(level)));
    }

    private void report(String what, CompletableFuture<Value> outcome) {
        Futures.then(outcome, held -> {}, failure -> {
            if (failure.reason() != ControlException.Reason.REPLACED
                    && failure.reason() != ControlException.Reason.DISCONNECTED) {
                logger.warn("{} was not {} as its zone had asked: {}", key(), what, failure.text());
            }
        });
    }

    /** An offline device hears of it too: it owes a mute, and a newer command must overrule that. */
    private <T> CompletableFuture<T> command(Function<StripControl, CompletableFuture<T>> command) {
        return control.filter(strip -> amplifier.runs(strip))
                .map(command)
                .orElseGet(() -> CompletableFuture.failedFuture(ControlException.disconnected()));
    }

    private Optional<StripControl> whilePresent() {
        return control.filter(strip -> present);
    }

    private Optional<Double> held() {
        return whilePresent().flatMap(StripControl::level);
    }

    private double depth() {
        return ducking.depth();
    }

    private double limit(double level) {
        return control.map(strip -> strip.limit(level)).orElse(level);
    }

    private boolean isAbove(double held, double level) {
        return control.filter(strip -> strip.fader()
                        .exceeds(
                                held, Math.max(strip.limit(level), strip.fader().afterOff())))
                .isPresent();
    }

    private static Optional<Double> lower(Optional<Double> one, Optional<Double> other) {
        return Stream.concat(one.stream(), other.stream()).min(Double::compare);
    }
}
