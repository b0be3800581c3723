/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.line;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** The order in which waiting frames go out. */
@NonNullByDefault
public enum Priority {
    /** One life check that mutes to a silent device have kept waiting for seconds, as they could for ever. */
    OVERDUE_LIFE_CHECK,
    MUTE_ON,
    /** Settles whether a device is gone or replaced, which a queue of commands to it must not put off. */
    LIFE_CHECK,
    /** A write that was worked out from a read, which grows old while other commands go out. */
    FOLLOW_UP,
    COMMAND,
    READ_BACK,
    POLL
}
