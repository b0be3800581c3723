/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.laws;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Whether the binding can reach a unit, whether it may still be busy with it, and what holds for its standby. */
final class UnitModel {
    /** A rise that waits this long behind other commands is dropped. */
    static final double LONGEST_WAIT = 25;

    /** How long after a sign of reloading a zone's strips are put back, with a margin. */
    private static final double RELOAD_WATCH = 16;

    final Unit unit;
    final List<StripModel> strips = new ArrayList<>();

    /** The thing's {@code maxGain}; infinite if the user has set none. */
    final double maxGain;

    /** What the simulator holds, as last observed. */
    boolean standby;

    Maybe expectedStandby = Maybe.NO;
    double standbyAskedAt = Double.NEGATIVE_INFINITY;
    double wakeUpAskedUntil = Double.NEGATIVE_INFINITY;

    /** A recall that has failed holds back unmutes for 10 s. */
    double unmutesHeldBackUntil = Double.NEGATIVE_INFINITY;

    /** What the strips of other zones were doing when a wake-up was asked for. */
    final Map<StripModel, Expected> beforeWakeUp = new HashMap<>();

    boolean mayLookForFloor;

    private final Trace trace;
    private double runningSince;
    private double busyUntil;
    private double blockedUntil;
    private double owedMutesTime;
    private boolean standbyInDoubt;
    private double reloadUntil = Double.NEGATIVE_INFINITY;

    UnitModel(Unit unit, double maxGain, Trace trace) {
        this.unit = unit;
        this.maxGain = maxGain;
        this.trace = trace;
    }

    void thingStopped() {
        runningSince = Double.POSITIVE_INFINITY;
    }

    void thingStarted() {
        runningSince = trace.now();
    }

    /** From when the binding must be in touch with it; infinite while it cannot be. */
    double reachableFrom() {
        return Math.max(runningSince, unit.link.cleanSince()) + Traits.RECOVERY;
    }

    boolean isReachable() {
        return trace.now() >= reachableFrom();
    }

    void busyFor(double seconds) {
        busyUntil = Math.max(busyUntil, Math.max(blockedUntil, trace.now()) + seconds);
    }

    /** For what holds up the commands behind it. */
    void blockedFor(double seconds) {
        busyUntil = Math.max(busyUntil, trace.now()) + seconds;
        blockedUntil = Math.max(blockedUntil, trace.now()) + seconds;
    }

    void blockedUntil(double time) {
        blockedUntil = Math.max(blockedUntil, time);
        busyUntil = Math.max(busyUntil, time);
    }

    /** Mutes that are owed take their time once the unit is back. */
    void owesMutesFor(double seconds) {
        blockedFor(seconds);
        owedMutesTime = seconds;
    }

    /** Whether all that was asked has had its time. */
    boolean isSettled() {
        return trace.now()
                > Math.max(busyUntil, reachableFrom() + owedMutesTime)
                        + unit.traits.settling() * (mayLookForFloor ? 2 : 1);
    }

    void mayReload(double inSeconds) {
        reloadUntil = Math.max(reloadUntil, trace.now() + inSeconds + RELOAD_WATCH);
    }

    boolean mayBeReloading() {
        return standby || trace.now() < Math.max(reloadUntil, reachableFrom() + RELOAD_WATCH);
    }

    /** How long recalls and Mute All may yet hold up a command. */
    double blockedTime() {
        return Math.max(0, blockedUntil - trace.now());
    }

    boolean isBackedUp() {
        return blockedTime() > LONGEST_WAIT - unit.traits.settling();
    }

    boolean mayHaveJustWoken() {
        return standbyInDoubt;
    }

    void standbyMayChange() {
        double seconds = 2 + unit.traits.pollCycle();
        standbyInDoubt = true;
        for (StripModel strip : strips) {
            strip.unread
                    .filter(old -> trace.excuses(Excuse.PANEL_LOOKS_LIKE_RELOAD, true))
                    .ifPresent(old -> strip.expected = strip.expected.orQuieter(old));
        }
        busyFor(seconds);
        mayReload(seconds);
    }

    /** As far as a controller can know. */
    Maybe isAsleep() {
        return standbyInDoubt || standby && !isReachable() ? Maybe.MAYBE : Maybe.of(standby);
    }

    /** Without the wake-up, the strips of other zones need not be switched off. */
    void mayCallOffWakeUp() {
        if (isAsleep() != Maybe.NO) {
            expectedStandby = Maybe.MAYBE;
            beforeWakeUp.forEach((strip, before) -> strip.expected = strip.expected.union(before));
        }
    }

    void settled() {
        beforeWakeUp.clear();
        owedMutesTime = 0;
        mayLookForFloor = false;
        standbyInDoubt = false;
        expectedStandby = Maybe.of(standby);
        wakeUpAskedUntil = Double.NEGATIVE_INFINITY;
    }
}
