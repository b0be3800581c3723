/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.zone.control;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongSupplier;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Carries what an absent strip has missed across a restart of its zone. For use on the {@link House}'s strand. */
@NonNullByDefault
final class MissedCommands {
    /** A zone that comes later is a new one, and starting one writes nothing. */
    private static final Duration LONGEST_RESTART = Duration.ofMinutes(1);

    private record Kept(LastCommands commands, long since) {}

    private final LongSupplier clock;
    private final Map<String, Kept> byStrip = new HashMap<>();

    MissedCommands(LongSupplier clock) {
        this.clock = clock;
    }

    void keep(String strip, LastCommands commands) {
        byStrip.put(strip, new Kept(commands, clock.getAsLong()));
    }

    Optional<LastCommands> take(String strip) {
        byStrip.values().removeIf(kept -> clock.getAsLong() - kept.since() > LONGEST_RESTART.toNanos());
        return Optional.ofNullable(byStrip.remove(strip)).map(Kept::commands);
    }
}
