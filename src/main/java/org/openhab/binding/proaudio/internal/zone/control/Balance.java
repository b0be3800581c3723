/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.zone.control;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.device.GainRange;
import org.openhab.binding.proaudio.internal.model.Fader;
import org.openhab.binding.proaudio.internal.model.text.Numbers;

/** The arithmetic between a zone's level and those of its members, in dB. */
@NonNullByDefault
final class Balance {
    private static final double FINEST_STEP = 0.01;

    private final GainRange range;
    private final List<Member> members;
    private final Fader fader;

    Balance(GainRange range, List<Member> members) {
        this.range = range;
        this.members = members;
        double bottom = members.stream()
                .flatMap(member -> member.lowest().stream())
                .min(Double::compare)
                .orElse(range.min());
        double top =
                members.stream().flatMap(member -> member.highest().stream()).reduce(range.max(), Math::min);
        fader = Fader.of(Math.min(bottom, top), top, FINEST_STEP);
    }

    /** From where all members are at their lowest to where the first reaches its cap, be it present or not. */
    Fader fader() {
        return fader;
    }

    double top() {
        return fader.steps().max();
    }

    /** What a command for this level gives. The bottom is minus infinity, which each member takes as its own. */
    double limit(double level) {
        return level <= fader.lowest() ? Double.NEGATIVE_INFINITY : Math.min(Numbers.tidy(level), top());
    }

    /** As for a device, only 0 % is off, also where the faders end above {@code minGain}. */
    double levelAt(double percent) {
        double level = range.levelAt(fader, percent);
        return members.stream()
                .flatMap(member -> member.lowestAudible().stream())
                .min(Double::compare)
                .filter(audible -> percent > 0 && audible > level)
                .orElse(level);
    }

    boolean isSilent(double level) {
        return range.isSilent(fader, level);
    }

    boolean isOff(double level) {
        return range.isOff(fader, level);
    }

    /** The loudest member less its offset. */
    Optional<Double> loudest(Function<Strip, Optional<Double>> level) {
        return levels(level).max(Double::compare);
    }

    Optional<Double> quietest(Function<Strip, Optional<Double>> level) {
        return levels(level).filter(known -> !isSilent(known)).min(Double::compare);
    }

    /** Whether every member that is known is, or is about to be, where that level puts it. */
    boolean holds(double level) {
        return members.stream()
                .allMatch(member -> member.strip()
                        .goal()
                        .map(goal -> member.isAt(goal, level))
                        .orElse(true));
    }

    /** One {@code stepSize} further, or as many as it takes to move a member. */
    double next(double from, boolean up, boolean asVolume) {
        double level = Math.max(from, fader.lowest());
        do {
            level = range.next(fader, level, up, asVolume);
        } while (level > fader.lowest() && level < top() && holds(level));
        return level;
    }

    private Stream<Double> levels(Function<Strip, Optional<Double>> level) {
        return members.stream()
                .flatMap(member -> level
                        .apply(member.strip())
                        .map(held -> member.isAtBottom(held) ? fader.lowest() : member.inZone(held))
                        .stream());
    }
}
