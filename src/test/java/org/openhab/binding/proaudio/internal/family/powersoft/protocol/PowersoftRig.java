/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.powersoft.protocol;

import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.openhab.binding.proaudio.internal.model.Medium;
import org.openhab.binding.proaudio.internal.settings.Settings;
import org.openhab.binding.proaudio.sim.DatagramDevice;
import org.openhab.binding.proaudio.sim.Wire;
import org.openhab.binding.proaudio.sim.powersoft.PowersoftSimulator;
import org.openhab.binding.proaudio.testing.DeviceRig;
import org.openhab.binding.proaudio.testing.RiggedDevice;

/** A driver and a simulated four-channel amplifier, in virtual time. */
abstract class PowersoftRig {
    final DeviceRig rig = new DeviceRig();
    final PowersoftSimulator simulator = new PowersoftSimulator(rig.clock());
    PowersoftDriver driver;
    RiggedDevice amp;

    void connect() {
        connect(Map.of());
    }

    void connect(Map<String, Object> settings) {
        connect(simulator, settings);
    }

    /** Also lets the first readings pass, and forgets their requests. */
    void connect(DatagramDevice device, Map<String, Object> settings) {
        driver = new PowersoftDriver(new Settings(settings));
        amp = rig.line(device, Medium.UDP).attach(driver, settings);
        pass(1);
        wire().clearArrivals();
    }

    void pass(int seconds) {
        rig.advance(Duration.ofSeconds(seconds));
    }

    Wire wire() {
        return amp.line().connection().wire();
    }

    /** The data of each request with this command number, in hex. */
    List<String> sent(int command) {
        return wire().arrivals().stream()
                .filter(arrival -> arrival.bytes()[1] == command)
                .map(arrival -> HexFormat.of().formatHex(arrival.bytes(), 8, arrival.bytes().length - 4))
                .toList();
    }

    String shown(String id) {
        return amp.value(id).toString();
    }

    String read(String id) {
        return amp.get(id).toString();
    }

    /** The simulator, except that one command is answered with these bytes. */
    DatagramDevice answering(int command, Function<byte[], byte[]> answer) {
        return (request, sender) -> {
            if (request[1] == command) {
                sender.reply(answer.apply(request));
            } else {
                simulator.received(request, sender);
            }
        };
    }
}
