/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.transport.tcp;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.transport.Scheduler;

/** Holds frames back between a serial server's FLOWCONTROL-SUSPEND and its RESUME. For any thread. */
@NonNullByDefault
final class SuspendableOutput {
    /** A frame that has waited longer is stale: its command has failed or been replaced meanwhile. */
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(2);

    private final List<byte[]> held = new ArrayList<>();
    private final Scheduler scheduler;
    private final Consumer<byte[]> target;
    private final Runnable onStalled;
    private Scheduler.Timer deadline = () -> {};
    private boolean suspended;
    private long lastHeldAt;
    private Duration lastWait = Duration.ZERO;

    SuspendableOutput(Scheduler scheduler, Consumer<byte[]> target, Runnable onStalled) {
        this.scheduler = scheduler;
        this.target = target;
        this.onStalled = onStalled;
    }

    synchronized void send(byte[] frame) {
        if (suspended) {
            if (held.isEmpty()) {
                deadline = scheduler.schedule(LONGEST_WAIT, onStalled);
            }
            held.add(frame);
            lastHeldAt = scheduler.nanoTime();
        } else {
            lastWait = Duration.ZERO;
            target.accept(frame);
        }
    }

    synchronized void suspend() {
        suspended = true;
    }

    synchronized void resume() {
        lastWait = lag();
        suspended = false;
        deadline.cancel();
        held.forEach(target);
        held.clear();
    }

    /** How long the last frame was held, or has been so far. */
    synchronized Duration lag() {
        return held.isEmpty() ? lastWait : Duration.ofNanos(scheduler.nanoTime() - lastHeldAt);
    }
}
