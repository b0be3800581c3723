/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.sim;

import java.time.Duration;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** A simulator's only source of time, so that it also runs in virtual time. */
@NonNullByDefault
public interface SimClock {
    long nanoTime();

    /** Runs the task once, later, with no lock held. */
    void schedule(Duration delay, Runnable task);

    static SimClock system() {
        return SystemClock.INSTANCE;
    }
}
