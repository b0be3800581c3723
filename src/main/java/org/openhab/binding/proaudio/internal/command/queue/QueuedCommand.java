/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.command.queue;

import java.util.concurrent.CompletableFuture;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.proaudio.internal.device.DeviceExchange;
import org.openhab.binding.proaudio.internal.driver.ControlException;

/** An entry of the {@link CommandQueue}. */
@NonNullByDefault
abstract sealed class QueuedCommand<T> permits Write, ExclusiveJob {
    enum Phase {
        QUEUED,
        SENDING,
        READING_BACK,
        OVER
    }

    final CompletableFuture<T> result = new CompletableFuture<>();
    Phase phase = Phase.QUEUED;

    @Nullable
    DeviceExchange exchange;

    /** Whether nothing but a mute may be reordered or merged across it. */
    abstract boolean isBarrier();

    abstract void start();

    /** Ends it where it stands. */
    abstract void abort(ControlException cause);

    boolean hasSent() {
        DeviceExchange own = exchange;
        return phase == Phase.READING_BACK || phase == Phase.SENDING && own != null && own.hasSent();
    }
}
