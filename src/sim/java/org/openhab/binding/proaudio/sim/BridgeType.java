/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.sim;

import java.util.Locale;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** The ways to reach a simulator. */
@NonNullByDefault
public enum BridgeType {
    UDP,
    TCP,
    SERIAL;

    /** The thing type id of the bridge. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
