/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.laws;

import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.openhab.binding.proaudio.sim.Simulator;
import org.openhab.binding.proaudio.sim.protea.ProteaSimulator;

/** One output in a venue episode: what it should play, and the judging of what it does. Levels are in dB. */
final class VenueStrip {
    static final double SILENT = Double.NEGATIVE_INFINITY;

    /** Among its sources: that of a matrix with all listed inputs closed. */
    static final String NO_SOURCE = "none";

    /** What announcements ask of it. Where they are not {@code certain} it may play those, or its music. */
    record Announced(double low, double high, boolean certain, boolean switchesSource, boolean opens) {}

    final String id;
    final Optional<VenueRouting> routing;

    /** Its own level, which announcements and power return to, lies between these. */
    double low;

    double high;
    Maybe muted = Maybe.NO;
    Maybe off = Maybe.NO;
    boolean silenced;
    Optional<Announced> announced = Optional.empty();

    /** What it may play when no announcement is on. */
    final Set<String> sources = new TreeSet<>();

    private final Simulator unit;
    private final boolean isSlot;
    private final FaderPositions fader;
    private final Trace trace;

    // The most that anything asked since all was last settled allows.
    private double musicCeiling;
    private double chimeCeiling;
    private double musicFloor;
    private boolean wasShut;
    private boolean isUnread;
    private boolean wasChosenFor;

    /** A slot whose bottom was lost in a gap, just ahead of its mute. */
    private boolean mayBeMutedAboveBottom;

    private final Set<String> recentSources = new TreeSet<>();

    // As the last frame left it.
    private double gain;
    private boolean isMuted;
    private double heard;
    private Set<String> feeding;
    private double sum;

    VenueStrip(String id, Unit amp, Optional<VenueRouting> routing, Trace trace) {
        this.id = id;
        this.routing = routing;
        this.trace = trace;
        unit = amp.simulator;
        isSlot = amp.traits.dropsLevelsWhileMuted(id);
        fader = FaderPositions.of(amp.subject, id);
        heard = heard();
        low = heard;
        high = heard;
        feeding = feeding();
        sum = sum();
        sources.addAll(feeding.isEmpty() ? Set.of(NO_SOURCE) : feeding);
        restartCeilings();
    }

    double heard() {
        return unit.muted(id) || unit.standby() ? SILENT : unit.gain(id);
    }

    Set<String> feeding() {
        return routing.map(own -> own.feeding(id)).orElse(Set.of());
    }

    boolean isFed() {
        return routing.isEmpty() || !feeding().isEmpty();
    }

    boolean surelyPlays() {
        return muted == Maybe.NO && off == Maybe.NO && !silenced && low > SILENT;
    }

    void lowerTo(double level) {
        low = Math.min(low, level);
        // A limit that is lifted while a room is off leaves its level alone.
        high = off == Maybe.NO ? Math.min(high, level) : high;
    }

    /** A rise or an opening that is under way may be dropped. */
    void mayGiveUp() {
        low = Math.min(low, musicFloor);
        if (wasShut && off != Maybe.YES && !silenced) {
            muted = muted.or(Maybe.MAYBE);
            // A slot may be left open at its bottom, where it was put for a mute that never arrived.
            low = trace.excuses(
                            Excuse.NO_LEVEL_WHILE_MUTED, isSlot && !unit.muted(id) && unit.gain(id) <= fader.lowest())
                    ? SILENT
                    : low;
        }
    }

    /** One that was muted fades in from silence too. */
    void switchOn() {
        musicFloor = muted == Maybe.NO ? musicFloor : SILENT;
        muted = Maybe.NO;
        off = Maybe.NO;
    }

    /** A choice that is under way may be dropped, or stop half-way. */
    void mayLoseSource() {
        if (wasChosenFor) {
            sources.addAll(recentSources);
            sources.add(NO_SOURCE);
        }
        // A recall is never sent twice, and some units do not answer one.
        routing.filter(own -> own.isPreset() && mayBeSwitchedBack()).ifPresent(own -> sources.add(own.chime()));
    }

    void mayLoseBottom() {
        mayBeMutedAboveBottom = isSlot;
    }

    /** A Protea confirms no scene, so one that is lost between two inquiries passes for recalled. */
    void mayLoseScene() {
        if (unit instanceof ProteaSimulator && announced.isPresent() && !playsChime()) {
            musicCeiling = Math.max(musicCeiling, chimeCeiling);
        }
    }

    void mayKeepAnnouncementsSource() {
        if (mayBeSwitchedBack()) {
            sources.addAll(recentSources);
            sources.add(NO_SOURCE);
        }
    }

    /** A silence cannot wait for the first read of a new member, and then does not know that it played. */
    void silence() {
        mayGiveUp();
        muted = isUnread ? muted.or(Maybe.MAYBE) : muted;
    }

    void choose(String source, boolean arrives) {
        wasChosenFor = true;
        sources.clear();
        sources.add(source);
        if (!arrives) {
            mayLoseSource();
        }
    }

    void undoRecall() {
        unit.setGain(id, Math.max(gain, -100));
        unit.setMuted(id, isMuted);
    }

    /** A recall makes the level that it finds the strip's own, which may be any of the recent ones. */
    void mayStopWhereItIs() {
        mayGiveUp();
        high = Math.max(high, musicCeiling);
    }

    /** Its zone's holds end with the strip as quiet as it was. */
    void leaveZone() {
        mayGiveUp();
        if (off != Maybe.NO) {
            low = SILENT;
        }
        muted = muted.or(off).or(Maybe.of(silenced).and(isUnread ? Maybe.MAYBE : Maybe.YES));
        off = Maybe.NO;
    }

    /** The house may have kept it off or silenced. One that a silence mutes before it was read stays muted. */
    void joinZone(boolean isSilenced) {
        isUnread = true;
        off = low == SILENT || unit.standby() ? Maybe.MAYBE : off;
        muted = muted == Maybe.YES || isSilenced ? Maybe.MAYBE : muted;
    }

    /** Whether its source may yet be put back after an announcement. */
    boolean mayBeSwitchedBack() {
        return routing.filter(own -> recentSources.contains(own.chime())).isPresent();
    }

    /** Call after each change to what it should do. */
    void widenCeilings() {
        boolean mayOpen = muted != Maybe.YES && !silenced;
        boolean mayPlay = mayOpen && off != Maybe.YES;
        musicCeiling = Math.max(musicCeiling, mayPlay ? high : SILENT);
        musicFloor = Math.min(musicFloor, off == Maybe.NO && !silenced ? low : SILENT);
        wasShut |= muted != Maybe.NO || off != Maybe.NO || silenced;
        recentSources.addAll(sources);
        announced.ifPresent(own -> {
            musicFloor = Math.min(musicFloor, own.low());
            if (mayPlay || mayOpen && own.opens()) {
                chimeCeiling = Math.max(chimeCeiling, own.high());
                musicCeiling = Math.max(musicCeiling, own.switchesSource() ? SILENT : own.high());
            }
            routing.filter(any -> own.switchesSource()).ifPresent(known -> recentSources.add(known.chime()));
        });
    }

    void frameArrived() {
        gain = unit.gain(id);
        isMuted = unit.muted(id);
        Set<String> fedBefore = feeding;
        double heardBefore = heard;
        double sumBefore = sum;
        feeding = feeding();
        heard = heard();
        sum = sum();
        if (heard != heardBefore) {
            trace.noteLevelWrite(id, heard);
        }
        if (!feeding.equals(fedBefore) || sum != sumBefore) {
            trace.noteWrite(id, "fed with " + feeding + " at " + Trace.decibels(20 * Math.log10(sum)));
        }
        boolean isNewlyFed = !fedBefore.containsAll(feeding);
        if (isNewlyFed && feeding.size() > 1) {
            trace.breach(Law.NEVER_LOUDER_THAN_ASKED, id + " has two sources open");
        }
        if (sum > sumBefore && sum > 1.01) {
            trace.breach(Law.NEVER_LOUDER_THAN_ASKED, id + " has a sum that is louder than one input");
        }
        if (isNewlyFed && !recentSources.containsAll(feeding)) {
            trace.breach(Law.NOTHING_RISES_BY_ITSELF, id + " got a source that is none of " + recentSources);
        }
        double ceiling = playsChime() || feeding.isEmpty() ? Math.max(musicCeiling, chimeCeiling) : musicCeiling;
        if ((heard > heardBefore || isNewlyFed) && isAbove(ceiling)) {
            trace.breach(Law.NEVER_LOUDER_THAN_ASKED, describe() + ", above " + Trace.decibels(ceiling));
        }
    }

    /** For when all has settled, and for the start of a sound. */
    void judgeAnnouncement() {
        announced.filter(Announced::certain).ifPresent(own -> {
            Maybe shut = muted.or(Maybe.of(silenced)).or(own.opens() ? Maybe.NO : off);
            judgeLevel(shut, own.low(), own.high());
            if (own.switchesSource() && routing.isPresent() && !playsChime()) {
                trace.breach(Law.ARRIVES_OR_SHOWS, describe() + " during an announcement");
            }
        });
    }

    /** Once all has settled. Narrows what is expected to the binding's choice. */
    void judgeOutcome(boolean sourceMayWait) {
        isUnread = false;
        judgeAnnouncement();
        announced
                .filter(own -> !own.certain())
                .ifPresent(own ->
                        judgeLevel(muted.or(Maybe.of(silenced)).or(Maybe.MAYBE), SILENT, Math.max(high, own.high())));
        if (announced.isEmpty()) {
            judgeLevel(muted.or(off).or(Maybe.of(silenced)), low, high);
            if (!sourceMayWait) {
                judgeSource();
            }
            if (heard > Math.max(fader.lowest(), Venue.MIN_GAIN)) {
                muted = Maybe.NO;
                off = Maybe.NO;
                low = Math.max(low, Math.min(high, heard - 1));
                high = Math.min(high, Math.max(low, heard + 1));
            }
        }
        if (announced.map(Announced::certain).orElse(true)) {
            restartCeilings();
        }
    }

    private void judgeSource() {
        Set<String> fed = feeding.isEmpty() ? Set.of(NO_SOURCE) : feeding;
        if (routing.isPresent() && !sources.containsAll(fed)) {
            trace.breach(Law.ARRIVES_OR_SHOWS, describe() + "; expected one of " + sources);
        } // A recall that was lost may count as the source to return to.
        if (routing.filter(VenueRouting::isPreset).isEmpty()) {
            sources.retainAll(fed);
        }
        wasChosenFor = false;
        recentSources.clear();
    }

    private void judgeLevel(Maybe shut, double least, double most) {
        if (shut == Maybe.YES && heard > SILENT) {
            trace.breach(Law.SILENCE_WINS_AND_LASTS, describe() + "; expected silence");
        } else if (isAbove(most)) {
            trace.breach(Law.NEVER_LOUDER_THAN_ASKED, describe() + "; expected at most " + Trace.decibels(most));
        } else if ((shut == Maybe.NO || heard > SILENT)
                && heard < fader.roundedDown(least) - FaderPositions.TOLERANCE
                && !trace.excuses(
                        Excuse.NO_LEVEL_WHILE_MUTED,
                        mayBeMutedAboveBottom && unit.muted(id) && unit.gain(id) > fader.roundedUp(least))) {
            trace.breach(Law.ARRIVES_OR_SHOWS, describe() + "; expected at least " + Trace.decibels(least));
        }
    }

    private void restartCeilings() {
        musicCeiling = SILENT;
        chimeCeiling = SILENT;
        musicFloor = low;
        wasShut = false;

        widenCeilings();
    }

    private boolean isAbove(double level) {
        return heard > fader.roundedUp(level) + FaderPositions.TOLERANCE;
    }

    private boolean playsChime() {
        return routing.filter(own -> feeding.equals(Set.of(own.chime()))).isPresent();
    }

    private double sum() {
        return routing.orElse(null) instanceof VenueRouting.Matrix matrix ? matrix.sum(id) : 1;
    }

    private String describe() {
        return id + " plays " + feeding + " at " + Trace.decibels(heard);
    }
}
