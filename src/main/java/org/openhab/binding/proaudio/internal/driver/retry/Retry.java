/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.driver.retry;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.driver.Request;

/**
 * How drivers try again, or do without a reply. To send the same frame again after a timeout, use
 * {@link Request#tried}. Failures other than a timeout always pass through.
 */
@NonNullByDefault
public final class Retry {
    private Retry() {}

    /** Runs the job until its result is good, at most that often. Gives the last result, good or not. */
    public static <T> CompletableFuture<T> until(
            int attempts, Supplier<CompletableFuture<T>> job, Predicate<T> isGood) {
        return job.get()
                .thenCompose(result -> isGood.test(result) || attempts <= 1
                        ? CompletableFuture.completedFuture(result)
                        : until(attempts - 1, job, isGood));
    }

    /** Tries the second way only if the first times out. */
    public static <T> CompletableFuture<T> orIfSilent(
            CompletableFuture<T> first, Supplier<CompletableFuture<T>> second) {
        return first.exceptionallyCompose(ControlException.onTimeout(second::get));
    }

    /** Empty after a timeout. */
    public static <T> CompletableFuture<Optional<T>> unlessSilent(CompletableFuture<T> reply) {
        return reply.thenApply(value -> Optional.ofNullable(value))
                .exceptionally(ControlException.onTimeout(Optional::empty));
    }

    /** False after a timeout. */
    public static CompletableFuture<Boolean> isAnswered(CompletableFuture<?> reply) {
        return reply.thenApply(value -> true).exceptionally(ControlException.onTimeout(() -> false));
    }
}
