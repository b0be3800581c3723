/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.command.queue;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.device.DeviceExchange;
import org.openhab.binding.proaudio.internal.driver.Job;
import org.openhab.binding.proaudio.internal.line.Priority;

/** A job that may change anything, and so runs after all earlier commands and before all later ones. */
@NonNullByDefault
final class ExclusiveJob<T> extends QueuedCommand<T> {
    private final Job<T> job;

    ExclusiveJob(CommandQueue<?> queue, long order, Job<T> job) {
        super(queue, order);
        this.job = job;
    }

    @Override
    boolean isBarrier() {
        return true;
    }

    @Override
    void start() {
        phase = Phase.SENDING;
        DeviceExchange own = queue.exchanges.open(Priority.COMMAND);
        own.onFirstFrame(this::barrierWasSent);
        exchange = own;
        whenDone(own, own.run(job), this::succeed, this::fail);
    }
}
