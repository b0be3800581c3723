/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.sim.ashlyne;

import java.net.InetSocketAddress;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.proaudio.sim.DatagramDevice.Sender;
import org.openhab.binding.proaudio.sim.SimClock;

/** The update server: who hears of changes, and for how long. */
@NonNullByDefault
final class Subscriptions {
    private final Map<InetSocketAddress, Lease> leases = new HashMap<>();
    private final SimClock clock;
    private final Object monitor;
    private ChronoUnit timeoutUnit = ChronoUnit.MILLIS;
    private long granted;

    private record Lease(Sender sender, long serial) {}

    Subscriptions(SimClock clock, Object monitor) {
        this.clock = clock;
        this.monitor = monitor;
    }

    void countTimeoutIn(ChronoUnit unit) {
        timeoutUnit = unit;
    }

    void subscribe(Sender sender, int port, int timeout, byte[] expiryNotice) {
        InetSocketAddress target = new InetSocketAddress(sender.address().getAddress(), port);
        Lease lease = new Lease(sender, ++granted);
        leases.put(target, lease);
        clock.schedule(timeoutUnit.getDuration().multipliedBy(timeout), () -> {
            synchronized (monitor) {
                if (leases.remove(target, lease)) {
                    sender.sendTo(target, expiryNotice);
                }
            }
        });
    }

    /** @param author the controller that made the change, which is not told; null for the front panel */
    void push(byte[] update, @Nullable Sender author) {
        leases.forEach((target, lease) -> {
            if (author == null || !author.address().equals(lease.sender().address())) {
                lease.sender().sendTo(target, update);
            }
        });
    }

    int count() {
        return leases.size();
    }

    void forget() {
        leases.clear();
    }
}
