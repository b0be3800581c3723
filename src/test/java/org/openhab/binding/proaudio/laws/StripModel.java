/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.laws;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What the design lets one strip do after all that has happened to it. Times are those of the {@link Trace}. */
final class StripModel {
    /** How long power ON and the end of a hold wait for an absent member. */
    static final double PATIENCE = 120;

    /** A controller may take this long to learn that a link is down, and retry meanwhile. */
    private static final double FRESH = 10;

    private static final double NEVER = Double.NEGATIVE_INFINITY;

    final UnitModel device;
    final String id;
    final String name;
    final Detents detents;
    final List<ZoneModel> zones = new ArrayList<>();

    /** What the simulator holds, as last observed. */
    double gain;

    boolean muted;

    Expected expected;
    Range lastAudible;
    Maybe levelSetWhileOff = Maybe.NO;

    /** After a power OFF, so that an unmute alone brings no sound. */
    boolean faderIsDown;

    /** Whether anything but a power OFF may have muted it. */
    boolean mayBeMutedByHand;

    /** The lowest level that the unit accepts. */
    double refusesBelow = Double.NEGATIVE_INFINITY;

    double mayRiseUntil = NEVER;
    double muteDueAt = NEVER;
    double quietenedAt = NEVER;
    double changedAtDeviceAt = NEVER;

    /** For a slot that must open before it takes a level. */
    double highestAtUnmute = NEVER;

    /** The zone whose power ON was the last word on its mute, or null. */
    ZoneModel switchedOnBy;

    private final Trace trace;
    private final Map<ZoneModel, Double> ducks = new HashMap<>();
    private final Map<ZoneModel, Expected> announcements = new HashMap<>();
    private boolean duckMayBeOverridden;
    private boolean commandUnderWay;

    /** What is left if the rises under way are dropped. */
    private Expected ifDropped;

    private double highestIfDropped = NEVER;

    /** What is left if power ON or the end of a hold gives up. */
    private Optional<Expected> ifGivenUp = Optional.empty();

    private double givesUpAt;

    /** What a controller believes that has not yet read a change at the device. */
    private Optional<Expected> unread = Optional.empty();

    /** Where a fade or a preset may have the fader for now. */
    private Optional<Range> passing = Optional.empty();

    private double fadesFrom;
    private double fadesUntil = NEVER;
    private boolean levelAskedSinceRecall;
    private boolean muteAskedSinceRecall;

    StripModel(UnitModel device, String id, Trace trace) {
        this.device = device;
        this.id = id;
        this.trace = trace;
        name = device.unit.name + "/" + id;
        detents = Detents.of(device.unit.subject, id);
        gain = device.unit.simulator.gain(id);
        muted = device.unit.simulator.muted(id);
        expected = new Expected(faderLevel(), Maybe.of(muted), Maybe.NO);
        lastAudible = expected.level();
        ifDropped = expected;
    }

    /** The highest level that the thing writes. */
    double deviceCap() {
        return Math.min(Math.min(device.maxGain, 0), detents.highest());
    }

    /** The highest level that a zone writes. */
    double zoneCap() {
        return zones.stream().mapToDouble(zone -> zone.capOf(this)).reduce(deviceCap(), Math::min);
    }

    /** The level after holds. */
    Range heard() {
        Range level = target().level();
        double leastDuck = announcements.isEmpty() ? leastDuck() : 0;
        return new Range(Math.min(level.low(), limit()) - duck(), Math.min(level.high() - leastDuck, limit()));
    }

    /** The highest level that it may be heard at now. A fade takes its time, also through an unmute. */
    double ceiling() {
        if (faderIsDown && announcements.isEmpty()) {
            return Range.BOTTOM;
        }
        return trace.now() < fadesUntil ? Math.max(heard().high(), fadesFrom) : heard().high();
    }

    /** The record, with announcements and silence laid over it. */
    Expected target() {
        Expected target =
                announcements.values().stream().reduce(Expected::union).orElse(expected);
        return isSilenced() ? target.withMuted(Maybe.YES) : target;
    }

    boolean isSilenced() {
        return zones.stream().anyMatch(zone -> zone.holds.isSilenced());
    }

    double limit() {
        return zones.stream().mapToDouble(zone -> zone.holds.limitOf(this)).reduce(Double.POSITIVE_INFINITY, Math::min);
    }

    /** A command that opens is refused for a silenced strip, and then perhaps for the rest of its zone too. */
    void unlessRefused(boolean perhaps, Runnable opening) {
        if (!isSilenced()) {
            Expected before = expected;
            opening.run();
            expected = perhaps ? expected.union(before) : expected;
            switchedOnBy = perhaps ? null : switchedOnBy;
        }
    }

    void beginSilence() {
        if (!isSilenced()) {
            muteDueAt = target().muted() == Maybe.YES ? Math.min(muteDueAt, trace.now()) : trace.now();
        }
        quietenedAt = trace.now();
        // What was about to open may stay muted afterwards.
        mayGiveUp();
        expected = expected.orQuieter(ifDropped);
        announcements.replaceAll((zone, own) -> own.union(expected));
    }

    /** A hold has ended, and the strip fades back. */
    void fadeBack(double fadeSeconds) {
        expected = expected.withLevel(withinCaps(expected.level()));
        awaitMember(new Expected(Range.of(Range.BOTTOM), Maybe.YES, Maybe.NO));
        opening(PATIENCE + fadeSeconds);
    }

    void beginAnnouncement(ZoneModel zone, Expected announcement, double fadeSeconds) {
        boolean mayDoLess = !device.isReachable() || !announcements.isEmpty();
        announcements.merge(zone, mayDoLess ? announcement.union(expected) : announcement, Expected::union);
        quietenedAt = trace.now();
        opening(fadeSeconds);
    }

    void mayEndAnnouncement() {
        announcements.replaceAll((zone, own) -> own.union(expected));
    }

    void endAnnouncement(ZoneModel zone, double fadeSeconds) {
        if (announcements.remove(zone) != null) {
            mayEndAnnouncement();
            muteDueAt = Math.max(muteDueAt, trace.now() + fadeSeconds + device.unit.traits.settling());
            quietenedAt = trace.now();
            fadeBack(fadeSeconds);
        }
    }

    void lowerWithin(Range level) {
        moveLevel(level);
        lastAudible = lastAudible.downTo(level.low());
    }

    double duck() {
        return ducks.values().stream().reduce(0.0, Math::max);
    }

    boolean isSlot() {
        return device.unit.traits.dropsLevelsWhileMuted(id);
    }

    boolean isWaitingToOpen() {
        return switchedOnBy != null && ifGivenUp.isPresent();
    }

    /** The level that a step or a zone's level may count from. */
    Range startingLevel() {
        Range level =
                passing.map(expected.level()::union).orElse(expected.level()).union(target().level());
        return faderIsDown && expected.off() != Maybe.YES ? level.downTo(2 * Range.BOTTOM) : level;
    }

    /** What a controller may take the strip to be doing. */
    Expected believed() {
        Expected known = expected.union(target()).withLevel(startingLevel());
        return unread.map(known::union).orElse(known);
    }

    /** Comes first in every command, since a controller may act on an older reading. */
    void beginCommand(double seconds) {
        unread.ifPresent(old -> {
            boolean unseen =
                    trace.excuses(Excuse.CHANGE_BETWEEN_READ_AND_WRITE, trace.now() - changedAtDeviceAt <= unseenFor());
            expected = unseen || commandUnderWay ? expected.union(old) : expected.orQuieter(old);
        });
        ifDropped = ifDropped.orQuieter(expected);
        commandUnderWay = true;
        device.busyFor(seconds);
    }

    void setLevel(Range level, double fadeSeconds) {
        Range from = startingLevel();
        // A rise during silence may be kept for its end, or dropped.
        moveLevel(isSilenced() ? level.downTo(expected.level().low()) : level);
        fadesFrom = from.high();
        fadesUntil = fadeSeconds > 0 ? trace.now() + fadeSeconds + device.unit.traits.settling() : NEVER;
        passing = fadeSeconds > 0 ? Optional.of(from) : Optional.empty();
        highestIfDropped = Math.min(highestIfDropped, level.high());
        levelAskedSinceRecall = true;
        permitRise(fadeSeconds);
    }

    /** Steps merge and are never sent twice, so only a lone one must arrive. */
    void step(boolean up, double lowestStepUp, double cap, boolean mustMove) {
        Range from = startingLevel();
        if (up) {
            double high = Math.max(detents.roundedUp(detents.roundedUp(from.high()) + 1), lowestStepUp);
            double low = mustMove && from.low() + 1 <= cap ? from.low() + 1 : Math.min(from.low(), zoneCap());
            moveLevel(new Range(low, Math.max(from.high(), Math.min(high + duckRounding(from), cap))));
            permitRise(0);
        } else {
            double low = detents.roundedDown(detents.roundedDown(from.low() - duck()) - 1) + duck();
            low = low < lowestStepUp + duck() ? 2 * Range.BOTTOM : Math.min(low, zoneCap());
            highestIfDropped = Math.max(highestIfDropped, from.high());
            moveLevel(new Range(low, mustMove ? from.high() - 1 : from.high()));
        }
        levelSetWhileOff = levelSetWhileOff.or(expected.off().and(Maybe.MAYBE));
        faderIsDown = false;
    }

    void mute(double inSeconds) {
        beginMute(inSeconds);
        mayBeMutedByHand = true;
        announcements.replaceAll((zone, own) -> own.withMuted(Maybe.YES));
    }

    private void beginMute(double inSeconds) {
        double dueAt = trace.now() + inSeconds;
        muteDueAt = target().muted() == Maybe.YES ? Math.min(muteDueAt, dueAt) : dueAt;
        expected = expected.withMuted(Maybe.YES);
        quietenedAt = trace.now();
        muteAskedSinceRecall = true;
        switchedOnBy = null;
    }

    /** A strip that is off may stay so, or open with its fader down. */
    void unmute() {
        Maybe off = expected.off().and(Maybe.MAYBE);
        expected = expected.withMuted(off).withOff(off);
        expected = expected.withLevel(expected.level().downTo(zoneCap()));
        announcements.replaceAll((zone, own) -> own.withMuted(own.muted().and(Maybe.MAYBE)));
        opening(0);
    }

    void switchOff(double fadeSeconds) {
        mayBeMutedByHand |= expected.off() != Maybe.YES && expected.muted() != Maybe.NO;
        beginMute(fadeSeconds + device.unit.traits.settling());
        if (expected.off() != Maybe.YES) {
            levelSetWhileOff = levelSetWhileOff.and(Maybe.MAYBE);
            expected = expected.withLevel(expected.level()
                    .downTo(passing.orElse(expected.level()).low())
                    .downTo(ifDropped.level().low()));
        }
        expected = expected.withOff(Maybe.YES);
        faderIsDown = levelSetWhileOff == Maybe.NO;
        mayEndAnnouncement();
    }

    /** The amplifier is woken for another zone. */
    void leaveOff(Maybe surely) {
        Expected off = new Expected(expected.level(), Maybe.YES, Maybe.YES);
        expected = surely == Maybe.YES ? off : expected.union(off);
        faderIsDown = false;
        commandUnderWay = true;
    }

    void switchOn(ZoneModel zone, Range level, double fadeSeconds) {
        Expected before = expected;
        moveLevel(withinCaps(level));
        expected = new Expected(expected.level(), Maybe.NO, Maybe.NO);
        // A rise that the ON follows may still be dropped.
        ifDropped = expected.withLevel(ifDropped.level().equals(before.level()) ? expected.level() : ifDropped.level());
        levelSetWhileOff = Maybe.NO;
        switchedOnBy = zone;
        faderIsDown = false;
        mayBeMutedByHand = false;
        mayEndAnnouncement();
        awaitMember(before.withLevel(Range.of(Range.BOTTOM)));
        opening(PATIENCE + fadeSeconds);
    }

    void duck(ZoneModel zone, double decibels, double fadeSeconds) {
        fadesFrom = ceiling();
        fadesUntil =
                Math.max(fadesUntil, trace.now() + fadeSeconds + (fadeSeconds > 0 ? device.unit.traits.settling() : 0));
        ducks.put(zone, decibels);
        quietenedAt = trace.now();
    }

    void endDuck(ZoneModel zone, double fadeSeconds) {
        double before = duck();
        if (ducks.remove(zone) != null) {
            expected = expected.withLevel(withinCaps(expected.level()));
            awaitMember(expected.withLevel(expected.level().plus(duck() - before)));
            permitRise(PATIENCE + fadeSeconds);
            duckMayBeOverridden &= !ducks.isEmpty();
        }
    }

    void lowerTo(double cap) {
        expected = expected.withLevel(expected.level().atMost(cap));
        unread = unread.map(old -> old.withLevel(old.level().atMost(cap)));
        announcements.replaceAll((zone, own) -> own.withLevel(own.level().atMost(cap)));
        highestIfDropped = Math.min(highestIfDropped, cap);
        lastAudible = lastAudible.downTo(cap);
        quietenedAt = trace.now();
    }

    void recallAsked(Optional<Double> presetLevel) {
        presetLevel.ifPresent(level -> passing = Optional.of(startingLevel().union(levelOf(level))));
        expected = expected.withLevel(expected.level().downTo(zoneCap()));
        levelAskedSinceRecall = false;
        muteAskedSinceRecall = false;
    }

    /** @param late whether the unit has taken commands since it acknowledged the recall */
    void presetLoaded(double newGain, boolean newMuted, boolean late) {
        Expected before = expected;
        Expected after = before;
        boolean racing = trace.excuses(Excuse.CHANGE_DURING_COMMAND, commandUnderWay || !device.isReachable());
        boolean orderIsKnown = device.isReachable();
        if (newGain != gain) {
            Range preset = levelOf(newGain);
            Range level = preset.atMost(capSetByUser()).downTo(zoneCap());
            if (levelAskedSinceRecall && orderIsKnown) {
                level = late ? before.level().downTo(level.low()) : before.level();
            } else if (racing || before.off() != Maybe.NO) {
                level = level.union(before.level());
            }
            highestIfDropped = Math.max(highestIfDropped, preset.high());
            after = after.withLevel(level);
            faderIsDown = false;
            levelSetWhileOff = levelSetWhileOff.union(before.off() == Maybe.NO ? Maybe.NO : Maybe.MAYBE);
        }
        if (newMuted != muted && before.off() != Maybe.YES) {
            boolean putBack = muteAskedSinceRecall && orderIsKnown && !(late && newMuted);
            Maybe preset = Maybe.of(newMuted);
            boolean either = racing || isSilenced() || !announcements.isEmpty() || before.off() == Maybe.MAYBE;
            after = after.withMuted(putBack ? before.muted() : either ? preset.union(before.muted()) : preset);
        }
        changedAtDevice(after, newGain, newMuted);
        if (muted && !newMuted && before.off() != Maybe.YES) {
            expected = expected.withLevel(expected.level().union(levelOf(newGain)));
        }
        if (commandUnderWay && mayRiseUntil > NEVER) {
            permitRise(0);
        }
        observe(newGain, newMuted);
    }

    void changedAtPanel(double newGain, boolean newMuted) {
        Expected after = expected;
        if (newGain != gain) {
            Range level = levelOf(newGain);
            after = after.withLevel(after.off() == Maybe.NO ? level : level.union(after.level()));
            levelSetWhileOff = levelSetWhileOff.union(after.off() == Maybe.NO ? Maybe.NO : Maybe.MAYBE);
            faderIsDown = false;
            duckMayBeOverridden = !ducks.isEmpty();
        }
        if (newMuted != muted) {
            after = after.withMuted(
                    isSilenced() ? after.muted().or(Maybe.of(newMuted).and(Maybe.MAYBE)) : Maybe.of(newMuted));
            if (!newMuted && !isSilenced()) {
                // Its fader may be down for a mute or an OFF, or have missed a level.
                boolean inPlace = after.off() == Maybe.NO && !isSlot();
                duckMayBeOverridden |= !inPlace && !ducks.isEmpty();
                after = after.withOff(after.off().and(Maybe.MAYBE))
                        .withLevel(inPlace ? after.level() : after.level().union(levelOf(newGain)));
            }
        }
        if (isSilenced()
                || !announcements.isEmpty()
                || trace.excuses(Excuse.CHANGE_DURING_COMMAND, commandUnderWay)
                || trace.excuses(Excuse.PANEL_LOOKS_LIKE_RELOAD, device.mayBeReloading())) {
            after = after.union(expected)
                    .withLevel(after.level().union(startingLevel()).downTo(zoneCap()));
            after = newMuted ? after : after.withLevel(after.level().union(levelOf(newGain)));
        }
        changedAtDevice(after, newGain, newMuted);
        observe(newGain, newMuted);
    }

    /** A zone's strip keeps its record. Another one gets only what it is still owed. */
    void reloaded(double newGain, boolean newMuted) {
        Expected found = new Expected(levelOf(newGain), Maybe.of(newMuted), Maybe.NO);
        Expected after = expected.orQuieter(found);
        if (zones.isEmpty()) {
            boolean away = !device.isReachable() && device.unit.link.isInGap();
            boolean owesLevel =
                    away && !muted && gain > detents.roundedUp(expected.level().high()) + Detents.TOLERANCE;
            boolean owesMute = away && !muted && expected.muted() == Maybe.YES;
            after = new Expected(
                    owesLevel ? after.level() : after.level().union(found.level()),
                    owesMute ? Maybe.YES : after.muted().union(found.muted()),
                    Maybe.NO);
        }
        changedAtDevice(after, newGain, newMuted);
        observe(newGain, newMuted);
    }

    /** Falls are owed, but rises may have been dropped. */
    void outOfReach() {
        trace.excuses(Excuse.DEVICE_UNREACHABLE, commandUnderWay);
        unread.ifPresent(old -> expected = expected.union(old));
        expected = expected.orQuieter(ifDropped);
        expected = expected.withLevel(expected.level().upTo(highestIfDropped).downTo(zoneCap()));
        mayEndAnnouncement();
        if (trace.now() > givesUpAt - 2 * Traits.RECOVERY) {
            ifGivenUp.ifPresent(quiet -> expected = expected.orQuieter(quiet));
        }
    }

    /** A restart of openHAB or of a zone may end a fade-in, or the wait for it. */
    void mayGiveUp() {
        switchedOnBy = null;
        ifGivenUp.ifPresent(quiet -> expected = expected.orQuieter(quiet));
    }

    /** Takes the fader's level for the record, where a unit would not take another. */
    void acceptFader() {
        expected = expected.withLevel(
                expected.level().union(faderLevel().plus(duck())).downTo(gain));
    }

    /** Narrows the model to the outcome that the binding has chosen. */
    void settled() {
        if (!device.standby && !isSilenced() && announcements.isEmpty()) {
            boolean playing = !muted && gain > detents.lowest();
            expected = new Expected(expected.level(), Maybe.of(muted), playing ? Maybe.NO : expected.off());
            if (!muted && expected.off() == Maybe.NO) {
                double low = gain <= detents.lowest() ? 2 * Range.BOTTOM : detents.roundedDown(gain - 0.02);
                Range fits = new Range(low + leastDuck(), detents.roundedUp(gain + 0.02) + duck());
                expected = expected.withLevel(expected.level().within(fits));
                levelSetWhileOff = Maybe.NO;
                if (heard().low() > Math.max(ZoneEpisode.MIN_GAIN, detents.lowest())) {
                    lastAudible = expected.level().downTo(gain);
                }
            }
        }
        ifDropped = expected;
        ifGivenUp = Optional.empty();
        unread = Optional.empty();
        passing = Optional.empty();
        highestIfDropped = NEVER;
        highestAtUnmute = NEVER;
        mayRiseUntil = NEVER;
        commandUnderWay = false;
    }

    /** The record may be lowered to a limit, or only capped by it. */
    void heedLimit() {
        expected = expected.withLevel(expected.level().downTo(limit()));
        lastAudible = lastAudible.downTo(limit());
    }

    double unseenFor() {
        return Boolean.getBoolean("laws.polled") ? 100 : device.unit.traits.readToWrite();
    }

    @Override
    public String toString() {
        return name + " is " + Trace.decibels(gain) + (muted ? ", muted" : ", open") + "; expected " + heard()
                + ", muted " + target().muted() + ", off " + target().off();
    }

    private void changedAtDevice(Expected after, double newGain, boolean newMuted) {
        if (newGain != gain || newMuted != muted) {
            unread = Optional.of(unread.map(expected::union).orElse(expected));
            ifDropped = commandUnderWay ? ifDropped : after;
            expected = after;
            noteAudible(after.level());
            mayEndAnnouncement();
            mayBeMutedByHand |= newMuted;
            changedAtDeviceAt = trace.now();
            switchedOnBy = newMuted ? null : switchedOnBy;
            muteDueAt = Math.max(muteDueAt, trace.now() + device.unit.traits.pollCycle());
            device.busyFor(device.unit.traits.pollCycle());
        }
    }

    private void observe(double newGain, boolean newMuted) {
        gain = newGain;
        muted = newMuted;
    }

    private void moveLevel(Range level) {
        if (level.high() < expected.level().high()) {
            quietenedAt = trace.now();
        }
        expected = expected.withLevel(level);
        announcements.replaceAll((zone, own) -> own.withLevel(own.level().union(level)));
        noteAudible(level);
    }

    private void noteAudible(Range level) {
        if (level.high() > Range.BOTTOM / 2) {
            lastAudible = lastAudible.union(level);
        }
    }

    private void opening(double seconds) {
        highestAtUnmute = Math.max(highestAtUnmute, heard().high());
        muteAskedSinceRecall = true;
        permitRise(seconds);
    }

    private void awaitMember(Expected quiet) {
        ifGivenUp = Optional.of(ifGivenUp.map(quiet::orQuieter).orElse(quiet));
        givesUpAt = trace.now() + PATIENCE;
    }

    private void permitRise(double seconds) {
        mayRiseUntil = Math.max(mayRiseUntil, trace.now() + seconds + FRESH + device.unit.traits.settling());
    }

    /** A strip that a person has turned up past a cap may stay there, but is not brought back there. */
    private Range withinCaps(Range level) {
        double cap = muted ? zoneCap() : Math.max(zoneCap(), gain + duck() - leastDuck());
        return level.atMost(cap).downTo(zoneCap());
    }

    private double capSetByUser() {
        double own = id.startsWith("output-") || !zones.isEmpty() ? device.maxGain : Double.POSITIVE_INFINITY;
        return zones.stream()
                .filter(zone -> zone.settings().maxGain() < 0)
                .mapToDouble(zone -> zone.capOf(this))
                .reduce(own, Math::min);
    }

    private double leastDuck() {
        return duckMayBeOverridden ? 0 : duck();
    }

    /** A fader's steps may be coarser where a duck has it. */
    private double duckRounding(Range from) {
        double heard = detents.roundedUp(from.high() - duck());
        return ducks.isEmpty() ? 0 : Math.max(0, detents.roundedUp(heard + 1) + duck() - from.high() - 1);
    }

    private Range faderLevel() {
        return levelOf(gain);
    }

    /** At the bottom of a fader, any lower level may be meant. */
    private Range levelOf(double fader) {
        return fader <= detents.lowest() ? new Range(2 * Range.BOTTOM, detents.lowest()) : Range.of(fader);
    }
}
