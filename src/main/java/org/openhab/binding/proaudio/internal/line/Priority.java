/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.line;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** The order in which waiting frames go out. */
@NonNullByDefault
public enum Priority {
    /** A ping that has waited for seconds behind resent mutes. Otherwise a silent device would never go offline. */
    OVERDUE_LIFE_CHECK,
    MUTE_ON,
    /** A ping or a check of the unit's id. It goes before commands, so that a full queue cannot delay it. */
    LIFE_CHECK,
    /** A write built from a read just made. It goes before other commands, so that the read stays fresh. */
    FOLLOW_UP,
    COMMAND,
    READ_BACK,
    POLL
}
