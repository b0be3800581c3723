/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.strip.model;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** The holds, caps and floors of all of a strip's zones together. Worked out once, since each move asks many times. */
@NonNullByDefault
public final class ZoneDemands {
    private static final int KINDS = Hold.Kind.values().length;
    public static final ZoneDemands NONE = new ZoneDemands(List.of());

    private final double[] lowestByKind = new double[KINDS];
    private double deepestDuck;
    private double lowestCap = Levels.UNKNOWN;
    private double lowestSetCap = Levels.UNKNOWN;
    private double lowestFloor = Double.POSITIVE_INFINITY;

    public ZoneDemands(Collection<Membership> zones) {
        Arrays.fill(lowestByKind, Levels.UNKNOWN);
        for (Membership zone : zones) {
            lowestCap = Math.min(lowestCap, zone.cap());
            lowestSetCap = zone.capIsSet() ? Math.min(lowestSetCap, zone.cap()) : lowestSetCap;
            lowestFloor = Math.min(lowestFloor, zone.floor());
            for (Hold hold : zone.holds()) {
                lowestByKind[hold.kind().ordinal()] = Math.min(lowest(hold.kind()), hold.decibels());
                deepestDuck = hold.kind() == Hold.Kind.DUCK ? Math.max(deepestDuck, hold.decibels()) : deepestDuck;
            }
        }
    }

    public double lowest(Hold.Kind kind) {
        return lowestByKind[kind.ordinal()];
    }

    public double deepestDuck() {
        return deepestDuck;
    }

    public double cap(boolean onlyIfSet) {
        return onlyIfSet ? lowestSetCap : lowestCap;
    }

    public double floor() {
        return lowestFloor;
    }
}
