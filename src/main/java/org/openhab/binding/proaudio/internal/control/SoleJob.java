/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.control;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** A job that may change anything, and so runs after all earlier commands and before all later ones. */
@NonNullByDefault
final class SoleJob<T> extends Order<T> {
    private final Exchanges exchanges;
    private final CommandQueue<?> queue;
    private final Job<T> job;

    SoleJob(Exchanges exchanges, CommandQueue<?> queue, Job<T> job) {
        this.exchanges = exchanges;
        this.queue = queue;
        this.job = job;
    }

    @Override
    boolean isBarrier() {
        return true;
    }

    @Override
    void start() {
        phase = Phase.SENDING;
        DeviceExchange own = exchanges.open(Priority.COMMAND);
        own.onFirstFrame(queue::advance);
        exchange = own;
        Futures.then(
                own.run(job),
                value -> {
                    queue.finish(this);
                    result.complete(value);
                },
                this::abort);
    }

    @Override
    void abort(ControlException cause) {
        queue.finish(this);
        result.completeExceptionally(cause);
    }
}
