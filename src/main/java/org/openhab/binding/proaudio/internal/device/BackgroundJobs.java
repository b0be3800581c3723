/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.device;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.driver.Job;
import org.openhab.binding.proaudio.internal.line.Countdown;
import org.openhab.binding.proaudio.internal.line.Futures;
import org.openhab.binding.proaudio.internal.line.Line;
import org.openhab.binding.proaudio.internal.line.Priority;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The jobs that a driver has scheduled for later. They wait while the device is being connected. */
@NonNullByDefault
final class BackgroundJobs {
    private final Logger logger = LoggerFactory.getLogger(BackgroundJobs.class);
    private final Line line;
    private final ExchangeFactory exchanges;
    private final Set<Countdown> timers = new HashSet<>();
    private final List<Job<?>> held = new ArrayList<>();
    private boolean holding = true;

    BackgroundJobs(Line line, ExchangeFactory exchanges) {
        this.line = line;
        this.exchanges = exchanges;
    }

    void add(Duration delay, Job<?> job) {
        Countdown timer = line.countdown();
        timers.add(timer);
        timer.set(delay, () -> {
            timers.remove(timer);
            if (holding) {
                held.add(job);
            } else {
                run(job);
            }
        });
    }

    /** Forgets all jobs, and holds new ones until {@link #release}. */
    void reset() {
        holding = true;
        held.clear();
        timers.forEach(Countdown::cancel);
        timers.clear();
    }

    void release() {
        holding = false;
        List<Job<?>> due = List.copyOf(held);
        held.clear();
        due.forEach(this::run);
    }

    private void run(Job<?> job) {
        Futures.then(
                exchanges.open(Priority.POLL).run(job),
                done -> {},
                failure -> logger.debug("{}: {}", line.peer(), failure.text()));
    }
}
