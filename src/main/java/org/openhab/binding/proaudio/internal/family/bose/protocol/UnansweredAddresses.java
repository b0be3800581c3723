/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.bose.protocol;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.driver.DriverContext;
import org.openhab.binding.proaudio.internal.family.bose.protocol.wire.Address;
import org.openhab.binding.proaudio.internal.model.text.Message;

/** Names what a unit never answers for while it answers for other things, which is how it says "no such group". */
@NonNullByDefault
final class UnansweredAddresses {
    static final int MISSES = 3;

    private static final String TOPIC = "unanswered";

    private record Misses(String subject, int count, long repliesThen) {}

    private final Set<Address> answered = new HashSet<>();
    private final Map<Address, Misses> misses = new LinkedHashMap<>();
    private long replies;
    private boolean excused;

    void heard() {
        replies++;
    }

    void reset(DriverContext context) {
        misses.clear();
        show(context);
    }

    /** An amplifier in standby need not answer. */
    void excuse(DriverContext context, boolean isExcused) {
        excused = isExcused;
        if (excused) {
            reset(context);
        }
    }

    <T> CompletableFuture<T> watch(DriverContext context, Address address, String subject, CompletableFuture<T> reply) {
        return reply.whenComplete((value, failure) -> {
            if (failure == null) {
                answered.add(address);
                if (misses.remove(address) != null) {
                    show(context);
                }
            } else if (ControlException.of(failure).reason() == ControlException.Reason.TIMEOUT) {
                missed(context, address, subject);
            }
        });
    }

    private void missed(DriverContext context, Address address, String subject) {
        Misses known = misses.getOrDefault(address, new Misses(subject, 0, -1));
        if (!excused && !answered.contains(address) && known.repliesThen() != replies) {
            misses.put(address, new Misses(subject, known.count() + 1, replies));
            show(context);
        }
    }

    private void show(DriverContext context) {
        String subjects = misses.values().stream()
                .filter(known -> known.count() >= MISSES)
                .map(Misses::subject)
                .distinct()
                .collect(Collectors.joining(", "));
        if (subjects.isEmpty()) {
            context.clearWarning(TOPIC);
        } else {
            context.warn(TOPIC, Message.of("bose.unanswered", subjects));
        }
    }
}
