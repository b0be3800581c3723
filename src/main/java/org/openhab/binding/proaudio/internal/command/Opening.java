/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.command;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.DoubleUnaryOperator;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.line.Futures;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.model.View;

/**
 * Switches strips of one device on: silences them, wakes the device, unmutes, and fades in. A newer command to a fader,
 * a mute or standby takes that step away, whoever gives it.
 */
@NonNullByDefault
public final class Opening {
    /** A device in standby may not answer a level. */
    private static final Duration LONGEST_WAIT_IN_STANDBY = Duration.ofSeconds(1);

    private final DeviceControl<?> device;
    private final Commands<?> commands;
    private final Duration duration;
    private final List<Part> parts = new ArrayList<>();

    private Opening(DeviceControl<?> device, Commands<?> commands, Duration duration) {
        this.device = device;
        this.commands = commands;
        this.duration = duration;
    }

    /**
     * @param goals the level for each strip; all are of one device
     * @return for each strip, its level once it has arrived
     */
    public static Map<StripControl, CompletableFuture<Value>> start(
            DeviceControl<?> device, Map<StripControl, Double> goals, Duration duration) {
        Map<StripControl, CompletableFuture<Value>> arrivals = new LinkedHashMap<>();
        goals.keySet().forEach(strip -> arrivals.put(strip, new CompletableFuture<>()));
        CompletableFuture<Void> run =
                device.withCommands(commands -> new Opening(device, commands, duration).run(goals, arrivals));
        Futures.then(run, begun -> {}, failure -> arrivals.values().forEach(one -> one.completeExceptionally(failure)));
        return arrivals;
    }

    private CompletableFuture<Void> run(
            Map<StripControl, Double> goals, Map<StripControl, CompletableFuture<Value>> arrivals) {
        Optional<View> standby = device.find(Parameter.STANDBY).filter(device.settings()::mayWrite);
        boolean mayBeAsleep = standby.filter(view ->
                        commands.isUnsettled(view.id()) || !device.value(view).equals(Value.OFF))
                .isPresent();
        arrivals.forEach(
                (strip, arrival) -> parts.add(new Part(strip, goals.getOrDefault(strip, 0.0), arrival, mayBeAsleep)));
        return standby.map(this::wake)
                .orElseGet(() -> CompletableFuture.completedFuture(Value.OFF))
                .thenRun(() -> parts.forEach(Part::open));
    }

    private CompletableFuture<Value> wake(View standby) {
        Claims.Claim claim = commands.mark(standby.id());
        CompletableFuture<Value> asleep = commands.isUnsettled(standby.id())
                ? CompletableFuture.completedFuture(Value.ON)
                : device.get(standby.id()).exceptionally(untold -> device.value(standby));
        return asleep.thenCompose(held -> !held.equals(Value.ON)
                ? CompletableFuture.completedFuture(held)
                : safeToWake().thenCompose(safe -> {
                    if (!claim.holds(standby.id()) || parts.stream().noneMatch(Part::isWanted)) {
                        throw ControlException.replaced();
                    }
                    return commands.set(standby, Value.OFF);
                }));
    }

    /** Fails if a strip is known to be open above its goal, and cannot be brought down. */
    private CompletableFuture<Void> safeToWake() {
        return CompletableFuture.allOf(parts.stream()
                .map(part -> {
                    CompletableFuture<Value> safe = new CompletableFuture<>();
                    Runnable unlessLoud = () -> {
                        if (!part.isKnownToBeLoud()) {
                            safe.complete(Value.ON);
                        }
                    };
                    commands.after(LONGEST_WAIT_IN_STANDBY, unlessLoud);
                    Futures.then(part.quiet, safe::complete, failure -> {
                        unlessLoud.run();
                        safe.completeExceptionally(ControlException.refused("Not woken, because "
                                + part.strip.group().id() + " could not be turned down: " + failure.text()));
                    });
                    return safe;
                })
                .toArray(CompletableFuture<?>[]::new));
    }

    /** One strip's share. */
    final class Part {
        private final StripControl strip;
        private final CompletableFuture<Value> arrival;
        private final boolean fromSilence;
        private final Claims.Claim muteClaim;
        private Claims.Claim gainClaim;
        private CompletableFuture<Value> quiet;
        private double goal;

        Part(StripControl strip, double goal, CompletableFuture<Value> arrival, boolean mayBeAsleep) {
            this.strip = strip;
            this.goal = strip.limit(goal);
            this.arrival = arrival;
            // Ahead of the level, which ends a fade-out and would bring its mute.
            takeOver(commands, strip.mute);
            muteClaim = commands.mark(strip.mute.id());
            fromSilence = !strip.isDeaf()
                    && (mayBeAsleep || strip.muted().orElse(true) || commands.isUnsettled(strip.mute.id()));
            quiet = turnDown();
            gainClaim = commands.mark(strip.gain.id());
            strip.opening = Optional.of(this);
        }

        /** Empty once the fade has begun, or another command has taken the fader. */
        Optional<StripControl.Move> redirect(DoubleUnaryOperator aim) {
            if (arrival.isDone() || !gainClaim.holds(strip.gain.id())) {
                return Optional.empty();
            }
            double before = goal;
            goal = strip.limit(aim.applyAsDouble(before));
            if (!fromSilence && goal < before) {
                turnDownAgain();
            }
            return Optional.of(new StripControl.Move(before, goal, arrival));
        }

        private boolean isWanted() {
            return gainClaim.holds(strip.gain.id()) || muteClaim.holds(strip.mute.id());
        }

        private boolean isKnownToBeLoud() {
            return !strip.muted().orElse(true)
                    && strip.level().filter(level -> level > goal).isPresent();
        }

        private CompletableFuture<Value> turnDown() {
            return Futures.attempt(() -> fromSilence
                    ? commands.set(strip.gain, Value.of(strip.fader().lowest()))
                    : strip.lowerAfresh(commands, goal));
        }

        private void turnDownAgain() {
            quiet = turnDown();
            gainClaim = commands.mark(strip.gain.id());
        }

        /** The queue keeps the unmute behind the level, and refuses it if that fails. */
        private void open() {
            if (quiet.isCompletedExceptionally() && gainClaim.holds(strip.gain.id())) {
                turnDownAgain();
            }
            CompletableFuture<Value> open = Futures.attempt(() -> muteClaim.holds(strip.mute.id())
                    ? commands.set(strip.mute, Value.OFF)
                    : CompletableFuture.completedFuture(Value.UNDEFINED));
            Futures.forward(open.thenCompose(held -> fadeIn()), arrival);
        }

        private CompletableFuture<Value> fadeIn() {
            if (!gainClaim.holds(strip.gain.id())) {
                throw device.status().isOnline() ? ControlException.replaced() : ControlException.disconnected();
            }
            double level = goal;
            return strip.fade(commands, held -> level, duration).thenCompose(StripControl.Move::arrival);
        }
    }

    private static <A> void takeOver(Commands<A> commands, View view) {
        commands.takeOver(commands.writable(view));
    }
}
