/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.strip.model;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.device.GainRange;
import org.openhab.binding.proaudio.internal.model.Fader;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.Value;

/**
 * A strip's fader on the device, with the limits of its thing. Levels are in dB.
 *
 * @param ignoresLevelWhileMuted whether the device drops a level while the strip is muted
 */
@NonNullByDefault
public record StripFader(Parameter<?> parameter, Fader scale, GainRange range, boolean ignoresLevelWhileMuted) {
    public double lowest() {
        return scale.lowest();
    }

    /** The highest level that may be written. */
    public double top() {
        return stepAtMost(range.max());
    }

    /** The nearest step, but none above a cap that the level itself is within. */
    public double round(double level, double... caps) {
        double nearest =
                scale.nearest(Math.min(Math.max(level, lowest()), scale.steps().max()));
        for (double cap : caps) {
            nearest = level <= cap && nearest > cap ? stepAtMost(cap) : nearest;
        }
        return nearest;
    }

    /** A device can hold less than its lowest step, or tell off as that step. */
    public boolean isAtBottom(double held) {
        return !scale.exceeds(held, scale.afterOff());
    }

    public boolean isAt(double held, double step) {
        return held == step || scale.confirms(Value.of(step), Value.of(held));
    }

    public boolean isAbove(double held, double step) {
        return scale.exceeds(held, step) && !isAtBottom(held) && !isAt(held, step);
    }

    public boolean isBelow(double held, double step) {
        return held < step && step > lowest() && !isAt(held, step);
    }

    private double stepAtMost(double cap) {
        int step = scale.steps().floor(cap);
        return step < 0 ? lowest() : scale.steps().at(step);
    }
}
