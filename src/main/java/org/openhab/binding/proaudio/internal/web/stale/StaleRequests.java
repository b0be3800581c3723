/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.web.stale;

import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import javax.servlet.http.HttpServletResponse;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.command.Controllable;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.web.http.Refusal;

/**
 * Refuses what could raise or open anything, if it was long in the network or a request for silence has overtaken it.
 * A request without a time, as from a script, counts as fresh.
 */
@NonNullByDefault
public final class StaleRequests {
    private static final Duration MAX_AGE = Duration.ofSeconds(3);

    private final Map<String, Long> silencedAt = new ConcurrentHashMap<>();

    public void noteSilence(Stream<String> things) {
        long now = PageClock.millis();
        silencedAt.values().removeIf(then -> now - then > MAX_AGE.toMillis());
        things.forEach(thing -> silencedAt.put(thing, now));
    }

    /** {@code target} is absent while the thing does not run. */
    public void check(PageCommand write, Optional<? extends Controllable> target) throws Refusal {
        Value held = target.flatMap(present -> present.find(write.channel()).map(present::value))
                .orElseGet(() -> Value.UNDEFINED);
        check(write, held);
    }

    void check(PageCommand write, Value held) throws Refusal {
        if (write.silences()) {
            noteSilence(Stream.of(write.thing()));
        } else if (!write.lowers(held)) {
            requireFresh(write.at(), List.of(write.thing()));
            if (write.wasLoweredMeanwhile(held)) {
                throw refusal("Someone has turned it down meanwhile");
            }
        }
    }

    public void requireFresh(OptionalDouble at, Collection<String> things) throws Refusal {
        if (at.isEmpty()) {
            return;
        }
        // A time far ahead is from before a reboot.
        if (Math.abs(PageClock.millis() - at.getAsDouble()) > MAX_AGE.toMillis()) {
            throw refusal("That took too long to arrive, so nothing was changed");
        }
        if (things.stream().anyMatch(thing -> silencedAt.getOrDefault(thing, Long.MIN_VALUE) > at.getAsDouble())) {
            throw refusal("Someone has silenced it meanwhile");
        }
    }

    private static Refusal refusal(String reason) {
        return new Refusal(HttpServletResponse.SC_CONFLICT, reason);
    }
}
