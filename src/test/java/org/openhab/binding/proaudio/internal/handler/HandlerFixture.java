/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.handler;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.openhab.binding.proaudio.testing.Eventually.eventually;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.openhab.binding.proaudio.sim.BridgeType;
import org.openhab.binding.proaudio.sim.ServedDevice;
import org.openhab.binding.proaudio.sim.SimClock;
import org.openhab.binding.proaudio.sim.Wire;
import org.openhab.binding.proaudio.sim.powersoft.PowersoftSimulator;
import org.openhab.binding.proaudio.testing.Log;
import org.openhab.binding.proaudio.testing.TestHost;
import org.openhab.binding.proaudio.testing.TestThing;
import org.openhab.core.config.core.Configuration;
import org.openhab.core.library.types.DecimalType;
import org.openhab.core.thing.ThingStatus;
import org.openhab.core.thing.ThingStatusDetail;

/** The handlers, with a simulated four-channel Powersoft amplifier standing for any device. */
abstract class HandlerFixture {
    @RegisterExtension
    final TestHost host = new TestHost(ProAudioHandlerFactory.class);

    @RegisterExtension
    final Log log = new Log();

    final PowersoftSimulator simulator = new PowersoftSimulator(SimClock.system());
    ServedDevice served;
    TestThing amp;

    static DecimalType decibels(double level) {
        return new DecimalType(level);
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

    Wire wire() {
        return served.server().wire();
    }

    /** How many requests with this command number have been sent. */
    long requests(int command) {
        return wire().arrivals().stream()
                .filter(arrival -> arrival.bytes()[1] == command)
                .count();
    }

    /** Waits until the commands given so far have had their turn, by sending one more. */
    void settle() {
        amp.handler(PowersoftHandler.class)
                .device()
                .orElseThrow()
                .set("input-4#mute", "OFF")
                .join();
    }

    void awaitGain(String strip, double level) {
        eventually(() -> assertEquals(level, simulator.gain(strip), strip));
    }

    void assertNoGainWritten() {
        settle();
        assertEquals(Double.NEGATIVE_INFINITY, simulator.audit().loudestGain());
    }

    void configureChannel(String id, Map<String, Object> settings) {
        amp.editChannel(id, channel -> channel.withConfiguration(new Configuration(settings)));
    }

    String awaitConfigurationError() {
        return amp.awaitStatus(ThingStatus.OFFLINE, ThingStatusDetail.CONFIGURATION_ERROR);
    }

    List<String> options(String id) {
        return amp.description(id).getOptions().stream()
                .map(option -> option.getValue() + " " + option.getLabel())
                .toList();
    }
}
