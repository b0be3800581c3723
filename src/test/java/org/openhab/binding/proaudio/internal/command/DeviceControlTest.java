/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.command;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.openhab.binding.proaudio.internal.device.DeviceSettings;
import org.openhab.binding.proaudio.internal.driver.Identity;
import org.openhab.binding.proaudio.internal.settings.Settings;
import org.openhab.binding.proaudio.testing.ToyDriver;
import org.openhab.binding.proaudio.testing.ToyRig;

class DeviceControlTest extends ToyRig {
    @Test
    void handsOnWhatItWasGivenEvenIfABusyLineHasLetItDoNothingYet() {
        ToyDriver driver = new ToyDriver(SLOW);
        DeviceSettings settings = DeviceSettings.read(new Settings(Map.of()), Map.of(), driver);
        DeviceControl<?> control = new DeviceControl<>(line.line(), driver, settings, Identity.UNKNOWN);
        DeviceControl.Memory given = new DeviceControl.Memory(
                Map.of(GAIN, -23.0), Map.of(MUTE, line.line().nanoTime()));
        List<DeviceControl.Memory> handedOn = new ArrayList<>();

        line.line().execute(() -> {
            control.recall(given, levels -> {});
            handedOn.add(control.memory());
        });
        handedOn.add(control.memory());
        control.start();
        seconds(2);

        assertEquals(List.of(given, given), handedOn);
        assertEquals(Map.of(), control.memory().owedMutes());
    }
}
