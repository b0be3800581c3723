/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.strip.pending;

import java.util.function.DoubleUnaryOperator;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.strip.model.Levels;

/**
 * Steps up that have not arrived. Whoever turns a knob stops by ear, so once they are late only one of them counts.
 *
 * @param base the level in dB that the fader was already on its way up to
 * @param baseExpiresAt when that rise is too old; as {@code lateAt}, on the scheduler's clock
 */
@NonNullByDefault
public record StepsUp(double base, long baseExpiresAt, DoubleUnaryOperator step, long lateAt) {
    public boolean areLate(long now) {
        return now - lateAt >= 0;
    }

    /** The most that late steps make of the level that the fader holds. */
    public double limitFrom(double held) {
        return step.applyAsDouble(Math.max(base, held));
    }

    /** For a fader that is about to be put at its bottom. */
    public StepsUp reached(double held) {
        return new StepsUp(Math.max(base, held), baseExpiresAt, step, lateAt);
    }

    /** For a step down, which may go below the level that they build on. */
    public StepsUp startingAtMostAt(double level) {
        return new StepsUp(Math.min(base, level), baseExpiresAt, step, lateAt);
    }

    public StepsUp fromFader() {
        return new StepsUp(Levels.OFF, baseExpiresAt, step, lateAt);
    }
}
