/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.device;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.driver.Driver;
import org.openhab.binding.proaudio.internal.driver.Read;
import org.openhab.binding.proaudio.internal.line.Futures;
import org.openhab.binding.proaudio.internal.line.Line;
import org.openhab.binding.proaudio.internal.line.Priority;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.Value;

/** Reads many parameters once, in as few requests as the driver can, whether or not anyone watches them. */
@NonNullByDefault
final class BulkRead<A> {
    private static final int ATTEMPTS = 2;

    private final Line line;
    private final Driver<A> driver;
    private final ExchangeFactory exchanges;
    private final Readings<A> readings;
    private final Priority priority;
    private final long deadline;
    private final Map<String, Value> values = new HashMap<>();
    private final CompletableFuture<Map<String, Value>> result = new CompletableFuture<>();
    private final Deque<Read<A>> reads = new ArrayDeque<>();
    private final List<Parameter<A>> unanswered = new ArrayList<>();
    private int attemptsLeft = ATTEMPTS;

    BulkRead(
            Line line,
            Driver<A> driver,
            ExchangeFactory exchanges,
            Readings<A> readings,
            Priority priority,
            Duration timeLimit) {
        this.line = line;
        this.driver = driver;
        this.exchanges = exchanges;
        this.readings = readings;
        this.priority = priority;
        deadline = line.nanoTime() + timeLimit.toNanos();
    }

    /** Gives the values by id, without those that the device did not tell in time. */
    CompletableFuture<Map<String, Value>> of(List<Parameter<A>> parameters) {
        for (Parameter<A> parameter : parameters) {
            if (parameter.access().readable()) {
                unanswered.add(parameter);
            } else {
                keep(parameter);
            }
        }
        next();
        return result;
    }

    private void next() {
        if (reads.isEmpty() && !unanswered.isEmpty() && attemptsLeft-- > 0) {
            reads.addAll(driver.plan(List.copyOf(unanswered)));
            unanswered.clear();
        }
        Read<A> read = reads.poll();
        if (!readings.isOnline()) {
            result.completeExceptionally(ControlException.disconnected());
        } else if (read == null || line.nanoTime() - deadline > 0) {
            result.complete(values);
        } else {
            Futures.then(
                    exchanges.open(priority).run(read),
                    done -> {
                        read.parameters().forEach(this::keep);
                        proceed();
                    },
                    failure -> {
                        if (failure.reason() != ControlException.Reason.REFUSED) {
                            unanswered.addAll(read.parameters());
                        }
                        proceed();
                    });
        }
    }

    private void proceed() {
        line.execute(this::next);
    }

    private void keep(Parameter<A> parameter) {
        Value value = readings.value(parameter);
        if (value.isDefined()) {
            values.put(parameter.id(), value);
        }
    }
}
