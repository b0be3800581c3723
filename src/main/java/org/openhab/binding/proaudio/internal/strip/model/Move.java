/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.strip.model;

import java.time.Duration;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** What a strip does next. Levels are steps of its fader, in dB. */
@NonNullByDefault
public sealed interface Move {
    /** @param levelFirst goes just ahead of the mute, on a fader that takes no level afterwards */
    record Mute(Optional<Double> levelFirst) implements Move {}

    record ReadLevel(Duration delay) implements Move {}

    /** @param mayRise false if the fader is known to stand above that level */
    record SetLevel(double level, boolean mayRise) implements Move {}

    enum Plain implements Move {
        READ_MUTE,
        /** Reads the fader as urgently as the mute that follows. */
        READ_AHEAD_OF_MUTE,
        /** The strip is ready for its device to be woken. */
        WAKE,
        UNMUTE,
        /** The fader is where it should be, or as near as it may get. */
        ARRIVE,
        /** Something else must happen first, such as a recall. */
        WAIT,
        /** Nothing to do for now; whatever comes next starts from a new read. */
        REST
    }
}
