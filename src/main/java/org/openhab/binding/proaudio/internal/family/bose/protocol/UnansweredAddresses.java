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
import org.openhab.binding.proaudio.internal.driver.retry.IgnoredReads;
import org.openhab.binding.proaudio.internal.family.bose.protocol.wire.Address;
import org.openhab.binding.proaudio.internal.model.text.Message;

/** Names, in the thing's status, what a unit never answers for. Silence is how it says "no such group". */
@NonNullByDefault
final class UnansweredAddresses {
    static final int MISSES = 3;

    private final IgnoredReads<Address> ignored = new IgnoredReads<>();
    private final Set<Address> answered = new HashSet<>();

    /** What the user calls each address that has been missed. */
    private final Map<Address, String> names = new LinkedHashMap<>();

    private long heardAt;
    private boolean standby;

    void heard(DriverContext context) {
        heardAt = context.nanoTime();
    }

    void reset(DriverContext context) {
        ignored.clear();
        names.clear();
        show(context);
    }

    /** An amplifier in standby need not answer. */
    void setStandby(DriverContext context, boolean inStandby) {
        standby = inStandby;
        if (standby) {
            reset(context);
        }
    }

    <T> CompletableFuture<T> watch(DriverContext context, Address address, String name, CompletableFuture<T> reply) {
        return reply.whenComplete((value, failure) -> {
            if (failure == null) {
                answered.add(address);
                ignored.answered(address);
                if (names.remove(address) != null) {
                    show(context);
                }
            } else if (ControlException.of(failure).reason() == ControlException.Reason.TIMEOUT
                    && !standby
                    && !answered.contains(address)) {
                ignored.missed(address, false, context.nanoTime(), heardAt);
                names.put(address, name);
                show(context);
            }
        });
    }

    private void show(DriverContext context) {
        String list = names.entrySet().stream()
                .filter(named -> ignored.count(named.getKey()) >= MISSES)
                .map(Map.Entry::getValue)
                .distinct()
                .collect(Collectors.joining(", "));
        context.warnIf(!list.isEmpty(), "unanswered", Message.of("bose.unanswered", list));
    }
}
