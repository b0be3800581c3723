/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.laws;

import java.util.Optional;

/** What a command asks of one fader. */
final class LevelRequest {
    enum Kind {
        LEVEL,
        /** Volume ON. Its level is the highest that could count as the last audible one. */
        ON,
        STEP,
        FADE,
        /** A snapshot's level. It takes its turn only when the device has been read. */
        RESTORE
    }

    private final Command command;
    private final Kind kind;
    private final Optional<Command> lastRecall;
    private double decibels;
    private boolean mayBeLost;

    /**
     * @param decibels a level, or for a step the distance
     * @param lastRecall the latest recall before it; until that is over, nobody knows where a step starts
     */
    LevelRequest(Command command, Kind kind, double decibels, Optional<Command> lastRecall) {
        this.command = command;
        this.kind = kind;
        this.decibels = decibels;
        this.lastRecall = lastRecall;
    }

    Command command() {
        return command;
    }

    Kind kind() {
        return kind;
    }

    double decibels() {
        return decibels;
    }

    /** What the panel or a preset sets while ON waits may become the last audible level. */
    void movedFromOutside(double level) {
        if (kind == Kind.ON) {
            decibels = Math.max(decibels, level);
        }
    }

    /** The highest level that can follow from this request, if it is carried out. */
    double from(double level, FaderPositions detents) {
        double target = kind == Kind.STEP ? level + decibels : decibels;
        if (isStepUp()) {
            target = Math.max(target, DeviceEpisode.MIN_GAIN);
        }
        // A restore writes only what differs, so it leaves a fader above the cap that the snapshot found there.
        boolean isUnchanged = kind == Kind.RESTORE && level >= decibels;
        return Math.min(detents.roundedUp(target), isUnchanged ? Double.POSITIVE_INFINITY : DeviceEpisode.MAX_GAIN);
    }

    /** The same if it may be lost, or stop halfway. */
    double perhapsFrom(double level, FaderPositions detents) {
        return Math.max(level, from(level, detents));
    }

    void mayBeLost() {
        mayBeLost = true;
    }

    boolean isStepUp() {
        return kind == Kind.STEP && decibels > 0;
    }

    /** Whether the user may count on it, as on a level that is neither refused nor gradual. */
    boolean isBinding() {
        return switch (kind) {
            case LEVEL -> !command.hasFailed();
            case STEP ->
                !command.hasFailed()
                        && !mayBeLost
                        && lastRecall.filter(Command::isPending).isEmpty();
            case FADE, RESTORE -> command.hasSucceeded();
            case ON -> false;
        };
    }
}
