/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.sim;

import java.io.IOException;
import java.net.BindException;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Several simulators served together, each over its usual bridge. */
@NonNullByDefault
public final class Rack implements AutoCloseable {
    private static final int PORTS_TO_TRY = 100;

    private interface Placement {
        ServedDevice serve(Simulator simulator, BridgeType bridge, int index) throws IOException;
    }

    private final List<ServedDevice> devices = new ArrayList<>();

    private Rack(List<Simulator> simulators, Placement placement) throws IOException {
        try {
            for (Simulator simulator : simulators) {
                devices.add(placement.serve(simulator, usualBridge(simulator), devices.size()));
            }
        } catch (IOException | RuntimeException e) {
            close();
            throw e;
        }
    }

    /** On 127.0.0.1, each at its vendor's port or the next free one. */
    public static Rack onLocalhost(List<Simulator> simulators) throws IOException {
        return new Rack(simulators, (simulator, bridge, index) -> {
            int first = simulator.thing().port();
            for (int port = first; ; port++) {
                try {
                    return ServedDevice.start(simulator, bridge, new InetSocketAddress("127.0.0.1", port));
                } catch (BindException e) {
                    if (port == first + PORTS_TO_TRY) {
                        throw e;
                    }
                }
            }
        });
    }

    /**
     * Each at its vendor's port and an address of its own, where a scan finds it.
     *
     * @param network such as {@code 127.0.1}, for 127.0.1.1, 127.0.1.2 and so on
     */
    public static Rack onNetwork(List<Simulator> simulators, String network) throws IOException {
        if (!network.matches("127(\\.(25[0-5]|2[0-4]\\d|1?\\d?\\d)){2}")) {
            throw new IllegalArgumentException(network + " is not a loopback network such as 127.0.1");
        }
        return new Rack(
                simulators,
                (simulator, bridge, index) -> ServedDevice.start(
                        simulator,
                        bridge,
                        new InetSocketAddress(
                                network + "." + (index + 1), simulator.thing().port())));
    }

    public List<ServedDevice> devices() {
        return List.copyOf(devices);
    }

    public ServedDevice device(String thingType) {
        return devices.stream()
                .filter(device -> device.thingType().equals(thingType))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("There is no device " + thingType + "; there are "
                        + devices.stream().map(ServedDevice::thingType).toList()));
    }

    /** The matching {@code .things} file. */
    public String thingsFile() {
        Map<String, List<ServedDevice>> byBridge = devices.stream()
                .collect(Collectors.groupingBy(ServedDevice::bridgeUid, LinkedHashMap::new, Collectors.toList()));
        StringBuilder file = new StringBuilder();
        byBridge.forEach((uid, children) -> {
            ServedDevice first = children.get(0);
            file.append("Bridge %s \"%s\"%s {\n".formatted(uid, first.bridgeId(), format(first.bridgeSettings())));
            for (ServedDevice child : children) {
                file.append("    Thing %1$s %1$s \"Simulated %1$s\"%2$s\n"
                        .formatted(child.thingType(), format(child.thingSettings())));
            }
            file.append("}\n");
        });
        return file.toString();
    }

    @Override
    public void close() {
        devices.forEach(ServedDevice::close);
    }

    /** Without socat a serial device goes behind a serial server. */
    private static BridgeType usualBridge(Simulator simulator) {
        BridgeType usual = simulator.thing().bridges().get(0);
        return usual == BridgeType.SERIAL && !PtyServer.available() ? BridgeType.TCP : usual;
    }

    private static String format(Map<String, Object> settings) {
        if (settings.isEmpty()) {
            return "";
        }
        return settings.entrySet().stream()
                .map(setting -> setting.getKey() + "=" + literal(setting.getValue()))
                .collect(Collectors.joining(", ", " [ ", " ]"));
    }

    private static String literal(Object value) {
        if (value instanceof List<?> list) {
            return list.stream().map(Rack::literal).collect(Collectors.joining(","));
        }
        if (value instanceof String text) {
            return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
        }
        return value.toString();
    }
}
