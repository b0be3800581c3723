/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.checkup;

import java.time.Duration;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** How long a check-up waits for a reply, so that a unit that ignores much is still asked everything in time. */
@NonNullByDefault
final class AdaptiveTimeout {
    private static final Duration LEAST = Duration.ofMillis(150);
    /** Kept short, since on a line with one request at a time a mute must wait for the open request. */
    private static final Duration MOST = Duration.ofSeconds(1);

    private static final int MARGIN = 4;

    private Optional<Duration> slowestReply = Optional.empty();
    private int questionsLeft = 1;

    void expect(int questions) {
        questionsLeft = Math.max(1, questions);
    }

    void answeredAfter(Duration time) {
        slowestReply = Optional.of(longer(slowestReply.orElseGet(() -> time), time));
    }

    /** The driver's own timeout, until the unit has shown how fast it is. */
    Duration timeout(Duration drivers, Duration timeLeft) {
        return slowestReply
                .map(slowest -> {
                    // Half is left for the thing's own polls.
                    Duration share = shorter(MOST, timeLeft.dividedBy(2L * questionsLeft));
                    return shorter(drivers, longer(share, longer(LEAST, slowest.multipliedBy(MARGIN))));
                })
                .orElseGet(() -> drivers);
    }

    private static Duration longer(Duration one, Duration other) {
        return one.compareTo(other) > 0 ? one : other;
    }

    private static Duration shorter(Duration one, Duration other) {
        return one.compareTo(other) < 0 ? one : other;
    }
}
