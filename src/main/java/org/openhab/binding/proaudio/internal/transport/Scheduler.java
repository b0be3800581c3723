/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.transport;

import java.time.Duration;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** The one source of time, so that tests can replace it. Callable from any thread; tasks must not block. */
@NonNullByDefault
public interface Scheduler {
    /** A task that has not run yet. */
    interface Timer {
        void cancel();
    }

    long nanoTime();

    /** Runs the task once, never before the delay has passed. */
    Timer schedule(Duration delay, Runnable task);
}
