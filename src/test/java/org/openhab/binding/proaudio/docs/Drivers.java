/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.docs;

import java.util.Map;
import org.openhab.binding.proaudio.internal.control.Driver;
import org.openhab.binding.proaudio.internal.model.Medium;
import org.openhab.binding.proaudio.internal.model.Settings;
import org.openhab.binding.proaudio.internal.protocol.ashlyne.AshlyNeDriver;
import org.openhab.binding.proaudio.internal.protocol.b3.B3Driver;
import org.openhab.binding.proaudio.internal.protocol.controlspace.EspDriver;
import org.openhab.binding.proaudio.internal.protocol.controlspace.PowerMatchDriver;
import org.openhab.binding.proaudio.internal.protocol.powersoft.PowersoftDriver;
import org.openhab.binding.proaudio.internal.protocol.protea.ProteaDriver;

/** Drivers without a line, for their tables. */
final class Drivers {
    private Drivers() {}

    static Driver<?> of(String thingType, Map<String, ?> values) {
        Settings settings = new Settings(values);
        return switch (thingType) {
            case "powersoft" -> new PowersoftDriver(settings);
            case "ashly-ne" -> new AshlyNeDriver(settings);
            case "ashly-protea" -> new ProteaDriver(settings, 0);
            case "bose-esp" -> new EspDriver(settings);
            case "bose-powermatch" -> new PowerMatchDriver(settings);
            case "b3-dsp" -> new B3Driver(settings, Medium.UDP, 0);
            default -> throw new AssertionError("Add the driver of " + thingType + " to " + Drivers.class);
        };
    }
}
