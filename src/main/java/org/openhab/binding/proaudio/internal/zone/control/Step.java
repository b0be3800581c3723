/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.zone.control;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.model.Fader;
import org.openhab.binding.proaudio.internal.model.Numbers;
import org.openhab.binding.proaudio.internal.model.Steps;

/**
 * One member's share of a zone's step, in dB.
 *
 * @param goal where the step puts it if it is in balance
 * @param ceiling where it stands when the zone is at its highest
 */
@NonNullByDefault
record Step(Fader fader, double goal, double distance, double ceiling) {
    /** A member that is below the others rises by the step alone, and a step down never raises it. */
    double towardsGoal(double held) {
        return Math.min(goal, distance > 0 ? reach(held) : held);
    }

    /** For a fader that is not where the zone took it to be. */
    double from(double held) {
        return distance > 0 ? Math.min(held + distance, Math.max(held, ceiling)) : held + distance;
    }

    /** Rounded up, or a fader with coarse steps would stay behind. */
    private double reach(double held) {
        double wanted = Numbers.tidy(held + distance);
        Steps steps = fader.steps();
        int below = steps.floor(wanted);
        boolean isStep = below >= 0 && steps.at(below) == wanted;
        return isStep ? wanted : steps.at(Math.min(below + 1, steps.count() - 1));
    }
}
