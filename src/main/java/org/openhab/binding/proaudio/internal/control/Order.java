/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.control;

import java.util.concurrent.CompletableFuture;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;

/** An entry of the {@link CommandQueue}. */
@NonNullByDefault
abstract sealed class Order<T> permits Write, SoleJob {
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
