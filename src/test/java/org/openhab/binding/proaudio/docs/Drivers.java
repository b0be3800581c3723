/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.docs;

import java.util.Map;
import org.openhab.binding.proaudio.internal.driver.Driver;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.AshlyNeDriver;
import org.openhab.binding.proaudio.internal.family.b3.protocol.B3Driver;
import org.openhab.binding.proaudio.internal.family.bose.protocol.EspDriver;
import org.openhab.binding.proaudio.internal.family.bose.protocol.PowerMatchDriver;
import org.openhab.binding.proaudio.internal.family.bose.protocol.PowerShareDriver;
import org.openhab.binding.proaudio.internal.family.mezzo.protocol.MezzoDriver;
import org.openhab.binding.proaudio.internal.family.powersoft.protocol.PowersoftDriver;
import org.openhab.binding.proaudio.internal.family.protea.protocol.ProteaDriver;
import org.openhab.binding.proaudio.internal.model.Medium;
import org.openhab.binding.proaudio.internal.settings.Settings;

/** Drivers without a line, for their tables. */
public final class Drivers {
    private Drivers() {}

    public static Driver<?> of(String thingType, Map<String, ?> values) {
        Settings settings = new Settings(values);
        return switch (thingType) {
            case "powersoft" -> new PowersoftDriver(settings);
            case "powersoft-mezzo" -> new MezzoDriver(settings);
            case "ashly-ne" -> new AshlyNeDriver(settings);
            case "ashly-protea" -> new ProteaDriver(settings, 0);
            case "bose-esp" -> new EspDriver(settings);
            case "bose-powermatch" -> new PowerMatchDriver(settings);
            case "bose-powershare" -> new PowerShareDriver(settings);
            case "b3-dsp" -> new B3Driver(settings, Medium.UDP, 0);
            default -> throw new AssertionError("Add the driver of " + thingType + " to " + Drivers.class);
        };
    }
}
