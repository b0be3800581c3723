/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.testing;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import org.openhab.binding.proaudio.sim.BridgeType;
import org.openhab.binding.proaudio.sim.ServedDevice;
import org.openhab.binding.proaudio.sim.Simulator;

/** A /24 in 127.0.0.0/8, where simulators sit at their vendors' ports. It is random, so that test runs can overlap. */
public final class LoopbackNetwork implements AutoCloseable {
    private final String prefix = "127." + ThreadLocalRandom.current().nextInt(100, 250) + "."
            + ThreadLocalRandom.current().nextInt(256) + ".";
    private final List<ServedDevice> devices = new ArrayList<>();

    /** The first three numbers of its addresses. */
    public String name() {
        return prefix.substring(0, prefix.length() - 1);
    }

    public String range() {
        return prefix + "0/24";
    }

    public String address(int host) {
        return prefix + host;
    }

    /** The id that a scan gives a device without a serial number. */
    public String id(int host) {
        return address(host).replace('.', '-');
    }

    public ServedDevice serve(Simulator simulator, int host) throws IOException {
        return serve(
                simulator,
                simulator.thing().bridges().get(0),
                host,
                simulator.thing().port());
    }

    public ServedDevice serve(Simulator simulator, BridgeType bridge, int host, int port) throws IOException {
        Tool.requireFor(bridge);
        ServedDevice device = ServedDevice.start(simulator, bridge, new InetSocketAddress(address(host), port));
        devices.add(device);
        return device;
    }

    @Override
    public void close() {
        devices.forEach(ServedDevice::close);
    }
}
