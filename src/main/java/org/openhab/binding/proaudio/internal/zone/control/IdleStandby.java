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
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.command.DeviceControl;
import org.openhab.binding.proaudio.internal.line.Futures;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.Role;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.strip.model.StripState;
import org.openhab.binding.proaudio.internal.transport.Scheduler;
import org.openhab.binding.proaudio.internal.zone.member.Member;
import org.openhab.binding.proaudio.internal.zone.member.ZoneDevice;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Sends an amplifier to standby once its zones have been off for long enough, and nothing else plays on it. */
@NonNullByDefault
final class IdleStandby {
    private static final Duration LOOK_AGAIN = Duration.ofSeconds(10);

    private final Logger logger = LoggerFactory.getLogger(IdleStandby.class);
    private final ZoneCoordinator coordinator;
    private final ZoneDevice amplifier;
    private Optional<Duration> wait = Optional.empty();
    private Optional<Scheduler.Timer> timer = Optional.empty();
    private long period;

    IdleStandby(ZoneCoordinator coordinator, ZoneDevice amplifier) {
        this.coordinator = coordinator;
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
        period++;
    }

    /** The longest time that its zones ask for. Empty unless all are off, one by a command, and none announces. */
    private Optional<Duration> idleTime() {
        List<Zone> zones = coordinator.zonesOn(amplifier);
        Optional<Duration> longest = zones.stream()
                .flatMap(zone -> zone.settings().standbyAfter().stream())
                .max(Comparator.naturalOrder());
        if (longest.isEmpty()
                || zones.stream().anyMatch(Zone::isAnnouncing)
                || !amplifier.value(Parameter.STANDBY).equals(Value.OFF)) {
            return Optional.empty();
        }
        return longest.filter(time ->
                members().anyMatch(member -> member.state().off()) && members().allMatch(IdleStandby::isIdle));
    }

    private Stream<Member> members() {
        return coordinator.zonesOn(amplifier).stream()
                .flatMap(zone -> zone.members().all().stream())
                .filter(member -> member.device().equals(amplifier));
    }

    /** A room that is only muted is still on. An output that no room names need only be muted. */
    private static boolean isIdle(Member member) {
        StripState state = member.state();
        boolean isOff = state.off()
                || member.ofWholeDevice()
                || member.inZone(state.level()) < member.settings().range().min();
        return isOff && !state.plays() && state.muted().orElse(false);
    }

    private void lookAfter(Duration delay) {
        long own = period;
        timer = Optional.of(coordinator.schedule(delay, () -> {
            if (own == period) {
                amplifier.control().ifPresent(device -> look(device, own));
            }
        }));
    }

    private void look(DeviceControl<?> device, long own) {
        List<String> mutes = device.catalog().parameters().stream()
                .filter(parameter -> parameter.name().equals(Role.MUTE.id())
                        && parameter.group().isOutput())
                .map(Parameter::id)
                .toList();
        CompletableFuture<Value> asleep = new CompletableFuture<>();
        device.read(mutes, LOOK_AGAIN)
                .whenComplete((read, failure) -> coordinator.command(false, () -> {
                    boolean isIdle = failure == null
                            && own == period
                            && idleTime().isPresent()
                            && members().noneMatch(member -> member.state().moving())
                            && mutes.stream().allMatch(id -> Value.ON.equals(read.get(id)));
                    Futures.forward(
                            isIdle
                                    ? device.set(Parameter.STANDBY, Value.ON)
                                    : CompletableFuture.completedFuture(Value.OFF),
                            asleep);
                }));
        Futures.then(coordinator.then(asleep), held -> lookAgain(own), failure -> {
            logger.debug("{} did not go to standby: {}", amplifier.uid(), failure.text());
            lookAgain(own);
        });
    }

    private void lookAgain(long own) {
        if (own == period) {
            lookAfter(LOOK_AGAIN);
        }
    }
}
