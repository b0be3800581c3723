/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.ashlyne;

import org.openhab.binding.proaudio.internal.driver.Driver;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.AshlyNeDriver;
import org.openhab.binding.proaudio.internal.settings.Settings;
import org.openhab.binding.proaudio.sim.ashlyne.AshlyNeModel;
import org.openhab.binding.proaudio.sim.ashlyne.AshlyNeSimulator;
import org.openhab.binding.proaudio.testing.KnownUnitContract;

class AshlyNeKnownUnitTest extends KnownUnitContract<AshlyNeSimulator> {
    @Override
    protected AshlyNeSimulator unit(int number) {
        return new AshlyNeSimulator(rig.clock(), AshlyNeModel.NE8250, number);
    }

    @Override
    protected Driver<?> driver(Settings settings) {
        return new AshlyNeDriver(settings);
    }

    @Override
    protected String setting() {
        return "macAddress";
    }

    @Override
    protected String id(int number) {
        return "00:14:AA:00:00:0" + number;
    }
}
