/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.ashlyne.protocol;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.driver.DriverContext;
import org.openhab.binding.proaudio.internal.driver.Exchange;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option.MacAddress;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.wire.Frames;

/** Keeps a unit pushing its changes. It never acknowledges a subscription, and forgets it when it reboots. */
@NonNullByDefault
final class UpdateLease {
    /** The document gives no unit. These values hold whether it is milliseconds or seconds. */
    private static final int TIMEOUT = 30_000;

    private static final Duration RENEWAL = Duration.ofSeconds(15);
    private static final Duration LEAST_GAP = Duration.ofSeconds(1);

    private final MacAddress mac;
    private long renewedAt;
    private boolean earlyRenewalPending;

    UpdateLease(MacAddress mac) {
        this.mac = mac;
    }

    CompletableFuture<Void> start(Exchange exchange) {
        exchange.context().later(RENEWAL, this::start);
        return renew(exchange);
    }

    /** For when the subscription has ended, or may have. */
    void renewSoon(DriverContext context, Runnable afterwards) {
        if (!earlyRenewalPending) {
            earlyRenewalPending = true;
            long wait = Math.max(0, LEAST_GAP.toNanos() - (context.nanoTime() - renewedAt));
            context.later(Duration.ofNanos(wait), exchange -> {
                earlyRenewalPending = false;
                return renew(exchange).thenRun(afterwards);
            });
        }
    }

    private CompletableFuture<Void> renew(Exchange exchange) {
        renewedAt = exchange.context().nanoTime();
        return exchange.send(Frames.subscribe(mac, TIMEOUT, exchange.localPort()));
    }
}
