/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.laws;

import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.openhab.binding.proaudio.internal.driver.ControlException;

/** One call of the user's, and what the user was told of it. */
final class Command {
    /** How long a failed level or recall holds back an unmute, less a margin. */
    private static final double HOLD = 9.9;

    final int number;
    final double givenAt;
    boolean mayDoNothing;

    private final History history;
    private final String strip;
    private final String text;
    private double endedAt = Double.POSITIVE_INFINITY;
    private boolean failed;

    Command(History history, String strip, String text) {
        this.history = history;
        this.strip = strip;
        this.text = text;
        givenAt = history.now();
        number = history.note(strip, "user: " + text);
    }

    /** Makes the call. The oracle must have heard of it by now, since its first frame may go out at once. */
    void give(Supplier<CompletableFuture<?>> call) {
        try {
            call.get().whenComplete((result, failure) -> end(failure));
        } catch (ControlException refusal) {
            end(refusal);
        }
    }

    boolean isPending() {
        return endedAt == Double.POSITIVE_INFINITY;
    }

    boolean hasFailed() {
        return failed;
    }

    boolean hasSucceeded() {
        return !isPending() && !failed;
    }

    boolean isAfter(Command other) {
        return number > other.number;
    }

    /** Whether this failed so long before the unmute that its sender may be taken to know. */
    boolean hadLapsedFor(Command unmute) {
        return failed && unmute.givenAt > endedAt + HOLD;
    }

    @Override
    public String toString() {
        return String.format(Locale.ROOT, "%s of %.3f s", text, givenAt);
    }

    private void end(Throwable failure) {
        endedAt = history.now();
        failed = failure != null;
        String outcome = failed ? ControlException.of(failure).text() : "done";
        history.note(strip, "    " + this + ": " + outcome.substring(0, Math.min(outcome.length(), 100)));
    }
}
