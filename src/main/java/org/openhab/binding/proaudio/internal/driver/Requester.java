/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.driver;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** The frames of one job, which share its priority. Futures fail with a {@link ControlException}. */
@NonNullByDefault
public interface Requester {
    <R> CompletableFuture<R> ask(Request<R> request);

    /** For a frame that gets no reply. Completes when it has been sent. */
    CompletableFuture<Void> send(byte[] frame);

    /** Lets time pass, leaving the line to others. */
    CompletableFuture<Void> pause(Duration time);

    /**
     * For a frame that writes back what was just read. If it has to wait for the line, it fails with a timeout
     * rather than undo a change since that read. A mute is sent all the same.
     */
    void sendNextSoonOrNever();

    /** The local port that UDP replies must be sent to. */
    int localPort();

    /** Takes one step after the other, so that other jobs get their turn between them. Stops at the first failure. */
    default <T> CompletableFuture<Void> each(Iterable<T> items, Function<T, CompletableFuture<?>> step) {
        CompletableFuture<Boolean> start = new CompletableFuture<>();
        CompletableFuture<Void> chain = start.thenRun(() -> {});
        for (T item : items) {
            chain = chain.thenCompose(done -> step.apply(item).thenRun(() -> {}));
        }
        start.complete(true);
        return chain;
    }
}
