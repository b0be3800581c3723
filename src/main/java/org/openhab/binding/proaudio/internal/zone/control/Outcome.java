/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.zone.control;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.line.Futures;
import org.openhab.binding.proaudio.internal.model.Value;

/** What became of one command to all members of a zone. */
@NonNullByDefault
final class Outcome {
    private Outcome() {}

    /**
     * Gives the number of members that have confirmed. It fails if one that was present did not, and names those. It
     * does not wait for the absent, which the status names, unless all are.
     */
    static CompletableFuture<Integer> of(
            House house, List<Member> members, Function<Member, CompletableFuture<Value>> command) {
        Map<Member, ControlException> failures = new LinkedHashMap<>();
        List<CompletableFuture<?>> awaited = new ArrayList<>();
        // All are sent before anything else is done.
        List<CompletableFuture<Value>> outcomes = new ArrayList<>(members.size());
        members.forEach(member -> outcomes.add(Futures.attempt(() -> command.apply(member))));
        boolean anyPresent = members.stream().anyMatch(member -> member.strip().isPresent());
        for (int index = 0; index < members.size(); index++) {
            Member member = members.get(index);
            CompletableFuture<Value> outcome = outcomes.get(index);
            if (member.strip().isPresent() || !anyPresent) {
                awaited.add(house.then(outcome).exceptionally(failure -> {
                    failures.put(member, ControlException.of(failure));
                    return Value.UNDEFINED;
                }));
            }
        }
        return CompletableFuture.allOf(awaited.toArray(CompletableFuture<?>[]::new))
                .thenApply(done -> {
                    if (!anyPresent && failures.size() == awaited.size()) {
                        throw ControlException.disconnected();
                    }
                    if (!failures.isEmpty()) {
                        throw summary(failures);
                    }
                    return awaited.size();
                });
    }

    private static ControlException summary(Map<Member, ControlException> failures) {
        Map<String, List<String>> byCause = new LinkedHashMap<>();
        failures.forEach((member, failure) -> {
            if (failure.reason() != ControlException.Reason.REPLACED) {
                Objects.requireNonNull(byCause.computeIfAbsent(failure.text(), cause -> new ArrayList<>()))
                        .add(member.entry().name());
            }
        });
        return byCause.isEmpty()
                ? ControlException.replaced()
                : ControlException.unconfirmed(byCause.entrySet().stream()
                        .map(cause -> String.join(", ", cause.getValue()) + ": " + cause.getKey())
                        .collect(Collectors.joining("; ")));
    }
}
