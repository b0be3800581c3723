/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.command.queue;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.device.DeviceExchange;
import org.openhab.binding.proaudio.internal.device.Exchanges;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.driver.Job;
import org.openhab.binding.proaudio.internal.line.Futures;
import org.openhab.binding.proaudio.internal.line.Priority;

/** A job that may change anything, and so runs after all earlier commands and before all later ones. */
@NonNullByDefault
final class ExclusiveJob<T> extends QueuedCommand<T> {
    private final Exchanges exchanges;
    private final CommandQueue<?> queue;
    private final Job<T> job;

    ExclusiveJob(Exchanges exchanges, CommandQueue<?> queue, Job<T> job) {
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
