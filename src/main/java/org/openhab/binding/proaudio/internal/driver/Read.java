/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.driver;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.model.Parameter;

/** A job that reports these parameters, usually from one request. */
@NonNullByDefault
public record Read<A>(List<Parameter<A>> parameters, Job<?> job) {
    /** Reads the parameters that share a key. */
    @FunctionalInterface
    public interface Reader<A, K> {
        CompletableFuture<?> read(Exchange exchange, K key, List<Parameter<A>> parameters);
    }

    /** One read for each key, such as a command or a block. */
    public static <A, K> List<Read<A>> per(List<Parameter<A>> parameters, Function<A, K> key, Reader<A, K> reader) {
        List<Read<A>> reads = new ArrayList<>();
        group(parameters, key)
                .forEach((shared, group) -> reads.add(of(group, exchange -> reader.read(exchange, shared, group))));
        return reads;
    }

    /** In the order in which the keys first occur. */
    public static <A, K> Map<K, List<Parameter<A>>> group(List<Parameter<A>> parameters, Function<A, K> key) {
        Map<K, List<Parameter<A>>> groups = new LinkedHashMap<>();
        for (Parameter<A> parameter : parameters) {
            groups.computeIfAbsent(key.apply(parameter.address()), unused -> new ArrayList<>())
                    .add(parameter);
        }
        return groups;
    }

    public static <A> Read<A> of(List<Parameter<A>> parameters, Function<Exchange, CompletableFuture<?>> reader) {
        Job<Void> job = exchange -> reader.apply(exchange).thenRun(() -> {});
        return new Read<>(parameters, job);
    }
}
