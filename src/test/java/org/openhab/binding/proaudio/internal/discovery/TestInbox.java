/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.discovery;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.openhab.binding.proaudio.demo.host.Proxies;
import org.openhab.binding.proaudio.internal.handler.AddonSettings;
import org.openhab.binding.proaudio.internal.handler.HandlerContext;
import org.openhab.binding.proaudio.testing.Scans;
import org.openhab.binding.proaudio.testing.TestHost;
import org.openhab.core.config.discovery.DiscoveryListener;
import org.openhab.core.config.discovery.DiscoveryResult;
import org.openhab.core.config.discovery.DiscoveryService;
import org.openhab.core.config.discovery.inbox.Inbox;
import org.openhab.core.net.NetworkAddressService;
import org.openhab.core.thing.ThingRegistry;
import org.openhab.core.thing.ThingUID;

/** Follows a discovery service from scan to scan, as openHAB's inbox does. */
final class TestInbox {
    private final Map<String, DiscoveryResult> entries = new ConcurrentHashMap<>();
    private final TestHost host;
    private DiscoveryService service;

    TestInbox(TestHost host) {
        this.host = host;
        connect();
    }

    /** The entries outlast the binding, as openHAB stores them. */
    void restart() {
        host.restart();
        connect();
    }

    void add(DiscoveryResult entry) {
        entries.put(entry.getThingUID().getAsString(), entry);
    }

    private void connect() {
        service = new ProAudioDiscoveryService(
                host.component(HandlerContext.class),
                host.component(ThingRegistry.class),
                host.component(NetworkAddressService.class),
                host.component(AddonSettings.class),
                Proxies.of(Inbox.class, (proxy, method, arguments) -> List.copyOf(entries.values())));
        service.addDiscoveryListener(Proxies.of(DiscoveryListener.class, (proxy, method, arguments) -> {
            if (arguments[1] instanceof DiscoveryResult result) {
                entries.put(result.getThingUID().getAsString(), result);
            } else if (arguments[1] instanceof ThingUID removed) {
                entries.remove(removed.getAsString());
            }
            return null;
        }));
    }

    DiscoveryService service() {
        return service;
    }

    /** Returns the UIDs of all entries. */
    Set<String> scan() throws Exception {
        Scans.scan(service);
        return uids();
    }

    Set<String> uids() {
        return Set.copyOf(entries.keySet());
    }

    DiscoveryResult entry(String uid) {
        return entries.get(uid);
    }
}
