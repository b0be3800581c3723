/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.strip;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.DoubleUnaryOperator;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.model.text.Numbers;
import org.openhab.binding.proaudio.internal.strip.model.Hold;
import org.openhab.binding.proaudio.internal.strip.model.LevelRequest;
import org.openhab.binding.proaudio.internal.strip.model.Levels;
import org.openhab.binding.proaudio.internal.strip.model.StripFader;
import org.openhab.binding.proaudio.internal.strip.pending.Answers;
import org.openhab.binding.proaudio.internal.strip.pending.Permit;
import org.openhab.binding.proaudio.internal.strip.pending.Ramp;
import org.openhab.binding.proaudio.internal.strip.pending.StepsUp;

/** What a command to a strip's fader does to its record, and which rise it permits. Levels are in dB. */
@NonNullByDefault
final class LevelCommands {
    /** Crosspoints and the like are set by the hundred, which takes a slow line longer. */
    private static final Duration FOR_BULK_WRITES = Duration.ofMinutes(10);

    private final Strip strip;
    private final StripRecord record;
    private final Progress progress;

    LevelCommands(Strip strip) {
        this.strip = strip;
        record = strip.record;
        progress = strip.progress;
    }

    CompletableFuture<Value> set(LevelRequest request, long order) {
        boolean isStep = request.kind() == LevelRequest.Kind.STEP;
        if (isStep && record.off && record.level == Levels.OFF) {
            return CompletableFuture.completedFuture(
                    Value.of(strip.fader.map(StripFader::lowest).orElse(Levels.OFF)));
        }
        if (isStep && request.mayRise() && !strip.strips.isOnline() && !progress.wakes()) {
            return CompletableFuture.failedFuture(ControlException.disconnected());
        }
        if (request.kind() == LevelRequest.Kind.RELATIVE && request.fromZone()) {
            // A zone's level has counted them in what the zone shows.
            progress.stepsUp = Optional.empty();
        } else if (!isStep || followsRecall()) {
            endStepsUp();
        }
        DoubleUnaryOperator aim = present -> withinCaps(request.aim().applyAsDouble(present), present, request);
        double before = isStep ? levelBeforeStep() : levelBefore(aim);
        double level = aim.applyAsDouble(before);
        if (level > before && record.off && record.isSilenced() && strip.isAudible(level)) {
            return chooseReturnLevel(level);
        }
        if (level > before && record.isSilenced()) {
            // Not thrown: unlike a level that was not understood, it is no reason to hold back an unmute.
            strip.strips.link().ifPresent(link -> link.publishAgain(strip.faderId));
            return CompletableFuture.failedFuture(strip.silenceRefuses("raised"));
        }
        answerEarlierCommands(request, level != before);
        planTheWay(request, aim, before, order);
        if (request.mayRise()) {
            permit(request);
        }
        strip.mover.mutes.levelChanged();
        double goalBefore = goalOnFader();
        changeRecord(request, before, level);
        continueRise(goalBefore);
        // That a fall needs no write must not rest on a read from before it was asked.
        strip.seen.levelJustRead &= level >= before || strip.isAboveGoal();
        if (request.fromZone() && !strip.isAudible(level)) {
            // A member at no volume stays there, and must not return above the zone's level either.
            strip.lowerReturnLevel(aim.applyAsDouble(Levels.UNKNOWN));
        }
        return strip.advance(Answers.Topic.LEVEL);
    }

    LevelRequest volumeOn(Optional<Double> onGain) {
        boolean followsLevel = progress.levelNamedAt
                .filter(time -> now() - time < Strip.ON_AND_PERCENTAGE.toNanos())
                .isPresent();
        Optional<Double> goal = onGain.or(() -> record.returnLevel);
        return LevelRequest.of(
                LevelRequest.Kind.SWITCH_ON,
                present ->
                        strip.isAudible(present) && (followsLevel || onGain.isEmpty()) ? present : goal.orElse(present),
                true);
    }

    /**
     * Has the fader read, and brought to the record's goal.
     *
     * @param aim is applied anew if that read finds the fader moved
     * @param duckIncluded the ducking that such a level includes already
     */
    void owe(long order, DoubleUnaryOperator aim, double duckIncluded) {
        strip.mover.commandCame();
        boolean stands = record.levelOwed
                || strip.strips.link().filter(link -> link.putsBackLevel(strip)).isPresent();
        double owed = stands && progress.fade.isEmpty() ? record.level : Levels.UNKNOWN;
        progress.level.addToAim(aim, owed, duckIncluded);
        progress.moveOrder = order;
        progress.levelRetries.reset();
        progress.floorSearch.reset();
        record.levelOwed = true;
        strip.outside.commandCame();
    }

    /** As {@link #owe}, for a command that asks for no new level. */
    void oweRead(long order) {
        owe(order, DoubleUnaryOperator.identity(), record.requestedDuck());
    }

    /** For a rise to the record's level, rather than to a level that comes with the command. */
    void permitReturn(Permit permit) {
        endStepsUp();
        record.level = Math.min(record.level, record.reached);
        record.reached = Levels.UNKNOWN;
        progress.rise = progress.rise
                .filter(own -> own.outlastsOutage() && !permit.outlastsOutage())
                .or(() -> Optional.of(permit));
        progress.levelOfPermit = record.level;
        progress.whyNoRise = Optional.empty();
        progress.riseOrder = strip.nextOrder();
    }

    /** The thing's cap, and with it those of the strip's zones if a zone asks. */
    double cap(boolean forZone) {
        double own = strip.fader.map(known -> known.range().max()).orElse(Levels.UNKNOWN);
        return forZone ? Math.min(own, record.zoneCap(false)) : own;
    }

    /** For a strip that is off and silenced. Its fader stays down, but ON may well lead lower than before. */
    private CompletableFuture<Value> chooseReturnLevel(double level) {
        record.returnLevel = Optional.of(Math.min(level, record.lowest(Hold.Kind.LIMIT)));
        record.returnLevelChosen = true;
        strip.mover.advance();
        return CompletableFuture.completedFuture(Value.of(level));
    }

    /** Joins the command to those that have not arrived. */
    private void planTheWay(LevelRequest request, DoubleUnaryOperator aim, double before, long order) {
        boolean isStep = request.kind() == LevelRequest.Kind.STEP;
        boolean isFade = request.fade().isPresent();
        boolean isReturning = strip.isReturning();
        boolean onlySteps = isStep
                && !request.fromZone()
                && !progress.levelRetries.hasFailed()
                && (progress.level.hasOnlySteps() || !progress.level.hasAim());
        if (request.kind() != LevelRequest.Kind.ABSOLUTE) {
            dropWhatItDoesNotBuildOn();
        }
        if (isFade && progress.fade.filter(ramp -> !ramp.isRunning()).isEmpty()) {
            progress.owedBeforeFade =
                    (record.levelOwed || !strip.faderShowsLevel()) && progress.fade.isEmpty() ? before : Levels.UNKNOWN;
        }
        progress.levelBeforeFade = before;
        progress.fadeReturnsFirstTo = isFade && isReturning ? before : Levels.OFF;
        if (isStep && request.mayRise()) {
            countStepUp(aim, before);
        } else if (isStep) {
            progress.stepsUp = progress.stepsUp.map(steps -> steps.startingAtMostAt(aim.applyAsDouble(before)));
        }
        owe(order, aim, isStep ? record.requestedDuck() : 0);
        progress.level.setOnlySteps(onlySteps);
        progress.levelOrder = order;
        chooseTheTiming(request);
        if (request.kind() == LevelRequest.Kind.ABSOLUTE || request.kind() == LevelRequest.Kind.RELATIVE) {
            progress.levelFailure = Optional.empty();
            progress.levelNamedAt = Optional.of(now());
        }
    }

    private void changeRecord(LevelRequest request, double before, double level) {
        if (request.kind() != LevelRequest.Kind.STEP) {
            record.duckIncluded = 0;
        }
        // A strip's own channel shows the announcement's level, so a level there counts from that.
        boolean isOwnChannel = !request.fromZone() && request.kind() == LevelRequest.Kind.ABSOLUTE;
        boolean asksForNoVolume = request.aim().applyAsDouble(Levels.UNKNOWN) == Levels.OFF;
        if (level < before || isOwnChannel || asksForNoVolume) {
            record.announcementLimit = Math.min(record.announcementLimit, level);
        }
        progress.opening
                .filter(opening -> opening.highestIfMuted != Levels.UNKNOWN)
                .ifPresent(opening -> opening.highestIfMuted = level);
        progress.opening.ifPresent(opening -> opening.mayBePlaying = false);
        record.setLevel(level);
        // A ceiling that the strip is below, as when rooms are joined, is no choice of a level.
        if (level != before || request.mayRise() || request.fromZone()) {
            updateReturnLevel(request.fade().isPresent(), request.kind() == LevelRequest.Kind.STEP && !record.off);
        }
    }

    /** A transition that rises goes on from where it is to the new goal, or ends if that is lower. */
    private void continueRise(double goalBefore) {
        if (progress.fade.isEmpty()) {
            long now = now();
            progress.transition
                    .filter(Ramp::rises)
                    .ifPresent(ramp ->
                            ramp.changeDistance(now, Math.min(goalBefore + ramp.distanceAt(now) - goalOnFader(), 0)));
        }
    }

    private double goalOnFader() {
        return Math.max(record.goal(), strip.fader.map(StripFader::lowest).orElse(Levels.OFF));
    }

    /** Steps, and the same level again, share the result of what they build on. */
    private void answerEarlierCommands(LevelRequest request, boolean changesLevel) {
        boolean isAbsolute = request.kind() == LevelRequest.Kind.ABSOLUTE;
        if (progress.fade.isPresent() || request.fade().isPresent() || isAbsolute && changesLevel) {
            strip.answers.fail(Answers.Topic.LEVEL, ControlException.replaced());
            strip.answers.fail(Answers.Topic.ARRIVAL, ControlException.replaced());
            strip.mover.callOff();
        }
        if (strip.mover.hasSentAllCommands()) {
            strip.answers.move(Answers.Topic.LEVEL, Answers.Topic.SENT_LEVEL);
        }
    }

    /**
     * Items show where a fader is stuck. A command counts from there only if it then leads to the level that it names.
     */
    private double levelBefore(DoubleUnaryOperator aim) {
        double stuck = strip.presentOrStuckLevel();
        return aim.applyAsDouble(stuck) == aim.applyAsDouble(Levels.UNKNOWN) ? stuck : strip.presentLevel();
    }

    /** A level from an outage may have turned out to be a rise, which a step must not complete. */
    private double levelBeforeStep() {
        boolean isOutOfReach = record.levelOwed
                && progress.rise.isEmpty()
                && !progress.isRamping()
                && strip.seen.levelKnownSinceOnline
                && !strip.isMovedByHold()
                && !strip.mover.isWritingLevel()
                && strip.isBelowGoal();
        return isOutOfReach ? Math.min(strip.presentLevel(), strip.deviceLevel()) : strip.presentLevel();
    }

    private void countStepUp(DoubleUnaryOperator step, double before) {
        boolean isOnItsWayUp = progress.rise.isPresent() && !followsRecall()
                || strip.isMovedByHold() && strip.deviceLevel() == Levels.OFF
                || strip.isParked();
        double base = progress.stepsUp.map(StepsUp::base).orElse(isOnItsWayUp ? before : Levels.OFF);
        long expiry = progress.stepsUp
                .map(StepsUp::baseExpiresAt)
                .or(() -> progress.rise.map(Permit::until))
                .orElse(Permit.forCommand(now(), Duration.ZERO).until());
        long stepGrace = strip.strips.link().map(DeviceLink::stepGrace).orElse(0L);
        progress.stepsUp = Optional.of(new StepsUp(base, expiry, step, now() + stepGrace));
    }

    /** Another kind of command or a recall has come, so only one of the steps up that have not arrived counts. */
    void endStepsUp() {
        progress.stepsUp.ifPresent(steps -> {
            record.level = Math.min(record.level, steps.limitFrom(strip.deviceLevel()));
            progress.level.changeAim(aim -> found -> Math.min(aim.applyAsDouble(found), steps.limitFrom(found)));
        });
        progress.stepsUp = Optional.empty();
    }

    /** Whether a recall comes between the earlier commands to the fader and this one, and replaces them. */
    boolean followsRecall() {
        return strip.strips.hasBarrierAfter(progress.moveOrder)
                && !record.off
                && progress.rise.filter(Permit::outlastsOutage).isEmpty();
    }

    /**
     * A relative command builds on where the fader is, not on where a fade or a level before a recall was to take it.
     */
    private void dropWhatItDoesNotBuildOn() {
        if (progress.fade.isPresent()) {
            double highest = progress.highestFadeStart();
            progress.level.changeAim(earlier -> found -> Math.min(found, highest));
            progress.level.followReading();
            progress.rise = progress.rise.filter(permit -> permit.outlastsOutage() || strip.isReturning());
        } else if (followsRecall()) {
            progress.level.clear();
        }
    }

    /** At once, after a read, after a wait, or by a ramp. */
    private void chooseTheTiming(LevelRequest request) {
        boolean isAbsolute = request.kind() == LevelRequest.Kind.ABSOLUTE;
        // The level is not heard while the strip is off, in standby or announcing, and its return must know where it
        // leads.
        progress.fade = request.fade()
                .filter(time -> !record.off && !strip.strips.isAsleep() && !record.has(Hold.Kind.ANNOUNCING))
                .map(Ramp::new);
        // A change at the device from before the command must not end a ramp.
        strip.seen.levelJustRead &= !progress.isRamping();
        progress.notBefore = request.kind() == LevelRequest.Kind.SWITCH_ON
                ? Optional.of(now() + Strip.ON_AND_PERCENTAGE.toNanos())
                : progress.notBefore.filter(time -> request.kind() == LevelRequest.Kind.STEP);

        // Steps up must not pile up behind a level that is late.
        boolean stepsUp = request.kind() == LevelRequest.Kind.STEP && request.mayRise();
        boolean fadesIn = progress.opening.isPresent() && progress.transition.isPresent();
        if (isAbsolute) {
            progress.level.makeImmediate();
        }
        if (stepsUp || fadesIn || request.fade().isPresent() || progress.notBefore.isPresent()) {
            progress.level.readFirst();
        }
        // Only a fade-in goes on. Any other transition would keep the fader above the new level.
        if (progress.opening.isEmpty()
                && (isAbsolute || progress.transition.filter(Ramp::rises).isEmpty())) {
            progress.transition = Optional.empty();
        }
    }

    private void permit(LevelRequest request) {
        Optional<Permit> forZone = progress.rise.filter(Permit::outlastsOutage);
        if (progress.wakes()) {
            // A level for a strip that waits to be switched on is where that leads.
            progress.levelOfPermit = Levels.UNKNOWN;
        } else if (forZone.isPresent()) {
            progress.rise = Optional.of(forZone.get()
                    .lastingAtLeastUntil(Permit.forCommand(now(), request.fade().orElseGet(() -> Duration.ZERO))
                            .until()));
        } else {
            boolean isEveryday =
                    strip.fader.filter(known -> known.parameter().everyday()).isPresent();
            progress.rise = Optional.of(Permit.forCommand(
                    now(), request.fade().orElseGet(() -> isEveryday ? Duration.ZERO : FOR_BULK_WRITES)));
        }
        progress.whyNoRise = Optional.empty();
        progress.riseOrder = strip.nextOrder();
        if (strip.strips.isOnline() || progress.wakes()) {
            record.reached = Levels.UNKNOWN;
        } else if (strip.isParked() || record.isAnnouncing() || strip.seen.level.isEmpty()) {
            record.reached = Math.min(record.reached, record.level);
        }
    }

    /**
     * A step, and a rise that is heard, count once they have arrived, so that ON never returns to a level that was
     * dropped.
     */
    private void updateReturnLevel(boolean isFade, boolean countsFromFader) {
        boolean isSilent =
                record.off || strip.seen.muteKnownSinceOnline && (record.shouldBeMuted() || strip.strips.isAsleep());
        if (record.level < strip.floor() || isFade && record.level == strip.floor() || record.level == Levels.UNKNOWN) {
            record.returnLevelChosen = false;
        } else if (isSilent && (record.off || !progress.wakes()) && progress.fade.isEmpty()) {
            record.returnLevel = Optional.of(
                    countsFromFader ? Math.min(record.level, record.returnLevel.orElse(record.level)) : record.level);
            record.returnLevelChosen = true;
        } else if (record.returnLevel.isPresent()) {
            record.lowerReturnLevel(record.level);
        }
    }

    /** A relative command that changes nothing leaves a fader above its cap where it is. */
    private double withinCaps(double level, double present, LevelRequest request) {
        boolean isUnchanged = level == present && request.kind() != LevelRequest.Kind.ABSOLUTE;
        return level == Levels.UNKNOWN || isUnchanged ? level : Numbers.tidy(Math.min(level, cap(request.fromZone())));
    }

    private long now() {
        return strip.strips.now();
    }
}
