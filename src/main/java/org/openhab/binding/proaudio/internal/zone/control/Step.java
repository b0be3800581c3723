/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.zone.control;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.model.Fader;
import org.openhab.binding.proaudio.internal.model.Steps;
import org.openhab.binding.proaudio.internal.model.text.Numbers;

/**
 * A step of a zone or of one member, in dB.
 *
 * @param goal where the step puts it if it is in balance
 * @param distance how far the zone moves, which is more than {@code size} on the way up from off
 * @param size the step that was asked for
 * @param ceiling where it stands when the zone is at its highest
 */
@NonNullByDefault
record Step(double goal, double distance, double size, double ceiling) {
    /** A zone's step as it is for one member. */
    Step of(Member member) {
        return new Step(member.onStrip(goal), distance, size, member.onStrip(ceiling));
    }

    /** The same step for a strip that is ducked. */
    Step shiftedBy(double decibels) {
        return new Step(goal + decibels, distance, size, ceiling + decibels);
    }

    /** A member that is below the others rises by the step alone, and a step down never raises it. */
    double towardsGoal(Fader fader, double held) {
        return Math.min(goal, distance > 0 ? reach(fader, held) : held);
    }

    /** For a fader that is not where the zone took it to be. */
    double from(double held) {
        return size > 0 ? Math.min(held + size, Math.max(held, ceiling)) : held + size;
    }

    /** Rounded up, or a fader with coarse steps would stay behind. */
    private double reach(Fader fader, double held) {
        double wanted = Numbers.tidy(held + distance);
        Steps steps = fader.steps();
        int below = steps.floor(wanted);
        boolean isStep = below >= 0 && steps.at(below) == wanted;
        return isStep ? wanted : steps.at(Math.min(below + 1, steps.count() - 1));
    }
}
