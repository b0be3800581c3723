/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.command;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.line.Futures;
import org.openhab.binding.proaudio.internal.model.Fader;
import org.openhab.binding.proaudio.internal.model.Group;
import org.openhab.binding.proaudio.internal.model.Role;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.model.ValueException;
import org.openhab.binding.proaudio.internal.model.View;

/**
 * One fader with its mute, as a zone moves it. Callable from any thread. Levels are in dB, and are rounded and capped
 * like any other. A level for a strip that {@link Opening} has yet to fade in becomes the goal of that fade.
 */
@NonNullByDefault
public final class StripControl {
    /** A fade that has begun. */
    public record Move(double from, double to, CompletableFuture<Value> arrival) {}

    public static final Duration ON_AND_PERCENTAGE = Commands.ON_AND_PERCENTAGE;

    /** How long a mute waits for a fade-out that is late. */
    private static final Duration GRACE = Duration.ofSeconds(2);

    final DeviceControl<?> device;
    final View gain;
    final View mute;
    private final Fader fader;

    /** On the strand only. */
    Optional<Opening.Part> opening = Optional.empty();

    private StripControl(DeviceControl<?> device, View gain, View mute, Fader fader) {
        this.device = device;
        this.gain = gain;
        this.mute = mute;
        this.fader = fader;
    }

    /** Empty unless the group has a gain and a mute that may be written. */
    public static Optional<StripControl> of(DeviceControl<?> device, String group) {
        Optional<View> gain = writable(device, group, Role.GAIN);
        Optional<View> mute = writable(device, group, Role.MUTE);
        return gain.isPresent() && mute.isPresent() && gain.get().scale() instanceof Fader fader
                ? Optional.of(new StripControl(device, gain.get(), mute.get(), fader))
                : Optional.empty();
    }

    public static List<StripControl> all(DeviceControl<?> device) {
        return device.catalog().parameters().stream()
                .map(parameter -> parameter.group().id())
                .distinct()
                .flatMap(group -> of(device, group).stream())
                .toList();
    }

    /** Whether both move the same fader of the same run of a device. */
    public boolean isSameAs(StripControl other) {
        return device.equals(other.device)
                && gain.id().equals(other.gain.id())
                && fader.describe().equals(other.fader.describe());
    }

    public boolean isOf(DeviceControl<?> candidate) {
        return device.equals(candidate);
    }

    public Group group() {
        return gain.parameter().group();
    }

    public Fader fader() {
        return fader;
    }

    /** The level that the fader would take when asked for this one. Minus infinity is its lowest. */
    public double limit(double decibels) {
        double inRange =
                Math.min(Math.max(decibels, fader.lowest()), fader.steps().max());
        try {
            return device.settings().rangeOf(gain.parameter()).limit(fader, inRange);
        } catch (ValueException capIsBelowTheFader) {
            return fader.lowest();
        }
    }

    /** The last known level. */
    public Optional<Double> level() {
        return device.value(gain) instanceof Value.Amount level ? Optional.of(level.number()) : Optional.empty();
    }

    /** The last known mute. */
    public Optional<Boolean> muted() {
        return device.value(mute) instanceof Value.Flag flag ? Optional.of(flag.on()) : Optional.empty();
    }

    /** Where ON to the strip's own volume would take it. */
    public Optional<Double> returnLevel() {
        return device.returnLevel(gain.parameter());
    }

    /** Whether the device would ignore a level now, because the strip is muted. */
    public boolean isDeaf() {
        return device.ignoresWhileMuted(gain.parameter()) && muted().orElse(true);
    }

    public CompletableFuture<Value> set(double decibels) {
        return device.withCommands(commands -> redirect(goal -> decibels)
                .map(Move::arrival)
                .orElseGet(() -> commands.set(gain, Value.of(limit(decibels)))));
    }

    /** For a volume's ON: any level within {@link #ON_AND_PERCENTAGE} takes its place. */
    public CompletableFuture<Value> setLikeOn(double decibels) {
        return device.withCommands(commands ->
                redirect(goal -> decibels).map(Move::arrival).orElseGet(() -> setLikeOn(commands, decibels)));
    }

    /** Moves from a fresh read, under the rules for INCREASE and DECREASE. */
    public CompletableFuture<Value> step(boolean up, DoubleUnaryOperator step) {
        return device.withCommands(
                commands -> redirect(step).map(Move::arrival).orElseGet(() -> commands.move(gain, up, step)));
    }

    /** Writes only if a fresh read finds the fader above that level. */
    public CompletableFuture<Value> lower(double decibels) {
        return device.withCommands(commands -> redirect(goal -> Math.min(goal, decibels))
                .map(Move::arrival)
                .orElseGet(() -> lower(commands, decibels)));
    }

    /** @param aim gives the goal from a fresh read; is called on the device's strand */
    public CompletableFuture<Move> fade(DoubleUnaryOperator aim, Duration duration) {
        return device.withCommands(commands ->
                redirect(aim).map(CompletableFuture::completedFuture).orElseGet(() -> fade(commands, aim, duration)));
    }

    public CompletableFuture<Value> mute(boolean on) {
        return device.set(mute.id(), Value.of(on));
    }

    /** Fades to the lowest level and mutes. Whatever ends the fade brings the mute, unless it is overruled. */
    public CompletableFuture<Value> fadeOut(Duration duration) {
        return device.withCommands(commands -> fadeOut(commands, duration));
    }

    /** Counts a level as failed that never got here, so that an unmute behind it is held back. */
    public void levelWasRefused() {
        device.republish(gain.id());
    }

    <A> CompletableFuture<Value> lowerAfresh(Commands<A> commands, double decibels) {
        return commands.lowerAfresh(commands.writable(gain), Value.of(limit(decibels)));
    }

    private <A> CompletableFuture<Value> lower(Commands<A> commands, double decibels) {
        return commands.lower(commands.writable(gain), Value.of(limit(decibels)));
    }

    <A> CompletableFuture<Move> fade(Commands<A> commands, DoubleUnaryOperator aim, Duration duration) {
        UnaryOperator<Value> goal = held -> {
            double wanted = aim.applyAsDouble(held.asDouble());
            double level = limit(wanted);
            // A device can hold less than its lowest step, or tell off as that step. A fall must not raise it.
            return wanted <= held.asDouble() && Math.max(level, fader.afterOff()) >= held.asDouble()
                    ? held
                    : Value.of(level);
        };
        return commands.fade(commands.writable(gain), goal, duration)
                .thenApply(fade -> new Move(fade.origin(), fade.target().asDouble(), fade.arrival()));
    }

    private <A> CompletableFuture<Value> setLikeOn(Commands<A> commands, double decibels) {
        return commands.setLikeOn(commands.writable(gain), Value.of(limit(decibels)));
    }

    private <A> CompletableFuture<Value> fadeOut(Commands<A> commands, Duration duration) {
        boolean isMuted = muted().orElse(false);
        CompletableFuture<Value> quiet = new CompletableFuture<>();
        CompletableFuture<Value> muted = commands.muteOnCue(commands.writable(mute), quiet, duration.plus(GRACE));
        if (isMuted) {
            quiet.complete(Value.ON);
        }
        Futures.forward(
                Futures.attempt(() -> fade(
                                commands,
                                held -> isMuted && isDeaf() ? held : fader.lowest(),
                                isMuted ? Duration.ZERO : duration))
                        .thenCompose(Move::arrival),
                quiet);
        return muted;
    }

    private Optional<Move> redirect(DoubleUnaryOperator aim) {
        return opening.flatMap(part -> part.redirect(aim));
    }

    private static Optional<View> writable(DeviceControl<?> device, String group, Role role) {
        return device.find(group + "#" + role.id()).filter(device.settings()::mayWrite);
    }
}
