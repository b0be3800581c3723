/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.laws;

import java.util.Optional;

/**
 * What a command asks of one fader.
 *
 * @param decibels a level, or for a step the distance
 * @param lastRecall the latest recall before it; until that is over, nobody knows where a step starts
 */
record Wish(Command command, Kind kind, double decibels, Optional<Command> lastRecall) {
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
        // A restore writes only what differs, so it leaves a fader above the cap that the snapshot found there.
        boolean isUnchanged = kind == Kind.RESTORE && level >= decibels;
        return Math.min(detents.roundedUp(target), isUnchanged ? Double.POSITIVE_INFINITY : Limits.MAX_GAIN);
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
            case LEVEL -> !command.hasFailed();
            case STEP ->
                !command.hasFailed() && lastRecall.filter(Command::isPending).isEmpty();
            case FADE, RESTORE -> command.hasSucceeded();
            case ON -> false;
        };
    }
}
