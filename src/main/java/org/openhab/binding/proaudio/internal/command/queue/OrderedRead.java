/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.command.queue;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.device.DeviceExchange;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.Value;

/** Reads what a parameter holds once all earlier commands to it are over, for a write that follows from that. */
@NonNullByDefault
final class OrderedRead<A> extends ParameterCommand<A> {
    private final Duration delay;

    OrderedRead(CommandQueue<A> queue, long order, Parameter<A> parameter, Duration delay) {
        super(queue, order, parameter);
        this.delay = delay;
    }

    @Override
    boolean isBarrier() {
        return false;
    }

    @Override
    void start() {
        phase = Phase.READING;
        DeviceExchange own = open(priorityOfReads());
        CompletableFuture<Value> held = delay.isZero()
                ? own.read(driver, parameter)
                : own.pause(delay).thenCompose(due -> own.readAfresh(driver, parameter));
        whenDone(own, held, this::succeed, this::fail);
    }

    @Override
    public void stopRepeating() {
        DeviceExchange own = exchange;
        if (own != null) {
            own.stopRepeating();
        }
    }

    @Override
    public void cancel() {
        fail(ControlException.replaced());
    }
}
