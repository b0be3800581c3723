/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.strip;

import java.time.Duration;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.command.queue.CommandQueue;
import org.openhab.binding.proaudio.internal.line.Attachment;
import org.openhab.binding.proaudio.internal.strip.model.Levels;
import org.openhab.binding.proaudio.internal.strip.model.Move;
import org.openhab.binding.proaudio.internal.strip.model.StripFader;
import org.openhab.binding.proaudio.internal.strip.pending.Ramp;

/**
 * The one place that decides what a strip writes: mute, lower, wake, unmute, raise, in that order. It changes nothing,
 * and follows from its arguments alone.
 */
@NonNullByDefault
record NextMove(StripRecord record, Progress progress, Observed seen, Situation situation) {
    /** In dB. Smaller moves of a ramp are skipped, which leaves time for the reads that find changes from elsewhere. */
    private static final double LEAST_MOVE = 0.2;

    /**
     * What the strip's device is doing.
     *
     * @param fader empty for a mute that has none
     * @param levelWaits whether a recall or a job must end before the fader's command
     * @param fallWaits whether that holds for a fall too
     * @param unmuteWaits the same for the unmute
     * @param otherLevelIsOwed whether another fader that is heard through the mute is on its way
     */
    record Situation(
            long now,
            Optional<StripFader> fader,
            boolean muteCanBeSent,
            Wake.Power power,

            boolean levelWaits,
            boolean fallWaits,
            boolean unmuteWaits,
            boolean otherLevelIsOwed) {}

    Move decide() {
        if (isMuteDue()) {
            return needsReadAheadOfMute() && !seen.wasReadAheadOfMute
                    ? Move.Plain.READ_AHEAD_OF_MUTE
                    : new Move.Mute(situation.fader().flatMap(this::levelAheadOfMute));
        }
        if (progress.opening.isPresent()) {
            return situation.unmuteWaits() ? Move.Plain.WAIT : open(progress.opening.get());
        }
        Move level = situation.fader().map(this::moveLevel).orElse(Move.Plain.REST);
        // Only its mute tells whether a slot at its bottom is parked.
        boolean isIdle = level == Move.Plain.REST || level == Move.Plain.ARRIVE && !seen.muteKnownSinceOnline;
        return isIdle && seen.muteInDoubt.isPresent() ? Move.Plain.READ_MUTE : level;
    }

    private boolean isMuteDue() {
        return record.muteOwed
                && situation.muteCanBeSent()
                && !progress.isFadingOut(situation.now())
                && progress.muteRetries.isDue(situation.now());
    }

    /** A zone's strip goes to its bottom, so that it can open at whatever level is asked while it is muted. */
    private Optional<Double> levelAheadOfMute(StripFader fader) {
        if (!fader.ignoresLevelWhileMuted()) {
            return Optional.empty();
        }
        if (record.isInZone()) {
            return levelDependsOnFader() && seen.level.isEmpty() ? Optional.empty() : Optional.of(fader.lowest());
        }
        boolean isFall = record.levelOwed && isAboveGoal(fader) && levelToWrite(fader) <= seen.lowestUnconfirmed();

        boolean wasJustRead = seen.levelKnownSinceOnline
                && seen.levelInDoubt.isEmpty()
                && situation.now() - seen.anyReadAt <= Attachment.READ_VALIDITY.toNanos();
        boolean isFixed = progress.level.isFixed() && (progress.fade.isEmpty() || seen.levelKnownSinceOnline);
        boolean isDue = progress.level.isImmediate() || isFall && (isFixed || wasJustRead);
        // It may go out late and without a read, so only one of the steps up on top of a level counts.
        double most = progress.stepsUp
                .filter(steps -> isFixed)
                .map(steps -> fader.round(steps.limitFrom(Levels.OFF)))
                .orElse(Levels.UNKNOWN);
        return isDue && !situation.levelWaits() ? Optional.of(Math.min(levelToWrite(fader), most)) : Optional.empty();
    }

    /**
     * A slot that has not been read since it came online gets one read ahead of its mute. In a zone its bottom would
     * wipe out a level that nobody knows. Elsewhere an owed level may have become a rise, and cannot follow the mute.
     */
    private boolean needsReadAheadOfMute() {
        return !seen.levelKnownSinceOnline
                && situation.fader().filter(StripFader::ignoresLevelWhileMuted).isPresent()
                && (levelDependsOnFader() || record.off && seen.level.isEmpty())
                && (record.isInZone() || record.levelOwed && !progress.level.hasAim())
                && !situation.levelWaits();
    }

    private boolean levelDependsOnFader() {
        return !record.off && !progress.level.isFixed();
    }

    private Move open(Progress.Opening opening) {
        if (opening.wakes && situation.power() == Wake.Power.UNKNOWN) {
            return Move.Plain.WAIT;
        }
        if (opening.wakes && situation.power() == Wake.Power.MAY_BE_AWAKE) {
            // A standby command can take seconds, and a room that still plays must come down meanwhile.
            return situation
                    .fader()
                    .filter(fader -> record.levelOwed && seen.isOpen() && !opening.mayBePlaying && isAboveGoal(fader))
                    .flatMap(fader -> lowerToOpen(fader, opening, false))
                    .map(this::whenRetryIsDue)
                    .orElseGet(() -> Move.Plain.WAIT);
        }
        boolean asleep = opening.wakes && situation.power() == Wake.Power.STANDBY;
        if (seen.muteInDoubt.isPresent()) {
            return Move.Plain.READ_MUTE;
        }
        Optional<Move> level = situation.fader().flatMap(fader -> lowerToOpen(fader, opening, asleep));
        if (level.isPresent()) {
            return whenRetryIsDue(level.get());
        }
        if (asleep) {
            return Move.Plain.WAKE;
        }
        boolean isFree = situation.muteCanBeSent()
                && !situation.otherLevelIsOwed()
                && progress.muteRetries.isDue(situation.now());
        return isFree ? Move.Plain.UNMUTE : Move.Plain.WAIT;
    }

    /** Empty once the fader is known to be no higher than the strip may open at. */
    private Optional<Move> lowerToOpen(StripFader fader, Progress.Opening opening, boolean asleep) {
        if (opening.needsBottom && !takesNoLevelNow(fader) && (asleep || !seen.isOpen())) {
            boolean needsRead = !asleep
                    && !progress.level.isFixed()
                    && progress.level.hasAim()
                    && (!seen.levelJustRead || seen.levelInDoubt.isPresent());
            return Optional.of(
                    needsRead
                            ? new Move.ReadLevel(seen.levelInDoubt.isPresent() ? CommandQueue.SETTLE : Duration.ZERO)
                            : new Move.SetLevel(fader.lowest(), false));
        }
        if (asleep) {
            // A unit in standby may answer no read.
            // A reboot may have opened a strip that still counts as muted, so that gets one more try.
            boolean mayBeOpen = seen.isOpen() || !takesNoLevelNow(fader) && !progress.levelRetries.hasFailed();
            boolean isLoud = mayBeOpen && seen.levelKnownSinceOnline && isAboveGoal(fader);
            return isLoud ? Optional.of(lower(fader)) : Optional.empty();
        }
        if (progress.level.isImmediate() && !takesNoLevelNow(fader) && !situation.levelWaits()) {
            return Optional.of(new Move.SetLevel(levelToWrite(fader), true));
        }
        if (seen.levelInDoubt.isPresent()) {
            return Optional.of(new Move.ReadLevel(CommandQueue.SETTLE));
        }
        if (!seen.levelJustRead && record.levelOwed) {
            return Optional.of(new Move.ReadLevel(Duration.ZERO));
        }
        return record.levelOwed && isAboveGoal(fader) ? Optional.of(lower(fader)) : Optional.empty();
    }

    private Move moveLevel(StripFader fader) {
        if (!record.levelOwed && seen.levelInDoubt.isEmpty()) {
            return Move.Plain.REST;
        }
        if (situation.levelWaits()) {
            if (situation.fallWaits() || seen.levelJustRead && !isAboveGoal(fader)) {
                return Move.Plain.WAIT;
            }
            return whenRetryIsDue(seen.levelJustRead ? lower(fader) : new Move.ReadLevel(Duration.ZERO));
        }
        // What rises behind a mute would be heard if that mute were lost, or had been undone.
        boolean mayBeOpen = record.shouldBeMuted() && seen.muteInDoubt.isPresent();
        boolean mayRise = progress.rise.isPresent() && !record.muteOwed && !mayBeOpen;
        if (progress.level.isImmediate() && mayRise && !takesNoLevelNow(fader)) {
            return whenRetryIsDue(new Move.SetLevel(levelToWrite(fader), true));
        }
        if (seen.levelInDoubt.isPresent()) {
            return whenRetryIsDue(new Move.ReadLevel(CommandQueue.SETTLE));
        }
        if (isBetweenRampMoves(fader)) {
            return Move.Plain.REST;
        }
        Duration delay = progress.delayAt(situation.now());
        if (!seen.levelJustRead || !delay.isZero()) {
            return whenRetryIsDue(new Move.ReadLevel(delay));
        }
        // A slot that is off and muted would refuse, and is not heard anyway.
        boolean isShut = takesNoLevelNow(fader) && seen.isMuted() && record.off && record.goal() == Levels.OFF;
        if (isShut) {
            return Move.Plain.ARRIVE;
        }
        if (isAboveGoal(fader)) {
            return whenRetryIsDue(lower(fader));
        }
        boolean staysAtBottom = takesNoLevelNow(fader) && record.isInZone();
        if (progress.rise.isPresent() && !staysAtBottom && isBelowGoal(fader)) {
            Move otherwise = record.muteOwed ? Move.Plain.WAIT : Move.Plain.READ_MUTE;
            return mayRise ? whenRetryIsDue(new Move.SetLevel(levelToWrite(fader), true)) : otherwise;
        }
        // A preset may have opened and raised a strip that still counts as muted.
        boolean hasToFall = seen.level
                .filter(held -> held > Math.max(record.goal(), fader.lowest()))
                .isPresent();
        return progress.isRamping() && (!staysAtBottom || hasToFall) ? Move.Plain.REST : Move.Plain.ARRIVE;
    }

    private boolean isBetweenRampMoves(StripFader fader) {
        return progress.isRamping()
                && progress.ramps().allMatch(Ramp::isRunning)
                && seen.level
                        .filter(held -> Math.abs(held - levelToWrite(fader)) < LEAST_MOVE)
                        .isPresent();
    }

    private Move whenRetryIsDue(Move move) {
        return progress.levelRetries.isDue(situation.now()) ? move : Move.Plain.WAIT;
    }

    private Move lower(StripFader fader) {
        return new Move.SetLevel(levelToWrite(fader), false);
    }

    private boolean takesNoLevelNow(StripFader fader) {
        return fader.ignoresLevelWhileMuted()
                && (seen.muted.orElse(false)
                        || !situation.muteCanBeSent()
                        || record.muteOwed && !progress.isFadingOut(situation.now()));
    }

    private boolean isAboveGoal(StripFader fader) {
        return seen.level.filter(held -> fader.isAbove(held, step(fader))).isPresent();
    }

    private boolean isBelowGoal(StripFader fader) {
        return record.hasLevelToRiseTo()
                && seen.level
                        .filter(held -> fader.isBelow(held, levelToWrite(fader)))
                        .isPresent();
    }

    private double levelToWrite(StripFader fader) {
        return Math.min(step(fader), fader.top());
    }

    private double step(StripFader fader) {
        double step = progress.stepAt(record, fader, situation.now());
        // Whatever has moved under a ramp, it leads above neither its goal nor the fader.
        return progress.isRamping() && seen.level.isPresent()
                ? Math.min(step, Math.max(seen.level.get(), fader.round(Math.max(record.goal(), fader.lowest()))))
                : step;
    }
}
