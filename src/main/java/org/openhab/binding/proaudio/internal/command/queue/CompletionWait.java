/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.command.queue;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.LongSupplier;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.device.DeviceExchange;
import org.openhab.binding.proaudio.internal.device.Readings;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.driver.Driver;
import org.openhab.binding.proaudio.internal.driver.DriverContext;
import org.openhab.binding.proaudio.internal.driver.Read;
import org.openhab.binding.proaudio.internal.line.Futures;
import org.openhab.binding.proaudio.internal.model.Group;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.Role;
import org.openhab.binding.proaudio.internal.model.Value;

/** Waits for a device that has taken a standby command or a recall, and needs time to carry it out. */
@NonNullByDefault
final class CompletionWait<A> {

    private static final Duration LOADING_TIME = Duration.ofSeconds(2);
    private static final Duration NEXT_LOOK = Duration.ofMillis(200);

    private final Parameter<A> parameter;
    private final Driver<A> driver;
    private final Readings<A> readings;
    private final LongSupplier clock;

    /** What is polled or capped, and a recall may change, as it was before the recall. */
    private final Map<Parameter<A>, Value> before = new LinkedHashMap<>();

    /** Made before the write is sent. */
    CompletionWait(Parameter<A> parameter, Driver<A> driver, Readings<A> readings, DriverContext context) {
        this.parameter = parameter;
        this.driver = driver;
        this.readings = readings;
        clock = context::nanoTime;
        if (parameter.role() == Role.PRESET) {
            for (Parameter<A> other : readings.catalog().parameters()) {
                if (showsRecall(other)
                        && (context.watched(other) || readings.isCappedOutput(other))
                        && readings.value(other).isDefined()) {
                    before.put(other, readings.value(other));
                }
            }
        }
    }

    /** Gives the state that the device has reached, or the one that it has when the time is up. */
    CompletableFuture<Value> ofStandby(DeviceExchange own, Value wanted) {
        return ofStandby(own, wanted, clock.getAsLong() + CommandQueue.STANDBY_TIME.toNanos());
    }

    /** A device does not say when it has loaded, so this ends when a level has moved, or else after a fixed time. */
    CompletableFuture<?> ofRecall(DeviceExchange own) {
        if (before.isEmpty()) {
            return own.pause(LOADING_TIME);
        }
        Read<A> oneFrame = driver.plan(List.copyOf(before.keySet())).get(0);
        own.stopRepeating();
        return ofRecall(own, oneFrame, clock.getAsLong() + LOADING_TIME.toNanos());
    }

    private CompletableFuture<Value> ofStandby(DeviceExchange own, Value wanted, long deadline) {
        return own.readAfresh(driver, parameter)
                .exceptionally(ControlException.onTimeout(() -> Value.UNDEFINED))
                .thenCompose(held -> held.equals(wanted) || isPast(deadline)
                        ? CompletableFuture.completedFuture(held)
                        : own.pause(NEXT_LOOK).thenCompose(due -> ofStandby(own, wanted, deadline)));
    }

    private CompletableFuture<Boolean> ofRecall(DeviceExchange own, Read<A> look, long deadline) {
        // Whatever fails here, the recall itself has been taken.
        return Futures.attempt(() -> own.runAfresh(look).handle((done, failure) -> hasMoved()))
                .thenCompose(moved -> moved || isPast(deadline)
                        ? CompletableFuture.completedFuture(moved)
                        : own.pause(NEXT_LOOK).thenCompose(due -> ofRecall(own, look, deadline)));
    }

    private boolean showsRecall(Parameter<A> other) {
        return other.access().readable()
                && (other.equals(parameter) || other.role() == Role.GAIN && other.everyday())
                && (parameter.group().equals(Group.DEVICE) || parameter.group().equals(other.group()));
    }

    private boolean hasMoved() {
        return before.entrySet().stream().anyMatch(earlier -> {
            Value now = readings.value(earlier.getKey());
            return now.isDefined() && !now.equals(earlier.getValue());
        });
    }

    private boolean isPast(long deadline) {
        return clock.getAsLong() - deadline >= 0;
    }
}
