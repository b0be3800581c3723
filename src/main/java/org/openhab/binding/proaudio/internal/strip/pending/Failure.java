/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.strip.pending;

import java.time.Duration;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.model.Parameter;

/** A level or a recall that did not come about. An unmute that was meant to follow it would open at the wrong level.
 *
 * @param level in dB, if a later write to it makes up for the failure
 */
@NonNullByDefault
public record Failure(Parameter<?> parameter, long time, Optional<Double> level, String cause) {

    private static final Duration HOLDS_BACK = Duration.ofSeconds(10);

    public Failure(Parameter<?> parameter, long time, String cause) {
        this(parameter, time, Optional.empty(), cause);
    }

    public boolean blocksUnmuteAskedAt(long askedAt) {
        return askedAt - time < HOLDS_BACK.toNanos();
    }

    public ControlException asRefusal() {
        return ControlException.refused(
                "Not unmuted, because the change of " + parameter.id() + " before it failed: " + cause);
    }
}
