/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.zone.control;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.zone.stored.Dip;

/** Which zones duck a strip, and what that has done to its fader. Levels are in dB. */
@NonNullByDefault
final class Ducking {
    /**
     * A change of depth, to be worked out from a fresh read. Immutable, since the device's strand does that.
     *
     * @param heading where the moves under way lead, as if not ducked
     * @param inFade whether that is a fade, which goes on to its ducked goal
     * @param owed a lower level that the fader has failed to take
     */
    record Change(
            double before,
            double depth,
            Optional<Dip> dip,
            Optional<Double> heading,
            boolean inFade,
            Optional<Double> owed) {
        double returnLevel(double held) {
            return heading.orElseGet(() -> Math.min(undo(dip, held), owed.orElse(Double.POSITIVE_INFINITY)));
        }

        /** Only a fader that is still where ducking left it rises again. */
        double goal(double held) {
            double goal = returnLevel(held) - depth;
            if (depth > before && !inFade) {
                return Math.min(goal, held);
            }
            return heading.isPresent()
                            || dip.filter(made -> made.explains(held)).isPresent()
                    ? goal
                    : held;
        }
    }

    private final Map<Zone, Double> depths = new HashMap<>();
    private Optional<Dip> dip = Optional.empty();

    /** Of several zones, the deepest counts. */
    double depth() {
        return depths.values().stream().max(Double::compare).orElse(0.0);
    }

    Optional<Dip> dip() {
        return dip;
    }

    /** Also while the fader is on its way back. */
    boolean isActive() {
        return dip.isPresent() || depth() > 0;
    }

    double undo(double held) {
        return undo(dip, held);
    }

    /** @param decibels 0 to end the zone's ducking */
    void set(Zone zone, double decibels) {
        depths.put(zone, decibels);
        depths.values().removeIf(depth -> depth == 0);
    }

    /** For a zone that starts ducked. */
    void resume(Zone zone, double decibels, Optional<Dip> stored) {
        set(zone, decibels);
        dip = dip.or(() -> stored);
    }

    /** For a zone that stops. */
    void forget(Zone zone) {
        depths.remove(zone);
        dip = dip.filter(kept -> depth() > 0);
    }

    void moving(double returnTo, double from, double to) {
        dip = Optional.of(new Dip(returnTo, Math.min(from, to), Math.max(from, to)));
    }

    void arrived(double returnTo, double held) {
        dip = dip.filter(made -> depth() > 0).map(made -> new Dip(returnTo, held, held));
    }

    /** A fader that is seen at the end of a move that nobody followed can no longer be anywhere on its way. */
    void saw(double held) {
        dip = dip.map(made -> made.endsAt(held) ? new Dip(made.returnTo(), held, held) : made);
    }

    /** The fader has nothing to return to. */
    void dropDip() {
        dip = Optional.empty();
    }

    private static double undo(Optional<Dip> dip, double held) {
        return dip.filter(made -> made.explains(held)).map(Dip::returnTo).orElse(held);
    }
}
