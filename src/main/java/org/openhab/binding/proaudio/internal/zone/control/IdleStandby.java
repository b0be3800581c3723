/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.zone.control;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.command.DeviceControl;
import org.openhab.binding.proaudio.internal.line.Futures;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.Role;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.transport.Scheduler;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Sends an amplifier to standby once its zones have been off for long enough, and nothing else plays on it. */
@NonNullByDefault
final class IdleStandby {
    private static final Duration LOOK_AGAIN = Duration.ofSeconds(10);

    private final Logger logger = LoggerFactory.getLogger(IdleStandby.class);
    private final House house;
    private final Amplifier amplifier;
    private Optional<Duration> wait = Optional.empty();
    private Optional<Scheduler.Timer> timer = Optional.empty();
    private long spell;

    IdleStandby(House house, Amplifier amplifier) {
        this.house = house;
        this.amplifier = amplifier;
    }

    /** Starts the time anew whenever the amplifier has not been idle, so also after someone has woken it. */
    void review() {
        Optional<Duration> now = idleTime();
        if (!now.equals(wait)) {
            cancel();
            wait = now;
            now.ifPresent(this::lookAfter);
        }
    }

    void cancel() {
        timer.ifPresent(Scheduler.Timer::cancel);
        spell++;
    }

    /** The longest time that its zones ask for. Empty unless all are off, and one was switched off by a command. */
    private Optional<Duration> idleTime() {
        List<Zone> zones = house.zones().stream()
                .filter(zone -> amplifier.strips().stream().anyMatch(zone.roster::has))
                .toList();
        boolean isIdle = amplifier.value(Parameter.STANDBY).equals(Value.OFF)
                && zones.stream().anyMatch(zone -> zone.commands.wasSwitchedOff())
                && zones.stream().allMatch(zone -> zone.state.power().equals(Value.OFF))
                && amplifier.strips().stream()
                        .allMatch(strip -> !strip.isMoving() && strip.muted().orElse(false));
        return zones.stream()
                .filter(zone -> isIdle)
                .flatMap(zone -> zone.settings.standbyAfter().stream())
                .max(Comparator.naturalOrder());
    }

    private void lookAfter(Duration delay) {
        long own = spell;
        timer = Optional.of(house.schedule(delay, () -> {
            if (own == spell) {
                amplifier.device().ifPresent(device -> look(device, own));
            }
        }));
    }

    private void look(DeviceControl<?> device, long own) {
        List<String> mutes = device.catalog().parameters().stream()
                .filter(parameter -> parameter.name().equals(Role.MUTE.id()) && Amplifier.isOutput(parameter.group()))
                .map(Parameter::group)
                .map(group -> group.id() + "#" + Role.MUTE.id())
                .toList();
        CompletableFuture<Value> asleep = house.then(device.read(mutes, LOOK_AGAIN))
                .thenCompose(read -> own == spell
                                && idleTime().isPresent()
                                && mutes.stream().allMatch(id -> Value.ON.equals(read.get(id)))
                        ? device.set(Parameter.STANDBY, Value.ON)
                        : CompletableFuture.completedFuture(Value.OFF));
        Futures.then(house.then(asleep), held -> lookAgain(own), failure -> {
            logger.debug("{} did not go to standby: {}", amplifier.uid, failure.text());
            lookAgain(own);
        });
    }

    private void lookAgain(long own) {
        if (own == spell) {
            lookAfter(LOOK_AGAIN);
        }
    }
}
