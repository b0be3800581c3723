/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.strip;

import java.time.Duration;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.command.queue.CommandQueue;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.strip.model.Hold;
import org.openhab.binding.proaudio.internal.strip.model.Levels;
import org.openhab.binding.proaudio.internal.strip.model.StripFader;
import org.openhab.binding.proaudio.internal.strip.model.StripState;
import org.openhab.binding.proaudio.internal.strip.pending.Answers;
import org.openhab.binding.proaudio.internal.strip.pending.Ramp;

/**
 * Judges each reading of a strip. A change by a person or a preset becomes the record. One by a reboot, or one that
 * undoes a hold or a newer command, is put back.
 */
@NonNullByDefault
final class OutsideChanges {
    private static final Duration LATE_FADE = Duration.ofSeconds(2);

    /** The record when the unit may have begun to reload. It can answer with quiet defaults before it loads. */
    private record BeforeReboot(double level, double duckIncluded, boolean wasOpen) {}

    private final Strip strip;
    private final StripRecord record;
    private final Progress progress;
    private final Observed seen;
    private Optional<BeforeReboot> beforeReboot = Optional.empty();

    OutsideChanges(Strip strip) {
        this.strip = strip;
        record = strip.record;
        progress = strip.progress;
        seen = strip.seen;
    }

    void rebootSuspected() {
        beforeReboot = Optional.of(new BeforeReboot(
                        Math.min(strip.presentLevel(), record.level), record.duckIncluded, !record.shouldBeMuted()))
                .filter(before -> record.isInZone() && before.level() != Levels.UNKNOWN);
    }

    void commandCame() {
        beforeReboot = Optional.empty();
    }

    /** False for what most polls find: a strip that has nothing to do, as it was. */
    boolean isNews(Value reading) {
        if (record.levelOwed || record.muteOwed || progress.opening.isPresent() || progress.rise.isPresent()) {
            return true;
        }
        if (reading instanceof Value.Flag muted) {
            return !seen.muteKnownSinceOnline
                    || seen.muteInDoubt.isPresent()
                    || seen.isMuted() != muted.on()
                    || record.muted.isEmpty()
                    || record.muted.get() != muted.on()
                    || record.shouldBeMuted() != muted.on();
        }
        return !(reading instanceof Value.Amount level)
                || !seen.levelKnownSinceOnline
                || seen.levelInDoubt.isPresent()
                || seen.level.orElseThrow() != level.number();
    }

    void sawLevel(double held, StripFader fader, ReloadWatch watch) {
        strip.mover.forgetAimIfSent();
        if (seen.level.isEmpty() && record.isAnnouncing() && !progress.level.isFixed()) {
            // An announcement has come before the first read, which tells the level to return to.
            record.level = Math.min(
                    record.level,
                    progress.level
                            .aim()
                            .orElseGet(DoubleUnaryOperator::identity)
                            .applyAsDouble(strip.asLevel(held)));
        }
        if (seen.level.isEmpty() && record.off && !watch.mayHaveRebooted() && !watch.isRecalling()) {
            // Power OFF has come before the first read, which tells the level that ON returns to.
            record.returnLevel = record.returnLevel.or(() -> Optional.of(strip.asLevel(held))
                    .filter(strip::isAudible)
                    .map(level -> Math.min(level, record.lowest(Hold.Kind.LIMIT))));
        }
        if (seen.mayBeOwnWrite(fader, held) && hasReachedBaseOfSteps(held, fader)) {
            progress.countStepsFromFader();
        }
        if (seen.mayBeOwnWrite(fader, held) && waitsAtGoalToOpen(held, fader)) {
            // The unmute may take long, and from now on a person at the device wins.
            progress.level.followReading();
        }
        if (seen.level
                .filter(known -> known == held || fader.isAt(held, fader.round(known)))
                .isPresent()) {
            dropRiseFromOutage(held);
            accept(held);
            return;
        }
        boolean mayHaveRebooted = record.isInZone() && watch.mayHaveRebooted();
        if (mayHaveRebooted && isAboveGoal(held, fader)) {
            returnToLevelBeforeReboot();
        }
        boolean isAbove = isAboveGoal(held, fader);
        if (!isAbove && wasTurnedDownBeforeFade(held, fader, watch)) {
            strip.mover.deadlines.dropRise(ControlException.replaced("The fader was moved from elsewhere"));
        }
        if (isAbove
                && mayHaveRebooted
                && seen.level.filter(known -> held > known).isPresent()) {
            // No fade starts from what a reboot has left.
            progress.fade = progress.fade.filter(Ramp::isRunning);
        }
        if (leavesRecordAlone(held, isAbove, fader, watch)) {
            record.levelOwed |= isAbove;
            dropRiseFromOutage(held);
            accept(held);
            return;
        }
        long now = strip.strips.now();
        Optional<Long> doubtedSince = seen.levelInDoubt.map(StripState.Sighting::time);
        noteRise(held, now);
        if (isAbove && mustLower(held, mayHaveRebooted, watch)) {
            putBack(held, watch);
            accept(held);
        } else if (seen.level.isPresent() && needsSecondLook(held, isAbove, watch) && !isConfirmed(doubtedSince)) {
            seen.levelInDoubt = Optional.of(new StripState.Sighting(held, doubtedSince.orElse(now)));
        } else {
            accept(held);
            if (record.has(Hold.Kind.ANNOUNCING) && !progress.level.hasAim()) {
                adoptForAnnouncement(held, fader);
            } else {
                adopt(held, fader, watch);
            }
        }
    }

    void sawMute(boolean muted, ReloadWatch watch) {
        // A slot that has refused a level was muted then, whether or not that was seen.
        boolean wasMutedUnseen = !muted && strip.ignoresLevelWhileMuted() && progress.levelRetries.wasRefusedTwice();
        if (!seen.muted.equals(Optional.of(muted)) || wasMutedUnseen) {
            // A fader that refused a level may take it now.

            progress.levelRetries.reset();
        }
        seen.muted = Optional.of(muted);
        seen.muteKnownSinceOnline = true;
        seen.wasParkedByMute &= muted || record.shouldBeMuted();
        Optional<Long> doubt = seen.muteInDoubt;
        seen.muteInDoubt = Optional.empty();
        if (progress.opening.isPresent()) {
            keepLevelIfPlaying(progress.opening.get());
            return;
        }
        if (muted && record.muteOwed && progress.muteRetries.hasFailed()) {
            strip.mover.mutes.confirmed();
        } else if (!record.shouldBeMuted() || !muted && record.muted.isEmpty()) {
            record.muted = Optional.of(muted);
        }
        if (muted || !record.shouldBeMuted() || record.muteOwed) {
            return;
        }
        if (mustMute(watch)) {
            oweMute();
        } else if (record.isInZone() && !watch.isRecalling() && !isConfirmed(doubt)) {
            seen.muteInDoubt = doubt.or(() -> Optional.of(strip.strips.now()));
        } else {
            if (strip.isParked()) {
                // Unless the fader was moved too, it plays at its bottom now, and a step starts from there.
                new LevelCommands(strip).oweRead(strip.nextOrder());
            } else if (record.off && record.level == Levels.OFF && seen.levelKnownSinceOnline) {
                // Its fader may not have reached the bottom, and it plays there now.
                progress.endLevel();
                record.setLevel(strip.deviceLevel());
                record.levelOwed = strip.isAboveGoal();
            }
            record.muted = Optional.of(false);
            record.off = false;
            strip.rememberLevel();
        }
    }

    /**
     * A fade starts from where it finds the fader. But if it has waited long, a person has probably turned that down
     * since.
     */
    private boolean wasTurnedDownBeforeFade(double held, StripFader fader, ReloadWatch watch) {
        return !record.isInZone()
                && !watch.isRecalling()
                && progress.fade.filter(ramp -> !ramp.isRunning()).isPresent()
                && progress.levelNamedAt
                        .filter(time -> strip.strips.now() - time > LATE_FADE.toNanos())
                        .isPresent()
                && seen.level.filter(known -> held < known).isPresent()
                && !seen.mayBeOwnWrite(fader, held);
    }

    private void keepLevelIfPlaying(Progress.Opening opening) {
        if (opening.mayBePlaying && seen.isOpen() && !strip.strips.isAsleep()) {
            record.level = Levels.UNKNOWN;
            seen.level = Optional.empty();
            seen.levelKnownSinceOnline = false;
            seen.levelJustRead = false;
            progress.level.clear();
            LevelCommands levels = new LevelCommands(strip);
            levels.owe(progress.moveOrder, found -> Math.min(found, levels.cap(true)), record.requestedDuck());
        }
        opening.mayBePlaying = false;
    }

    private void oweMute() {
        record.muteOwed = true;
        progress.muteAtLatest = Optional.empty();
        progress.muteRetries.reset();
    }

    private boolean hasReachedBaseOfSteps(double held, StripFader fader) {
        return !progress.isRamping()
                && progress.stepsUp
                        .filter(steps -> !fader.isBelow(held, fader.round(steps.base() - record.appliedDuck())))
                        .isPresent();
    }

    private boolean waitsAtGoalToOpen(double held, StripFader fader) {
        return progress.opening.isPresent()
                && progress.transition.isEmpty()
                && !strip.isParked()
                && fader.isAt(held, fader.round(record.goal()));
    }

    private void returnToLevelBeforeReboot() {
        beforeReboot
                .filter(earlier -> earlier.level() > record.level && !record.off)
                .ifPresent(earlier -> {
                    record.setLevel(earlier.level());
                    record.duckIncluded = earlier.duckIncluded();
                    strip.rememberLevel();
                    record.levelOwed = true;
                });
    }

    /** Whether the level is the strip's own doing, or makes no difference to where the fader is to go. */
    private boolean leavesRecordAlone(double held, boolean isAbove, StripFader fader, ReloadWatch watch) {
        // No step or fade may leap from a fader that a person has put where an overwritten write once had it.
        boolean mayBeByHand = !isAbove
                && ((progress.level.hasAim() || progress.fade.isPresent()) && seen.wasOverwritten(fader, held)
                        || !record.isInZone() && seen.wasFollowedByOther(fader, held));
        boolean mayHaveParkedIt = !seen.levelKnownSinceOnline || seen.wasParkedByMute || watch.mayHaveRebooted();
        boolean isOwn = seen.mayBeOwnWrite(fader, held) && !mayBeByHand && (record.levelOwed || isAbove)
                || strip.isParked()
                        && (fader.isAtBottom(held)
                                ? mayHaveParkedIt
                                : record.off && !seen.levelKnownSinceOnline && !isAbove)
                || seen.owedAndUnreadSinceRestart && !isAbove && !progress.level.hasAim();
        boolean fadesDown = progress.fade.filter(Ramp::isRunning).isPresent() && held > record.goal();
        boolean outlastsPreset = record.isAnnouncing() || fadesDown && watch.cameAfterRecall(progress.levelOrder);
        boolean isKept = watch.isRecalling() && outlastsPreset || watch.mayHaveRebooted() && record.isAnnouncing();
        return isOwn || progress.level.isFixed() || isKept && !isAbove;
    }

    /** A level from an outage may turn out to be a rise, which the steps since then must not complete. */
    private void dropRiseFromOutage(double held) {
        boolean countsFromFader = progress.stepsUp
                .map(steps -> steps.base() == Levels.OFF)
                .orElseGet(() -> progress.level.hasOnlySteps() && !progress.level.isFixed() && !strip.isMovedByHold());
        if (!seen.levelKnownSinceOnline && countsFromFader) {
            progress.level
                    .aim()
                    .ifPresent(aim -> record.level =
                            Math.min(record.level, aim.applyAsDouble(strip.asLevel(held) + record.appliedDuck())));
        }
    }

    private void putBack(double held, ReloadWatch watch) {
        boolean isPreset = watch.isRecalling() && !(record.isInZone() && watch.mayHaveRebooted());
        if (record.off
                && !watch.isRecalling()
                && !watch.mayHaveRebooted()
                && seen.level.filter(known -> held < known).isPresent()) {
            // It was turned down at the device just before it was switched off.
            strip.lowerReturnLevel(strip.asLevel(held));
        }
        if (isPreset && !record.isAnnouncing() && held > record.goal()) {
            // A preset's level between the ducked one and the record's is ducked too.
            record.level = Math.min(record.level, strip.asLevel(held));
            strip.lowerReturnLevel(record.level);
        }
        if (record.shouldBeMuted()
                && !record.muteOwed
                && progress.opening.isEmpty()
                && watch.mayHaveRebooted()
                && mustMute(watch)) {
            // What has raised it may have opened it, and on a busy line the read of its mute is slow to come.
            oweMute();
        }
        record.levelOwed = true;
        progress.levelRetries.reset();
        progress.floorSearch.reset();
        progress.transition = progress.transition.filter(
                ramp -> progress.rise.isPresent() && (ramp.isRunning() || held <= record.goal()));
    }

    private boolean mustLower(double held, boolean mayHaveRebooted, ReloadWatch watch) {
        // Under a running fade, an aim is only that of an unmute or a hold.
        boolean isRelative = progress.level.hasAim()
                && !record.off
                && progress.fade.filter(Ramp::isRunning).isEmpty();
        boolean isOwed = record.levelOwed
                && !isRelative
                && (!progress.isRamping() || record.off || watch.mayHaveRebooted() && held > record.goal());
        boolean outlastsRecall = record.off
                || record.isAnnouncing()
                || watch.cameAfterRecall(progress.levelOrder)
                        && !isRelative
                        && (progress.fade.isEmpty() || held > record.goal());
        boolean isUnderSwitchedSource =
                record.has(Hold.Kind.SWITCHING_SOURCE) && !record.has(Hold.Kind.ANNOUNCING) && !isRelative;
        return isOwed
                || mayHaveRebooted
                || record.isSilenced()
                || isUnderSwitchedSource
                || watch.isRecalling() && outlastsRecall;
    }

    private boolean mustMute(ReloadWatch watch) {
        return record.isSilenced()
                || seen.mayBeOwnUnmute(strip.strips.now())
                || record.isInZone()
                        && watch.mayHaveRebooted()
                        && beforeReboot.filter(BeforeReboot::wasOpen).isEmpty()
                || watch.isRecalling() && (record.off || watch.cameAfterRecall(progress.muteOrder));
    }

    /** An old reply would make a zone's strip forget its level, end a fade, or turn a step into a jump. */
    private boolean needsSecondLook(double held, boolean isAbove, ReloadWatch watch) {
        boolean hasMuchToLose = record.isInZone() || progress.isRamping() || progress.level.hasAim() && isAbove;
        return hasMuchToLose
                && seen.levelKnownSinceOnline
                && !watch.isRecalling()
                && held <= record.lowest(Hold.Kind.LIMIT);
    }

    private boolean isConfirmed(Optional<Long> doubtedSince) {
        return doubtedSince
                .filter(time -> strip.strips.now() - time >= CommandQueue.SETTLE.toNanos())
                .isPresent();
    }

    private void adopt(double held, StripFader fader, ReloadWatch watch) {
        // A hand on the fader ends a running fade, also under an unmute or a hold that has yet to read it.
        Optional<DoubleUnaryOperator> aim = progress.level.aim();
        if (aim.isPresent() && progress.fade.filter(Ramp::isRunning).isPresent()) {
            progress.fade = Optional.empty();
            strip.answers.fail(Answers.Topic.ARRIVAL, ControlException.replaced("The fader was moved from elsewhere"));
        }

        // A preset, or a fader that was never seen, knows nothing of a duck.
        boolean isDucked = !watch.isRecalling() && record.level != Levels.UNKNOWN;
        record.duckIncluded = isDucked
                ? Math.min(aim.isPresent() ? progress.level.duckBeforeAim() : Double.MAX_VALUE, record.requestedDuck())
                : 0;
        record.reached = Levels.UNKNOWN;
        progress.levelRetries.reset();
        double found = strip.asLevel(held);
        if (!record.off && strip.isAudible(found) && !record.isAnnouncing()) {
            // Nobody has chosen a preset's level over onGain.
            record.returnLevelChosen &= !watch.isRecalling() || found <= record.returnLevel.orElse(Levels.OFF);
            record.returnLevel = Optional.of(Math.min(found, record.lowest(Hold.Kind.LIMIT)));
        } else if (strip.isAudible(found)
                && !watch.mayHaveRebooted()
                && !watch.isRecalling()
                && aim.filter(level -> level.applyAsDouble(found) > found).isEmpty()) {
            record.lowerReturnLevel(found);
        }
        if (aim.isPresent()) {
            progress.transition = progress.transition.filter(ramp -> !ramp.rises());
            progress.countStepsFromFader();
            double level = aim.get().applyAsDouble(found);
            double highest = record.isSilenced() ? found : Levels.UNKNOWN;
            record.setLevel(Math.min(level, record.isAnnouncing() ? Math.min(highest, record.level) : highest));
            strip.lowerReturnLevel(record.level);
            return;
        }
        record.setLevel(record.isAnnouncing() ? Math.min(found, record.level) : found);
        if (progress.opening.isPresent() && progress.transition.isPresent()) {
            // It still has to open, and no higher than this.
            return;
        }
        progress.endLevel();
        strip.answers.failLevel(ControlException.replaced("The fader was moved from elsewhere"));
        record.levelOwed = isAboveGoal(held, fader);
    }

    /** The person means the announcement. The music returns no louder than it was, nor than this. */
    private void adoptForAnnouncement(double held, StripFader fader) {
        double found = strip.asLevel(held);
        record.announcedByHand = Optional.of(new StripRecord.SetByHand(found, record.appliedDuck()));
        record.announcementLimit = record.lowest(Hold.Kind.LIMIT);
        record.level = Math.min(record.level, found + record.appliedDuck());
        progress.levelRetries.reset();
        if (progress.opening.isEmpty() || progress.transition.isEmpty()) {
            progress.endLevel();
            strip.answers.failLevel(ControlException.replaced("The fader was moved from elsewhere"));
            record.levelOwed = isAboveGoal(held, fader);
        }
    }

    private void noteRise(double held, long now) {
        if (seen.level.filter(known -> held <= known).isEmpty()) {
            seen.raisedElsewhere = Optional.of(new StripState.Sighting(held, now));
        }
    }

    private void accept(double held) {
        seen.level = Optional.of(held);
        seen.levelKnownSinceOnline = true;
        seen.anyReadAt = strip.strips.now();
        seen.owedAndUnreadSinceRestart = false;
        seen.levelInDoubt = Optional.empty();
        if (!strip.mover.isWritingLevel()) {
            seen.forgetOldWrites(strip.strips.now());
        }
    }

    private boolean isAboveGoal(double held, StripFader fader) {
        return fader.isAbove(held, progress.stepAt(record, fader, strip.strips.now()));
    }
}
