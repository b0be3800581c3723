/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.strip;

import java.time.Duration;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.strip.model.Hold;
import org.openhab.binding.proaudio.internal.strip.model.Levels;
import org.openhab.binding.proaudio.internal.strip.model.StripFader;
import org.openhab.binding.proaudio.internal.strip.pending.Failure;
import org.openhab.binding.proaudio.internal.strip.pending.FloorSearch;
import org.openhab.binding.proaudio.internal.strip.pending.PendingLevel;
import org.openhab.binding.proaudio.internal.strip.pending.Permit;
import org.openhab.binding.proaudio.internal.strip.pending.Ramp;
import org.openhab.binding.proaudio.internal.strip.pending.Retries;
import org.openhab.binding.proaudio.internal.strip.pending.StepsUp;

/** How far a strip's commands have got, and what they allow. None of it is stored. */
@NonNullByDefault
final class Progress {
    final PendingLevel level = new PendingLevel();
    final Retries levelRetries = new Retries();
    final Retries muteRetries = new Retries();
    final FloorSearch floorSearch = new FloorSearch();

    /** The {@link Strips#nextOrder} of the last command to the fader, and of the last to the mute. */
    long levelOrder;

    long muteOrder;

    /** As {@link #levelOrder}, but a hold that moves the fader counts too. */
    long moveOrder;

    /** When it was last asked to mute or to switch off, and when a level was last named. */
    Optional<Long> mutedAt = Optional.empty();

    Optional<Long> levelNamedAt = Optional.empty();

    Optional<Permit> rise = Optional.empty();

    /** When that was last granted. */
    long riseOrder;
    /** How far a permit that outlasts an outage reaches after one. A level that was asked on top of it expires. */
    double levelOfPermit = Levels.UNKNOWN;

    Optional<ControlException> whyNoRise = Optional.empty();

    Optional<Opening> opening = Optional.empty();

    /** A volume's ON waits until then for the percentage that may follow it. */
    Optional<Long> notBefore = Optional.empty();

    /** The order of a write that a lower level behind a recall has ended. That level may take its place. */
    Optional<Long> interruptedOrder = Optional.empty();

    Optional<StepsUp> stepsUp = Optional.empty();

    /** The ramp of the action {@code fade}. */
    Optional<Ramp> fade = Optional.empty();

    /** What was owed when that fade was asked for, which the fade does not undo. */
    double owedBeforeFade = Levels.UNKNOWN;

    /** The strip's level when that fade was asked for. */
    double levelBeforeFade = Levels.UNKNOWN;

    /** The level that the fader was returning to when that fade was asked for, and that the fade starts from. */
    double fadeReturnsFirstTo = Levels.OFF;

    /** Where the fader stood when the device refused a lower step of a ramp. */
    double floorOfRamp = Levels.OFF;

    /** The ramp of power or of a hold, which may run during a fade. */
    Optional<Ramp> transition = Optional.empty();

    boolean transitionIsForHold;

    /** While a transition fades out, the mute waits for it until then. */
    Optional<Long> muteAtLatest = Optional.empty();

    /** The last level that failed or was refused. It holds back unmutes. */
    Optional<Failure> levelFailure = Optional.empty();

    /** An unmute that is not yet confirmed. */
    static final class Opening {
        final Permit permit;
        final long askedAt;
        final boolean wakes;
        final boolean wasOff;

        /** Whether the fader has yet to be put at its bottom, to fade in from there. */
        boolean needsBottom;

        /** For a strip that seemed to play. */
        double highestIfMuted = Levels.UNKNOWN;

        /** For a strip that has not been read. It keeps its own level if it is found open. */
        boolean mayBePlaying;

        Opening(Permit permit, long askedAt, boolean wakes, boolean wasOff) {
            this.permit = permit;
            this.askedAt = askedAt;
            this.wakes = wakes;
            this.wasOff = wasOff;
        }
    }

    /** The fader's step for the record's goal, or for the point that the ramps have reached on the way there. */
    double stepAt(StripRecord record, StripFader fader, long now) {
        double goal = record.goal();
        if (isRamping()) {
            double onTheWay = Math.max(goal, fader.lowest()) + distanceAt(fade, now) + distanceAt(transition, now);
            goal = Math.max(onTheWay, Math.min(floorOfRamp, goal));
        }
        return Math.max(
                fader.round(goal, fader.range().max(), record.lowest(Hold.Kind.LIMIT), record.zoneCap(false)),
                floorSearch.next());
    }

    Duration delayAt(long now) {
        return Duration.ofNanos(Math.max(0, notBefore.orElse(now) - now));
    }

    /** The place in the queue for the fader's next move. A fall goes as early as anything that it must precede. */
    long orderOfLevel() {
        return Math.min(
                Math.min(moveOrder, interruptedOrder.orElse(moveOrder)), opening.isPresent() ? muteOrder : moveOrder);
    }

    /** The highest level that a falling or unstarted fade starts from; {@link Levels#UNKNOWN} for any other. */
    double highestFadeStart() {
        return fade.filter(ramp -> !ramp.rises()).isPresent() ? owedBeforeFade : Levels.UNKNOWN;
    }

    boolean isRamping() {
        return fade.isPresent() || transition.isPresent();
    }

    boolean hasRunningRamp() {
        return isRamping() && ramps().anyMatch(Ramp::isRunning);
    }

    Stream<Ramp> ramps() {
        return Stream.concat(fade.stream(), transition.stream());
    }

    boolean isFadingOut(long now) {
        return transition.isPresent() && muteAtLatest.isPresent() && now - muteAtLatest.get() < 0;
    }

    boolean wakes() {
        return opening.isPresent() && opening.get().wakes;
    }

    /** Lowers the record's level to the cap. A fade goes on from where it is, or ends if that is higher. */
    void lowerGoal(StripRecord record, double cap, long now) {
        double position = record.level + distanceAt(fade, now);
        fade.ifPresent(ramp -> ramp.changeDistance(now, Math.min(position - cap, 0)));
        record.level = cap;
    }

    /** For when the level that the steps build on has arrived, or has expired. */
    void countStepsFromFader() {
        stepsUp = stepsUp.map(StepsUp::fromFader);
        level.followReading();
    }

    /** Forgets the commands to the fader. What the record owes stays. */
    void endLevel() {
        rise = Optional.empty();
        whyNoRise = Optional.empty();
        level.clear();
        notBefore = Optional.empty();
        interruptedOrder = Optional.empty();
        stepsUp = Optional.empty();
        floorOfRamp = Levels.OFF;
        floorSearch.stop();
        transitionIsForHold = false;
        fade = Optional.empty();
        transition = Optional.empty();
    }

    static double distanceAt(Optional<Ramp> ramp, long now) {
        return ramp.isPresent() ? ramp.get().distanceAt(now) : 0;
    }
}
