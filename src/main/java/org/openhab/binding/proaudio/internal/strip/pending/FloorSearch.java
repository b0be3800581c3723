/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.strip.pending;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.strip.model.Levels;
import org.openhab.binding.proaudio.internal.strip.model.StripFader;

/**
 * Finds the lowest level that a fader takes, after it has refused a fall. A device does not tell that floor, so each
 * try lies between the fader and the highest level that it has refused. Levels are in dB.
 */
@NonNullByDefault
public final class FloorSearch {
    private static final double CLOSE_ENOUGH = 0.5;

    /** Short steps are mostly taken, so the room gets quieter while it searches. */
    private static final double LONGEST_STEP = 6;

    private double refused = Levels.OFF;
    private double next = Levels.OFF;

    public boolean isOn() {
        return next != Levels.OFF;
    }

    /** The level to try in place of a lower one; {@link Levels#OFF} while there is no search. */
    public double next() {
        return next;
    }

    public void levelRefused(double level) {
        refused = Math.max(refused, level);
    }

    /** Returns false if nothing is left to try. */
    public boolean goOnFrom(double held, StripFader fader) {
        double level = fader.round(Math.max((held + refused) / 2, held - LONGEST_STEP));
        next = held - refused > CLOSE_ENOUGH && level > refused && level < held ? level : Levels.OFF;
        return isOn();
    }

    /** What it has found out stays, since a limit below the floor is owed for as long as it lasts. */
    public void stop() {
        next = Levels.OFF;
    }

    public void reset() {
        stop();
        refused = Levels.OFF;
    }
}
