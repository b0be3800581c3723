/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.strip.model;

import java.time.Duration;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * A command to a fader, in dB.
 *
 * @param aim gives the new level from the present one
 * @param fade how long the fader takes to get there
 * @param fromZone whether the caps of the strip's zones bind it
 */
@NonNullByDefault
public record LevelRequest(
        Kind kind, DoubleUnaryOperator aim, boolean mayRise, Optional<Duration> fade, boolean fromZone) {
    public enum Kind {
        /** Does not depend on the present level, so it needs no read. */
        ABSOLUTE,
        /** Starts from a fresh read. */
        RELATIVE,
        /** As relative, for a knob or a button: steps that pile up rise by one at most once the hand has stopped. */
        STEP,
        /** As relative, but it waits for the percentage that HomeKit and others send just after ON. */
        SWITCH_ON
    }

    public static LevelRequest to(double level) {
        return new LevelRequest(Kind.ABSOLUTE, present -> level, true, Optional.empty(), false);
    }

    public static LevelRequest atMost(double level) {
        return of(Kind.RELATIVE, present -> Math.min(present, level), false);
    }

    public static LevelRequest of(Kind kind, DoubleUnaryOperator aim, boolean mayRise) {
        return new LevelRequest(kind, aim, mayRise, Optional.empty(), false);
    }

    public LevelRequest fading(Duration duration) {
        return new LevelRequest(kind, aim, mayRise, Optional.of(duration).filter(time -> !time.isZero()), fromZone);
    }

    public LevelRequest as(Kind otherKind) {
        return new LevelRequest(otherKind, aim, mayRise, fade, fromZone);
    }

    public LevelRequest byZone() {
        return new LevelRequest(kind, aim, mayRise, fade, true);
    }
}
