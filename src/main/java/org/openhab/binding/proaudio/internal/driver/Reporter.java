/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.driver;

import java.util.Collection;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.model.Alarm;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.Value;

/** Takes the values and alarms that a driver has parsed. */
@NonNullByDefault
public interface Reporter {
    /** {@link Value#UNDEFINED} where the device has no usable value. */
    void report(Parameter<?> parameter, Value value);

    /** All alarms that are active now. */
    void reportAlarms(Collection<Alarm> active);
}
