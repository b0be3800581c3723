/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.zone.member;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.device.GainRange;
import org.openhab.binding.proaudio.internal.model.Fader;
import org.openhab.binding.proaudio.internal.model.text.Numbers;
import org.openhab.binding.proaudio.internal.strip.model.Levels;
import org.openhab.binding.proaudio.internal.strip.model.StripState;

/** The arithmetic between a zone's level and those of its members, in dB, at one moment. */
@NonNullByDefault
public final class ZoneLevels {
    private static final double FINEST_STEP = 0.01;

    private final GainRange range;
    private final List<Member> members;
    private final Fader fader;
    private final Map<Members, ZoneLevels> innerZones = new HashMap<>();
    private final Optional<Double> playing;

    public ZoneLevels(GainRange range, List<Member> members) {
        this.range = range;
        this.members = members;
        double bottom = Double.POSITIVE_INFINITY;
        double top = range.max();
        double loudest = Double.NEGATIVE_INFINITY;
        for (Member member : members) {
            StripState state = member.state();
            if (state.fader().isPresent()) {
                bottom = Math.min(bottom, member.inZone(state.fader().get().lowest()));
                // An inner zone stops at its own cap, and the others go on.
                top = member.isNamed()
                        ? Math.min(top, member.inZone(state.fader().get().top()))
                        : top;
            }
            if (state.present() && state.plays()) {
                loudest = Math.max(loudest, member.inZone(state.level()));
            }
        }
        fader = Fader.of(Math.min(Double.isFinite(bottom) ? bottom : range.min(), top), top, FINEST_STEP);
        playing = Optional.of(loudest).filter(Double::isFinite);
    }

    public ZoneLevels(Members zone) {
        this(zone.settings.range(), zone.all());
    }

    /** From where all members are at their lowest to where the first reaches its cap, be it present or not. */
    public Fader fader() {
        return fader;
    }

    public double top() {
        return fader.steps().max();
    }

    /** What a command for this level gives. The bottom is {@link Levels#OFF}, which each member takes as its own. */
    public double limit(double level) {
        return level <= fader.lowest() ? Levels.OFF : Math.min(Numbers.tidy(level), top());
    }

    /** The strip's level for a level of the zone, within the caps of the inner zones on the way. */
    public double onStrip(Member member, double level) {
        return member.via()
                .map(inner -> {
                    ZoneLevels zone = of(inner.zone());
                    return zone.onStrip(
                            inner.member(), Math.min(inner.member().inZone(member.onStrip(level)), zone.top()));
                })
                .orElseGet(() -> member.onStrip(level));
    }

    /** As for a device, only 0 % is off, also where the faders end above {@code minGain}. */
    public double levelAt(double percent) {
        double level = range.levelAt(fader, percent);
        return members.stream()
                .flatMap(member -> member
                        .state()
                        .fader()
                        .map(own -> member.inZone(own.scale().steps().min()))
                        .stream())
                .min(Double::compare)
                .filter(audible -> percent > 0 && audible > level)
                .orElse(level);
    }

    public boolean isOff(double level) {
        return range.isOff(fader, level);
    }

    /** The level of the loudest member that plays, by what was asked of it. */
    public Optional<Double> playing() {
        return playing;
    }

    /** The highest level of the strip that is no higher than any zone on the way to it plays. */
    public Optional<Double> playingAround(Member member) {
        Stream<Double> inner = member.via().flatMap(via -> of(via.zone()).playingAround(via.member())).stream();
        return Stream.concat(playing.map(member::onStrip).stream(), inner).min(Double::compare);
    }

    /** Whether the innermost zone on the way to the member plays. */
    public boolean roomPlays(Member member) {
        return member.via().map(via -> of(via.zone()).roomPlays(via.member())).orElse(playing.isPresent());
    }

    /** Where a command starts from: the loudest member that plays, or else the loudest of all. */
    public Optional<Double> asked() {
        return playing.or(() -> loudest(StripState::present)).or(() -> loudest(state -> true));
    }

    /** The same by what the devices have confirmed. */
    public Optional<Double> shown() {
        return shown(state -> state.muted().equals(Optional.of(false)) && !state.asleep() && !state.off())
                .filter(level -> !isOff(level))
                .or(() -> shown(state -> true));
    }

    /** One {@code stepSize} further, or as many as it takes to move a member. */
    public double next(double from, boolean up, boolean asVolume) {
        double start = Math.max(from, fader.lowest());
        double level = start;
        do {
            level = range.next(fader, level, up, asVolume);
        } while (level > fader.lowest() && level < top() && isSameStep(start, level));
        return level;
    }

    private boolean isSameStep(double one, double other) {
        return members.stream()
                .allMatch(member -> member.state()
                        .fader()
                        .map(own -> own.round(member.onStrip(one)) == own.round(member.onStrip(other)))
                        .orElse(false));
    }

    private Optional<Double> loudest(Predicate<StripState> counts) {
        return members.stream()
                .filter(member -> counts.test(member.state()))
                .map(member -> member.inZone(member.state().level()))
                .filter(level -> level != Levels.UNKNOWN)
                .max(Double::compare);
    }

    /** A fader that can go no lower says nothing of the zone's level. */
    private Optional<Double> shown(Predicate<StripState> counts) {
        Optional<Double> loudest = Optional.empty();
        for (Member member : members) {
            StripState state = member.state();
            if (state.present() && state.shownLevel().isPresent() && counts.test(state)) {
                double held = state.shownLevel().get();
                double level = state.fader().filter(own -> own.isAtBottom(held)).isPresent()
                        ? fader.lowest()
                        : member.inZone(held);
                loudest = Optional.of(Math.max(level, loudest.orElse(level)));
            }
        }
        return loudest;
    }

    private ZoneLevels of(Members zone) {
        return Objects.requireNonNull(innerZones.computeIfAbsent(zone, ZoneLevels::new));
    }
}
