/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.control;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.model.Catalog;

/** What commands need of the device that they go to. For use on the strand. */
@NonNullByDefault
interface Target<A> {
    Driver<A> driver();

    Catalog<A> catalog();

    boolean isOnline();

    DeviceExchange open(Priority priority);

    Countdown countdown();

    long nanoTime();

    /** A recall may have changed anything, so reads under way are stale and new ones are due. */
    void everythingChanged();
}
