/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.laws;

import java.util.ArrayList;
import java.util.List;

/** Whether the binding can reach a unit, whether it may still be busy with it, and what holds for its standby. */
final class UnitModel {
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

    private final Trace trace;
    private double runningSince;
    private double busyUntil;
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
        busyUntil = Math.max(busyUntil, trace.now() + seconds);
    }

    /** For what holds up the commands behind it. */
    void blockedFor(double seconds) {
        busyUntil = Math.max(busyUntil, trace.now()) + seconds;
    }

    /** Whether all that was asked has had its time. */
    boolean isSettled() {
        return trace.now() > Math.max(busyUntil, reachableFrom()) + unit.traits.settling();
    }

    void mayReload(double inSeconds) {
        reloadUntil = Math.max(reloadUntil, trace.now() + inSeconds + RELOAD_WATCH);
    }

    boolean mayBeReloading() {
        return standby || trace.now() < Math.max(reloadUntil, reachableFrom() + RELOAD_WATCH);
    }

    void standbyMayChange() {
        double seconds = 2 + unit.traits.pollCycle();
        standbyInDoubt = true;
        busyFor(seconds);
        mayReload(seconds);
    }

    /** As far as a controller can know. */
    Maybe isAsleep() {
        return standbyInDoubt || standby && !isReachable() ? Maybe.MAYBE : Maybe.of(standby);
    }

    void settled() {
        standbyInDoubt = false;
        expectedStandby = Maybe.of(standby);
        wakeUpAskedUntil = Double.NEGATIVE_INFINITY;
    }
}
