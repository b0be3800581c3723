/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.device;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongSupplier;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.model.Parameter;

/** Finds the parameters that a living device never answers for, and has them asked ever more rarely. */
@NonNullByDefault
final class IgnoredReads {
    private static final int MISSES_IF_NEVER_ANSWERED = 2;
    private static final int MISSES_IF_ONCE_ANSWERED = 5;
    private static final Duration FIRST_REST = Duration.ofSeconds(10);
    private static final int MAX_DOUBLINGS = 6;
    /** What has been answered before is more likely lost on a bad link, and must be back soon after that has mended. */
    private static final int MAX_DOUBLINGS_IF_ONCE_ANSWERED = 3;

    private static final class Misses {
        int count;
        long lastAt;
        long restUntil;
    }

    private final LongSupplier clock;
    private final Predicate<Parameter<?>> wasEverAnswered;
    private final Map<String, Misses> misses = new HashMap<>();

    IgnoredReads(LongSupplier clock, Predicate<Parameter<?>> wasEverAnswered) {
        this.wasEverAnswered = wasEverAnswered;
        this.clock = clock;
    }

    void answered(Parameter<?> parameter) {

        misses.remove(parameter.id());
    }

    /**
     * Counts a miss, unless the device has said nothing at all since the last one.
     *
     * @return whether the parameter now counts as ignored
     */
    boolean missed(Parameter<?> parameter, long deviceHeardAt) {
        Misses known = misses.computeIfAbsent(parameter.id(), id -> new Misses());
        if (known.count > 0 && deviceHeardAt - known.lastAt < 0) {
            return false;
        }
        known.count++;
        known.lastAt = clock.getAsLong();
        boolean worked = wasEverAnswered.test(parameter);
        int surplus = known.count - (worked ? MISSES_IF_ONCE_ANSWERED : MISSES_IF_NEVER_ANSWERED);
        int doublings = Math.min(surplus, worked ? MAX_DOUBLINGS_IF_ONCE_ANSWERED : MAX_DOUBLINGS);
        known.restUntil = known.lastAt + (surplus < 0 ? 0 : FIRST_REST.toNanos() << doublings);
        return surplus >= 0;
    }

    <A> List<Parameter<A>> withoutResting(List<Parameter<A>> parameters) {
        return misses.isEmpty()
                ? parameters
                : parameters.stream().filter(parameter -> !isResting(parameter)).toList();
    }

    private boolean isResting(Parameter<?> parameter) {
        Misses known = misses.get(parameter.id());
        return known != null && known.restUntil - clock.getAsLong() > 0;
    }

    void clear() {
        misses.clear();
    }
}
