/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.powersoft;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.driver.Driver;
import org.openhab.binding.proaudio.internal.driver.Identity;
import org.openhab.binding.proaudio.internal.family.powersoft.protocol.PowersoftDriver;
import org.openhab.binding.proaudio.internal.settings.Settings;
import org.openhab.binding.proaudio.sim.powersoft.PowersoftSimulator;
import org.openhab.binding.proaudio.testing.KnownUnitContract;

class PowersoftKnownUnitTest extends KnownUnitContract<PowersoftSimulator> {
    private static final int INFO = 11;

    @Override
    protected PowersoftSimulator unit(int number) {
        return new PowersoftSimulator(rig.clock(), 4, id(number));
    }

    @Override
    protected Driver<?> driver(Settings settings) {
        return new PowersoftDriver(settings);
    }

    @Override
    protected String setting() {
        return "serialNumber";
    }

    @Override
    protected String id(int number) {
        return "X0070" + number;
    }

    @Test
    void aStrangerThatTellsNoNumberGetsNoCommand() {
        start(Map.of(), Identity.UNKNOWN);
        stranger.ignore(INFO);
        atTheAddress = stranger;

        assertThrows(ControlException.class, () -> device.set("output-1#gain", "-3"));
        pass(20);

        assertFalse(device.status().isOnline());
        assertTrue(device.status().details().toString().contains("does not tell its serial number"));
        assertUntouched();
    }

    @Test
    void aModelThatNeverToldItsNumberIsControlled() {
        own.ignore(INFO);
        start(Map.of(), Identity.UNKNOWN);

        assertControls(own);
    }
}
