/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.bench;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.channels.DatagramChannel;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.openhab.binding.proaudio.sim.Loopback;
import org.openhab.binding.proaudio.testing.RealOpenhab;
import org.openhab.binding.proaudio.testing.RealThing;

/** Further amplifiers on a bridge of a real openHAB: simulators, and sockets that stay silent. Each has three items. */
final class ExtraAmplifiers implements AutoCloseable {
    private static final Map<String, String> ITEM_TYPES =
            Map.of("mute", "Switch", "volume", "Dimmer", "level", "Number");

    private final RealOpenhab openhab = new RealOpenhab();
    private final List<DatagramChannel> silentSockets = new ArrayList<>();
    private final List<RealThing> living = new ArrayList<>();
    private final List<RealThing> dead = new ArrayList<>();
    private final SimulatorProcess simulatorProcess;
    private final String bridge;

    ExtraAmplifiers(String bridge, int livingCount) throws IOException {
        this.bridge = bridge;
        simulatorProcess = new SimulatorProcess("powersoft", livingCount);
    }

    void gather(int deadCount) throws IOException {
        simulatorProcess.ports().forEach(port -> living.add(add(port)));
        for (int count = 0; count < deadCount; count++) {
            DatagramChannel socket = DatagramChannel.open();
            silentSockets.add(socket);
            dead.add(add(((InetSocketAddress) socket.bind(Loopback.anyPort()).getLocalAddress()).getPort()));
        }
        awaitStatuses();
        living.forEach(ExtraAmplifiers::link);
        dead.forEach(ExtraAmplifiers::link);
    }

    void awaitStatuses() {
        living.forEach(RealThing::awaitOnline);
        dead.forEach(thing -> thing.awaitStatus("OFFLINE", "COMMUNICATION_ERROR"));
    }

    int requests() throws IOException {
        return simulatorProcess.requests();
    }

    @Override
    public void close() throws IOException {
        try (simulatorProcess) {
            openhab.afterEach(null);
        }
        for (DatagramChannel socket : silentSockets) {
            socket.close();
        }
    }

    private RealThing add(int port) {
        return openhab.add(
                "proaudio:powersoft:bench:at" + port,
                bridge,
                Map.of(
                        "host",
                        "127.0.0.1",
                        "port",
                        port,
                        "inputs",
                        SimulatorProcess.OUTPUTS,
                        "outputs",
                        SimulatorProcess.OUTPUTS));
    }

    private static void link(RealThing thing) {
        ITEM_TYPES.forEach((id, type) -> thing.link("output-1#" + id, type, null));
    }
}
