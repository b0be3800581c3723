/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.model;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** When a parameter is read. */
@NonNullByDefault
public enum Polling {
    /** Every {@code refreshInterval}, whether anyone looks or not. */
    ALWAYS,
    /** Every {@code refreshInterval} while it is linked or on show. */
    WATCHED,
    /** Like {@link #WATCHED} at a fraction of the rate, for names and the like. */
    SELDOM,
    /** Every {@code meterInterval} while it is linked or on show; published only when it changes. */
    METER
}
