/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.laws;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the design makes of a zone's commands for each of its strips. */
final class ZoneModel {
    record Member(StripModel strip, double offset) {
        /** As far as a controller can know. */
        Maybe plays() {
            Maybe present = strip.device.isReachable() ? Maybe.YES : Maybe.MAYBE;
            return strip.believed()
                    .isOpen()
                    .and(strip.device.isAsleep().not())
                    .and(present)
                    .and(hasVolume());
        }

        Maybe hasVolume() {
            Range level = strip.believed().level();
            double lowest = Math.max(ZoneEpisode.MIN_GAIN + Math.max(0, offset), strip.detents.lowest());
            return level.low() - strip.duck() > lowest + 1 ? Maybe.YES : Maybe.MAYBE;
        }

        /** Switched off, in standby, or muted at no volume. */
        Maybe isOff() {
            Expected believed = strip.believed();
            return believed.off()
                    .or(strip.device.isAsleep())
                    .or(believed.muted().and(hasVolume().not()));
        }
    }

    final String name;
    final List<Member> members;
    final List<ZoneModel> inner;
    final ZoneHolds holds;
    Optional<ZoneModel> outer = Optional.empty();
    boolean ducked;
    boolean joined;

    private final Trace trace;
    private final Balance balance;
    private ZoneConfig settings;

    /** The room that was given a command, whose own level a rise counts from. */
    private ZoneModel addressed = this;

    ZoneModel(String name, List<Member> members, List<ZoneModel> inner, ZoneConfig settings, Trace trace) {
        this.inner = inner;
        holds = new ZoneHolds(this, trace);
        this.name = name;
        this.members = members;
        this.settings = settings;
        this.trace = trace;
        balance = new Balance(members);
    }

    ZoneConfig settings() {
        return settings;
    }

    List<StripModel> strips() {
        return members.stream().map(Member::strip).toList();
    }

    Optional<ZoneModel> innerZoneOf(Member member) {
        return inner.stream().filter(zone -> zone.members.contains(member)).findFirst();
    }

    boolean isJoined() {
        return outer.filter(zone -> zone.joined).isPresent();
    }

    /** What a command to this zone goes to: all rooms that it is joined with, under its own settings. */
    ZoneModel commanded() {
        if (!isJoined()) {
            return this;
        }
        List<ZoneModel> rooms = outer.orElseThrow().inner;
        ZoneModel all = new ZoneModel(
                name, rooms.stream().flatMap(room -> room.members.stream()).toList(), rooms, settings, trace);
        all.outer = outer;
        all.addressed = this;
        return all;
    }

    /** Makes it known to its strips and its inner zones. */
    void register() {
        members.forEach(member -> member.strip().zones.add(this));
        inner.forEach(zone -> zone.outer = Optional.of(this));
    }

    /** An inner zone may have a longer one of its own. */
    double fadeTime() {
        return Stream.concat(inner.stream(), outer.stream())
                .mapToDouble(zone -> zone.settings.fadeTime())
                .reduce(settings.fadeTime(), Math::max);
    }

    /** Joining takes the lowest playing level, and raises and opens nothing. */
    void setJoined(boolean on) {
        boolean joins = on && !joined;
        joined = on;
        if (!on) {
            return;
        }
        strips().forEach(strip -> strip.beginCommand(fadeTime()));
        double low = inner.stream()
                .mapToDouble(zone -> zone.balance.plays() == Maybe.NO
                        ? 0
                        : zone.balance.shown().low())
                .min()
                .orElseThrow();
        double high = inner.stream()
                .mapToDouble(zone ->
                        zone.balance.plays() == Maybe.YES ? zone.balance.shown().high() : 100)
                .min()
                .orElseThrow();
        for (Member member : members) {
            Range own = member.strip().expected.level();
            boolean follows = joins && innerZoneOf(member).isPresent() && member.plays() == Maybe.YES;
            Range level = (follows
                            ? own.union(member.strip().startingLevel()).atMost(high + member.offset())
                            : own.union(member.strip().startingLevel()))
                    .downTo(low + member.offset())
                    .downTo(member.strip().deviceCap());
            member.strip().commands.fadeDown(level, fadeTime());
        }
    }

    double capOf(StripModel strip) {
        return members.stream()
                .filter(member -> member.strip() == strip)
                .mapToDouble(member -> settings.maxGain() + member.offset())
                .min()
                .orElseThrow();
    }

    void restart(ZoneConfig newSettings) {
        boolean lowersCap = newSettings.maxGain() < settings.maxGain();
        settings = newSettings;
        holds.restarted();
        for (StripModel strip : strips()) {
            strip.beginCommand(fadeTime());
            strip.outOfReach();
            strip.mayGiveUp();
            // It drops out of the house's announcement too, and a restart does not give back what that has lowered.
            strip.announcements
                    .values()
                    .forEach(own -> strip.expected = strip.expected.withLevel(
                            strip.expected.level().downTo(own.level().low())));
            if (lowersCap) {
                strip.commands.lowerTo(capOf(strip));
            }
        }
    }

    void setVolume(int percent) {
        double level = ZoneEpisode.MIN_GAIN + (settings.maxGain() - ZoneEpisode.MIN_GAIN) * percent / 100;
        // The scale may start where the first member can be heard.
        double lowestStep = members.stream()
                .mapToDouble(member -> member.strip().detents.lowest() - member.offset())
                .min()
                .orElseThrow();
        setLevel(percent == 0 ? Range.of(Range.BOTTOM) : new Range(level, Math.max(level, lowestStep)), 0);
    }

    void setLevel(Range level, double fadeSeconds) {
        strips().forEach(strip -> strip.beginCommand(fadeSeconds));
        Range asked = capped(level);
        Maybe zoneIsOff = isOff();
        double rise =
                asked.high() - Math.min(balance.shown().low(), addressed.shown().low());
        members.forEach(member -> member.strip().riseAsked(rise, asked.high() + member.offset()));
        members.forEach(member -> member.strip().mayReturnTo(asked.low() + member.offset()));
        forEachWith(member -> levelOf(member, asked, zoneIsOff), (strip, result) -> {
            strip.commands.setLevel(result, fadeSeconds);
            Maybe off = strip.expected.off().or(strip.device.isAsleep());
            strip.levelSetWhileOff = zoneIsOff == Maybe.YES && strip.zones.get(0) == this && strip.device.isReachable()
                    ? Maybe.YES
                    : zoneIsOff.or(off).and(Maybe.MAYBE);
            strip.faderIsDown = false;
        });
    }

    /** Volume ON. In a zone that has a volume it may as well do nothing. */
    void restoreVolume() {
        strips().forEach(strip -> strip.beginCommand(0.3));
        Maybe zoneIsOff = isOff();
        boolean hasNone = zoneIsOff == Maybe.NO
                && strips().stream()
                        .allMatch(strip ->
                                !strip.mayBeStuck() && strip.believed().level().high() < Range.BOTTOM / 2);
        forEachWith(
                member -> {
                    StripModel strip = member.strip();
                    Range level =
                            settings.onGain().map(on -> atOnGain(member, on)).orElse(strip.lastAudible);
                    level = innerZoneOf(member)
                            .flatMap(zone -> zone.settings.onGain().map(on -> zone.atOnGain(member, on)))
                            .map(level::union)
                            .orElse(level);
                    level = level.atMost(strip.zoneCap()).downTo(highestInBalance() + member.offset());
                    return hasNone ? level : level.union(strip.startingLevel());
                },
                (strip, result) -> {
                    strip.commands.setLevel(result, 0.3);
                    strip.levelSetWhileOff = zoneIsOff
                            .or(strip.expected.off())
                            .or(strip.device.isAsleep())
                            .and(Maybe.MAYBE);
                    strip.faderIsDown = false;
                });
    }

    void step(boolean up) {
        boolean isAlone = strips().stream().allMatch(strip -> strip.device.isSettled());
        Range shown = balance.shown();
        boolean moves = isAlone && balance.plays() == Maybe.YES && (!up || shown.high() + 1 <= highestInBalance());
        strips().forEach(strip -> strip.beginCommand(0));
        for (Member member : members) {
            StripModel strip = member.strip();
            // A step down must move the loudest, and may leave those below it.
            boolean follows = up || strip.expected.level().low() - member.offset() >= shown.high();
            double lowestStepUp = Math.max(ZoneEpisode.MIN_GAIN + 1 + member.offset(), strip.detents.lowest());
            strip.commands.step(up, lowestStepUp, strip.zoneCap(), moves && follows && member.plays() == Maybe.YES);
            if (!up) {
                // As any lower level, it brings down a louder member that does not play.
                strip.commands.lowerWithin(strip.expected
                        .level()
                        .downTo(strip.detents.roundedDown(
                                Math.min(shown.low() - 1, highestInBalance()) + member.offset())));
            }
        }
    }

    void setMute(boolean on) {
        boolean mayBeRefused = isPartlySilenced();
        for (StripModel strip : strips()) {
            strip.beginCommand(0);
            if (on) {
                strip.commands.mute(0);
            } else {
                strip.commands.unlessRefused(mayBeRefused, strip.commands::unmute);
            }
        }
    }

    void switchOff() {
        for (StripModel strip : strips()) {
            strip.beginCommand(fadeTime());
            strip.commands.switchOff(
                    strip.zones.stream()
                            .mapToDouble(zone -> zone.settings.fadeTime())
                            .min()
                            .orElseThrow(),
                    fadeTime());
            strip.zones.forEach(zone -> zone.holds.mayEndAnnouncement());
        }
    }

    void switchOn() {
        if (strips().stream().allMatch(StripModel::isSilenced)) {
            return;
        }
        boolean mayBeRefused = isPartlySilenced();
        List<UnitModel> devices =
                strips().stream().map(strip -> strip.device).distinct().toList();
        double seconds = fadeTime() + (devices.stream().allMatch(device -> device.isAsleep() == Maybe.NO) ? 0.3 : 3);
        strips().forEach(strip -> strip.beginCommand(seconds));
        forEachWith(
                this::levelAfterOn,
                (strip, level) ->
                        strip.commands.unlessRefused(mayBeRefused, () -> strip.commands.switchOn(level, seconds)));
        devices.forEach(device -> wake(device, !mayBeRefused));
        strips().stream()
                .filter(strip -> strip.isSilenced() && strip.device.isAsleep() != Maybe.NO)
                .forEach(strip -> strip.commands.leaveOff(Maybe.MAYBE));
    }

    /** A member that has stayed muted although power ON was the last word on it, while the rest of its room plays. */
    Optional<StripModel> silentAfterOn() {
        if (!strips().stream().allMatch(strip -> strip.device.isSettled())
                || members.stream().noneMatch(ItemJudge::isAudible)) {
            return Optional.empty();
        }
        return strips().stream()
                .filter(strip -> strip.switchedOn
                        && strip.zones.get(0) == this
                        && strip.muted
                        && !strip.isSilenced()
                        && !strip.isAnnouncing())
                .findFirst();
    }

    void setDuck(boolean on) {
        ducked = on;
        for (StripModel strip : strips()) {
            strip.beginCommand(fadeTime());
            if (on) {
                strip.holds.duck(this, settings.duckBy(), fadeTime());
            } else {
                strip.holds.endDuck(this, fadeTime());
            }
        }
    }

    private Range levelOf(Member member, Range asked, Maybe zoneIsOff) {
        StripModel strip = member.strip();
        Range level = balance.levelOf(member, asked);
        double rise = asked.high() - addressed.shown().low();
        if (addressed != this && rise > 0) {
            double from = Math.max(strip.startingLevel().high(), strip.detents.lowest());
            level = level.upTo(Math.min(asked.high() + member.offset(), from + rise));
        }
        for (ZoneModel zone : inner) {
            if (zone.members.contains(member)) {
                // All of an inner zone may stop at its cap.
                level = level.downTo(
                        zone.balance.levelOf(member, zone.capped(asked)).low());
            }
        }
        if (asked.high() >= highestInBalance()
                && members.stream().anyMatch(other -> other.strip().highestFound - other.offset() > asked.high())) {
            // It may be the bound with which an open slider answers a state above its range.
            level = level.downTo(strip.startingLevel().low());
        }
        if (zoneIsOff != Maybe.NO) {
            // A zone that is off may show no volume, from which every level is a rise for all.
            level = level.upTo(asked.high() + member.offset());
        }
        if (strip.faderIsDown && strips().stream().anyMatch(other -> other.levelSetWhileOff != Maybe.NO)) {
            // The zone shows that other level, and this fader is at its bottom.
            level = level.downTo(Range.BOTTOM);
        }
        level = level.atMost(Math.max(strip.zoneCap(), strip.startingLevel().high()))
                .downTo(strip.zoneCap());
        boolean mayBeLeftOut = member.isOff() != Maybe.NO && zoneIsOff != Maybe.YES && strip.expected.off() != Maybe.NO;
        return mayBeLeftOut ? level.union(strip.expected.level()) : level;
    }

    /** An inner zone keeps its own {@code onGain}, but whether that goes before the outer one's is not laid down. */
    private Range levelAfterOn(Member member) {
        Range flat = levelByOwnSettings(member);
        boolean innerDecides = balance.plays() == Maybe.NO && settings.onGain().isEmpty();
        return innerZoneOf(member)
                .map(zone -> zone.levelByOwnSettings(member))
                .map(level -> innerDecides ? level : level.union(flat))
                .orElse(flat);
    }

    private Range levelByOwnSettings(Member member) {
        Maybe plays = balance.plays();
        Maybe zoneIsOff = isOff();
        Range shown = balance.shown();
        StripModel strip = member.strip();
        Range own = strip.expected.level();
        Range earlier = (member.hasVolume() == Maybe.YES ? own : own.union(strip.lastAudible))
                .downTo(strip.passing.orElse(own).low());
        Range fromSilence = earlier;
        if (settings.onGain().isPresent()
                && (strip.levelSetWhileOff != Maybe.YES
                        || strip.zones.get(0) != this
                        || member.hasVolume() != Maybe.YES)) {
            Range onGain = atOnGain(member, settings.onGain().get());
            boolean surely =
                    zoneIsOff == Maybe.YES && strips().stream().allMatch(other -> other.levelSetWhileOff == Maybe.NO);
            fromSilence = surely ? onGain : onGain.union(earlier);
        }
        if (strips().stream().anyMatch(other -> other.levelSetWhileOff != Maybe.NO)
                && strip.levelSetWhileOff != Maybe.YES) {
            fromSilence = fromSilence.union(earlier);
        }
        Range joining = fromSilence
                .union(earlier)
                .atMost(shown.high() + member.offset())
                .downTo(shown.low() + member.offset());
        Range whilePlaying =
                switch (member.plays()) {
                    case YES -> own;
                    case NO -> joining;
                    case MAYBE -> joining.union(own);
                };
        return switch (plays) {
            case YES -> whilePlaying;
            case NO -> fromSilence;
            case MAYBE -> fromSilence.union(whilePlaying);
        };
    }

    /** All members get there, or they keep their distances. */
    private Range atOnGain(Member member, double onGain) {
        Range asked = capped(Range.of(onGain));
        Range all = asked.plus(member.offset());
        return all.downTo(balance.levelOf(member, asked).low());
    }

    void wake(UnitModel device, boolean surely) {
        Maybe asleep = device.isAsleep();
        if (asleep == Maybe.NO) {
            device.wakeUpAskedUntil = trace.now() + StripModel.WAIT_FOR_MEMBER + Traits.RECOVERY;
            return;
        }
        device.strips.stream()
                .filter(strip -> !strip.zones.isEmpty() && !strips().contains(strip) && !strip.isWaitingToOpen())
                .forEach(strip -> strip.commands.leaveOff(surely ? asleep : Maybe.MAYBE));
        device.expectedStandby = surely && trace.now() >= device.unmutesHeldBackUntil ? Maybe.NO : Maybe.MAYBE;
        device.wakeUpAskedUntil = trace.now() + StripModel.WAIT_FOR_MEMBER + Traits.RECOVERY;
        device.standbyMayChange();
    }

    Range shown() {
        return balance.shown();
    }

    boolean isPartlySilenced() {
        return strips().stream().anyMatch(StripModel::isSilenced);
    }

    Maybe isOff() {
        Maybe off = members.stream().map(Member::isOff).reduce(Maybe.YES, Maybe::and);
        boolean onlyIfPresent = members.stream()
                .noneMatch(member ->
                        member.isOff() == Maybe.NO && member.strip().device.isReachable());
        return off == Maybe.NO && onlyIfPresent ? Maybe.MAYBE : off;
    }

    Range capped(Range level) {
        return level.atMost(settings.maxGain()).downTo(highestInBalance());
    }

    /** When one member reaches its device's cap, all may stop. */
    private double highestInBalance() {
        return members.stream()
                .mapToDouble(member ->
                        member.strip().detents.roundedDown(member.strip().deviceCap()) - member.offset())
                .reduce(
                        Math.min(
                                settings.maxGain(),
                                Math.min(holds.limit(), outer.orElse(this).holds.limit())),
                        Math::min);
    }

    /** Works out all levels before it changes any. */
    private void forEachWith(Function<Member, Range> level, BiConsumer<StripModel, Range> change) {
        Map<StripModel, Range> levels = members.stream().collect(Collectors.toMap(Member::strip, level));
        strips().forEach(strip -> change.accept(strip, levels.get(strip)));
    }
}
