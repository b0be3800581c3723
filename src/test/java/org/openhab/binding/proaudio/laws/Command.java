/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.laws;

import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.openhab.binding.proaudio.internal.driver.ControlException;

/** One call of the user's, and what the user was told of it. */
final class Command {
    /** How long a failed level or recall holds back an unmute, less a margin. */
    private static final double HOLD = 9.9;

    final int number;
    final double givenAt;

    private final Trace trace;
    private final String text;
    private double endedAt = Double.POSITIVE_INFINITY;
    private boolean failed;

    Command(Trace trace, String text) {
        this.trace = trace;
        this.text = text;
        givenAt = trace.now();
        number = trace.note(text);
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
        return text + " of " + Math.round(givenAt * 1000) / 1000.0 + " s";
    }

    private void end(Throwable failure) {
        endedAt = trace.now();
        failed = failure != null;
        if (failed) {
            String error = ControlException.of(failure).text();
            trace.note("    " + this + " fails: " + error.substring(0, Math.min(error.length(), 140)));
        }
    }
}
