/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.strip.pending;

import java.time.Duration;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * Allows a strip to rise or to open, for a while. It is never stored, so nothing rises after a restart.
 *
 * @param until on the scheduler's clock
 * @param outlastsOutage whether it stays while the device does not answer
 */
@NonNullByDefault
public record Permit(long until, boolean outlastsOutage) {
    private static final Duration BEHIND_OTHER_COMMANDS = Duration.ofSeconds(25);
    private static final Duration FOR_ABSENT_MEMBERS = Duration.ofMinutes(2);

    public static Permit forCommand(long now, Duration moreTime) {
        return new Permit(now + BEHIND_OTHER_COMMANDS.plus(moreTime).toNanos(), false);
    }

    /** For a zone's power ON and the end of a hold. */
    public static Permit forZone(long now) {
        return new Permit(now + FOR_ABSENT_MEMBERS.toNanos(), true);
    }

    public Permit lastingAtLeastUntil(long time) {
        return time - until > 0 ? new Permit(time, outlastsOutage) : this;
    }

    public boolean hasExpired(long now) {
        return now - until >= 0;
    }
}
