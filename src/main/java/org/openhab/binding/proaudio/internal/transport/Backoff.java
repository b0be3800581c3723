/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.transport;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Growing pauses between attempts, capped so that a device that returns is reached within seconds. */
@NonNullByDefault
public final class Backoff {
    private static final Duration FIRST = Duration.ofMillis(250);
    private static final Duration LONGEST = Duration.ofSeconds(2);

    /** A connection must last this long to reset the pauses, since some peers accept and hang up at once. */
    private static final Duration STABLE = Duration.ofSeconds(5);

    private final Scheduler clock;
    private Duration pause = FIRST;
    private boolean open;
    private long openedAt;

    public Backoff(Scheduler clock) {
        this.clock = clock;
    }

    public void opened() {
        open = true;
        openedAt = clock.nanoTime();
    }

    /** The pause after a failed attempt or a lost connection. */
    public Duration next() {
        if (open && clock.nanoTime() - openedAt >= STABLE.toNanos()) {
            pause = FIRST;
        }
        open = false;
        Duration current = pause;
        pause = Collections.min(List.of(pause.multipliedBy(2), LONGEST));
        return current;
    }
}
