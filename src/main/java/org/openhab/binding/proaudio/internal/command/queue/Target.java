/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.command.queue;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.device.DeviceExchange;
import org.openhab.binding.proaudio.internal.device.Exchanges;
import org.openhab.binding.proaudio.internal.device.Readings;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.driver.Delivery;
import org.openhab.binding.proaudio.internal.driver.Driver;
import org.openhab.binding.proaudio.internal.driver.DriverContext;
import org.openhab.binding.proaudio.internal.driver.Job;
import org.openhab.binding.proaudio.internal.line.Line;
import org.openhab.binding.proaudio.internal.line.Priority;
import org.openhab.binding.proaudio.internal.model.Fader;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.Value;

/** The parameter that one write changes: how the driver reaches it, and what is known of it meanwhile. */
@NonNullByDefault
final class Target<A> {
    final Parameter<A> parameter;

    private final Line line;
    private final Driver<A> driver;
    private final Exchanges exchanges;
    private final Readings<A> readings;
    private final Strips strips;
    private boolean holdsReads;

    Target(
            Parameter<A> parameter,
            Line line,
            Driver<A> driver,
            Exchanges exchanges,
            Readings<A> readings,
            Strips strips) {
        this.parameter = parameter;
        this.line = line;
        this.driver = driver;
        this.exchanges = exchanges;
        this.readings = readings;
        this.strips = strips;
    }

    Object block() {
        return driver.block(parameter);
    }

    /** Starts to count the age of a write. */
    Freshness freshness() {
        return new Freshness(line, driver.pacing(), parameter);
    }

    /** Call before the write is sent. */
    Settling<A> settling(DriverContext context) {
        return new Settling<>(parameter, driver, readings, line::nanoTime, context);
    }

    DeviceExchange open(Priority priority) {
        return exchanges.open(priority);
    }

    CompletableFuture<Value> read(DeviceExchange own) {
        return own.read(driver, parameter);
    }

    Job<Delivery> write(Value value) {
        return own -> driver.write(own, parameter, forDevice(value));
    }

    Job<Delivery> step(Value from, Value to) {
        return own -> driver.step(own, parameter, forDevice(from), forDevice(to));
    }

    Value lastKnown() {
        return readings.value(parameter);
    }

    /** Until {@link #releaseReads}, what is read of the parameter may be from before or after the write. */
    void expect(Value value) {
        readings.expect(parameter, value);
        holdReads(true);
    }

    void releaseReads() {
        holdReads(false);
    }

    boolean holdsReads() {
        return holdsReads;
    }

    /** The reply has proved the value, or nothing can. */
    void report(Value value) {
        readings.report(parameter, value, readings.tick(), true);
    }

    void publishAgain() {
        readings.publish(parameter);
    }

    void confirmed() {
        strips.confirmed(parameter);
    }

    void failed(ControlException cause) {
        publishAgain();
        strips.failed(parameter, cause);
    }

    Optional<ControlException> objectionToOpening(long askedAt) {
        return strips.objectionToOpening(parameter, askedAt);
    }

    private void holdReads(boolean hold) {
        if (hold != holdsReads) {
            holdsReads = hold;
            readings.setWriteUnderWay(parameter, hold);
        }
    }

    private Value forDevice(Value shown) {
        return parameter.scale() instanceof Fader fader ? fader.toDevice(shown) : shown;
    }
}
