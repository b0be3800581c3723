/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.testing;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.openhab.binding.proaudio.demo.host.Proxies;
import org.openhab.core.config.discovery.DiscoveryListener;
import org.openhab.core.config.discovery.DiscoveryResult;
import org.openhab.core.config.discovery.DiscoveryService;
import org.openhab.core.config.discovery.ScanListener;

/** Runs a discovery service as the inbox does. */
public final class Scans {
    private Scans() {}

    /** Returns what was found when the scan has ended; an error that it reports is the cause of the exception. */
    public static List<DiscoveryResult> scan(DiscoveryService service)
            throws ExecutionException, InterruptedException, TimeoutException {
        List<DiscoveryResult> results = new CopyOnWriteArrayList<>();
        // A proxy, because the interface differs between openHAB 4.3 and 5.x.
        DiscoveryListener inbox = Proxies.of(DiscoveryListener.class, (proxy, method, arguments) -> {
            if (method.getName().equals("thingDiscovered")) {
                results.add((DiscoveryResult) arguments[1]);
            }
            return null;
        });
        CompletableFuture<Void> end = new CompletableFuture<>();
        service.addDiscoveryListener(inbox);
        try {
            service.startScan(new ScanListener() {
                @Override
                public void onFinished() {
                    end.complete(null);
                }

                @Override
                public void onErrorOccurred(Exception cause) {
                    end.completeExceptionally(cause);
                }
            });
            end.get(service.getScanTimeout() + 30L, TimeUnit.SECONDS);
            return List.copyOf(results);
        } finally {
            service.removeDiscoveryListener(inbox);
        }
    }
}
