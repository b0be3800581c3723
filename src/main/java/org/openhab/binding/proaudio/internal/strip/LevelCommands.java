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
import org.openhab.binding.proaudio.internal.strip.model.LevelRequest;
import org.openhab.binding.proaudio.internal.strip.model.Levels;
import org.openhab.binding.proaudio.internal.strip.model.StripFader;
import org.openhab.binding.proaudio.internal.strip.pending.Answers;
import org.openhab.binding.proaudio.internal.strip.pending.Permit;
import org.openhab.binding.proaudio.internal.strip.pending.Ramp;

/** What a command to a strip's fader does to its record, and which rise it permits. Levels are in dB. */
@NonNullByDefault
final class LevelCommands {
    /** Crosspoints and the like are set by the hundred, which takes a slow line longer. */
    private static final Duration FOR_BULK_WRITES = Duration.ofMinutes(10);

    private final Strip strip;
    private final StripRecord record;
    private final Progress progress;
    private final long now;

    LevelCommands(Strip strip) {
        this.strip = strip;
        record = strip.record;
        progress = strip.progress;
        now = strip.strips.now();
    }

    CompletableFuture<Value> set(LevelRequest request, long order) {
        boolean isStep = request.kind() == LevelRequest.Kind.STEP;
        if (isStep && record.off && record.level == Levels.OFF) {
            return CompletableFuture.completedFuture(
                    Value.of(strip.fader.map(StripFader::lowest).orElse(Levels.OFF)));
        }
        DoubleUnaryOperator aim = present -> withinCaps(request.aim().applyAsDouble(present), present, request);
        double before = strip.presentLevel();
        double level = aim.applyAsDouble(before);
        if (level > before) {
            strip.requireNotSilenced("raised");
        }
        answerEarlierCommands(request, level != before);

        boolean onlySteps = isStep
                && !request.fromZone()
                && !progress.levelRetries.hasFailed()
                && (progress.isStep || progress.unsentAim.isEmpty());
        if (progress.fade.isPresent() && request.kind() != LevelRequest.Kind.ABSOLUTE) {
            leaveFade();
        }
        if (request.fade().isPresent()
                && progress.fade.filter(ramp -> !ramp.isRunning()).isEmpty()) {
            progress.owedBeforeFade = record.levelOwed && progress.fade.isEmpty() ? record.level : Levels.UNKNOWN;
        }
        owe(order, aim, isStep ? record.duckDepth() : 0);
        progress.isStep = onlySteps;
        progress.levelOrder = order;
        chooseTheWay(request);
        if (request.mayRise()) {
            permit(request);
        }
        if (!isStep) {
            progress.lastStep = Optional.empty();
            record.duckIncluded = 0;
        } else if (request.mayRise() && progress.transition.isEmpty() && !returnsFromItsBottom()) {
            progress.lastStep = Optional.of(aim);
            progress.stepsLateAt =
                    now + strip.strips.link().map(DeviceLink::moment).orElse(0L);
        }
        if (request.kind() == LevelRequest.Kind.ABSOLUTE || request.kind() == LevelRequest.Kind.RELATIVE) {
            progress.levelFailure = Optional.empty();
            progress.levelNamedAt = Optional.of(now);
        }
        if (level < before) {
            record.announcementLimit = Math.min(record.announcementLimit, level);
        }
        strip.mover.mutes.levelChanged();
        record.setLevel(level);
        updateReturnLevel(request.fade().isPresent());
        return strip.advance(Answers.Topic.LEVEL);
    }

    LevelRequest volumeOn(Optional<Double> onGain) {
        boolean followsLevel = progress.levelNamedAt
                .filter(time -> now - time < Strip.ON_AND_PERCENTAGE.toNanos())
                .isPresent();
        return LevelRequest.of(
                LevelRequest.Kind.SWITCH_ON,
                present -> strip.isAudible(present) && (followsLevel || onGain.isEmpty())
                        ? present
                        : onGain.or(() -> record.returnLevel).orElse(present),
                true);
    }

    /**
     * Has the fader read, and brought to the record's goal.
     *
     * @param aim is applied anew if that read finds the fader moved
     * @param duckIncluded the ducking that such a level includes already
     */
    void owe(long order, DoubleUnaryOperator aim, double duckIncluded) {
        strip.mover.forgetAimIfSent();
        double owed = record.levelOwed && progress.fade.isEmpty() ? record.level : Levels.UNKNOWN;
        DoubleUnaryOperator earlier = progress.unsentAim.orElseGet(() -> found -> Math.min(found, owed));
        progress.duckBeforeAim =
                Math.min(duckIncluded, progress.unsentAim.isPresent() ? progress.duckBeforeAim : duckIncluded);
        progress.unsentAim = Optional.of(earlier.andThen(aim));
        progress.isStep = false;
        progress.moveOrder = order;
        progress.levelRetries.reset();
        record.levelOwed = true;
        strip.outside.commandCame();
    }

    /** As {@link #owe}, for a command that asks for no new level. */
    void check(long order) {
        owe(order, DoubleUnaryOperator.identity(), record.duckDepth());
    }

    /** For a rise to the record's level, rather than to a level that comes with the command. */
    void permitReturn(Permit permit) {
        record.level = Math.min(record.level, record.reached);
        record.reached = Levels.UNKNOWN;
        progress.rise = Optional.of(permit);
        progress.levelOfPermit = record.level;
        progress.whyNoRise = Optional.empty();
    }

    /** The thing's cap, and with it those of the strip's zones if a zone asks. */
    double cap(boolean forZone) {
        double own = strip.fader.map(known -> known.range().max()).orElse(Levels.UNKNOWN);
        return forZone ? Math.min(own, record.zoneCap(false)) : own;
    }

    /** Steps, and the same level again, share the result of what they build on. */
    private void answerEarlierCommands(LevelRequest request, boolean changesLevel) {
        boolean isAbsolute = request.kind() == LevelRequest.Kind.ABSOLUTE;
        if (progress.fade.isPresent() || request.fade().isPresent() || isAbsolute && changesLevel) {
            strip.answers.fail(Answers.Topic.LEVEL, ControlException.replaced());
        }
        strip.answers.fail(Answers.Topic.ARRIVAL, ControlException.replaced());
        if (strip.mover.hasSentLevel()) {
            strip.answers.move(Answers.Topic.LEVEL, Answers.Topic.SENT_LEVEL);
        }
    }

    /** Its fader is then no measure of how late a step is. */
    private boolean returnsFromItsBottom() {
        return strip.isParked()
                || progress.opening.isPresent()
                        && record.isInZone()
                        && strip.fader.filter(StripFader::deafWhileMuted).isPresent();
    }

    /** A relative command builds on where the fader is, not on where the fade was to take it. */
    private void leaveFade() {
        double highest = progress.highestFadeStart();
        progress.unsentAim = progress.unsentAim.map(earlier -> found -> Math.min(found, highest));
        progress.levelIsFixed = false;
        progress.rise = progress.rise.filter(Permit::outlastsOutage);
    }

    /** At once, after a read, after a wait, or by a ramp. */
    private void chooseTheWay(LevelRequest request) {
        boolean isAbsolute = request.kind() == LevelRequest.Kind.ABSOLUTE;
        // Nothing is heard of a strip that is off, and ON must know where it leads.
        progress.fade = request.fade().filter(time -> !record.off).map(Ramp::new);
        progress.notBefore = request.kind() == LevelRequest.Kind.SWITCH_ON
                ? Optional.of(now + Strip.ON_AND_PERCENTAGE.toNanos())
                : Optional.empty();
        progress.levelIsFixed |= isAbsolute;
        progress.levelIsRelative = request.kind() == LevelRequest.Kind.STEP;
        // Steps up must not pile up behind a level that is late.
        boolean stepsUp = request.kind() == LevelRequest.Kind.STEP && request.mayRise();
        progress.writesAtOnce = (isAbsolute || progress.writesAtOnce && !stepsUp)
                && request.fade().isEmpty()
                && progress.notBefore.isEmpty()
                && !(progress.opening.isPresent() && progress.transition.isPresent());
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
        } else if (forZone.isPresent() && request.fade().isEmpty()) {
            progress.rise = Optional.of(forZone.get()
                    .lastingAtLeastUntil(Permit.forCommand(now, Duration.ZERO).until()));
        } else {
            boolean isEveryday =
                    strip.fader.filter(known -> known.parameter().everyday()).isPresent();
            progress.rise = Optional.of(Permit.forCommand(
                    now, request.fade().orElseGet(() -> isEveryday ? Duration.ZERO : FOR_BULK_WRITES)));
        }
        progress.whyNoRise = Optional.empty();
        if (strip.strips.isOnline() || progress.wakes()) {
            record.reached = Levels.UNKNOWN;
        } else if (strip.isParked() || record.isAnnouncing() || strip.seen.level.isEmpty()) {
            record.reached = Math.min(record.reached, record.level);
        }
    }

    /** A rise that is heard counts once it has arrived, so that ON never returns to a level that was dropped. */
    private void updateReturnLevel(boolean isFade) {
        boolean isSilent =
                record.off || strip.seen.muteIsCurrent && (record.shouldBeMuted() || strip.strips.isAsleep());
        if (record.level < strip.floor() || isFade && record.level == strip.floor() || record.level == Levels.UNKNOWN) {
            record.returnLevelChosen = false;
        } else if (isSilent && !progress.wakes() && progress.fade.isEmpty()) {
            record.returnLevel = Optional.of(record.level);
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
}
