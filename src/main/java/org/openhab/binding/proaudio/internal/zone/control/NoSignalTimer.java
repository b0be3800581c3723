/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.zone.control;

import java.time.Duration;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.transport.Scheduler;
import org.openhab.binding.proaudio.internal.zone.member.Member;
import org.openhab.binding.proaudio.internal.zone.member.ZoneMeters;

/** Switches a zone off when its meters have shown no signal for {@code offAfter}. */
@NonNullByDefault
final class NoSignalTimer {
    private final ZoneCoordinator coordinator;
    private final Zone zone;
    private Optional<Scheduler.Timer> timer = Optional.empty();
    private long period;

    NoSignalTimer(ZoneCoordinator coordinator, Zone zone) {
        this.coordinator = coordinator;
        this.zone = zone;
    }

    /** A silenced zone must play again afterwards, and a joined one is off only with the others. */
    void review(boolean isOn) {
        Optional<Duration> wait = zone.settings().offAfter();
        boolean isIdle = wait.isPresent()
                && isOn
                && zone.commandedMembers().stream()
                        .allMatch(member -> member.state().silencedBy().isEmpty())
                && !zone.isAnnouncing()
                && ZoneMeters.showNoSignal(zone.commandedMembers().stream()
                        .filter(Member::isPresent)
                        .toList());
        if (!isIdle) {
            cancel();
        } else if (timer.isEmpty()) {
            long own = period;
            timer = Optional.of(coordinator.schedule(wait.orElseThrow(), () -> {
                if (own == period) {
                    cancel();
                    zone.set(ZoneChannel.POWER.id(), Value.OFF);
                }
            }));
        }
    }

    /** A player that the zone is switched on for gets the whole time to start. */
    void restart() {
        if (timer.isPresent()) {
            cancel();
            review(true);
        }
    }

    void cancel() {
        timer.ifPresent(Scheduler.Timer::cancel);
        timer = Optional.empty();
        period++;
    }
}
