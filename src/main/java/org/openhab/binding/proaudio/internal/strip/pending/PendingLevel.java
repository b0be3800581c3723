/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.strip.pending;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** How the commands to a fader that have not arrived lead to its level. Levels are in dB. */
@NonNullByDefault
public final class PendingLevel {
    private enum Basis {
        /** The level follows from where the fader is found. */
        READING,
        /** The level holds wherever the fader is found, but the fader is read before it is written. */
        FIXED,
        /** The level is written without a read. */
        IMMEDIATE
    }

    private Basis basis = Basis.READING;
    private Optional<DoubleUnaryOperator> aim = Optional.empty();
    private double duckBeforeAim;
    private boolean onlySteps;

    public boolean isFixed() {
        return basis != Basis.READING;
    }

    public boolean isImmediate() {
        return basis == Basis.IMMEDIATE;
    }

    public void followReading() {
        basis = Basis.READING;
    }

    public void fix() {
        basis = isFixed() ? basis : Basis.FIXED;
    }

    public void makeImmediate() {
        basis = Basis.IMMEDIATE;
    }

    public void readFirst() {
        basis = isImmediate() ? Basis.FIXED : basis;
    }

    /** What the commands that are not yet sent make of the level that the fader is found at. */
    public Optional<DoubleUnaryOperator> aim() {
        return aim;
    }

    public boolean hasAim() {
        return aim.isPresent();
    }

    /** The ducking that was in force before those commands, and that a level found by their read includes. */
    public double duckBeforeAim() {
        return duckBeforeAim;
    }

    /** @param owed the most that the first command starts from */
    public void addToAim(DoubleUnaryOperator command, double owed, double duck) {
        duckBeforeAim = hasAim() ? Math.min(duckBeforeAim, duck) : duck;
        aim = Optional.of(aim.orElseGet(() -> found -> Math.min(found, owed)).andThen(command));
        onlySteps = false;
    }

    public void changeAim(UnaryOperator<DoubleUnaryOperator> change) {
        aim = aim.map(change);
    }

    public void forgetAim() {
        aim = Optional.empty();
    }

    /** Whether the commands that are not yet sent are all steps, which a device may have a command of its own for. */
    public boolean hasOnlySteps() {
        return hasAim() && onlySteps;
    }

    public void setOnlySteps(boolean only) {
        onlySteps = only;
    }

    public void clear() {
        followReading();
        forgetAim();
    }
}
