/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.transport.udp;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.transport.Connection;

/** Which connections hear a datagram, by where it came from. Used on the loop only. */
@NonNullByDefault
final class UdpRoutes {
    private final Map<InetSocketAddress, List<Connection.Listener>> byPort = new HashMap<>();
    private final Map<InetAddress, List<Connection.Listener>> byHost = new HashMap<>();

    void add(InetSocketAddress peer, Connection.Listener listener) {
        byPort.computeIfAbsent(peer, key -> new ArrayList<>()).add(listener);
        byHost.computeIfAbsent(peer.getAddress(), key -> new ArrayList<>()).add(listener);
    }

    void remove(InetSocketAddress peer, Connection.Listener listener) {
        remove(byPort, peer, listener);
        remove(byHost, peer.getAddress(), listener);
    }

    /** Some devices answer from another port than they listen on. Datagrams from unknown addresses are dropped. */
    void deliver(InetSocketAddress source, byte[] datagram) {
        List<Connection.Listener> listeners = byPort.get(source);
        if (listeners == null) {
            listeners = byHost.getOrDefault(source.getAddress(), List.of());
        }
        for (int left = listeners.size() - 1; left >= 0; left--) {
            listeners.get(left).received(left == 0 ? datagram : datagram.clone());
        }
    }

    private static <K> void remove(Map<K, List<Connection.Listener>> routes, K key, Connection.Listener listener) {
        List<Connection.Listener> listeners = routes.get(key);
        if (listeners != null && listeners.remove(listener) && listeners.isEmpty()) {
            routes.remove(key);
        }
    }
}
