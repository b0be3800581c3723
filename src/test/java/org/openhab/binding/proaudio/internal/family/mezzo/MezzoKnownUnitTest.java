/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.mezzo;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.driver.Driver;
import org.openhab.binding.proaudio.internal.driver.Identity;
import org.openhab.binding.proaudio.internal.family.mezzo.protocol.MezzoDriver;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.settings.Settings;
import org.openhab.binding.proaudio.sim.mezzo.MezzoSimulator;
import org.openhab.binding.proaudio.testing.KnownUnitContract;
import org.openhab.binding.proaudio.testing.RiggedDevice;

class MezzoKnownUnitTest extends KnownUnitContract<MezzoSimulator> {
    @Override
    protected MezzoSimulator unit(int number) {
        return new MezzoSimulator(rig.clock(), "DMZO324", 4, id(number));
    }

    @Override
    protected Driver<?> driver(Settings settings) {
        return new MezzoDriver(settings);
    }

    @Override
    protected String setting() {
        return "serialNumber";
    }

    @Override
    protected String id(int number) {
        return "M0070" + number;
    }

    @Test
    void theFirstPollNoticesAStrangerAndPublishesNothingOfIt() {
        start(Map.of(), Identity.UNKNOWN);
        device.watch("output-1#gain");
        pass(1);
        atTheAddress = stranger;
        pass(2);
        assertNamesBoth();
        assertFalse(device.published().contains(new RiggedDevice.Published("output-1#gain", Value.of(-45))));
    }

    @Test
    void aStrangerThatRefusesToTellItsNumberGetsNoCommand() {
        start(Map.of(), Identity.UNKNOWN);
        stranger.refuse(0x14, 16);
        atTheAddress = stranger;
        assertThrows(ControlException.class, () -> device.set("output-1#gain", "-3"));
        pass(20);
        assertTrue(device.status().details().toString().contains("does not tell its serial number"));
        assertUntouched();
    }
}
