/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.device;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.driver.Identity;
import org.openhab.binding.proaudio.internal.model.Alarm;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.model.View;

/** Hears what happens to a device. Called on its strand, so it must not block. */
@NonNullByDefault
public interface DeviceListener {
    default void statusChanged(DeviceStatus status) {}

    /** The device has identified itself, which may have changed its catalog. Called before it goes online. */
    default void identified(Identity identity) {}

    /** The value of a watched id; it may be the same as before. */
    default void published(View view, Value value) {}

    /** As {@link #published}, for a value that was read again and has not changed. */
    default void repeated(View view, Value value) {
        published(view, value);
    }

    default void alarmChanged(Alarm alarm, boolean raised) {}

    default void optionsChanged(String parameterId) {}
}
