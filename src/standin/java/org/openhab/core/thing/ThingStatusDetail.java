/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.core.thing;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** The reason for a status. */
@NonNullByDefault
public enum ThingStatusDetail {
    NONE,
    COMMUNICATION_ERROR,
    CONFIGURATION_ERROR,
    BRIDGE_OFFLINE,
    BRIDGE_UNINITIALIZED,
    DISABLED
}
