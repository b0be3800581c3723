/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.handler;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.openhab.binding.proaudio.sim.BridgeType;
import org.openhab.binding.proaudio.sim.ServedDevice;
import org.openhab.binding.proaudio.sim.SimClock;
import org.openhab.binding.proaudio.sim.powersoft.PowersoftSimulator;
import org.openhab.binding.proaudio.testing.TestHost;
import org.openhab.binding.proaudio.testing.TestThing;
import org.openhab.core.library.types.QuantityType;
import org.openhab.core.library.unit.Units;
import org.openhab.core.types.StateDescription;

/** The handlers, with a simulated four-channel Powersoft amplifier standing for any device. */
abstract class HandlerFixture {
    @RegisterExtension
    final TestHost host = new TestHost(ProAudioHandlerFactory.class);

    final PowersoftSimulator simulator = new PowersoftSimulator(SimClock.system());
    ServedDevice served;
    TestThing amp;

    static QuantityType<?> decibels(double level) {
        return new QuantityType<>(level, Units.DECIBEL);
    }

    TestThing connect(Map<String, ?> settings) throws IOException {
        return add(settings).awaitOnline();
    }

    TestThing add(Map<String, ?> settings) throws IOException {
        amp = host.add(served(), settings);
        return amp;
    }

    ServedDevice served() throws IOException {
        if (served == null) {
            served = host.serve(simulator, BridgeType.UDP);
        }
        return served;
    }

    StateDescription description(String id) {
        host.component(StateDescriptions.class);
        return amp.description(id);
    }

    List<String> options(String id) {
        return description(id).getOptions().stream()
                .map(option -> option.getValue() + " " + option.getLabel())
                .toList();
    }
}
