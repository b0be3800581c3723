/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.thing;

import java.util.concurrent.Executor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.line.Strand;

/**
 * Passes a handler's updates to openHAB, in order and off the I/O thread, since a status or a thing may have to be
 * stored. Nothing arrives once {@link #stop} has returned.
 */
@NonNullByDefault
public final class ThingUpdateQueue {
    private final Strand strand;
    private boolean stopped;

    public ThingUpdateQueue(Executor pool) {
        strand = new Strand(pool, pool);
    }

    public void post(Runnable update) {
        strand.execute(() -> runNow(update));
    }

    /**
     * For what a start stores. openHAB then still waits for the handler, whereas a later update of the thing can cross
     * its disabling, after which it never starts again.
     */
    public synchronized void runNow(Runnable update) {
        if (!stopped) {
            update.run();
        }
    }

    public synchronized void stop() {
        stopped = true;
    }
}
