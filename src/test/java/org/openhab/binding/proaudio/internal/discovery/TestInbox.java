/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.discovery;

import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.openhab.binding.proaudio.demo.host.Proxies;
import org.openhab.binding.proaudio.testing.Scans;
import org.openhab.binding.proaudio.testing.TestHost;
import org.openhab.core.config.discovery.DiscoveryListener;
import org.openhab.core.config.discovery.DiscoveryResult;
import org.openhab.core.config.discovery.DiscoveryService;
import org.openhab.core.thing.ThingUID;

/** Follows a discovery service from scan to scan, as openHAB's inbox does. */
final class TestInbox {
    private final Map<String, DiscoveryResult> entries = new ConcurrentHashMap<>();
    private final DiscoveryService service;

    TestInbox(TestHost host) {
        service = host.component(ProAudioDiscoveryService.class);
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
