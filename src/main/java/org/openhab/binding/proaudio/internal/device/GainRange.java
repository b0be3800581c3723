/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.device;

import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.model.Fader;
import org.openhab.binding.proaudio.internal.model.Measure;
import org.openhab.binding.proaudio.internal.model.ValueException;
import org.openhab.binding.proaudio.internal.model.ValueGrid;

/**
 * The levels, in dB, that a user allows a fader: {@code max} caps it, and its volume runs from {@code min} to there.
 *
 * @param step how far INCREASE and DECREASE move it
 * @param on where ON takes it, if not to its last level
 */
@NonNullByDefault
public record GainRange(double min, double max, double step, Optional<Double> on) {
    /** 0 % means the device's lowest level, so {@code min} itself is shown as slightly more. */
    private static final double LEAST_AUDIBLE_PERCENT = 0.001;

    /** Above this, a level that the fader cannot reach is taken for a lost minus sign or a percentage. */
    private static final double HIGHEST_PLAUSIBLE = 15;

    /** A positive level above the cap is capped, not refused, if the fader is within this many dB of the cap. */
    private static final double LARGEST_DOUBTFUL_RISE = 6;

    /** Refuses a level that can only be a mistake, wherever the fader stands. */
    public void requirePlausible(Fader fader, double decibels) {
        if (decibels > Math.max(reach(fader), HIGHEST_PLAUSIBLE)) {
            throw implausible(fader, decibels);
        }
    }

    /** Also refuses a positive level above the cap if the fader is far below the cap: a minus sign was likely lost. */
    public void requirePlausible(Fader fader, double decibels, double present) {
        requirePlausible(fader, decibels);
        if (!isPlausible(fader, decibels, present)) {
            throw implausible(fader, decibels);
        }
    }

    public boolean isPlausible(Fader fader, double decibels, double present) {
        return !mayHaveLostItsMinus(fader, decibels) || reach(fader) - present <= LARGEST_DOUBTFUL_RISE;
    }

    public boolean mayHaveLostItsMinus(Fader fader, double decibels) {
        return decibels > Math.max(reach(fader), 0);
    }

    /** A cap of 0 dB counts as none, since openHAB fills in that default where the user set nothing. */
    public boolean hasUsersCap() {
        return max != 0;
    }

    /** The step that is closest to the level and not above the cap. */
    public double limit(Fader fader, double decibels) {
        double nearest = fader.nearest(decibels);
        if (nearest <= max) {
            return nearest;
        }
        int highest = fader.steps().floor(max);
        if (highest < 0 && !fader.hasOff()) {
            throw new ValueException("maxGain (Maximum Gain) is below the device's lowest level, "
                    + Measure.DECIBEL.format(fader.lowest()));
        }
        return highest < 0 ? fader.lowest() : fader.steps().at(highest);
    }

    public double levelAt(Fader fader, double percent) {
        return percent <= 0
                ? fader.lowest()
                : Math.max(min + (max - min) * percent / 100, fader.steps().min());
    }

    public double percentOf(Fader fader, double decibels) {
        if (decibels <= fader.afterOff() || decibels < min) {
            return 0;
        }
        double percent = Math.rint((decibels - min) / (max - min) * 100_000) / 1000;
        return Math.min(Math.max(percent, LEAST_AUDIBLE_PERCENT), 100);
    }

    /** Whether the level is at the bottom of the volume, or below it. */
    public boolean isSilent(Fader fader, double decibels) {
        return !fader.exceeds(decibels, Math.max(fader.afterOff(), min));
    }

    /** Whether asking for the level switches the volume off. {@link #min} itself is still audible. */
    public boolean isOff(Fader fader, double decibels) {
        return decibels <= fader.lowest() || decibels < min;
    }

    /** One {@link #step} further, or one of the fader's own where those are coarser. Up from off is {@link #min}. */
    public double next(Fader fader, double decibels, boolean up, boolean asVolume) {
        double bottom = fader.nearest(min);
        if (up && bottom > fader.afterOff() && (decibels <= fader.afterOff() || asVolume && decibels < bottom)) {
            return bottom;
        }
        double target = fader.nearest(decibels + (up ? step : -step));
        if (up ? target > decibels : target < decibels) {
            return target;
        }
        ValueGrid steps = fader.steps();
        int neighbour = steps.floor(decibels) + (up ? 1 : -1);
        return neighbour < 0 ? fader.lowest() : steps.at(Math.min(neighbour, steps.count() - 1));
    }

    private double reach(Fader fader) {
        return Math.min(fader.steps().max(), max);
    }

    private ControlException implausible(Fader fader, double decibels) {
        return ControlException.refused(Measure.DECIBEL.format(decibels) + " is far above the highest level, "
                + Measure.DECIBEL.format(reach(fader)) + ". Is a minus sign missing?");
    }
}
