/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.command.queue;

import java.util.concurrent.CompletableFuture;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.device.DeviceExchange;
import org.openhab.binding.proaudio.internal.driver.Driver;
import org.openhab.binding.proaudio.internal.line.Priority;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.Value;

/** A read or a write of one parameter. Those of the same parameter run one after the other. */
@NonNullByDefault
abstract sealed class ParameterCommand<A> extends QueuedCommand<Value> implements Ticket permits Write, OrderedRead {
    final Parameter<A> parameter;
    final Driver<A> driver;

    /** A ramp would fill a slow line, so its reads take turns with read-backs and polls. */
    boolean isOfRamp;

    ParameterCommand(CommandQueue<A> queue, long order, Parameter<A> parameter) {
        super(queue, order);
        this.parameter = parameter;
        driver = queue.driver;
    }

    @Override
    public CompletableFuture<Value> result() {
        return result;
    }

    @Override
    public boolean waitsForLine() {
        return phase == Phase.SENDING && !hasSent();
    }

    boolean sharesParameter(ParameterCommand<?> other) {
        return parameter.id().equals(other.parameter.id());
    }

    final Priority priorityOfReads() {
        return isOfRamp ? Priority.READ_BACK : Priority.COMMAND;
    }

    final DeviceExchange open(Priority priority) {
        DeviceExchange own = queue.exchanges.open(priority);
        if (isOfRamp) {
            own.letPollsPass();
        }
        exchange = own;
        return own;
    }
}
