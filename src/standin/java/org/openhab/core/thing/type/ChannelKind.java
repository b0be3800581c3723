/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.core.thing.type;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** Whether a channel holds a state or fires events. */
@NonNullByDefault
public enum ChannelKind {
    STATE,
    TRIGGER
}
