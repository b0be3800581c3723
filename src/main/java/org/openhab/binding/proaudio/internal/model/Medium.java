/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.model;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** What carries a device's bytes. Only UDP keeps frames apart. */
@NonNullByDefault
public enum Medium {
    UDP,
    TCP,
    SERIAL
}
