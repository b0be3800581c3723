/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.strip;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.strip.model.Hold;
import org.openhab.binding.proaudio.internal.strip.model.Levels;
import org.openhab.binding.proaudio.internal.strip.model.Membership;

/** The holds, caps and floors of all of a strip's zones together. Worked out once, since each move asks many times. */
@NonNullByDefault
final class ZoneDemands {
    private static final int KINDS = Hold.Kind.values().length;
    static final ZoneDemands NONE = new ZoneDemands(List.of());

    private final double[] lowestByKind = new double[KINDS];
    private double deepestDuck;
    private double lowestCap = Levels.UNKNOWN;
    private double lowestSetCap = Levels.UNKNOWN;
    private double lowestFloor = Double.POSITIVE_INFINITY;
    private boolean hasAnnouncement;

    ZoneDemands(Collection<Membership> zones) {
        Arrays.fill(lowestByKind, Levels.UNKNOWN);
        for (Membership zone : zones) {
            lowestCap = Math.min(lowestCap, zone.cap());
            lowestSetCap = zone.capIsSet() ? Math.min(lowestSetCap, zone.cap()) : lowestSetCap;
            lowestFloor = Math.min(lowestFloor, zone.floor());
            for (Hold hold : zone.holds()) {
                lowestByKind[hold.kind().ordinal()] = Math.min(lowest(hold.kind()), hold.decibels());
                deepestDuck = hold.kind() == Hold.Kind.DUCK ? Math.max(deepestDuck, hold.decibels()) : deepestDuck;
                hasAnnouncement |= hold.isAnnouncement();
            }
        }
    }

    double lowest(Hold.Kind kind) {
        return lowestByKind[kind.ordinal()];
    }

    double deepestDuck() {
        return deepestDuck;
    }

    double cap(boolean onlyIfSet) {
        return onlyIfSet ? lowestSetCap : lowestCap;
    }

    double floor() {
        return lowestFloor;
    }

    boolean hasAnnouncement() {
        return hasAnnouncement;
    }
}
