/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.laws;

/** Holds a strip of the simulator to its {@link StripModel}. */
final class StripJudge {
    /** A mute shares the line with those of the other strips, and may need a read or a level ahead of it. */
    private static final int FRAMES_PER_MUTE = 16;

    /** How long an amplifier may take to wake. */
    private static final double WAKE_UP = 2.1;

    private final StripModel strip;
    private final UnitModel device;
    private final Trace trace;

    StripJudge(StripModel strip, Trace trace) {
        this.strip = strip;
        this.trace = trace;
        device = strip.device;
    }

    /** Looks for what a frame has changed. */
    void frameArrived() {
        double gain = device.unit.simulator.gain(strip.id);
        boolean muted = device.unit.simulator.muted(strip.id);
        boolean rose = gain > strip.gain;
        boolean opened = strip.muted && !muted;
        if (gain != strip.gain) {
            trace.noteLevelWrite(strip.name, gain);
        }
        if (muted != strip.muted) {
            trace.noteWrite(strip.name, muted ? "muted" : "open");
        }
        strip.gain = gain;
        strip.muted = muted;
        if (rose && gain > strip.deviceCap() + FaderPositions.TOLERANCE && !restsOnOlderRead(true, false)) {
            breach(Law.NEVER_LOUDER_THAN_ASKED, "raised above the cap");
        }
        if (rose && restsOnOlderRead(true, false)) {
            strip.expected = strip.expected.withLevel(strip.expected.level().upTo(Math.min(gain, strip.highestFound)));
        }
        if ((rose || opened) && !muted && !device.standby) {
            judgeRise(rose, opened);
        }
    }

    /** The binding has woken the amplifier. */
    void woken() {
        if (!strip.muted
                && (strip.target().muted() == Maybe.YES || isTooLoud())
                && !trace.excuses(
                        Excuse.WAKE_UP_UNDER_WAY,
                        trace.now() - Math.max(strip.quietenedAt, strip.changedAtDeviceAt) <= WAKE_UP)
                && !trace.excuses(Excuse.NOT_YET_READ, isOpenedUnseen() && strip.gain <= strip.detents.lowest())
                && !isRefused()) {
            breach(Law.NEVER_LOUDER_THAN_ASKED, "heard on waking");
        }
    }

    /** A room that is heard goes only as far down as its unit lets it. */
    void noteRefusal() {
        if (!strip.muted && isRefused()) {
            strip.acceptFloor();
            if (strip.gain > strip.refusesBelow) {
                // Its zone shows each level on the way, until the next one is confirmed.
                strip.highestFound = Math.max(strip.highestFound, strip.gain);
                device.mayLookForFloor = true;
            }
        }
    }

    void judgeMuteDelay() {
        if (strip.target().muted() == Maybe.YES && !strip.muted && !device.standby) {
            trace.excuses(Excuse.NOT_YET_READ, trace.now() - strip.changedAtDeviceAt < 1);
            double dueAt = Math.max(strip.muteDueAt, device.reachableFrom());
            if (trace.now() > dueAt + 0.1 + FRAMES_PER_MUTE * device.unit.traits.gap()) {
                breach(Law.SILENCE_WINS_AND_LASTS, "not muted");
            }
        }
    }

    /** Everything has had its time. */
    void judgeOutcome() {
        boolean refused = isRefused();
        boolean mustPlay = strip.target().isOpen() == Maybe.YES && !device.standby;
        boolean mayStayMuted = strip.muted
                && mustPlay
                && strip.gain > strip.detents.roundedDown(strip.heard().low()) + FaderPositions.TOLERANCE
                && (refused || trace.excuses(Excuse.NO_LEVEL_WHILE_MUTED, strip.isSlot()));
        if (refused || trace.excuses(Excuse.LEVEL_REFUSED, strip.refusesBelow > strip.gain)) {
            strip.acceptFloor();
        }
        if (!strip.muted && !device.standby && strip.target().muted() == Maybe.YES) {
            breach(Law.SILENCE_WINS_AND_LASTS, "not muted");
        } else if (!strip.muted && !device.standby && isTooLoud() && !(refused && strip.gain <= strip.refusesBelow)) {
            breach(Law.SILENCE_WINS_AND_LASTS, "not lowered");
        } else if (mustPlay && strip.muted && !mayStayMuted) {
            breach(Law.ARRIVES_OR_SHOWS, "not opened");
        } else if (mustPlay && !strip.muted && isTooQuiet() && !refused) {
            breach(Law.ARRIVES_OR_SHOWS, "not raised");
        }
    }

    private void judgeRise(boolean rose, boolean opened) {
        String how = opened ? "opened" : "raised";
        boolean openedUnseen = !opened && isOpenedUnseen();
        boolean isAheadOfMute = !opened
                && strip.isSlot()
                && strip.zones.isEmpty()
                && trace.now() <= Math.max(strip.muteDueAt, device.reachableFrom()) + 2 * device.unit.traits.gap();
        if (strip.target().muted() == Maybe.YES
                && !restsOnOlderRead(rose, opened)
                && !trace.excuses(Excuse.NO_LEVEL_WHILE_MUTED, isAheadOfMute)
                && !trace.excuses(Excuse.NOT_YET_READ, openedUnseen)) {
            breach(
                    opened ? Law.SILENCE_WINS_AND_LASTS : Law.NOTHING_RISES_BY_ITSELF,
                    how + " while it should be silent");
        } else if (isTooLoud() && !restsOnOlderRead(rose, opened) && !(opened && mayOpenAtEarlierLevel())) {
            breach(Law.NEVER_LOUDER_THAN_ASKED, how + " too far");
        } else if (trace.now() > strip.mayRiseUntil && !mayBeLate() && !restsOnOlderRead(rose, opened)) {
            breach(Law.NOTHING_RISES_BY_ITSELF, how + " with no fresh command");
        }
    }

    /** A command may wait 25 s in all for a unit that answers only now and then. */
    private boolean mayBeLate() {
        return trace.excuses(
                Excuse.DEVICE_UNREACHABLE,
                strip.mayRiseUntil > StripModel.NEVER
                        && trace.now() <= strip.riseExpiresAt
                        && trace.now() < device.unit.link.cleanSince() + UnitModel.LONGEST_WAIT);
    }

    private boolean mayOpenAtEarlierLevel() {
        return trace.excuses(
                Excuse.NO_LEVEL_WHILE_MUTED,
                strip.isSlot()
                        && strip.gain <= strip.detents.roundedUp(strip.highestAtUnmute) + FaderPositions.TOLERANCE);
    }

    private boolean isTooLoud() {
        double highest = strip.ceiling();
        if (strip.faderIsDown
                && strip.gain <= strip.detents.roundedUp(strip.heard().high())
                && trace.excuses(Excuse.LEVEL_REFUSED, strip.refusesBelow > Range.BOTTOM)) {
            return false;
        }
        return strip.gain > highest + FaderPositions.TOLERANCE
                && !trace.excuses(
                        Excuse.FADER_STEPS, strip.gain <= strip.detents.roundedUp(highest) + FaderPositions.TOLERANCE);
    }

    private boolean isTooQuiet() {
        double lowest = strip.heard().low();
        // On some faders the lowest level is off.
        return lowest > strip.detents.lowest()
                && strip.gain < lowest - FaderPositions.TOLERANCE
                && !trace.excuses(
                        Excuse.FADER_STEPS, strip.gain >= strip.detents.roundedDown(lowest) - FaderPositions.TOLERANCE);
    }

    private boolean isOpenedUnseen() {
        return trace.now() - strip.openedAtDeviceAt <= device.unit.traits.pollCycle();
    }

    private boolean isRefused() {
        return trace.excuses(Excuse.LEVEL_REFUSED, strip.heard().low() < strip.refusesBelow);
    }

    /** Whether the write would have been right if the device had not changed just before it. */
    private boolean restsOnOlderRead(boolean rose, boolean opened) {
        double highest = strip.detents.roundedUp(strip.highestBeforeChange) + FaderPositions.TOLERANCE;
        return trace.excuses(
                Excuse.CHANGE_BETWEEN_READ_AND_WRITE,
                trace.now() - strip.changedAtDeviceAt <= device.unit.traits.readToWrite()
                        && (!rose || strip.gain <= highest)
                        && (!opened
                                || strip.mayBeOpenBeforeChange
                                || strip.target().muted() != Maybe.YES));
    }

    private void breach(Law law, String what) {
        trace.breach(law, what + ": " + strip);
    }
}
