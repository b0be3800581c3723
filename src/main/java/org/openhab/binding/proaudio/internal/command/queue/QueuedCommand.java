/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.command.queue;

import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.proaudio.internal.device.DeviceExchange;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.line.Futures;

/** An entry of the {@link CommandQueue}. */
@NonNullByDefault
abstract sealed class QueuedCommand<T> permits ParameterCommand, ExclusiveJob {
    /** A command goes through these in order. A write that must be sent again goes back to the first. */
    enum Phase {
        QUEUED,
        SENDING,
        READING,
        OVER
    }

    final CompletableFuture<T> result = new CompletableFuture<>();
    final CommandQueue<?> queue;

    /** When it was asked for. Lower numbers go first. */
    final long order;

    Phase phase = Phase.QUEUED;

    /** Runs when the first frame of a barrier is out. */
    Runnable onSent = () -> {};

    @Nullable
    DeviceExchange exchange;

    QueuedCommand(CommandQueue<?> queue, long order) {
        this.queue = queue;
        this.order = order;
    }

    /** Whether nothing but a mute may be reordered or merged across it. */
    abstract boolean isBarrier();

    abstract void start();

    public boolean hasSent() {
        DeviceExchange own = exchange;
        return phase == Phase.READING || phase == Phase.SENDING && own != null && own.hasSent();
    }

    void succeed(T value) {
        end(() -> result.complete(value));
    }

    void fail(ControlException cause) {
        end(() -> result.completeExceptionally(cause));
    }

    /** Sends nothing more, and ignores what becomes of what was sent. */
    void hangUp() {
        DeviceExchange own = exchange;
        exchange = null;
        if (own != null) {
            own.cancel();
        }
    }

    /** Goes on only if the exchange is still the current one. */
    final <R> void whenDone(
            DeviceExchange own, CompletableFuture<R> future, Consumer<R> next, Consumer<ControlException> onFailure) {
        Futures.then(
                future,
                outcome -> {
                    if (own.equals(exchange)) {
                        next.accept(outcome);
                    }
                },
                failure -> {
                    if (own.equals(exchange)) {
                        onFailure.accept(failure);
                    }
                });
    }

    final void barrierWasSent() {
        queue.together(onSent);
    }

    /** What the answer leads to, such as the unmute after a level, is queued before a later recall can start. */
    private void end(Runnable answer) {
        queue.together(() -> {
            hangUp();
            phase = Phase.OVER;
            queue.remove(this);
            answer.run();
        });
    }
}
