/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.strip;

import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.strip.model.Levels;
import org.openhab.binding.proaudio.internal.strip.model.Move;
import org.openhab.binding.proaudio.internal.strip.model.StripFader;
import org.openhab.binding.proaudio.internal.strip.pending.Answers;
import org.openhab.binding.proaudio.internal.strip.pending.Failure;
import org.openhab.binding.proaudio.internal.strip.pending.FloorSearch;
import org.openhab.binding.proaudio.internal.strip.pending.Permit;

/** Tells a strip's record, and whoever waits, what became of a read, a level or an unmute. */
@NonNullByDefault
final class MoveResults {
    private final Strip strip;
    private final StripRecord record;
    private final Progress progress;
    private final Observed seen;
    private final Answers answers;
    private final Deadlines deadlines;

    MoveResults(Strip strip, Deadlines deadlines) {
        this.strip = strip;
        this.deadlines = deadlines;
        record = strip.record;
        progress = strip.progress;
        seen = strip.seen;
        answers = strip.answers;
    }

    void levelRead(Value held) {
        if (!held.isDefined()) {
            levelFailed(ControlException.unconfirmed("The present value is not known"));
            return;
        }
        seen.levelJustRead = true;
        seen.ownReadAt = strip.strips.now();
    }

    void levelWritten(Move.SetLevel write, long sentAt, Value held) {
        answers.succeed(Answers.Topic.SENT_LEVEL, held);
        seen.forgetWrite(write.level());
        if (record.isInZone()
                && strip.strips.link().filter(DeviceLink::keepsOrder).isPresent()) {
            seen.forgetWritesBefore(sentAt);
        }
        seen.levelWrittenAt = Optional.of(strip.strips.now());
        seen.level = Optional.of(held.asDouble());
        levelRead(held);

        progress.levelRetries.reset();
        progress.levelFailure =
                progress.levelFailure.filter(failure -> !failure.level().equals(Optional.of(write.level())));
        if (strip.fader
                .filter(fader ->
                        Math.min(progress.stepAt(record, fader, strip.strips.now()), fader.top()) != write.level())
                .isEmpty()) {
            progress.level.readFirst();
        }

        progress.opening
                .filter(opening -> strip.fader
                        .filter(fader -> fader.lowest() == write.level())
                        .isPresent())
                .ifPresent(opening -> opening.needsBottom = false);
    }

    /** @param isLatest whether no command to the fader has followed the write */
    void writeFailed(Move.SetLevel write, boolean isLatest, ControlException cause) {
        // A Bose's refusal may be a late one for another frame, and the bottom must not pass for a person's level.
        if (cause.reason() == ControlException.Reason.REFUSED
                && progress.opening.filter(opening -> opening.needsBottom).isEmpty()) {
            seen.forgetWrite(write.level());
        } else {
            seen.levelUnconfirmed(write.level(), strip.strips.now());
        }
        if (cause.reason() == ControlException.Reason.REFUSED && !isLatest) {
            // The device may well take the level that has been asked since.
            answers.fail(Answers.Topic.SENT_LEVEL, cause);
            seen.levelJustRead = false;
            if (progress.stepsUp.isPresent() && write.mayRise()) {
                progress.countStepsFromFader();
            }
            return;
        }
        answers.move(Answers.Topic.SENT_LEVEL, Answers.Topic.LEVEL);
        boolean isOnTheWayUp = progress.isRamping() && progress.opening.isEmpty() && write.level() < record.goal();
        if (cause.reason() == ControlException.Reason.REFUSED && isOnTheWayUp && !write.mayRise()) {
            // The fader has a floor. It waits there for the ramp.
            progress.floorOfRamp = seen.level.orElse(Levels.OFF);
            seen.levelJustRead = false;
            return;
        }
        if (cause.reason() == ControlException.Reason.REFUSED
                && isOnTheWayUp
                && progress.fade.isEmpty()
                && !strip.ignoresLevelWhileMuted()) {
            // The fader stands below its floor, and may still take the goal.
            progress.transition = Optional.empty();
            seen.levelJustRead = false;
            return;
        }
        dropLateSteps(write, cause);
        levelFailed(cause);
    }

    /** A write that was not confirmed may have arrived and been turned down again, so a step is not sent again late. */
    void dropLateSteps(Move.SetLevel write, ControlException cause) {
        progress.stepsUp
                .filter(steps -> write.mayRise() && steps.areLate(strip.strips.now()))
                .ifPresent(steps -> {
                    if (steps.base() == Levels.OFF) {
                        deadlines.dropRise(cause);
                    } else {
                        record.level = Math.min(record.level, steps.base());
                    }
                });
    }

    /** After two refusals on an open strip, the fader goes as far down as it will, and the record takes that level. */
    void settleRefusedLevel(StripFader fader) {
        FloorSearch search = progress.floorSearch;
        boolean wasRefused =
                search.isOn() ? progress.levelRetries.wasRefusedOnce() : progress.levelRetries.wasRefusedTwice();
        if (!wasRefused && !search.isOn()) {
            return;
        }
        if (!isHeard() || !record.levelOwed || seen.level.isEmpty()) {
            // It must not open at a level that was only being tried.
            search.stop();
            return;
        }
        if (wasRefused) {
            search.levelRefused(progress.stepAt(record, fader, strip.strips.now()));
        }
        if (!search.goOnFrom(seen.level.get(), fader)) {
            keepFaderAt(seen.level.get());
        } else if (wasRefused) {
            progress.fade = Optional.empty();
            progress.transition = Optional.empty();
            progress.levelRetries.reset();
        }
    }

    void levelFailed(ControlException cause) {
        long now = strip.strips.now();
        boolean wasAnswered = cause.reason() == ControlException.Reason.REFUSED
                || cause.reason() == ControlException.Reason.UNCONFIRMED;
        seen.levelJustRead = false;
        seen.levelInDoubt = Optional.empty();
        // A step that may still arrive is not followed by another, but by a level.
        progress.level.setOnlySteps(false);
        Progress.Opening opening = progress.opening.orElse(null);
        if (opening != null && opening.needsBottom && (wasAnswered || strip.strips.isAsleep())) {
            // Some faders have a floor, or take no level at all. They open where they stand, unless that is too high.
            opening.needsBottom = false;
            return;
        }
        // That a rise is refused is no reason to keep a strip muted. A slot refuses it for being muted.
        boolean isRefusedRise = cause.reason() == ControlException.Reason.REFUSED && strip.isBelowGoal();
        if (isRefusedRise && strip.ignoresLevelWhileMuted() && progress.wakes() && !progress.level.isImmediate()) {
            return;
        }
        if (progress.isFadingOut(now)) {
            progress.transition = Optional.empty();
        }
        progress.levelRetries.failed(cause, now);
        if (!progress.levelRetries.shouldGiveUp()) {
            return;
        }
        if (progress.levelRetries.wasRefusedTwice()
                && record.appliedDuck() > 0
                && !isHeard()
                && !record.off
                && !strip.ignoresLevelWhileMuted()
                && strip.fader
                        .filter(fader -> fader.isAbove(seen.level.orElse(Levels.OFF), fader.round(record.level)))
                        .isPresent()) {
            // A fader with a floor refuses the ducked level, but may take the level itself.
            record.duckIncluded = record.requestedDuck();
            progress.levelRetries.reset();
            return;
        }
        // A level that was not taken may have been lost on the way.
        boolean keepsWaiting =
                (!wasAnswered || cause.reason() == ControlException.Reason.UNCONFIRMED && opening == null)
                        && !strip.strips.isAsleep()
                        && progress.rise.filter(Permit::outlastsOutage).isPresent();
        if (keepsWaiting) {
            deadlines.limitToPermittedLevel();
        } else {
            boolean isAwaited = answers.isAwaited(Answers.Topic.LEVEL)
                    || answers.isAwaited(Answers.Topic.ARRIVAL)
                    || opening != null;

            if (isAwaited && !strip.isBelowGoal()) {
                strip.fader.ifPresent(fader -> progress.levelFailure = Optional.of(
                        new Failure(fader.parameter(), now, Optional.of(fader.round(record.goal())), cause.text())));
            }
            deadlines.dropRise(cause);
            progress.level.forgetAim();
        }
        answers.failLevel(!wasAnswered && strip.isFallOwed() ? cause.owed("lower level") : cause);

        record.levelOwed &= record.goal() != Levels.UNKNOWN;
    }

    /** What it has told has been judged by now. If it told nothing, no later reading answers for it. */
    void muteReadEnded() {
        seen.muteInDoubt = Optional.empty();
        progress.opening.ifPresent(opening -> opening.mayBePlaying = false);
    }

    void unmuted(Value held) {
        // The unmute may have taken long, and a step must not leap from a fader that was turned down meanwhile.
        seen.levelJustRead &= progress.level.isFixed() || !strip.isBelowGoal();
        progress.opening = Optional.empty();
        progress.muteRetries.reset();
        answers.succeed(Answers.Topic.UNMUTE, held);
    }

    void unmuteFailed(ControlException cause) {
        long now = strip.strips.now();
        seen.unmuteUnconfirmed(now);
        seen.levelJustRead = false;
        progress.muteRetries.failed(cause, now);
        if (progress.muteRetries.shouldGiveUp()) {
            answers.fail(Answers.Topic.UNMUTE, cause);
            if (cause.reason() != ControlException.Reason.TIMEOUT
                    || progress.opening
                            .filter(own -> own.permit.outlastsOutage())
                            .isEmpty()) {
                deadlines.dropUnmute(cause);
            }
        }
    }

    /** The fader is at its goal, or below it with no permit to rise; then the record comes down to it. */
    void arrive() {
        StripFader fader = strip.fader.orElseThrow();
        double held = seen.level.orElseThrow();
        progress.fade = Optional.empty();
        progress.transition = Optional.empty();
        double step = progress.stepAt(record, fader, strip.strips.now());
        boolean fellShort = fader.isBelow(held, step) && !strip.isParked();
        double reached = strip.isParked() || record.isAnnouncing()
                ? record.reached
                : Math.max(record.reached, strip.deviceLevel());
        // For a strip that is off, the next level counts from silence.
        double shortOfGoal = record.off ? Levels.OFF : strip.deviceLevel();
        record.level = fellShort && !record.isAnnouncing() ? shortOfGoal : Math.min(record.level, reached);
        record.reached = Levels.UNKNOWN;
        record.levelOwed = false;
        if (!record.off) {
            strip.rememberLevel();
        }
        progress.whyNoRise.filter(cause -> fellShort).ifPresent(answers::failLevel);
        answers.succeed(Answers.Topic.LEVEL, Value.of(held));
        answers.succeed(Answers.Topic.ARRIVAL, Value.of(held));
        progress.endLevel();
        progress.levelRetries.reset();
    }

    /** Fails the results that callers wait for. Mutes and falls stay owed. */
    void deviceWentAway(ControlException offline) {
        seen.deviceWentAway();
        muteReadEnded();
        progress.levelRetries.reset();
        progress.muteRetries.reset();
        deadlines.deviceWentAway(offline);
        answers.fail(
                Answers.Topic.UNMUTE,
                ControlException.disconnected("The device is offline; it fades in if it answers within two minutes"));
        answers.failLevel(strip.isFallOwed() ? offline.owed("lower level") : offline);
    }

    /** A slot that refuses a level is muted, whatever was last read. */
    private boolean isHeard() {
        return seen.isOpen()
                && !record.shouldBeMuted()
                && !strip.strips.isAsleep()
                && !strip.ignoresLevelWhileMuted()
                && strip.mover.mutes.isIdle();
    }

    private void keepFaderAt(double held) {
        record.setLevel(Math.max(record.level, held));
        if (!record.isAnnouncing()) {
            double duck = record.requestedDuck();
            record.duckIncluded = Math.max(0, Math.min(duck, duck + held - record.level));
        }
        strip.rememberLevel();
        progress.endLevel();
        record.levelOwed = strip.isFallOwed();
    }
}
