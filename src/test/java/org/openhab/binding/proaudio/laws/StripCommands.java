/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.laws;

import java.util.Optional;
import org.openhab.binding.proaudio.internal.model.Medium;

/** What each command makes of a strip's model. */
final class StripCommands {
    private final StripModel strip;
    private final Trace trace;

    /** Whether the unit may have refused the last level. */
    boolean mayHaveRefused;

    private double levelAskedAt = StripModel.NEVER;
    private double unmuteAskedAt = StripModel.NEVER;
    private double unmuteOvertakenAt = StripModel.NEVER;

    StripCommands(StripModel strip, Trace trace) {
        this.strip = strip;
        this.trace = trace;
    }

    /** A command that opens is refused for a silenced strip, and then perhaps for the rest of its zone too. */
    void unlessRefused(boolean perhaps, Runnable opening) {
        if (!strip.isSilenced()) {
            Expected before = strip.expected;
            opening.run();
            strip.expected = perhaps ? strip.expected.union(before) : strip.expected;
            strip.switchedOn &= !perhaps;
        }
    }

    void fadeDown(Range level, double fadeSeconds) {
        double permitted = strip.mayRiseUntil;
        boolean askedSinceRecall = strip.levelAskedSinceRecall;
        setLevel(level, fadeSeconds);
        strip.levelAskedSinceRecall = askedSinceRecall;
        strip.lastAudible = strip.lastAudible.downTo(level.low());
        strip.mayRiseUntil = permitted;
    }

    void lowerWithin(Range level) {
        strip.moveLevel(level);
        strip.lastAudible = strip.lastAudible.downTo(level.low());
    }

    void setLevel(Range level, double fadeSeconds) {
        // A fade starts at the fader, also if it replaces a level that has not gone out.
        Range from = strip.startingLevel()
                .upTo(strip.gain + strip.duck())
                .downTo(strip.ifDropped.level().low());
        // A rise during silence may be kept for its end, or dropped.
        boolean mayBeRefused = trace.excuses(
                Excuse.NO_LEVEL_WHILE_MUTED,
                strip.isSlot()
                        && strip.muted
                        && (strip.hasUnreadChange() || strip.zones.isEmpty() || strip.gain > strip.detents.lowest()));
        boolean falls = level.high() < strip.believed().level().low()
                && strip.believed().off() == Maybe.NO;
        strip.moveLevel(
                strip.isSilenced()
                                || mayBeRefused
                                || trace.excuses(Excuse.LEVEL_REFUSED, level.low() < strip.refusesBelow)
                        ? level.downTo(strip.expected.level().low())
                        : level);
        if (falls) {
            strip.announcements.replaceAll(
                    (zone, own) -> own.withLevel(own.level().atMost(level.high())));
        }
        if (fadeSeconds > 0 && strip.expected.off() == Maybe.MAYBE) {
            // It may start at the bottom, and be cut short anywhere.
            strip.ifDropped = strip.ifDropped.withLevel(strip.ifDropped.level().downTo(Range.BOTTOM));
        }
        strip.fadesFrom = from.high();
        strip.fadesUntil = fadeSeconds > 0
                ? Math.max(strip.fadesUntil, trace.now() + fadeSeconds + strip.device.unit.traits.settling())
                : StripModel.NEVER;
        strip.passing = fadeSeconds > 0
                ? Optional.of(from.downTo(
                        strip.isWaitingToOpen() || strip.gain < strip.detents.lowest() ? Range.BOTTOM : from.low()))
                : Optional.empty();
        strip.highestIfDropped = Math.min(strip.highestIfDropped, level.high());
        strip.levelAskedSinceRecall = true;
        noteLevelAsked();
        strip.permitRise(fadeSeconds);
    }

    /** Steps merge and are never sent twice, so only a lone one must arrive. */
    void step(boolean up, double lowestStepUp, double cap, boolean isAlone) {
        Range from = strip.startingLevel();
        noteLevelAsked();
        boolean mustMove = isAlone && !trace.excuses(Excuse.LEVEL_REFUSED, strip.refusesBelow > StripModel.NEVER);
        if (up) {
            double position = strip.detents.roundedUp(from.high());
            // On a coarse fader, a zone's level may lie above the step that it was rounded to.
            boolean isCoarse = !strip.zones.isEmpty()
                    && strip.riseUnderWay == 0
                    && strip.detents.roundedUp(position + 0.01) - position > 0.6;
            double high = Math.max(
                    strip.detents.roundedUp(position + (trace.excuses(Excuse.FADER_STEPS, isCoarse) ? 1.5 : 1)),
                    lowestStepUp);
            double low = mustMove && from.low() + 1 <= strip.zoneCap()
                    ? from.low() + 1
                    : Math.min(from.low(), strip.zoneCap());
            strip.moveLevel(new Range(low, Math.max(from.high(), Math.min(high + duckRounding(from), cap))));
            strip.riseAsked(1, Double.POSITIVE_INFINITY);
            strip.permitRise(0);
        } else {
            double low =
                    strip.detents.roundedDown(strip.detents.roundedDown(from.low() - strip.duck()) - 1) + strip.duck();
            low = low < lowestStepUp + strip.duck() ? 2 * Range.BOTTOM : Math.min(low, strip.zoneCap());
            strip.highestIfDropped = Math.max(strip.highestIfDropped, from.high());
            strip.stepsDown++;
            strip.moveLevel(new Range(low, mustMove ? from.high() - 1 : from.high()));
        }
        strip.levelSetWhileOff = strip.levelSetWhileOff.or(
                strip.expected.off().or(strip.device.isAsleep()).and(Maybe.MAYBE));
        strip.faderIsDown = false;
    }

    void mute(double inSeconds) {
        mayWipeUnreadLevel();
        beginMute(inSeconds);
        strip.mayBeMutedByHand = true;
        // It may overtake a rise.
        strip.expected = strip.expected.withLevel(
                strip.expected.level().downTo(strip.ifDropped.level().low()));
        strip.announcements.replaceAll((zone, own) -> own.withMuted(Maybe.YES));
    }

    /** A strip that is off may stay so, or open with its fader down. */
    void unmute() {
        unmuteAskedAt = trace.now();
        Maybe off = strip.expected.off().and(Maybe.MAYBE);
        // A level that was refused holds back the unmute for 10 s.
        boolean heldBack = trace.excuses(
                strip.isSlot() ? Excuse.NO_LEVEL_WHILE_MUTED : Excuse.LEVEL_REFUSED,
                mayHaveRefused && trace.now() - levelAskedAt < 10 + strip.device.unit.traits.settling());
        strip.expected = strip.expected.withMuted(heldBack ? Maybe.MAYBE : off).withOff(off);
        strip.mayBeCapped();
        if (trace.excuses(Excuse.NO_LEVEL_WHILE_MUTED, strip.isSlot() && strip.gain <= strip.detents.lowest())) {
            // It opens at its bottom, and its way back is a rise.
            strip.ifDropped = strip.ifDropped.withLevel(strip.ifDropped.level().downTo(Range.BOTTOM));
        }
        strip.announcements.replaceAll((zone, own) ->
                own.withMuted(own.muted().and(Maybe.MAYBE)).withOff(own.off().and(Maybe.MAYBE)));
        strip.muteAskedSinceRecall = true;
        strip.opening(0);
    }

    void switchOff(double shortestFade, double fadeSeconds) {
        strip.mayBeMutedByHand |= strip.expected.off() != Maybe.YES && strip.expected.muted() != Maybe.NO;
        // A fade-out that is under way may keep its pace.
        double fadeOutEndsAt = strip.expected.off() == Maybe.YES ? strip.muteDueAt : StripModel.NEVER;
        if (shortestFade == 0) {
            mayWipeUnreadLevel();
        }
        beginMute(fadeSeconds + strip.device.unit.traits.settling());
        if (strip.refusesBelow > StripModel.NEVER) {
            noteLevelAsked();
            levelAskedAt += fadeSeconds;
        }
        strip.muteDueAt = Math.max(strip.muteDueAt, fadeOutEndsAt);
        if (strip.expected.off() != Maybe.YES) {
            strip.levelSetWhileOff = strip.levelSetWhileOff.and(Maybe.MAYBE);
            strip.expected = strip.expected.withLevel(strip.expected
                    .level()
                    .downTo(strip.passing.orElse(strip.expected.level()).low())
                    .downTo(strip.ifDropped.level().low()));
        }
        strip.expected = strip.expected.withOff(Maybe.YES);
        strip.faderIsDown = strip.levelSetWhileOff == Maybe.NO;
        strip.mayEndAnnouncement();
    }

    /** The amplifier is woken for another zone. */
    void leaveOff(Maybe surely) {
        strip.device.beforeWakeUp.putIfAbsent(strip, strip.expected);
        Expected off = new Expected(strip.expected.level(), Maybe.YES, Maybe.YES);
        strip.expected = surely == Maybe.YES ? off : strip.expected.union(off);
        strip.mayEndAnnouncement();
        strip.faderIsDown = false;
        strip.commandUnderWay = true;
    }

    void switchOn(Range level, double fadeSeconds) {
        Expected before = strip.expected;
        boolean mayPlay = before.isOpen() != Maybe.NO;
        if (level.low() < strip.refusesBelow) {
            noteLevelAsked();
        }
        strip.moveLevel(
                level.atMost(Math.max(strip.zoneCap(), mayPlay ? before.level().high() : StripModel.NEVER))
                        .downTo(strip.zoneCap()));
        Expected ifUnmuteDropped = before.orQuieter(strip.ifDropped);
        strip.expected = new Expected(strip.expected.level(), Maybe.NO, Maybe.NO);
        // A rise that the ON follows may still be dropped.
        strip.ifDropped = strip.expected.withLevel(
                strip.ifDropped.level().equals(before.level()) ? strip.expected.level() : strip.ifDropped.level());
        // It counts until the strip has played.
        strip.levelSetWhileOff = strip.levelSetWhileOff.and(Maybe.MAYBE);
        strip.switchedOn = true;
        strip.faderIsDown = false;
        strip.mayBeMutedByHand = false;
        strip.mayEndAnnouncement();
        strip.awaitMember(ifUnmuteDropped.withLevel(Range.of(Range.BOTTOM)));
        strip.muteAskedSinceRecall = true;
        strip.opening(StripModel.WAIT_FOR_MEMBER + fadeSeconds);
    }

    void lowerTo(double cap) {
        if (strip.commandUnderWay && trace.now() >= strip.fadesUntil) {
            // The zone takes this long to start, and a rise may go out meanwhile.
            strip.fadesFrom = strip.ceiling();
            strip.fadesUntil = trace.now() + 0.03;
        }
        Range level = strip.expected.level();
        boolean racing = trace.excuses(Excuse.CHANGE_DURING_COMMAND, strip.hasUnreadChange());
        strip.expected = strip.expected.withLevel(racing ? level.downTo(cap) : level.atMost(cap));
        strip.unread = strip.unread.map(old -> old.withLevel(old.level().atMost(cap)));
        strip.announcements.replaceAll((zone, own) -> own.withLevel(own.level().atMost(cap)));
        strip.highestIfDropped = Math.min(strip.highestIfDropped, cap);
        strip.lastAudible = strip.lastAudible.downTo(cap);
        strip.quietenedAt = trace.now();
    }

    /** Whether a strip that is found open may be the doing of an unmute that a mute has overtaken on the network. */
    boolean mayBeOpenedByLateUnmute() {
        return trace.excuses(
                Excuse.LATE_DATAGRAM,
                strip.device.unit.subject.medium() == Medium.UDP && trace.now() - unmuteOvertakenAt <= 5);
    }

    /** The bottom that goes ahead of a slot's mute cannot wait for a read. */
    void mayWipeUnreadLevel() {
        strip.unread
                .filter(old -> trace.excuses(
                        Excuse.NOT_YET_READ,
                        strip.isSlot()
                                && !strip.zones.isEmpty()
                                && trace.now() - strip.changedAtDeviceAt <= strip.device.unit.traits.pollCycle()))
                .ifPresent(old -> strip.expected =
                        strip.expected.withLevel(strip.expected.level().union(old.level())));
    }

    /** A slot that a zone has muted is sent no level, so it refuses none. */
    private void noteLevelAsked() {
        levelAskedAt = trace.now();
        mayHaveRefused =
                strip.refusesBelow > StripModel.NEVER || strip.mayBeStuck() && strip.gain > strip.detents.lowest();
    }

    private void beginMute(double inSeconds) {
        unmuteOvertakenAt = trace.now() - unmuteAskedAt < 0.5 ? trace.now() : unmuteOvertakenAt;
        double dueAt = trace.now() + inSeconds;
        strip.muteDueAt = strip.target().muted() == Maybe.YES ? Math.min(strip.muteDueAt, dueAt) : dueAt;
        strip.expected = strip.expected.withMuted(Maybe.YES);
        strip.quietenedAt = trace.now();
        strip.muteAskedSinceRecall = true;
        if (strip.device.expectedStandby == Maybe.NO) {
            strip.device.mayCallOffWakeUp();
        }
        strip.switchedOn = false;
    }

    /** A fader's steps may be coarser where a duck has it. */
    private double duckRounding(Range from) {
        double heard = strip.detents.roundedUp(from.high() - strip.duck());
        return strip.ducks.isEmpty()
                ? 0
                : Math.max(0, strip.detents.roundedUp(heard + 1) + strip.duck() - from.high() - 1);
    }
}
