/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.strip.pending;

import java.time.Duration;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.command.queue.CommandQueue;
import org.openhab.binding.proaudio.internal.driver.ControlException;

/** When a move that has failed may be tried again. */
@NonNullByDefault
public final class Retries {
    /** Where a refusal does not name its frame, as on a Bose, the first may be a late one for another. */
    private static final int REFUSALS = 2;

    private static final Duration LONGEST_PAUSE = Duration.ofSeconds(4);

    private int failures;
    private int refusals;
    private long dueAt;

    public void failed(ControlException cause, long now) {
        failures++;
        refusals += cause.reason() == ControlException.Reason.REFUSED ? 1 : 0;
        long pause = CommandQueue.SETTLE.toNanos() << Math.min(Math.max(failures - CommandQueue.ATTEMPTS, 0), 8);
        dueAt = now + Math.min(pause, LONGEST_PAUSE.toNanos());
    }

    public void reset() {
        failures = 0;
        refusals = 0;
    }

    public void skipPause(long now) {
        dueAt = now;
    }

    public boolean hasFailed() {
        return failures > 0;
    }

    public boolean wasRefusedOnce() {
        return refusals > 0;
    }

    /** Whether a rise should be dropped, and whoever waits be told. */
    public boolean shouldGiveUp() {
        return refusals > 0 || failures >= CommandQueue.ATTEMPTS;
    }

    /** Asking again is then of no use until something changes. */
    public boolean wasRefusedTwice() {
        return refusals >= REFUSALS;
    }

    public boolean isDue(long now) {
        return failures == 0 || !wasRefusedTwice() && now - dueAt >= 0;
    }

    public Optional<Long> dueAt() {
        return failures == 0 || wasRefusedTwice() ? Optional.empty() : Optional.of(dueAt);
    }
}
