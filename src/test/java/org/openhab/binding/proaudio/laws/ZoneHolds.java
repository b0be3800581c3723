/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.laws;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.openhab.binding.proaudio.laws.ZoneModel.Member;

/** What a zone's {@code silence}, {@code limit} and {@code announce} ask of its strips. */
final class ZoneHolds {
    private static final double LONGEST_ANNOUNCEMENT = 300;

    private final ZoneModel zone;
    private final Trace trace;
    private final Set<UnitModel> woken = new HashSet<>();
    private boolean silenced;
    private double limit = Double.POSITIVE_INFINITY;
    private boolean announcing;
    private boolean mayHaveEnded;
    private double mayTimeOutAt;
    private double endsAt;

    ZoneHolds(ZoneModel zone, Trace trace) {
        this.zone = zone;
        this.trace = trace;
    }

    boolean isSilenced() {
        return silenced;
    }

    boolean isAnnouncing() {
        return announcing;
    }

    boolean mayHaveEnded() {
        return announcing && mayHaveEnded;
    }

    void mayEndAnnouncement() {
        mayHaveEnded = true;
    }

    boolean isAnyOn() {
        return silenced || announcing || limit < 0;
    }

    /** Infinite if there is none. */
    double limit() {
        return limit;
    }

    double limitOf(StripModel strip) {
        return Double.isInfinite(limit)
                ? limit
                : limit + zone.capOf(strip) - zone.settings().maxGain();
    }

    void setSilence(boolean on) {
        for (StripModel strip : zone.strips()) {
            strip.beginCommand(on ? 0 : zone.fadeTime());
            if (on) {
                strip.holds.beginSilence();
                // It may end announcements, and call off a wake-up.
                strip.zones.forEach(other -> other.holds.mayEndAnnouncement());
                strip.device.mayCallOffWakeUp();
            } else if (silenced) {
                strip.holds.fadeBack(zone.fadeTime());
            }
        }
        silenced = on;
    }

    void setLimit(double level) {
        double excess = Math.max(0, zone.shown().high() - level);
        limit = level < zone.settings().maxGain() ? level : Double.POSITIVE_INFINITY;
        for (StripModel strip : zone.strips()) {
            strip.beginCommand(zone.fadeTime());
            // In balance: the quieter members may go down as far as the loudest.
            Range own = strip.expected.level();
            strip.commands.lowerWithin(limit < 0 ? own.downTo(own.low() - excess) : own);
            strip.quietenedAt = trace.now();
        }
    }

    void setAnnounce(boolean on) {
        if (!on) {
            endAnnouncement();
        } else if (!zone.strips().stream().allMatch(StripModel::isSilenced)) {
            beginAnnouncement();
        }
    }

    /** Of the zone, or of openHAB. */
    void restarted() {
        endAnnouncement();
    }

    void passTime() {
        if (announcing && trace.now() >= endsAt) {
            trace.note("the announcement of " + zone.name + " is over");
            endAnnouncement();
        } else if (announcing && trace.now() >= mayTimeOutAt) {
            mayHaveEnded = true;
            for (StripModel strip : zone.strips()) {
                strip.beginCommand(zone.fadeTime());
                strip.mayEndAnnouncement();
                strip.holds.fadeBack(zone.fadeTime());
            }
        }
    }

    private void beginAnnouncement() {
        boolean mayBeRefused = zone.isPartlySilenced();
        double seconds = changeOverTime();
        // A second ON may start the five minutes anew, or not.
        mayTimeOutAt = announcing ? mayTimeOutAt : trace.now() + LONGEST_ANNOUNCEMENT - 1;
        mayHaveEnded = mayBeRefused;
        endsAt = trace.now() + LONGEST_ANNOUNCEMENT;
        boolean isFirst = !announcing;
        announcing = true;
        zone.strips().forEach(strip -> strip.beginCommand(seconds));
        zone.strips().forEach(StripModel::mayEndFade);
        Maybe zoneIsOff = zone.isOff();
        for (Member member : zone.members) {
            Optional<Double> own = zone.settings().announceGain();
            Optional<Double> inner =
                    zone.innerZoneOf(member).flatMap(each -> each.settings().announceGain());
            Expected either = during(member, own, zoneIsOff);
            if (zone.innerZoneOf(member).isPresent()) {
                either = either.union(during(member, inner.or(() -> own), Maybe.MAYBE));
            }
            StripModel strip = member.strip();
            strip.holds.beginAnnouncement(zone, mayBeRefused ? either.union(strip.expected) : either, seconds);
            if (strip.device.isAsleep() != Maybe.NO) {
                // Its amplifier may be woken, and it showed OFF before that.
                strip.commands.leaveOff(Maybe.MAYBE);
            }
            if (own.or(() -> inner).isPresent()) {
                if (strip.device.isAsleep() != Maybe.NO) {
                    woken.add(strip.device);
                }
                zone.wake(
                        strip.device,
                        own.isPresent()
                                && isFirst
                                && !mayBeRefused
                                && zoneIsOff == Maybe.YES
                                && strip.expected.muted() == Maybe.NO);
            }
        }
    }

    /** What falls goes first, then a wake-up or a source, and then what rises. */
    private double changeOverTime() {
        return 2 * zone.fadeTime() + 3;
    }

    private Expected during(Member member, Optional<Double> announceGain, Maybe zoneIsOff) {
        StripModel strip = member.strip();
        Expected record = strip.expected;
        if (announceGain.isEmpty()) {
            return record;
        }
        Range level =
                zone.capped(Range.of(announceGain.get())).plus(member.offset()).atMost(strip.zoneCap());
        // The members may keep their distances.
        level = level.downTo(strip.startingLevel().low()
                + Math.max(0, level.low() - member.offset() - zone.shown().high()));
        boolean opens = zoneIsOff == Maybe.YES && !strip.mayBeMutedByHand;
        Maybe muted = record.off() == Maybe.NO ? record.muted() : opens ? Maybe.NO : Maybe.MAYBE;
        return new Expected(level, muted, Maybe.NO);
    }

    private void endAnnouncement() {
        if (announcing) {
            announcing = false;
            for (StripModel strip : zone.strips()) {
                if (woken.contains(strip.device)) {
                    // Its standby may come back, or the zone be switched off in its place.
                    strip.device.standbyAskedAt = trace.now();
                    strip.device.expectedStandby = Maybe.MAYBE;
                    strip.commands.leaveOff(Maybe.MAYBE);
                }
                strip.beginCommand(changeOverTime());
                strip.holds.endAnnouncement(zone, changeOverTime());
            }
            woken.clear();
        }
    }
}
