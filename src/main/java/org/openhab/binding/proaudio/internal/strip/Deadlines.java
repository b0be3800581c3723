/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.strip;

import java.time.Duration;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.strip.model.Hold;
import org.openhab.binding.proaudio.internal.strip.model.Levels;
import org.openhab.binding.proaudio.internal.strip.model.StripFader;
import org.openhab.binding.proaudio.internal.strip.pending.Answers;
import org.openhab.binding.proaudio.internal.strip.pending.Permit;
import org.openhab.binding.proaudio.internal.strip.pending.Ramp;
import org.openhab.binding.proaudio.internal.strip.pending.StepsUp;
import org.openhab.binding.proaudio.internal.transport.Scheduler;

/** Starts and ends a strip's ramps, ends its permits, and wakes its mover when the next of these is due. */
@NonNullByDefault
final class Deadlines {
    /** A ramp's last move may take this long. */
    private static final Duration AFTER_RAMP = Duration.ofSeconds(5);

    private final Strip strip;
    private final StripRecord record;
    private final Progress progress;
    private Optional<Scheduler.Timer> timer = Optional.empty();
    private long timerDueAt;

    Deadlines(Strip strip) {
        this.strip = strip;
        record = strip.record;
        progress = strip.progress;
    }

    void expire(long now) {
        if (progress.opening.isPresent() && progress.opening.get().permit.hasExpired(now)) {
            dropUnmute(tooLate("unmuted"));
        }
        if (progress.rise.isPresent() && progress.rise.get().hasExpired(now)) {
            dropRise(tooLate("raised"));
        }
        if (progress.stepsUp.isPresent() && now - progress.stepsUp.get().baseExpiresAt() >= 0) {
            progress.countStepsFromFader();
        }
        if (progress.fade.isPresent() && progress.fade.get().isOver(now)) {
            progress.fade = Optional.empty();
        }
        if (progress.transition.isPresent() && progress.transition.get().isOver(now)) {
            progress.transition = Optional.empty();
            if (progress.fade.isPresent()) {
                strip.answers.succeed(Answers.Topic.LEVEL, Value.UNDEFINED);
            }
        }
    }

    /** Starts each ramp that waits, from the level just read. */
    void startRamps(StripFader fader, long now) {
        double held = Math.max(strip.seen.level.orElseThrow(), fader.lowest());
        double goal = Math.min(
                Math.max(record.goal(), fader.lowest()), fader.scale().steps().max());
        boolean hasTransition =
                progress.transition.filter(ramp -> !ramp.isRunning()).isPresent();
        progress.fade.filter(ramp -> !ramp.isRunning()).ifPresent(ramp -> {
            double forHolds = hasTransition && progress.transitionIsForHold
                    ? record.requestedDuck() - progress.level.duckBeforeAim()
                    : Progress.distanceAt(progress.transition, now);
            double owed =
                    hasTransition || record.isAnnouncing() ? held : progress.owedBeforeFade - record.appliedDuck();
            if (progress.fadeReturnsFirstTo != Levels.OFF && !record.has(Hold.Kind.ANNOUNCING)) {
                double from = Math.min(progress.fadeReturnsFirstTo, record.lowest(Hold.Kind.SWITCHING_SOURCE));
                start(ramp, fader, Math.max(from - record.appliedDuck(), fader.lowest()), goal, now);
            } else {
                start(ramp, fader, Math.min(held, Math.max(owed, fader.lowest())), goal + forHolds, now);
            }
            if (!hasTransition) {
                strip.answers.succeed(Answers.Topic.LEVEL, Value.of(held));
            }
        });
        double end = goal + Progress.distanceAt(progress.fade, now);
        // A fade-in only rises, so a lower level that is asked meanwhile comes at once.
        boolean fadesIn = !progress.transitionIsForHold && progress.muteAtLatest.isEmpty();
        progress.transition
                .filter(ramp -> !ramp.isRunning())
                .ifPresent(ramp -> start(ramp, fader, fadesIn ? Math.min(held, end) : held, end, now));
        expire(now);
    }

    /** A strip outside zones may not have been read for hours, so there the level stays as a ceiling. */
    void dropRise(ControlException cause) {
        if (progress.rise.isEmpty()) {
            return;
        }
        progress.rise = Optional.empty();
        progress.whyNoRise = Optional.of(cause);
        strip.outside.commandCame();
        progress.level.followReading();
        progress.stepsUp = Optional.empty();
        if (strip.seen.level.filter(held -> held < record.goal()).isPresent()) {
            progress.fade = Optional.empty();
            progress.transition = Optional.empty();
            boolean isAtAnnouncementsLevel =
                    record.has(Hold.Kind.ANNOUNCING) || record.lowest(Hold.Kind.SWITCHING_SOURCE) < record.level;
            if (!strip.isParked() && !isAtAnnouncementsLevel) {
                // A fader that a duck has put at its bottom does not tell the level.
                boolean isHidden = record.appliedDuck() > 0 && strip.deviceLevel() == Levels.OFF;
                double highestHidden = Math.min(
                        progress.levelBeforeFade,
                        strip.fader.map(StripFader::lowest).orElse(Levels.OFF) + record.appliedDuck());
                record.reached = Math.min(record.reached, isHidden ? highestHidden : strip.deviceLevel());
            }
        }
        if (record.off && record.reached < record.level) {
            // Where ON leads is kept apart, so the next level counts from silence.
            record.level = Levels.OFF;
        } else if (record.isInZone()) {
            record.level = Math.min(record.level, record.reached);
        }
    }

    void dropUnmute(ControlException cause) {
        Progress.Opening opening = progress.opening.orElse(null);
        if (opening == null) {
            return;
        }
        progress.opening = Optional.empty();
        progress.muteRetries.reset();
        strip.answers.fail(Answers.Topic.UNMUTE, cause);
        if (opening.wasOff && (record.off || !strip.seen.isOpen() || !opening.wakes)) {
            progress.endLevel();
            strip.answers.failLevel(cause);
            record.switchOff();
            // An announcement may have taken the place of a mute that was still owed, or its unmute have arrived.
            record.muteOwed |= strip.seen.isOpen() || strip.seen.mayBeOwnUnmute(strip.strips.now());
        } else {
            record.muted = strip.seen.muted;
            if (opening.permit.outlastsOutage()) {
                dropRise(cause);
            }
        }
    }

    /** The device does not answer, and the rise that a zone has asked for waits for it. */
    void limitToPermittedLevel() {
        record.level = Math.min(record.level, progress.levelOfPermit);
        if (record.level == Levels.UNKNOWN && progress.wakes()) {
            // It has never been read, and may come back from a reboot at any level.
            record.level = Levels.OFF;
        }
    }

    /** What falls is there at once when the device returns. What may still rise then starts its ramp anew. */
    void deviceWentAway(ControlException cause) {
        timer.ifPresent(Scheduler.Timer::cancel);
        timer = Optional.empty();

        if (progress.opening.filter(own -> !own.permit.outlastsOutage()).isPresent()) {
            dropUnmute(cause);
        }
        if (progress.rise.filter(permit -> !permit.outlastsOutage()).isPresent()) {
            dropRise(cause);
        }
        if (progress.rise.isEmpty()) {
            progress.endLevel();
        } else {
            limitToPermittedLevel();
            if (progress.transition.isPresent() && !progress.transitionIsForHold) {
                progress.level.fix();
            }
        }
        progress.fade = Optional.empty();
        progress.level.forgetAim();

        progress.transition.ifPresent(Ramp::pause);
        record.levelOwed &= record.goal() != Levels.UNKNOWN || record.requestedDuck() > 0;
    }

    /** @param other a deadline of the mover's own */
    void watch(DeviceLink<?> link, long now, Optional<Long> other) {
        Optional<Long> next = record.levelOwed || record.muteOwed || progress.opening.isPresent()
                ? next(now, other)
                : Optional.empty();
        if (next.isEmpty() ? timer.isEmpty() : timer.isPresent() && timerDueAt - next.get() <= 0) {
            return;
        }
        timer.ifPresent(Scheduler.Timer::cancel);
        timerDueAt = next.orElse(now);
        timer = next.map(time -> link.schedule(Duration.ofNanos(time - now), () -> {
            timer = Optional.empty();
            strip.mover.advance();
        }));
    }

    private Optional<Long> next(long now, Optional<Long> other) {
        Optional<Long> next = sooner(now, Optional.empty(), other);
        next = sooner(now, next, progress.levelRetries.dueAt());
        next = sooner(now, next, progress.muteRetries.dueAt());
        next = sooner(now, next, progress.muteAtLatest);
        next = sooner(now, next, progress.rise.map(Permit::until));
        next = sooner(now, next, progress.opening.map(opening -> opening.permit.until()));
        next = sooner(now, next, progress.stepsUp.map(StepsUp::lateAt));
        next = sooner(now, next, progress.fade.flatMap(ramp -> ramp.nextMoveAt(now)));
        return sooner(now, next, progress.transition.flatMap(ramp -> ramp.nextMoveAt(now)));
    }

    private static Optional<Long> sooner(long now, Optional<Long> next, Optional<Long> time) {
        return time.isPresent() && time.get() - now > 0 && (next.isEmpty() || time.get() - next.get() < 0)
                ? time
                : next;
    }

    private void start(Ramp ramp, StripFader fader, double held, double goal, long now) {
        boolean isThere = fader.isAt(held, fader.round(goal)) || held < goal && progress.rise.isEmpty();
        ramp.start(now, isThere ? 0 : held - goal);
        progress.level.clear();
        progress.rise = progress.rise.map(permit -> permit.lastingAtLeastUntil(ramp.endsAt() + AFTER_RAMP.toNanos()));
    }

    private static ControlException tooLate(String what) {
        return ControlException.refused("Not " + what + ", because it waited too long for the device");
    }
}
