/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.docs;

import java.util.Map;
import org.openhab.binding.proaudio.faults.Subject;
import org.openhab.binding.proaudio.internal.driver.Driver;
import org.openhab.binding.proaudio.internal.settings.Settings;

/** Drivers without a line, for their tables. */
public final class Drivers {
    private Drivers() {}

    public static Driver<?> of(String thingType, Map<String, ?> values) {
        return Subject.of(thingType).fixture().driver(new Settings(values), 0);
    }
}
