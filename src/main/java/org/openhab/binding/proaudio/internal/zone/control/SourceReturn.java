/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.zone.control;

import java.time.Duration;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.line.Futures;
import org.openhab.binding.proaudio.internal.zone.member.Members;
import org.openhab.binding.proaudio.internal.zone.member.ZoneDevice;
import org.openhab.binding.proaudio.internal.zone.source.Sources;

/**
 * Puts back the source of a zone that stopped during an announcement, wherever its next start does not: the zone may
 * have been deleted, or have lost a member. For use on the strand of all zones.
 */
@NonNullByDefault
final class SourceReturn {
    private static final Duration BETWEEN_ATTEMPTS = Duration.ofSeconds(1);

    /** Later, someone may have put the outputs to another use. */
    private static final Duration LONGEST = Duration.ofMinutes(5);

    private final ZoneCoordinator coordinator;
    private final Members members;
    private final Sources sources;
    private final String snapshot;
    private final long since;

    SourceReturn(ZoneCoordinator coordinator, Members members, Sources sources, String snapshot) {
        this.coordinator = coordinator;
        this.members = members;
        this.sources = sources;
        this.snapshot = snapshot;
        since = coordinator.now();
    }

    void start() {
        coordinator.sourceReturns.add(this);
        tryLater();
    }

    boolean uses(ZoneDevice device) {
        return members.allDevices().contains(device);
    }

    private void tryLater() {
        if (coordinator.now() - since > LONGEST.toNanos()) {
            coordinator.sourceReturns.remove(this);
        } else {
            coordinator.schedule(BETWEEN_ATTEMPTS, () -> coordinator.command(false, this::attempt));
        }
    }

    private void attempt() {
        if (!sources.isReachable()
                || members.present().stream().anyMatch(member -> member.state().moving())) {
            tryLater();
            return;
        }
        Optional<Sources> next = coordinator.zone(members.zone.uid()).flatMap(zone -> zone.source.inCharge());
        Futures.then(
                coordinator.then(Futures.attempt(
                        () -> sources.restoreBeside(next, snapshot).thenApply(done -> this))),
                done -> coordinator.sourceReturns.remove(this),
                failure -> tryLater());
    }
}
