/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.command;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.driver.ControlException;

/** What became of the parts of one command, as one error that names each part with its cause. Thread-safe. */
@NonNullByDefault
public final class Results {
    private final Map<String, ControlException> failures = new LinkedHashMap<>();
    private final List<CompletableFuture<?>> parts = new ArrayList<>();
    private int confirmed;

    public synchronized void add(String name, CompletableFuture<?> part) {
        parts.add(part.handle((value, failure) -> {
            record(name, Optional.ofNullable(failure).map(ControlException::of));
            return name;
        }));
    }

    public void fail(String name, ControlException cause) {
        record(name, Optional.of(cause));
    }

    /** Completes, always normally, when all parts so far have ended. */
    public synchronized CompletableFuture<Void> ended() {
        return CompletableFuture.allOf(parts.toArray(CompletableFuture<?>[]::new));
    }

    /** Completes with the number of parts, if all of them were confirmed. */
    public CompletableFuture<Integer> total() {
        return ended().thenApply(done -> count());
    }

    /** By name, in the order in which they failed. */
    public synchronized Map<String, ControlException> failures() {
        return new LinkedHashMap<>(failures);
    }

    /** The names of the failed parts whose cause passes the filter, by the text of that cause. */
    public synchronized Map<String, List<String>> namesByCause(Predicate<ControlException> filter) {
        return failures.entrySet().stream()
                .filter(failure -> filter.test(failure.getValue()))
                .collect(Collectors.groupingBy(
                        failure -> failure.getValue().text(),
                        LinkedHashMap::new,
                        Collectors.mapping(Map.Entry::getKey, Collectors.toList())));
    }

    /** Whether all that failed is resent until the device confirms it. */
    public synchronized boolean isOwed() {
        return failures.values().stream().allMatch(ControlException::isOwed);
    }

    synchronized boolean hasFailed(Predicate<String> name) {
        return failures.keySet().stream().anyMatch(name);
    }

    private synchronized void record(String name, Optional<ControlException> failure) {
        failure.ifPresentOrElse(cause -> failures.put(name, cause), () -> confirmed++);
    }

    private synchronized int count() {
        if (failures.isEmpty()) {
            return confirmed;
        }
        Map<String, List<String>> namesByCause =
                namesByCause(cause -> cause.reason() != ControlException.Reason.REPLACED);
        ControlException first = failures.values().iterator().next();
        boolean isOneOutage = confirmed == 0
                && namesByCause.size() == 1
                && failures.values().stream().allMatch(cause -> cause.reason() == ControlException.Reason.DISCONNECTED);
        if (namesByCause.isEmpty() || isOneOutage) {
            throw first;
        }
        ControlException all = ControlException.unconfirmed(namesByCause.entrySet().stream()
                .map(cause -> String.join(", ", cause.getValue()) + ": " + cause.getKey())
                .collect(Collectors.joining(". ")));
        throw isOwed() ? all.asOwed() : all;
    }
}
