/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.driver;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** What a driver knows when its write is over. */
@NonNullByDefault
public enum Delivery {
    /** Sent or acknowledged. Whether it took effect is yet to be read. */
    SENT,
    /** Taken, but a standby state or a recall may need seconds. The command ends when the device reports the value. */
    PENDING,
    /** The reply proves that the device now holds the value. */
    CONFIRMED
}
