/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.zone.control;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.model.text.Numbers;
import org.openhab.binding.proaudio.internal.strip.model.LevelRequest;
import org.openhab.binding.proaudio.internal.strip.model.Levels;
import org.openhab.binding.proaudio.internal.strip.model.StripFader;
import org.openhab.binding.proaudio.internal.strip.model.StripState;
import org.openhab.binding.proaudio.internal.zone.member.Member;
import org.openhab.binding.proaudio.internal.zone.member.ZoneLevels;

/**
 * One new level of a zone, in dB. Each member gets that level plus its offset, but rises by no more than the zone does.
 * So going down raises nobody, and going down far enough evens the members out.
 */
@NonNullByDefault
final class LevelChange {
    private final double level;
    private final double rise;
    private final double lowest;
    private final boolean answersOpenSlider;
    private final List<Member> members;
    private final Map<Member, Double> ceilings = new IdentityHashMap<>();

    /** @param lastLevelAt when the zone was last given a level */
    LevelChange(Zone zone, double decibels, Optional<Long> lastLevelAt) {
        this(zone, decibels, lastLevelAt, true);
    }

    LevelChange(Zone zone, double decibels, Optional<Long> lastLevelAt, boolean mayFollowScreen) {
        ZoneLevels levels = zone.commandedLevels();
        List<Member> all = zone.commandedMembers();
        long now = zone.coordinator.now();
        // A member that a reboot raised is back down within moments, but whoever gives this level may have seen it up.
        double seen = Levels.OFF;
        double seenPlaying = Levels.OFF;
        for (Member member : all) {
            StripState state = member.state();
            StripState.Sighting sighting = state.raisedElsewhere().orElse(null);
            boolean isShown = levels.playing().isEmpty() || !state.off() && !state.asleep();
            if (mayFollowScreen && isShown && sighting != null && sighting.isRecent(now)) {
                seen = Math.max(seen, member.inZone(sighting.level()));
                if (state.plays()
                        && lastLevelAt
                                .filter(time -> time - sighting.time() >= 0)
                                .isEmpty()) {
                    seenPlaying = Math.max(seenPlaying, member.inZone(sighting.level()));
                }
            }
        }
        level = levels.limit(Math.min(decibels, zone.holds.limitInForce().orElse(decibels)));
        lowest = levels.fader().lowest();
        answersOpenSlider = seen > levels.top() && decibels == levels.top();
        // A level that is given counts from what this room shows, also if one that is joined to it plays louder.
        Optional<Double> own = mayFollowScreen
                        && all.size() > zone.members().all().size()
                        && zone.members().all().stream()
                                .noneMatch(member -> member.state().off())
                ? new ZoneLevels(zone.members()).asked()
                : Optional.empty();
        double from =
                Math.max(Math.min(own.orElse(Levels.UNKNOWN), levels.asked().orElse(Levels.OFF)), seenPlaying);
        rise = answersOpenSlider || level <= from ? 0 : Numbers.tidy(level - from);
        // A room that is off keeps the level that it returns to while the rest of the house is turned up and down.
        boolean sparesOff = levels.playing().isPresent()
                || all.stream()
                        .map(Member::state)
                        .anyMatch(state -> !state.off() && state.muted().isPresent() && !state.asleep());
        members = all.stream()
                .filter(member -> !(sparesOff && member.state().off()))
                .toList();
        members.forEach(member -> ceilings.put(member, levels.onStrip(member, level)));
    }

    double level() {
        return level;
    }

    Value target() {
        return Value.of(Math.max(level, lowest));
    }

    boolean rises() {
        return rise > 0;
    }

    /** Whether it is the bound with which an open slider answers a state above its range. */
    boolean answersOpenSlider() {
        return answersOpenSlider;
    }

    List<Member> members() {
        return members;
    }

    LevelRequest requestFor(Member member) {
        // The fader of a strip that is off stands at its bottom, whatever the zone shows.
        return LevelRequest.of(
                        LevelRequest.Kind.RELATIVE,
                        aim(member),
                        rises() || member.state().off() && !answersOpenSlider)
                .byZone();
    }

    /** A step up lowers no member. */
    LevelRequest stepFor(Member member) {
        DoubleUnaryOperator aim = aim(member);
        return LevelRequest.of(
                        LevelRequest.Kind.STEP,
                        present -> rises() && present != Levels.UNKNOWN
                                ? Math.max(present, aim.applyAsDouble(present))
                                : aim.applyAsDouble(present),
                        rises())
                .byZone();
    }

    private DoubleUnaryOperator aim(Member member) {
        double ceiling = Objects.requireNonNull(ceilings.get(member));
        StripState state = member.state();
        boolean hasNoLevel = state.off() && !answersOpenSlider;
        double bottom = state.fader().map(StripFader::lowest).orElse(member.onStrip(lowest));
        return present -> {
            if (hasNoLevel && present == Levels.OFF) {
                return ceiling;
            }
            return Math.min(ceiling, rises() ? (present == Levels.OFF ? bottom : present) + rise : present);
        };
    }
}
