/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.driver;

import java.time.Duration;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * How fast a family may be spoken to. On a shared line the strictest of all devices holds.
 *
 * @param gap the least time from the end of one frame to the start of the next
 * @param perByte how long a byte occupies the line
 * @param window how many requests may await their reply at once
 */
@NonNullByDefault
public record Pacing(Duration gap, Duration perByte, int window) {
    /** For devices that take requests as fast as they come. */
    public static final Pacing FREE = new Pacing(Duration.ZERO, Duration.ZERO, 16);

    public static Pacing oneAtATime(Duration gap) {
        return new Pacing(gap, Duration.ZERO, 1);
    }

    public Pacing strictest(Pacing other) {
        return new Pacing(longer(gap, other.gap), longer(perByte, other.perByte), Math.min(window, other.window));
    }

    public long nanosAfter(byte[] frame) {
        return gap.toNanos() + perByte.toNanos() * frame.length;
    }

    private static Duration longer(Duration one, Duration other) {
        return one.compareTo(other) > 0 ? one : other;
    }
}
