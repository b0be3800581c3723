/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.laws;

import java.util.List;
import org.openhab.binding.proaudio.laws.ZoneModel.Member;

/** The design's rule for a zone's level L, where S is shown: min(L + offset, its level + max(0, L - S)). */
final class Balance {
    private final List<Member> members;

    Balance(List<Member> members) {
        this.members = members;
    }

    Range levelOf(Member member, Range asked) {
        Range from = member.strip().startingLevel();
        double offset = member.offset();
        double ownShown =
                Math.min(from.high(), isStale(member) ? shownLevel(member).low() + offset : from.high());
        double low = from.low()
                + Math.max(
                        0,
                        asked.low()
                                - highestShown(
                                        member,
                                        isStale(member)
                                                ? shownLevel(member).high()
                                                : Math.max(from.low(), member.strip().highestFound) - offset));
        double high = from.high() + Math.max(0, asked.high() - lowestShown(member, ownShown - offset));
        if (from.high() < member.strip().detents.lowest()) {
            // A strip below the end of its fader may rise from there.
            double rise = asked.high() - lowestShown(member, ownShown - offset);
            high = rise > 0 ? member.strip().detents.lowest() + rise : high;
        }
        if (member.strip().mayBeStuck()) {
            // Asking for the level that a stuck fader shows makes that its level.
            double rise = Math.max(0, asked.high() - lowestShown(member, ownShown - offset));
            high = member.strip().gain + rise
                            >= Math.min(asked.low() + offset, member.strip().zoneCap())
                    ? asked.high() + offset
                    : high;
        }
        return new Range(Math.min(asked.low() + offset, low), Math.min(asked.high() + offset, high));
    }

    /** The levels that the zone may show. */
    Range shown() {
        Member any = members.get(0);
        return new Range(
                lowestShown(any, shownLevel(any).low()),
                highestShown(any, shownLevel(any).high()));
    }

    Maybe plays() {
        return members.stream().map(Member::plays).reduce(Maybe.NO, Maybe::or);
    }

    /** The member's own level is passed, since S and "its level" cannot differ in it. */
    private double highestShown(Member member, double own) {
        boolean allCount = plays() != Maybe.YES;
        return members.stream()
                .filter(other -> allCount || other.plays() != Maybe.NO)
                .mapToDouble(other -> other == member ? own : shownLevel(other).high())
                .max()
                .orElseThrow();
    }

    private double lowestShown(Member member, double own) {
        Maybe plays = plays();
        boolean allCount = plays == Maybe.NO
                && members.stream().allMatch(other -> other.strip().device.isReachable());
        var levels = members.stream()
                .filter(other -> plays != Maybe.YES || other.plays() == Maybe.YES)
                .mapToDouble(other -> other == member ? own : shownLevel(other).low());
        return (plays == Maybe.YES || allCount ? levels.max() : levels.min()).orElseThrow();
    }

    private static boolean isStale(Member member) {
        return member.strip().hasUnreadChange();
    }

    /** As asked, or as the fader holds it. That of a strip that is off is at its bottom. */
    private static Range shownLevel(Member member) {
        StripModel strip = member.strip();
        Range level = strip.believed().level();
        Range heard = level.plus(-strip.duck());
        double lowest = strip.detents.lowest();
        double low = heard.low() < lowest ? heard.low() : strip.detents.roundedDown(heard.low());
        double high = heard.high() < lowest
                ? Math.max(heard.high(), Math.min(strip.gain, lowest))
                : strip.detents.roundedUp(heard.high());
        return level.union(new Range(low, high).plus(strip.duck()))
                .upTo(Math.max(strip.highestFound, strip.mayBeStuck() ? strip.gain : StripModel.NEVER) + strip.duck())
                .downTo(strip.believed().off() == Maybe.NO ? level.low() : Range.BOTTOM)
                .plus(-member.offset());
    }
}
