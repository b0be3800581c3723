/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.core;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** What is known of the running openHAB. */
@NonNullByDefault
public class OpenHAB {
    public static String getVersion() {
        return "stand-in";
    }
}
