/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.sim;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** A simulator with its server, and the things that reach it. */
@NonNullByDefault
public record ServedDevice(Simulator simulator, Server server) implements AutoCloseable {
    /** Serves on any free port of 127.0.0.1, or on a pseudo-terminal. */
    public static ServedDevice start(Simulator simulator, BridgeType bridge) throws IOException {
        return start(simulator, bridge, Loopback.anyPort());
    }

    public static ServedDevice start(Simulator simulator, BridgeType bridge, InetSocketAddress at) throws IOException {
        Server server =
                switch (bridge) {
                    case UDP -> new UdpServer((DatagramDevice) simulator, at);
                    case TCP -> new TcpServer((StreamDevice) simulator, at);
                    case SERIAL ->
                        new PtyServer(
                                (StreamDevice) simulator, simulator.thing().baudRate());
                };
        return new ServedDevice(simulator, server);
    }

    public String thingType() {
        return simulator.thing().type();
    }

    public Map<String, Object> bridgeSettings() {
        return new TreeMap<>(
                server.bridgeType() == BridgeType.UDP ? Map.of("localAddress", "127.0.0.1") : server.location());
    }

    public Map<String, Object> thingSettings() {
        Map<String, Object> settings = new TreeMap<>(simulator.thing().settings());
        if (server.bridgeType() == BridgeType.UDP) {
            settings.putAll(server.location());
        }
        return settings;
    }

    /** UDP devices share one bridge; any other has its own. */
    public String bridgeId() {
        return server.bridgeType() == BridgeType.UDP ? "simulators" : thingType() + "-link";
    }

    public String bridgeUid() {
        return "proaudio:" + server.bridgeType().id() + ":" + bridgeId();
    }

    /** The thing's id is its type. */
    public String thingUid() {
        return "proaudio:" + thingType() + ":" + bridgeId() + ":" + thingType();
    }

    @Override
    public void close() {
        server.close();
    }
}
