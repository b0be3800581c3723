/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.laws;

/** What the start and the end of a hold make of a strip's model. */
final class StripHolds {
    private final StripModel strip;
    private final Trace trace;

    StripHolds(StripModel strip, Trace trace) {
        this.strip = strip;
        this.trace = trace;
    }

    void beginSilence() {
        if (!strip.isSilenced()) {
            strip.muteDueAt =
                    strip.target().muted() == Maybe.YES ? Math.min(strip.muteDueAt, trace.now()) : trace.now();
        }
        strip.quietenedAt = trace.now();
        strip.commands.mayWipeUnreadLevel();
        // What was about to open may stay muted afterwards.
        strip.mayGiveUp();
        strip.expected = strip.expected.orQuieter(strip.ifDropped);
        // Its own mute hides one at the front panel that has not been read.
        strip.unread
                .filter(old -> trace.excuses(Excuse.NOT_YET_READ, strip.muted))
                .ifPresent(old -> strip.expected =
                        strip.expected.withMuted(strip.expected.muted().union(old.muted())));
        strip.announcements.replaceAll((zone, own) -> own.union(strip.expected));
    }

    /** A hold has ended, and the strip fades back. */
    void fadeBack(double fadeSeconds) {
        strip.mayBeCapped();
        strip.awaitMember(new Expected(Range.of(Range.BOTTOM), Maybe.YES, Maybe.NO));
        strip.opening(StripModel.WAIT_FOR_MEMBER + fadeSeconds);
    }

    void beginAnnouncement(ZoneModel zone, Expected announcement, double fadeSeconds) {

        boolean mayDoLess = !strip.device.isReachable() || !strip.announcements.isEmpty();
        strip.announcements.merge(zone, mayDoLess ? announcement.union(strip.expected) : announcement, Expected::union);
        strip.quietenedAt = trace.now();
        strip.opening(fadeSeconds);
    }

    void endAnnouncement(ZoneModel zone, double fadeSeconds) {
        if (strip.announcements.remove(zone) != null) {
            strip.mayEndFade();
            strip.mayEndAnnouncement();
            strip.muteDueAt =
                    Math.max(strip.muteDueAt, trace.now() + fadeSeconds + strip.device.unit.traits.settling());
            strip.quietenedAt = trace.now();
            fadeBack(fadeSeconds);
        }
    }

    void duck(ZoneModel zone, double decibels, double fadeSeconds) {
        strip.fadesFrom = strip.ceiling();
        strip.fadesUntil = Math.max(
                strip.fadesUntil,
                trace.now() + fadeSeconds + (fadeSeconds > 0 ? strip.device.unit.traits.settling() : 0));
        // A fader that is found below the ducked level may have been put there since.
        strip.duckMayBeOverridden |= trace.excuses(
                Excuse.CHANGE_DURING_COMMAND,
                strip.unread
                        .filter(old -> strip.gain <= old.level().high() - decibels)
                        .isPresent());
        strip.ducks.put(zone, decibels);
        strip.expected = strip.expected.withLevel(strip.expected.level().downTo(strip.deviceCap()));
        strip.quietenedAt = trace.now();
    }

    void endDuck(ZoneModel zone, double fadeSeconds) {
        double before = strip.duck();
        if (strip.ducks.remove(zone) != null) {
            Range level = strip.expected.level();
            strip.expected = strip.expected.withLevel(strip.duck() < before ? withinCaps(level) : level);
            strip.mayBeCapped();
            strip.awaitMember(strip.expected.withLevel(
                    strip.expected.level().downTo(strip.ifDropped.level().low()).plus(strip.duck() - before)));
            strip.permitRise(StripModel.WAIT_FOR_MEMBER + fadeSeconds);
            strip.passing = strip.passing.map(fade -> fade.downTo(fade.low() - before));
            if (strip.duckMayStay
                    || trace.excuses(
                            Excuse.NO_LEVEL_WHILE_MUTED, strip.isSlot() && strip.muted && strip.hasUnreadChange())) {
                strip.expected = strip.expected.withLevel(
                        strip.expected.level().downTo(strip.expected.level().low() - before));
            }
            strip.duckMayStay &= !strip.ducks.isEmpty();
            strip.duckMayBeOverridden &= !strip.ducks.isEmpty();
        }
    }

    /** The record may be lowered to a limit, or only capped by it. */
    void heedLimit() {
        strip.expected = strip.expected.withLevel(strip.expected.level().downTo(strip.limit()));
        strip.lastAudible = strip.lastAudible.downTo(strip.limit());
    }

    /** A strip that a person has turned up past a cap may stay there, but is not brought back there. */
    private Range withinCaps(Range level) {
        double cap = Math.max(strip.zoneCap(), strip.gain + strip.duck());
        return level.atMost(cap).downTo(strip.zoneCap());
    }
}
