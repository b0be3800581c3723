/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.laws;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.DoubleStream;

/** One room in a venue episode: its settings, and what each command makes of its strips. Levels are in dB. */
final class VenueRoom {
    /** An announcement of the room itself, or of the house around it. */
    private static final class Announcement {
        Optional<Double> level;
        double since;
        boolean certain;
    }

    final String name;
    final Optional<VenueRouting> routing;
    final double maxGain;
    final boolean hasOffAfter;
    final boolean hasStandbyAfter;
    final Optional<Double> announceGain;
    final boolean switchesSource;
    final Set<String> silencedBy = new HashSet<>();

    /** None while the zone is deleted. */
    List<VenueStrip> members = List.of();

    /** Whether a source was chosen for the present members, so that all must have their own inputs of it. */
    boolean hasChosen;

    /** A zone that is made anew has yet to learn which preset to return to. */
    private boolean knowsSource = true;

    private boolean isLearningSource;

    /** After a restart in the middle of a fade, until the fader has been read. */
    private boolean mayShowAnotherLevel;

    private final double fadeTime;
    private final Map<String, Announcement> announcements = new HashMap<>();
    private final Trace trace;
    private double limit = Double.POSITIVE_INFINITY;

    /** The lowest level or limit that was asked since the announcements began. */
    private double askedMeanwhile = Double.POSITIVE_INFINITY;

    VenueRoom(String name, Optional<VenueRouting> routing, boolean hasMeters, Random random, Trace trace) {
        this.name = name;
        this.routing = routing;
        this.trace = trace;
        maxGain = random.nextInt(3) == 0 ? -18 : Venue.MAX_GAIN;
        fadeTime = random.nextInt(3) == 0 ? 0 : 1;
        hasOffAfter = random.nextBoolean() && hasMeters;
        hasStandbyAfter = random.nextBoolean();
        announceGain = Optional.of(random.nextInt(3) == 0 ? -29.0 : -15.0).filter(level -> random.nextInt(4) > 0);
        switchesSource = random.nextInt(5) > 0 && routing.isPresent();
    }

    List<String> memberIds() {
        return members.stream().map(strip -> strip.id).toList();
    }

    Map<String, Object> settings() {
        Map<String, Object> settings = new TreeMap<>(
                Map.of("minGain", "" + Venue.MIN_GAIN, "maxGain", "" + maxGain, "fadeTime", "" + fadeTime));
        settings.put("members", memberIds().stream().map(id -> "amp/" + id).toList());
        routing.ifPresent(own -> settings.putAll(own.settings(memberIds())));
        announceGain.ifPresent(level -> settings.put("announceGain", "" + level));
        if (switchesSource) {
            settings.put("announceSource", routing.orElseThrow().chime());
        }
        if (hasOffAfter) {
            settings.put("offAfter", VenueTimers.WAIT + " s");
        }
        if (hasStandbyAfter) {
            settings.put("standbyAfter", VenueTimers.WAIT + " s");
        }
        return settings;
    }

    boolean isSilenced() {
        return !silencedBy.isEmpty();
    }

    boolean all(Maybe off) {
        return members.stream().allMatch(strip -> strip.off == off);
    }

    Maybe announces(String zone) {
        Announcement own = announcements.get(zone);
        return own == null ? Maybe.NO : own.certain ? Maybe.YES : Maybe.MAYBE;
    }

    Maybe announces() {
        return announces(name).or(announces(Venue.HOUSE));
    }

    /** @param arrives whether the unit is there to take a rise */
    void setLevel(double asked, boolean arrives) {
        double level = Math.min(asked, Math.min(maxGain, limit));
        askedMeanwhile = Math.min(askedMeanwhile, level);
        boolean reachesAll = all(Maybe.NO) || all(Maybe.YES);
        boolean isBalanced = members.size() == 1 && !mayShowAnotherLevel
                || members.stream().mapToDouble(strip -> strip.high).max().orElseThrow()
                        == members.stream()
                                .mapToDouble(strip -> strip.low)
                                .min()
                                .orElseThrow();
        for (VenueStrip strip : members) {
            strip.mayGiveUp();
            strip.low = arrives && reachesAll && isBalanced && !isSilenced() ? level : Math.min(strip.low, level);
            strip.high = reachesAll ? level : Math.max(strip.high, level);
        }
    }

    void setLimit(double level) {
        limit = level;
        askedMeanwhile = Math.min(askedMeanwhile, level);
        members.forEach(strip -> strip.lowerTo(level));
    }

    void mute(boolean on) {
        if (on) {
            members.forEach(VenueStrip::mayGiveUp);
            members.forEach(strip -> strip.muted = Maybe.YES);
        } else if (!isSilenced()) {
            members.forEach(strip -> strip.muted = Maybe.NO);
        }
    }

    /** @param surely false if {@code offAfter} may have done it */
    void switchOff(boolean surely) {
        members.forEach(VenueStrip::mayGiveUp);
        members.forEach(strip -> strip.off = strip.off.or(surely ? Maybe.YES : Maybe.MAYBE));
        doubtAnnouncements();
    }

    /** A silent strip opens no higher than the rest, and at their level if it has none of its own. */
    void switchOn() {
        double least = members.stream().mapToDouble(strip -> strip.low).min().orElseThrow();
        double most = members.stream().mapToDouble(strip -> strip.high).max().orElseThrow();
        boolean mayPlay = !all(Maybe.YES);
        for (VenueStrip strip : isSilenced() ? List.<VenueStrip>of() : members) {
            strip.high = strip.low == VenueStrip.SILENT ? most : strip.high;
            strip.low = mayPlay && !strip.surelyPlays() ? least : strip.low;
            strip.switchOn();
            strip.lowerTo(limit);
        }
    }

    void silence(String zone, boolean on) {
        if (on) {
            members.forEach(VenueStrip::silence);
            silencedBy.add(zone);
            endAnnouncement(name);
            endAnnouncement(zone);
            doubtAnnouncements();
        } else {
            silencedBy.remove(zone);
        }
    }

    void choose(String source, boolean arrives) {
        hasChosen = arrives;
        isLearningSource |= arrives && !knowsSource;
        knowsSource |= arrives;
        members.forEach(strip -> strip.choose(source, arrives));
    }

    /** @param volume a level for this announcement alone */
    void announce(String zone, Optional<Double> volume, boolean arrives) {
        if (isSilenced() && zone.equals(name) || members.isEmpty()) {
            return;
        }
        boolean isFirst = announcements.isEmpty();
        askedMeanwhile = isFirst ? Math.min(askedMeanwhile, limit) : askedMeanwhile;
        members.forEach(VenueStrip::mayGiveUp);
        Announcement own = new Announcement();
        own.level = volume.or(() -> announceGain).map(level -> Math.min(level, maxGain));
        own.since = trace.now();
        own.certain = arrives && knowsSource && !isSilenced() && (isFirst || announces() == Maybe.YES);
        announcements.put(zone, own);
    }

    void endAnnouncement(String zone) {
        announcements.remove(zone);
    }

    void doubtAnnouncements() {
        announcements.values().forEach(own -> own.certain = false);
    }

    /** An announcement that a restart ends need not give back what it has lowered. */
    void restart(String zone) {
        members.forEach(VenueStrip::mayGiveUp);
        mayShowAnotherLevel |= !announcements.isEmpty();
        if (announcements.containsKey(zone)) {
            doubtAnnouncements();
        }
        endAnnouncement(zone);
        if (zone.equals(name)) {
            endAnnouncement(Venue.HOUSE);
        }
    }

    void editMembers(List<VenueStrip> next) {
        restart(name);
        for (VenueStrip strip : members) {
            if (!next.contains(strip)) {
                strip.leaveZone();
                strip.silenced = false;
                strip.announced = Optional.empty();
            }
        }
        for (VenueStrip strip : next) {
            if (!members.contains(strip)) {
                strip.joinZone(isSilenced());
                members.stream()
                        .filter(VenueStrip::mayBeSwitchedBack)
                        .forEach(old -> strip.sources.addAll(old.sources));
            }
        }
        if (next.isEmpty()) {
            // A preset is not recalled for a zone that is gone.
            routing.filter(own -> own.isPreset() && members.get(0).mayBeSwitchedBack())
                    .ifPresent(own -> members.get(0).mayLoseSource());
            limit = Double.POSITIVE_INFINITY;
            silencedBy.remove(name);
            knowsSource = routing.filter(VenueRouting::isPreset).isEmpty();
        }
        hasChosen &= next.equals(members);
        members = next;
        members.forEach(strip -> strip.lowerTo(limit));
    }

    /** Its first choice may fail. */
    void mayNotLearnSource() {
        knowsSource &= !isLearningSource;
    }

    void settled() {
        mayShowAnotherLevel = false;
        isLearningSource = false;
        askedMeanwhile = announcements.isEmpty() ? Double.POSITIVE_INFINITY : askedMeanwhile;
    }

    /** Passes its holds to its strips. */
    void update() {
        if (announcements.values().stream().anyMatch(own -> trace.now() - own.since > 295)) {
            doubtAnnouncements();
        }
        for (VenueStrip strip : members) {
            strip.silenced = isSilenced();
            strip.announced = announcements.isEmpty() ? Optional.empty() : Optional.of(announced(strip));
        }
    }

    /** Where two announcements meet, either level will do. */
    private VenueStrip.Announced announced(VenueStrip strip) {
        return new VenueStrip.Announced(
                Math.min(levels(strip.low).min().orElseThrow(), askedMeanwhile),
                Math.min(levels(strip.high).max().orElseThrow(), limit),
                announcements.values().stream().allMatch(own -> own.certain),
                switchesSource,
                announceGain.isPresent());
    }

    private DoubleStream levels(double own) {
        return announcements.values().stream().mapToDouble(announcement -> announcement.level.orElse(own));
    }
}
