/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.line;

import java.time.Duration;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.driver.Request;

/**
 * Lengthens the timeouts of a device that replies slowly. The families' own timeouts are short, because a mute may have
 * to wait for an open request, and because some units answer an unknown command with silence.
 */
@NonNullByDefault
final class ReplyTimes {
    private static final double MARGIN = 1.5;

    /** Each faster reply shrinks the estimate by this factor. From 2 s it takes 20 to get below 0.25 s. */
    private static final double DECAY = 0.9;

    private long slowestNanos;
    private long latestNanos;

    /** @param isInTime false for what answers a request that has timed out, and may be a copy of another reply */
    void replied(Request<?> request, long nanos, boolean isInTime) {
        // A request with a longer timeout of its own, such as a recall, says nothing about the others.
        if (request.timeout().compareTo(Request.LATEST_REPLY) <= 0) {
            latestNanos = isInTime ? nanos : latestNanos;
            slowestNanos = Math.max(nanos, (long) (slowestNanos * DECAY));
        }
    }

    Duration latest() {
        return Duration.ofNanos(latestNanos);
    }

    long timeoutNanos(Request<?> request) {
        long learnt = Math.min((long) (slowestNanos * MARGIN), Request.LATEST_REPLY.toNanos());
        return Math.max(request.timeout().toNanos(), learnt);
    }
}
