/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.zone.control;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.zone.member.ZoneDevice;

/**
 * Ends the announcements that use a device whose thing is about to stop, since nothing could end them afterwards. For
 * use on the strand of all zones.
 */
@NonNullByDefault
final class DeviceStop {
    private static final Duration LOOK_AGAIN = Duration.ofMillis(20);

    private final ZoneCoordinator coordinator;
    private final ZoneDevice device;
    private final CompletableFuture<Boolean> ready;

    /** @param ready is completed once each source is back; whoever waits may complete it sooner */
    DeviceStop(ZoneCoordinator coordinator, ZoneDevice device, CompletableFuture<Boolean> ready) {
        this.coordinator = coordinator;
        this.device = device;
        this.ready = ready;
    }

    void review() {
        if (ready.isDone()) {
            return;
        }
        List<Zone> announcing = coordinator.zonesOn(device).stream()
                .filter(zone -> coordinator.announcements.contains(zone.announcement))
                .toList();
        announcing.forEach(zone -> zone.announcement.abandon());
        boolean isSwitched = coordinator.sourceReturns.stream().anyMatch(pending -> pending.uses(device))
                || coordinator.zonesOn(device).stream().anyMatch(zone -> zone.isRunning() && zone.source.isLent());
        if (device.isOnline() && (isSwitched || !announcing.isEmpty())) {
            coordinator.schedule(LOOK_AGAIN, this::review);
        } else {
            ready.complete(true);
        }
    }
}
