/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.command;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.line.Futures;
import org.openhab.binding.proaudio.internal.model.Group;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.Value;

/** Writes that go out together, and what became of them. */
@NonNullByDefault
final class Batch {
    private final DeviceControl<?> device;
    private final Map<Parameter<?>, String> failures = new LinkedHashMap<>();
    private int written;

    Batch(DeviceControl<?> device) {
        this.device = device;
    }

    /** Completes, always normally, when each write is confirmed or has failed. */
    CompletableFuture<Void> write(List<? extends Parameter<?>> parameters, Function<Parameter<?>, Value> values) {
        return CompletableFuture.allOf(parameters.stream()
                .map(parameter -> Futures.attempt(() -> device.set(parameter.id(), values.apply(parameter)))
                        .handle((held, failure) -> {
                            if (failure == null) {
                                succeeded();
                            } else {
                                fail(parameter, ControlException.of(failure).text());
                            }
                            return parameter;
                        }))
                .toArray(CompletableFuture<?>[]::new));
    }

    synchronized void fail(Parameter<?> parameter, String why) {
        failures.put(parameter, why);
    }

    synchronized boolean hasFailed(Group group) {
        return failures.keySet().stream()
                .anyMatch(parameter -> parameter.group().id().equals(group.id()));
    }

    synchronized boolean wroteNothing() {
        return written == 0;
    }

    /** The number of writes, if all of them worked. */
    synchronized int outcome() {
        if (failures.isEmpty()) {
            return written;
        }
        Map<String, List<String>> idsByCause = new LinkedHashMap<>();
        failures.forEach((parameter, why) ->
                idsByCause.computeIfAbsent(why, unused -> new ArrayList<>()).add(parameter.id()));
        throw ControlException.refused(idsByCause.entrySet().stream()
                .map(cause -> String.join(", ", cause.getValue()) + ": " + cause.getKey())
                .collect(Collectors.joining(". ")));
    }

    private synchronized void succeeded() {
        written++;
    }
}
