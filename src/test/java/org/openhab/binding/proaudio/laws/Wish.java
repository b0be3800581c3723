/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.laws;

/**
 * What a command asks of one fader.
 *
 * @param decibels a level, or for a step the distance
 */
record Wish(Command command, Kind kind, double decibels) {
    enum Kind {
        LEVEL,
        /** Volume ON. Its level is the highest that could count as the last audible one. */
        ON,
        STEP,
        FADE,
        /** A snapshot's level. It takes its turn only when the device has been read. */
        RESTORE
    }

    /** The highest level that can follow from this wish, if it is carried out. */
    double from(double level, Detents detents) {
        double target = kind == Kind.STEP ? level + decibels : decibels;
        if (isStepUp()) {
            target = Math.max(target, Limits.MIN_GAIN);
        }
        return Math.min(detents.roundedUp(target), Limits.MAX_GAIN);
    }

    /** The same if it may be lost, or stop halfway. */
    double perhapsFrom(double level, Detents detents) {
        return Math.max(level, from(level, detents));
    }

    boolean isStepUp() {
        return kind == Kind.STEP && decibels > 0;
    }

    /** Whether the user may count on it, as on a level that is neither refused nor gradual. */
    boolean isBinding() {
        return switch (kind) {
            case LEVEL, STEP -> !command.hasFailed();
            case FADE, RESTORE -> command.hasSucceeded();
            case ON -> false;
        };
    }
}
