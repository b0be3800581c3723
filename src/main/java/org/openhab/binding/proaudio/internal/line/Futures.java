/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.line;

import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.slf4j.LoggerFactory;

/** Joins futures so that every failure comes out as a {@link ControlException}. */
@NonNullByDefault
public final class Futures {
    private Futures() {}

    /** Turns what the task throws into a failed future. */
    public static <T> CompletableFuture<T> attempt(Supplier<CompletableFuture<T>> task) {
        try {
            return task.get();
        } catch (RuntimeException | Error e) {
            return CompletableFuture.failedFuture(ControlException.of(e));
        }
    }

    public static <T> void forward(CompletableFuture<T> source, CompletableFuture<T> target) {
        then(source, target::complete, target::completeExceptionally);
    }

    /** Like {@code whenComplete}, but logs what a callback throws, which would otherwise be lost. */
    public static <T> void then(
            CompletableFuture<T> future, Consumer<T> onSuccess, Consumer<ControlException> onFailure) {
        future.whenComplete((value, failure) -> {
            try {
                if (failure == null) {
                    onSuccess.accept(value);
                } else {
                    onFailure.accept(ControlException.of(failure));
                }
            } catch (RuntimeException | Error e) {
                LoggerFactory.getLogger(Futures.class).warn("Unexpected failure; please report it", e);
            }
        });
    }
}
