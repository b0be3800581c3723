/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.laws;

import java.util.Optional;

/** What a preset, the front panel or a reboot makes of a strip's model. */
final class StripChanges {
    private final StripModel strip;
    private final Trace trace;

    StripChanges(StripModel strip, Trace trace) {
        this.strip = strip;
        this.trace = trace;
    }

    void recallAsked(Optional<Double> presetLevel) {
        strip.mayEndFade();
        if (trace.excuses(
                Excuse.RELOAD_LOOKS_LIKE_PRESET, strip.hasUnreadChange() && strip.gain >= strip.highestFound)) {
            strip.expected = strip.expected
                    .withLevel(strip.expected.level().upTo(strip.gain))
                    .withMuted(
                            strip.expected.off() == Maybe.YES
                                    ? Maybe.YES
                                    : strip.expected.muted().union(Maybe.of(strip.muted)));
        }
        presetLevel.ifPresent(
                level -> strip.passing = Optional.of(strip.startingLevel().union(strip.levelOf(level))));
        // It replaces a rise that has not gone out, which a zone has shown all the same.
        strip.highestFound = strip.commandUnderWay
                ? Math.max(strip.highestFound, strip.expected.level().high())
                : strip.highestFound;
        strip.expected = strip.expected.withLevel(
                strip.expected.level().downTo(strip.ifDropped.level().low()));
        if (strip.muted) {
            strip.expected = strip.expected.withMuted(
                    strip.expected.muted().or(strip.ifDropped.muted().and(Maybe.MAYBE)));
        }
        strip.mayBeCapped();
        strip.levelAskedSinceRecall = false;
        strip.muteAskedSinceRecall = false;
    }

    /** @param late whether the unit has taken commands since it acknowledged the recall */
    void presetLoaded(double newGain, boolean newMuted, boolean late) {
        Expected before = strip.expected;
        Expected after = before;
        boolean racing =
                trace.excuses(Excuse.CHANGE_DURING_COMMAND, strip.commandUnderWay || !strip.device.isReachable());
        boolean orderIsKnown = strip.device.isReachable();
        if (newGain != strip.gain) {
            Range preset = strip.levelOf(newGain);
            Range level = preset.atMost(capSetByUser()).downTo(strip.zoneCap());
            if (strip.levelAskedSinceRecall && orderIsKnown) {
                // A zone's level raises a member by no more than the zone, also from where a preset has put it.
                level = late || !strip.zones.isEmpty() ? before.level().downTo(level.low()) : before.level();
            } else if (racing || before.off() != Maybe.NO || strip.isAnnouncing() || strip.isSilenced()) {
                level = level.union(before.level());
            }
            if (trace.excuses(Excuse.CHANGE_BETWEEN_READ_AND_WRITE, strip.hasUnreadChange())
                    || trace.excuses(Excuse.RELOAD_LOOKS_LIKE_PRESET, late && strip.device.mayHaveJustWoken())) {
                // What puts right an earlier change, or a wake-up, may undo the preset too.
                level = level.downTo(before.level().low());
            }
            level = orOwedFall(level);
            strip.highestIfDropped = Math.max(strip.highestIfDropped, preset.high());
            after = after.withLevel(level);
            // After a gap, a preset cannot be told from a person, whose level is not ducked.
            strip.duckMayBeOverridden |= !orderIsKnown && !strip.ducks.isEmpty();
            strip.noteAudible(preset);
            strip.faderIsDown = false;
            strip.levelSetWhileOff = strip.levelSetWhileOff.union(before.off() == Maybe.NO ? Maybe.NO : Maybe.MAYBE);
        }
        if (newMuted != strip.muted && before.off() != Maybe.YES) {
            boolean putBack = strip.muteAskedSinceRecall && orderIsKnown && !(late && newMuted);
            Maybe preset = Maybe.of(newMuted);
            boolean either = racing
                    || !newMuted && strip.commands.mayBeOpenedByLateUnmute()
                    || strip.device.mayHaveJustWoken() && !newMuted
                    || strip.isSilenced()
                    || !strip.announcements.isEmpty()
                    || before.off() == Maybe.MAYBE;
            after = after.withMuted(putBack ? before.muted() : either ? preset.union(before.muted()) : preset);
        }
        if (trace.excuses(Excuse.NO_LEVEL_WHILE_MUTED, newMuted && strip.isSlot() && strip.commandUnderWay)) {
            after = after.withLevel(after.level().downTo(strip.levelOf(newGain).low()));
        }
        changedAtDevice(after, newGain, newMuted);
        if (strip.muted && !newMuted && before.off() != Maybe.YES) {
            strip.expected = strip.expected.withLevel(strip.expected.level().union(strip.levelOf(newGain)));
        }
        if (strip.commandUnderWay && strip.mayRiseUntil > StripModel.NEVER) {
            strip.permitRise(0);
        }
        observe(newGain, newMuted);
    }

    void changedAtPanel(double newGain, boolean newMuted) {
        Expected after = strip.expected;
        if (newGain != strip.gain) {
            Range level = orOwedFall(strip.levelOf(newGain));
            after = after.withLevel(after.off() == Maybe.NO ? level : level.union(after.level()));
            strip.levelSetWhileOff = strip.levelSetWhileOff.union(after.off() == Maybe.NO ? Maybe.NO : Maybe.MAYBE);
            strip.faderIsDown = false;
            strip.duckMayBeOverridden = !strip.ducks.isEmpty();
        }
        if (newMuted != strip.muted) {
            after = after.withMuted(
                    strip.isSilenced() ? after.muted().or(Maybe.of(newMuted).and(Maybe.MAYBE)) : Maybe.of(newMuted));
            if (!newMuted && !strip.isSilenced()) {
                // Its fader may be down for a mute or an OFF, or have missed a level.
                boolean inPlace = after.off() == Maybe.NO && !strip.isSlot();
                strip.duckMayBeOverridden |= !inPlace && !strip.ducks.isEmpty();
                after = after.withOff(after.off().and(Maybe.MAYBE))
                        .withLevel(inPlace ? after.level() : after.level().union(strip.levelOf(newGain)));
            }
        }
        if (strip.isSilenced()
                || !strip.announcements.isEmpty()
                || trace.excuses(Excuse.CHANGE_DURING_COMMAND, strip.commandUnderWay)
                || trace.excuses(Excuse.PANEL_LOOKS_LIKE_RELOAD, strip.device.mayBeReloading())) {
            after = after.union(strip.expected)
                    .withLevel(after.level().union(strip.startingLevel()).downTo(strip.zoneCap()));
            // Rises that are under way may count from the new level.
            after = after.withLevel(
                    after.level().upTo(Math.min(newGain + strip.duck() + strip.riseUnderWay, strip.ceilingOfRise)));
            if (trace.excuses(Excuse.NO_LEVEL_WHILE_MUTED, newMuted && strip.isSlot())) {
                strip.commands.mayHaveRefused |= strip.commandUnderWay;
                if (strip.switchedOn && strip.device.standby) {
                    // It may be too loud to open, and then the amplifier is not woken for it.
                    strip.device.expectedStandby = Maybe.MAYBE;
                }
                after = after.withLevel(
                        after.level().downTo(strip.ifDropped.level().low()));
                after = strip.commandUnderWay && !strip.muted
                        ? after.withLevel(
                                after.level().downTo(strip.levelOf(newGain).low()))
                        : after;
            }
            double lowest = newGain;
            for (int step = 0; step < strip.stepsDown; step++) {
                lowest = strip.detents.roundedDown(lowest - 1);
            }
            after = strip.stepsDown == 0 ? after : after.withLevel(after.level().downTo(lowest));
            after = newMuted ? after : after.withLevel(after.level().union(strip.levelOf(newGain)));
        }
        if (strip.isSilenced()
                && newGain < strip.gain
                && !strip.commandUnderWay
                && !strip.device.mayBeReloading()
                && after.off() == Maybe.NO) {
            // The end of a hold undoes no fall.
            after = after.withLevel(after.level().atMost(strip.levelOf(newGain).high() + strip.duck()));
        }
        if (strip.isAnnouncing() && (newGain != strip.gain || newMuted != strip.muted)) {
            // The person may have taken over what the announcement has opened.
            after = after.union(new Expected(strip.levelOf(newGain), Maybe.of(newMuted), Maybe.NO));
            strip.faderIsDown = false;
        }
        changedAtDevice(after, newGain, newMuted);
        observe(newGain, newMuted);
    }

    /** A zone's strip keeps its record. Another one gets only what it is still owed. */
    void reloaded(double newGain, boolean newMuted) {
        Expected found = new Expected(strip.levelOf(newGain), Maybe.of(newMuted), Maybe.NO);
        Expected after = strip.expected.orQuieter(found);
        if (strip.zones.isEmpty()) {
            boolean away = !strip.device.isReachable() && strip.device.unit.link.isInGap();
            boolean owesLevel = away
                    && !strip.muted
                    && strip.gain
                            > strip.detents.roundedUp(strip.expected.level().high()) + FaderPositions.TOLERANCE;
            boolean owesMute = away && !strip.muted && strip.expected.muted() == Maybe.YES;
            after = new Expected(
                    owesLevel ? after.level() : after.level().union(found.level()),
                    owesMute ? Maybe.YES : after.muted().union(found.muted()),
                    Maybe.NO);
        }
        changedAtDevice(after, newGain, newMuted);
        observe(newGain, newMuted);
    }

    private void changedAtDevice(Expected after, double newGain, boolean newMuted) {
        if (newGain != strip.gain || newMuted != strip.muted) {
            noteWhatWasRead();
            strip.changedDuringCommand |= strip.commandUnderWay;
            strip.unread = Optional.of(strip.unread.map(strip.expected::union).orElse(strip.expected));
            strip.ifDropped = strip.commandUnderWay ? strip.ifDropped : after;
            strip.expected = after;
            strip.noteAudible(after.level());
            strip.mayEndAnnouncement();
            strip.mayBeMutedByHand |= newMuted;
            strip.changedAtDeviceAt = trace.now();
            strip.openedAtDeviceAt = strip.muted && !newMuted ? trace.now() : strip.openedAtDeviceAt;
            strip.highestFound =
                    Math.max(strip.highestFound, strip.mayBeStuck() ? Math.max(newGain, strip.gain) : newGain);
            strip.switchedOn &= !newMuted;
            strip.muteDueAt = Math.max(strip.muteDueAt, trace.now() + strip.device.unit.traits.pollCycle());
            strip.device.busyFor(strip.device.unit.traits.pollCycle());
        }
    }

    private void noteWhatWasRead() {
        boolean followsChange = trace.now() - strip.changedAtDeviceAt <= strip.device.unit.traits.readToWrite();
        strip.highestBeforeChange = Math.max(
                followsChange ? strip.highestBeforeChange : StripModel.NEVER, Math.max(strip.gain, strip.ceiling()));
        strip.mayBeOpenBeforeChange = followsChange && strip.mayBeOpenBeforeChange
                || !strip.muted
                || strip.target().muted() != Maybe.YES;
    }

    /** A fall that the unit has not taken may still be owed. */
    private Range orOwedFall(Range level) {
        double owed = strip.mayBeStuck() || strip.hasUnreadChange()
                ? strip.heard().low()
                : strip.heard().high();
        return strip.gain > strip.detents.roundedUp(owed) + FaderPositions.TOLERANCE
                ? level.downTo(strip.expected.level().low())
                : level;
    }

    private void observe(double newGain, boolean newMuted) {
        strip.gain = newGain;
        strip.muted = newMuted;
    }

    private double capSetByUser() {
        double own = strip.id.startsWith("output-") || !strip.zones.isEmpty()
                ? strip.device.maxGain
                : Double.POSITIVE_INFINITY;
        return strip.zones.stream()
                .filter(zone -> zone.settings().maxGain() < 0)
                .mapToDouble(zone -> zone.capOf(strip))
                .reduce(own, Math::min);
    }
}
