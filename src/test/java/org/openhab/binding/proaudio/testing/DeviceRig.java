/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.testing;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.BooleanSupplier;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.model.Medium;
import org.openhab.binding.proaudio.internal.strip.Strips;
import org.openhab.binding.proaudio.internal.strip.model.StoredStrip;
import org.openhab.binding.proaudio.sim.SimClock;

/** Drivers, control and simulators together in virtual time, without sockets and without openHAB. */
public final class DeviceRig {
    private final VirtualScheduler scheduler = new VirtualScheduler();

    /** The clock to build a simulator with. */
    public SimClock clock() {
        return SimulatedConnection.clock(scheduler);
    }

    public VirtualScheduler scheduler() {
        return scheduler;
    }

    public RiggedLine line(Object simulator, Medium medium) {
        return new RiggedLine(this, new SimulatedConnection(scheduler, simulator, medium));
    }

    public Strips strips(Map<String, StoredStrip> stored) {
        return new Strips(stored, scheduler::nanoTime, () -> {});
    }

    public Duration now() {
        return Duration.ofNanos(scheduler.nanoTime());
    }

    public void advance(Duration time) {
        scheduler.advance(time);
    }

    /** Returns whether the condition came true within the limit. */
    public boolean advanceUntil(BooleanSupplier condition, Duration limit) {
        return scheduler.advanceUntil(condition, limit);
    }

    /** Lets time pass until the future is done; throws its {@link ControlException}. */
    public <T> T await(CompletableFuture<T> future) {
        assertTrue(advanceUntil(future::isDone, Duration.ofMinutes(5)), "never finished");
        try {
            return future.join();
        } catch (CompletionException e) {
            throw ControlException.of(e);
        }
    }
}
