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
    static final double WAIT_FOR_MEMBER = 120;

    /** A controller may take this long to learn that a link is down, and retry meanwhile. */
    private static final double FRESH = 10;

    /** How long a command may be the answer to a level that a zone has shown. */
    private static final double ON_SCREENS = 3;

    static final double NEVER = Double.NEGATIVE_INFINITY;

    final UnitModel device;
    final String id;
    final String name;
    final FaderPositions detents;
    final List<ZoneModel> zones = new ArrayList<>();
    final StripCommands commands;
    final StripHolds holds;
    final StripChanges changes;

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
    double riseExpiresAt = NEVER;
    double muteDueAt = NEVER;
    double quietenedAt = NEVER;
    double changedAtDeviceAt = NEVER;
    double openedAtDeviceAt = NEVER;

    /** The most that a write may leave which rests on a read from before the last changes at the device. */
    double highestBeforeChange = NEVER;

    boolean mayBeOpenBeforeChange;

    /** Where a reboot or a preset has had the fader, which a zone may have shown for a moment. */
    double highestFound = NEVER;

    /** For a slot that must open before it takes a level. */
    double highestAtUnmute = NEVER;

    /** Whether power ON was the last word on its mute. */
    boolean switchedOn;

    private final Trace trace;
    final Map<ZoneModel, Double> ducks = new HashMap<>();
    final Map<ZoneModel, Expected> announcements = new HashMap<>();
    boolean duckMayBeOverridden;

    /** Where a rise was cut short under a duck, the level that it reached may count as a person's. */
    boolean duckMayStay;

    boolean commandUnderWay;
    boolean changedDuringCommand;
    /** How far the commands under way may raise it from wherever they find it, and to what at most. */
    double riseUnderWay;

    double ceilingOfRise = NEVER;

    int stepsDown;

    /** What is left if the rises under way are dropped. */
    Expected ifDropped;

    double highestIfDropped = NEVER;

    /** What is left if power ON or the end of a hold gives up. */
    private Optional<Expected> ifGivenUp = Optional.empty();

    private double givesUpAt;

    /** What a controller believes that has not yet read a change at the device. */
    Optional<Expected> unread = Optional.empty();

    /** Where a fade or a preset may have the fader for now. */
    Optional<Range> passing = Optional.empty();

    double fadesFrom;
    double fadesUntil = NEVER;
    boolean levelAskedSinceRecall;
    boolean muteAskedSinceRecall;

    StripModel(UnitModel device, String id, Trace trace) {
        this.device = device;
        this.id = id;
        this.trace = trace;
        commands = new StripCommands(this, trace);
        holds = new StripHolds(this, trace);
        changes = new StripChanges(this, trace);
        name = device.unit.name + "/" + id;
        detents = FaderPositions.of(device.unit.subject, id);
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

        return new Range(Math.min(level.low(), limit()) - duck(), Math.min(level.high() - leastDuck(), limit()));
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

    boolean isAnnouncing() {
        return !announcements.isEmpty();
    }

    boolean isSilenced() {
        return zones.stream().anyMatch(zone -> zone.holds.isSilenced());
    }

    double limit() {
        return zones.stream().mapToDouble(zone -> zone.holds.limitOf(this)).reduce(Double.POSITIVE_INFINITY, Math::min);
    }

    /** A recall or an announcement may end a fade where it is. */
    void mayEndFade() {
        passing.ifPresent(fade -> expected = expected.withLevel(expected.level().union(fade)));
    }

    /** A zone's cap may catch up with a strip that a person has set above it, also under an announcement. */
    void mayBeCapped() {
        expected = expected.withLevel(expected.level().downTo(zoneCap()));
        announcements.replaceAll((zone, own) -> own.withLevel(own.level().downTo(zoneCap())));
    }

    void mayEndAnnouncement() {
        announcements.replaceAll((zone, own) -> own.union(expected));
    }

    double duck() {
        return ducks.values().stream().reduce(0.0, Math::max);
    }

    boolean hasUnreadChange() {
        return unread.isPresent();
    }

    /** Whether the unit may have kept the fader where it is, whatever was asked. */
    boolean mayBeStuck() {
        return muted && isSlot() || refusesBelow > NEVER;
    }

    boolean isSlot() {
        return device.unit.traits.dropsLevelsWhileMuted(id);
    }

    boolean isWaitingToOpen() {
        return switchedOn && ifGivenUp.isPresent();
    }

    /** The level that a step or a zone's level may count from. */
    Range startingLevel() {
        Range level =
                passing.map(expected.level()::union).orElse(expected.level()).union(target().level());
        return expected.off() == Maybe.MAYBE ? level.downTo(2 * Range.BOTTOM) : level;
    }

    /** What a controller may take the strip to be doing. */
    Expected believed() {
        Expected known = expected.union(target()).withLevel(startingLevel());
        return unread.map(known::union).orElse(known);
    }

    /** Comes first in every command, since a controller may act on an older reading. */
    void beginCommand(double seconds) {
        unread.ifPresent(old -> {
            boolean unseen = trace.excuses(
                    Excuse.CHANGE_BETWEEN_READ_AND_WRITE,
                    trace.now() - changedAtDeviceAt <= device.unit.traits.readToWrite());
            expected = unseen || changedDuringCommand ? expected.union(old) : expected.orQuieter(old);
        });
        ifDropped = ifDropped.orQuieter(expected);
        commandUnderWay = true;
        device.busyFor(seconds);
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
        duckMayStay |= commandUnderWay && !ducks.isEmpty();
        switchedOn = false;
        ifGivenUp.ifPresent(quiet -> expected = expected.orQuieter(quiet));
    }

    /** Takes the lowest level that the unit lets the fader go to for the record. */
    void acceptFloor() {
        double lowest = muted ? gain : Math.min(gain, refusesBelow);
        duckMayBeOverridden |= !ducks.isEmpty();
        expected = expected.withLevel(
                expected.level().union(levelOf(lowest).plus(duck())).downTo(lowest));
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
        highestFound =
                trace.now() - changedAtDeviceAt > device.unit.traits.pollCycle() + ON_SCREENS ? NEVER : highestFound;
        mayRiseUntil = NEVER;
        commandUnderWay = false;
        changedDuringCommand = false;
        riseUnderWay = 0;
        stepsDown = 0;
        ceilingOfRise = NEVER;
    }

    @Override
    public String toString() {
        return name + " is " + Trace.decibels(gain) + (muted ? ", muted" : ", open") + "; expected " + heard()
                + ", muted " + target().muted() + ", off " + target().off();
    }

    void moveLevel(Range level) {
        if (level.high() < expected.level().high()) {
            quietenedAt = trace.now();
        }
        expected = expected.withLevel(level);
        announcements.replaceAll((zone, own) -> own.withLevel(own.level().union(level)));
        noteAudible(level);
    }

    void riseAsked(double decibels, double ceiling) {
        if (decibels > 0) {
            riseUnderWay += decibels;
            ceilingOfRise = Math.max(ceilingOfRise, ceiling);
        }
    }

    /** A member that stays at no volume returns no higher than its zone's level. */
    void mayReturnTo(double level) {
        lastAudible = level > Range.BOTTOM / 2 ? lastAudible.downTo(level) : lastAudible;
    }

    void noteAudible(Range level) {
        if (level.high() > Range.BOTTOM / 2) {
            lastAudible = lastAudible.union(level);
        }
    }

    void opening(double seconds) {
        highestAtUnmute = Math.max(highestAtUnmute, heard().high());
        mayRefuseToOpen();
        permitRise(seconds);
    }

    /** A fader that cannot be lowered, or a recall that has failed, keeps its strip muted. */
    void mayRefuseToOpen() {
        if (trace.excuses(Excuse.DEVICE_UNREACHABLE, muted && trace.now() < device.unmutesHeldBackUntil)
                || gain > heard().low() + FaderPositions.TOLERANCE
                        && trace.excuses(Excuse.LEVEL_REFUSED, heard().low() < refusesBelow)
                || gain > detents.roundedUp(heard().low())
                        && trace.excuses(Excuse.NO_LEVEL_WHILE_MUTED, muted && isSlot())) {
            expected = expected.withMuted(expected.muted().or(Maybe.MAYBE))
                    .withOff(expected.off().or(Maybe.MAYBE));
            announcements.replaceAll((zone, own) -> own.withMuted(own.muted().or(Maybe.MAYBE)));
        }
    }

    void awaitMember(Expected quiet) {
        givesUpAt = ifGivenUp.isPresent() ? givesUpAt : trace.now() + WAIT_FOR_MEMBER;
        ifGivenUp = Optional.of(ifGivenUp.map(quiet::orQuieter).orElse(quiet));
    }

    void permitRise(double seconds) {
        if (seconds < WAIT_FOR_MEMBER && device.unit.link.gapSoFar() > FRESH) {
            return;
        }
        double wait = Math.min(FRESH + device.unit.traits.settling() + device.blockedTime(), UnitModel.LONGEST_WAIT);
        mayRiseUntil = Math.max(mayRiseUntil, trace.now() + seconds + wait);
        riseExpiresAt = Math.max(riseExpiresAt, trace.now() + seconds + UnitModel.LONGEST_WAIT);
    }

    private double leastDuck() {
        return duckMayBeOverridden ? 0 : duck();
    }

    private Range faderLevel() {
        return levelOf(gain);
    }

    /** At the bottom of a fader, any lower level may be meant. */
    Range levelOf(double fader) {
        return fader <= detents.lowest() ? new Range(2 * Range.BOTTOM, detents.lowest()) : Range.of(fader);
    }
}
