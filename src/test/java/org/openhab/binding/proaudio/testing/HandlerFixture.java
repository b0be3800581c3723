/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.openhab.binding.proaudio.testing.Eventually.eventually;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.openhab.binding.proaudio.internal.ProAudioHandlerFactory;
import org.openhab.binding.proaudio.internal.family.powersoft.PowersoftHandler;
import org.openhab.binding.proaudio.sim.BridgeType;
import org.openhab.binding.proaudio.sim.ServedDevice;
import org.openhab.binding.proaudio.sim.SimClock;
import org.openhab.binding.proaudio.sim.Wire;
import org.openhab.binding.proaudio.sim.powersoft.PowersoftSimulator;
import org.openhab.core.config.core.Configuration;
import org.openhab.core.library.types.DecimalType;
import org.openhab.core.thing.ThingStatus;
import org.openhab.core.thing.ThingStatusDetail;

/** The handlers, with a simulated four-channel Powersoft amplifier standing for any device. */
public abstract class HandlerFixture {
    @RegisterExtension
    protected final TestHost host = new TestHost(ProAudioHandlerFactory.class);

    @RegisterExtension
    protected final Log log = new Log();

    protected final PowersoftSimulator simulator = new PowersoftSimulator(SimClock.system());
    protected ServedDevice served;
    protected TestThing amp;

    protected static DecimalType decibels(double level) {
        return new DecimalType(level);
    }

    protected TestThing connect(Map<String, ?> settings) throws IOException {
        return add(settings).awaitOnline();
    }

    protected TestThing add(Map<String, ?> settings) throws IOException {
        amp = host.add(served(), settings);
        return amp;
    }

    protected ServedDevice served() throws IOException {
        if (served == null) {
            served = host.serve(simulator, BridgeType.UDP);
        }
        return served;
    }

    protected Wire wire() {
        return served.server().wire();
    }

    /** How many requests with this command number have been sent. */
    protected long requests(int command) {
        return wire().arrivals().stream()
                .filter(arrival -> arrival.bytes()[1] == command)
                .count();
    }

    /** Waits until the commands given so far have had their turn, by sending one more. */
    protected void settle() {
        amp.handler(PowersoftHandler.class)
                .device()
                .orElseThrow()
                .set("input-4#mute", "ON")
                .join();
    }

    protected void awaitGain(String strip, double level) {
        eventually(() -> assertEquals(level, simulator.gain(strip), strip));
    }

    protected void assertNoGainWritten() {
        settle();
        assertEquals(Double.NEGATIVE_INFINITY, simulator.audit().loudestGain());
    }

    protected void configureChannel(String id, Map<String, Object> settings) {
        amp.editChannel(id, channel -> channel.withConfiguration(new Configuration(settings)));
    }

    protected String awaitConfigurationError() {
        return amp.awaitStatus(ThingStatus.OFFLINE, ThingStatusDetail.CONFIGURATION_ERROR);
    }

    protected List<String> options(String id) {
        return amp.description(id).getOptions().stream()
                .map(option -> option.getValue() + " " + option.getLabel())
                .toList();
    }
}
