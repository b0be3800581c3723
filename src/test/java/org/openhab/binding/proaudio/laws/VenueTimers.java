/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.laws;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Judges {@code offAfter} and {@code standbyAfter}, which must come neither early nor late. Times are in seconds. */
final class VenueTimers {
    static final int WAIT = 30;

    /** Below this level in dB, music may fall under the floor of a meter. */
    private static final double CLEARLY_METERED = -35;

    /** When a condition was last known to be false, and when it last may have been. */
    private static final class Wait {
        double earliestStart;
        double latestStart;

        void observe(Maybe holds, double now) {
            earliestStart = holds == Maybe.NO ? now : earliestStart;
            latestStart = holds == Maybe.YES ? latestStart : now;
        }
    }

    private final Venue venue;
    private final Trace trace;
    private final double pollCycle;
    private final Map<VenueRoom, Wait> noSignal = new HashMap<>();
    private final Map<VenueRoom, Double> signalSince = new HashMap<>();
    private final Set<VenueRoom> mayTimeOut = new HashSet<>();
    private final Wait idle = new Wait();
    private boolean hasMusic = true;
    private boolean standby;
    private boolean mayWake;
    private double standbyAfterSeenAt = Double.NEGATIVE_INFINITY;

    VenueTimers(Venue venue) {
        this.venue = venue;
        trace = venue.trace;
        pollCycle = venue.amp.traits.pollCycle();
        venue.rooms.forEach(room -> noSignal.put(room, new Wait()));
    }

    void toggleMusic() {
        hasMusic = !hasMusic;
        trace.note(hasMusic ? "the music starts" : "the music stops");
        if (hasMusic) {
            venue.simulator.playMusic(venue.rig.clock());
        } else {
            venue.simulator.stopMusic();
        }
    }

    /** The player that it was switched on for gets the whole time to start. */
    void switchedOn(VenueRoom room) {
        mayWake |= !room.isSilenced();
        noSignal.get(room).observe(room.isSilenced() || !venue.isReachable() ? Maybe.MAYBE : Maybe.NO, trace.now());
    }

    void silenced(VenueRoom room) {
        noSignal.get(room).observe(Maybe.MAYBE, trace.now());
    }

    /** Restarts and announcements may start the times anew. */
    void mayStartAnew() {
        noSignal.values().forEach(wait -> wait.observe(Maybe.MAYBE, trace.now()));
        idle.observe(Maybe.MAYBE, trace.now());
    }

    boolean mayTimeOut(VenueRoom room) {
        return mayTimeOut.contains(room);
    }

    void passTime(boolean isSettled) {
        venue.rooms.stream().filter(room -> room.hasOffAfter).forEach(room -> judgeOffAfter(room, isSettled));
        standbyAfterSeenAt = hasStandbyAfter() ? trace.now() : standbyAfterSeenAt;
        boolean asksToPlay = asksToPlay();
        mayWake = asksToPlay || mayWake && !isSettled;
        boolean isInUse = venue.rooms.stream()
                .flatMap(room -> room.members.stream())
                .anyMatch(strip -> isSettled && strip.off == Maybe.NO && strip.low > VenueStrip.SILENT);
        boolean isIdle = !asksToPlay && isQuiet() && hasStandbyAfter() && venue.isReachable() && !standby;
        idle.observe(isInUse ? Maybe.NO : isIdle ? Maybe.YES : Maybe.MAYBE, trace.now());
        // It looks at outputs outside its zones every 10 s.
        if (trace.now() - idle.latestStart > WAIT + 10 + 3 * pollCycle) {
            trace.breach(Law.ARRIVES_OR_SHOWS, "amp is not in standby after standbyAfter");
        }
    }

    void frameArrived() {
        if (standby == venue.simulator.standby()) {
            return;
        }
        standby = !standby;
        trace.noteWrite("amp", standby ? "in standby" : "awake");
        if (!standby) {
            // A wake-up leaves off what showed OFF in standby.
            venue.rooms.forEach(room -> room.members.stream()
                    .filter(strip -> strip.muted != Maybe.NO)
                    .forEach(strip -> strip.off = strip.off.or(Maybe.MAYBE)));
        }
        // The command may be on its way when its zone is deleted.
        boolean wasAsked = hasStandbyAfter() || trace.now() - standbyAfterSeenAt < 1;
        if (standby && (!isQuiet() || !wasAsked || trace.now() - idle.earliestStart < WAIT - 1)) {
            trace.breach(Law.ARRIVES_OR_SHOWS, "amp was put in standby too soon");
        } else if (!standby && !mayWake && !asksToPlay()) {
            trace.breach(Law.NOTHING_RISES_BY_ITSELF, "amp was woken with no fresh command");
        }
    }

    private void judgeOffAfter(VenueRoom room, boolean isSettled) {
        Wait wait = noSignal.get(room);
        double now = trace.now();
        boolean hasSignal = hasMusic
                && venue.isReachable()
                && room.members.stream().anyMatch(strip -> strip.heard() >= CLEARLY_METERED && strip.isFed());
        if (!hasSignal) {
            signalSince.put(room, now);
        }
        boolean isSilent = room.members.stream().allMatch(strip -> strip.heard() == VenueStrip.SILENT);
        boolean showsOff = venue.shown(room.name, "power").equals("OFF");
        boolean isHeld = room.isSilenced() || room.announces() == Maybe.YES;
        if (room.all(Maybe.YES) || isHeld && isSettled || now - signalSince.getOrDefault(room, now) > pollCycle) {
            wait.observe(Maybe.NO, now - pollCycle);
            wait.observe(Maybe.MAYBE, now);
        } else {
            // On a slow line, commands keep the meters from being polled.
            boolean isPolled = venue.isReachable() && (isSettled || venue.amp.traits.gap() < 0.2);
            boolean counts = isPolled && !isHeld && room.announces() == Maybe.NO && !showsOff;
            wait.observe(counts && (isSilent || !hasMusic) ? Maybe.YES : Maybe.MAYBE, now);
        }
        if (now - wait.latestStart > WAIT + 3 * pollCycle) {
            trace.breach(Law.ARRIVES_OR_SHOWS, room.name + " is still on after offAfter");
        }
        if (now - wait.earliestStart >= WAIT - 1) {
            mayTimeOut.add(room);
            room.switchOff(false);
            room.update();
            room.members.forEach(VenueStrip::widenCeilings);
            if (isSettled
                    && showsOff
                    && isSilent
                    && room.members.stream().allMatch(strip -> strip.low > Venue.MIN_GAIN)) {
                trace.note(room.name + " has timed out");
                room.switchOff(true);
            }
        } else if (mayTimeOut.remove(room)) {
            venue.modelChanged();
        }
    }

    private boolean asksToPlay() {
        return venue.rooms.stream()
                .flatMap(room -> room.members.stream())
                .anyMatch(strip -> strip.off != Maybe.YES || strip.announced.isPresent());
    }

    private boolean hasStandbyAfter() {
        return venue.simulator.hasStandby()
                && venue.rooms.stream().anyMatch(room -> room.hasStandbyAfter && !room.members.isEmpty());
    }

    private boolean isQuiet() {
        return venue.strips.stream().allMatch(strip -> venue.simulator.muted(strip.id));
    }
}
