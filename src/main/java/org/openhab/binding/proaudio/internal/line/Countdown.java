/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.line;

import java.time.Duration;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.proaudio.internal.transport.Scheduler;

/** A reusable timer; setting it cancels the task that was set before. For use on the strand. */
@NonNullByDefault
public final class Countdown {
    private final Line line;
    private Scheduler.@Nullable Timer timer;

    Countdown(Line line) {
        this.line = line;
    }

    public void set(Duration delay, Runnable task) {
        cancel();
        timer = line.schedule(delay, task);
    }

    public void cancel() {
        if (timer != null) {
            timer.cancel();
            timer = null;
        }
    }
}
