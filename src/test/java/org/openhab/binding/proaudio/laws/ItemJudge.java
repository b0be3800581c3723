/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.laws;

import java.util.List;
import java.util.function.Predicate;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.laws.ZoneModel.Member;

/** Holds what is published to the simulators' truth, once things have settled. */
final class ItemJudge {
    private final BindingUnderTest binding;
    private final Trace trace;

    ItemJudge(BindingUnderTest binding, Trace trace) {
        this.binding = binding;
        this.trace = trace;
    }

    void judge(UnitModel device) {
        String thing = device.unit.name;
        if (device.unit.simulator.hasStandby()) {
            require(thing, "device#standby", Maybe.of(device.standby));
        }
        for (StripModel strip : device.strips) {
            require(thing, strip.id + "#mute", Maybe.of(strip.muted));
            boolean isOff = strip.gain < strip.detents.lowest();
            require(
                    thing,
                    strip.id + "#gain",
                    isOff ? new Range(Range.BOTTOM, strip.detents.lowest()) : Range.of(strip.gain));
        }
    }

    void judge(ZoneModel zone) {
        requireHold(zone, "duck", each -> each.ducked);
        if (zone.outer.isPresent() || !zone.inner.isEmpty()) {
            requireHold(zone, "silence", each -> each.holds.isSilenced());
            requireHold(zone, "announce", each -> each.holds.isAnnouncing());
        }
        if (!zone.inner.isEmpty()) {
            require(zone.name, "joined", Maybe.of(zone.joined));
        }
        if (zone.holds.limit() < zone.settings().maxGain()) {
            require(
                    zone.name,
                    "limit",
                    Range.of(zone.holds.limit())
                            .downTo(zone.outer.orElse(zone).holds.limit()));
        }
        List<Member> awake = zone.members.stream()
                .filter(member -> !member.strip().device.standby)
                .toList();
        List<Member> open =
                awake.stream().filter(member -> !member.strip().muted).toList();
        List<Member> playing = open.stream().filter(ItemJudge::isAudible).toList();
        boolean allMuted = zone.strips().stream().allMatch(strip -> strip.muted);
        require(zone.name, "mute", allMuted ? Maybe.YES : open.isEmpty() ? Maybe.MAYBE : Maybe.NO);
        if (!playing.isEmpty()) {
            require(zone.name, "power", Maybe.YES);
            // During an announcement it may show what it returns to.
            if (zone.strips().stream().noneMatch(StripModel::isAnnouncing)) {
                require(zone.name, "gain", new Range(loudest(playing, false), loudest(open, true)));
            }
        } else if (open.isEmpty()
                && awake.stream().allMatch(member -> member.strip().target().off() == Maybe.YES)) {
            require(zone.name, "power", Maybe.NO);
        }
    }

    /** The zone was switched on and plays, but a member has stayed muted. */
    void requireStatusText(ZoneModel zone, StripModel silent) {
        if (!binding.hasStatusText(zone.name)) {
            trace.breach(Law.ARRIVES_OR_SHOWS, "the status of " + zone.name + " does not tell that " + silent);
        }
    }

    static boolean isAudible(Member member) {
        StripModel strip = member.strip();
        return !strip.muted
                && !strip.device.standby
                && strip.gain > Math.max(strip.detents.lowest(), ZoneEpisode.MIN_GAIN + Math.max(0, member.offset()));
    }

    /** A zone may show the level as asked or as the fader holds it, and that before or after a duck. */
    private static double loudest(List<Member> members, boolean upperEnd) {
        return members.stream()
                .mapToDouble(member -> {
                    StripModel strip = member.strip();
                    Range level = strip.startingLevel().union(new Range(strip.gain, strip.gain + strip.duck()));
                    level = level.upTo(strip.detents.roundedUp(level.high()))
                            .downTo(strip.detents.roundedDown(level.low()));
                    return (upperEnd ? level.high() : level.low()) - member.offset();
                })
                .max()
                .orElseThrow();
    }

    /** Whether a zone shows the hold of a zone that it is nested with is not laid down. */
    private void requireHold(ZoneModel zone, String channel, Predicate<ZoneModel> holds) {
        boolean nearby =
                zone.outer.filter(holds).isPresent() || zone.inner.stream().anyMatch(holds);
        boolean inDoubt = channel.equals("announce") && zone.holds.mayHaveEnded();
        require(
                zone.name,
                channel,
                holds.test(zone) && !inDoubt ? Maybe.YES : nearby || inDoubt ? Maybe.MAYBE : Maybe.NO);
    }

    private void require(String thing, String channel, Maybe truth) {
        Value shown = binding.published(thing, channel);
        if (truth != Maybe.MAYBE && !shown.equals(Value.of(truth == Maybe.YES))) {
            breach(thing, channel, shown, truth == Maybe.YES ? "ON" : "OFF");
        }
    }

    private void require(String thing, String channel, Range truth) {
        Value shown = binding.published(thing, channel);
        if (!shown.isDefined()
                || shown.asDouble() < truth.low() - FaderPositions.TOLERANCE
                || shown.asDouble() > truth.high() + FaderPositions.TOLERANCE) {
            breach(thing, channel, shown, truth.toString());
        }
    }

    private void breach(String thing, String channel, Value shown, String truth) {
        trace.breach(Law.ARRIVES_OR_SHOWS, thing + " " + channel + " shows " + shown + " instead of " + truth);
    }
}
