/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.command.queue;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongSupplier;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.Role;

/**
 * Knows for each strip whether what was last asked of it came about, and so whether it may be opened. A strip is a mute
 * together with the levels and presets that are heard through it.
 */
@NonNullByDefault
public final class Strips {
    private static final Duration HOLD_BACK = Duration.ofSeconds(10);

    private record Failure(Parameter<?> parameter, long time, String cause) {}

    private final LongSupplier clock;
    private final Map<String, Failure> failures = new LinkedHashMap<>();

    public Strips(LongSupplier clock) {
        this.clock = clock;
    }

    /** Whether opening the mute lets the level or preset be heard. Of a matrix's crosspoints, each is a strip. */
    static boolean isHeardThrough(Parameter<?> parameter, Parameter<?> mute) {
        boolean sameGroup = parameter.group().id().equals(mute.group().id());
        return switch (parameter.role()) {
            // Only an output's own preset is known to leave the other strips alone.
            case PRESET -> sameGroup || !parameter.group().id().startsWith("output-");
            case GAIN ->
                sameGroup
                        && (place(parameter).contains(place(mute))
                                || place(mute).contains(place(parameter)));
            default -> false;
        };
    }

    public void confirmed(Parameter<?> parameter) {
        failures.remove(parameter.id());
    }

    public void failed(Parameter<?> parameter, ControlException cause) {
        if (parameter.role() == Role.GAIN || parameter.role() == Role.PRESET) {
            failures.put(parameter.id(), new Failure(parameter, clock.getAsLong(), cause.text()));
        }
    }

    public boolean hasJustFailed(String parameterId) {
        Failure failure = failures.get(parameterId);
        return failure != null && isRecent(failure, clock.getAsLong());
    }

    /** Why an unmute that was asked for at the given time must not go out, if it must not. */
    Optional<ControlException> objectionToOpening(Parameter<?> mute, long askedAt) {
        if (failures.isEmpty()) {
            return Optional.empty();
        }
        return failures.values().stream()
                .filter(failure -> isRecent(failure, askedAt) && isHeardThrough(failure.parameter(), mute))
                .findFirst()
                .map(failure -> ControlException.refused("Not unmuted, because the change of "
                        + failure.parameter().id() + " before it failed: " + failure.cause()));
    }

    private static boolean isRecent(Failure failure, long time) {
        return time - failure.time() < HOLD_BACK.toNanos();
    }

    /** "-in-2-out-3-" for {@code in-2-out-3-gain}, and "-" for a group's own gain or mute. */
    private static String place(Parameter<?> parameter) {
        String name = "-" + parameter.name();
        return name.substring(0, name.lastIndexOf('-') + 1);
    }
}
