/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.command;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.command.queue.CommandQueue;
import org.openhab.binding.proaudio.internal.device.DeviceSettings;
import org.openhab.binding.proaudio.internal.device.GainRange;
import org.openhab.binding.proaudio.internal.device.Readings;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.driver.Job;
import org.openhab.binding.proaudio.internal.line.Futures;
import org.openhab.binding.proaudio.internal.model.Fader;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.Role;
import org.openhab.binding.proaudio.internal.model.Toggle;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.model.View;
import org.openhab.binding.proaudio.internal.strip.DeviceLink;
import org.openhab.binding.proaudio.internal.strip.Strip;
import org.openhab.binding.proaudio.internal.strip.Strips;
import org.openhab.binding.proaudio.internal.strip.model.Fade;
import org.openhab.binding.proaudio.internal.strip.model.LevelRequest;
import org.openhab.binding.proaudio.internal.strip.model.Levels;

/**
 * Turns what users ask of a channel into a command that is permitted and within its limits. Levels and mutes go to
 * their {@link Strip}, and all else to the queue. For use inside {@link Strips#execute}.
 */
@NonNullByDefault
final class Commands<A> {
    final Strips strips;
    final CommandQueue<A> queue;

    private final DeviceLink<A> link;
    private final Readings<A> readings;
    private final DeviceSettings settings;

    /** The order of the last command to each source, so that a restore can tell that it was overtaken. */
    private final Map<String, Long> sourceOrders = new HashMap<>();

    Commands(Strips strips, DeviceLink<A> link, CommandQueue<A> queue, Readings<A> readings, DeviceSettings settings) {
        this.strips = strips;
        this.link = link;
        this.queue = queue;
        this.readings = readings;
        this.settings = settings;
    }

    CompletableFuture<Value> set(View view, Value value) {
        Parameter<A> parameter = writable(view);
        if (view.form() == View.Form.VOLUME && value.equals(Value.ON)) {
            return switchOn(parameter);
        }
        Value wanted = toParameter(view, value);
        if (parameter.role() == Role.GAIN) {
            return setLevel(view, wanted, (strip, request) -> strip.setLevel(request, strips.nextOrder()));
        }
        return write(parameter, parameter.scale().accept(wanted), strips.nextOrder());
    }

    /** Writes a value that is within all limits, as part of the command with that order. */
    CompletableFuture<Value> write(Parameter<A> parameter, Value value, long order) {
        if (parameter.role() == Role.GAIN) {
            return strips.strip(parameter).setLevel(LevelRequest.to(asLevel(parameter, value)), order);
        }
        if (parameter.role() == Role.MUTE) {
            Strip strip = strips.strip(parameter);
            return value.asBoolean() ? strip.mute(order) : strip.unmute(order);
        }
        requireOnline();
        if (parameter.role() == Role.PRESET) {
            return link.recall(parameter, value, order);
        }
        if (parameter.role() == Role.STANDBY) {
            link.standbyWasAsked(value.asBoolean());
        } else if (parameter.role() == Role.SOURCE && sourceOrders.merge(parameter.id(), order, Math::max) > order) {
            throw ControlException.replaced();
        }
        return queue.write(parameter, value, order);
    }

    /** Keeps older commands from writing the parameter from now on. */
    void reserve(Parameter<?> parameter, long order) {
        if (parameter.role() == Role.SOURCE) {
            sourceOrders.put(parameter.id(), order);
        } else {
            strips.strip(parameter).reserve(parameter.role(), order);
        }
    }

    CompletableFuture<Value> toggle(View view) {
        Parameter<A> parameter = writable(view);
        if (!(parameter.scale() instanceof Toggle) || !parameter.access().readable()) {
            throw ControlException.refused(view.id() + " is not a switch that can be read, so it cannot be toggled");
        }
        requireOnline();
        queue.requireRoom();
        long order = strips.nextOrder();
        CompletableFuture<Value> result = new CompletableFuture<>();
        // The write is queued as soon as the read ends, and so ahead of the next toggle's read.
        queue.together(() -> Futures.forward(
                queue.read(parameter, order, Duration.ZERO).result().thenCompose(held -> {
                    Optional<Boolean> pending = parameter.role() == Role.MUTE
                            ? strips.strip(parameter).pendingMute()
                            : Optional.empty();
                    return write(
                            parameter,
                            Value.of(!pending.orElseGet(() -> known(held).asBoolean())),
                            order);
                }),
                result));
        return result;
    }

    CompletableFuture<Value> step(View view, boolean up) {
        Fader fader = faderOf(view);
        GainRange range = settings.rangeOf(view.parameter());
        boolean isVolume = view.form() == View.Form.VOLUME;
        return move(view, up, held -> range.next(fader, held, up, isVolume));
    }

    CompletableFuture<Value> adjust(View view, double decibels) {
        faderOf(view);
        if (!Double.isFinite(decibels)) {
            throw ControlException.refused("'" + decibels + "' is not allowed; expected a number of dB");
        }
        return move(view, decibels > 0, held -> held + decibels);
    }

    /** Sets a level only where that is no rise, and fails otherwise. */
    CompletableFuture<Value> lowerOnly(View view, Value value) {
        Parameter<A> parameter = writable(view);
        Fader fader = faderOf(view);
        Value wanted = settings.limit(parameter, toParameter(view, value));
        return strips.strip(parameter)
                .setLevel(LevelRequest.atMost(asLevel(parameter, wanted)), strips.nextOrder())
                .thenApply(held -> {
                    if (held.asDouble() < wanted.asDouble()
                            && !fader.confirms(wanted, held)
                            && !strips.strip(parameter).isMovedByHold()) {
                        throw ControlException.refused(Controllable.NOT_RAISED);
                    }
                    return held;
                });
    }

    CompletableFuture<Fade> fade(View view, double decibels, Duration duration) {
        writable(view);
        faderOf(view);
        if (view.form() == View.Form.VOLUME) {
            // Who fades a volume to 0 means silence, and would get 0 dB.
            throw ControlException.refused(
                    "A fade is in dB, not percent: use " + view.parameter().id());
        }
        return setLevel(
                view, Value.of(decibels), (strip, request) -> strip.fade(request.fading(duration), strips.nextOrder()));
    }

    <T> CompletableFuture<T> runAlone(Job<T> job) {
        return link.runAlone(job, strips.nextOrder());
    }

    /** A command never got as far as its strip. It still counts as one that failed. */
    void refused(View view, ControlException cause) {
        Parameter<?> parameter = view.parameter();
        if (parameter.role() == Role.GAIN && parameter.access().writable()) {
            strips.strip(parameter).levelWasRefused(cause.text());
        } else if (parameter.role() == Role.PRESET
                && readings.catalog()
                        .parameter(parameter.id())
                        .filter(link::isSilenced)
                        .isEmpty()) {
            link.recallWasRefused(parameter, cause.text());
        }
        readings.publish(parameter);
    }

    /** Whether the device may not hold, or not go on holding, what was last asked of the parameter. */
    boolean isUnsettled(Parameter<?> parameter) {
        return queue.hasWriteTo(parameter.id())
                || !readings.isConfirmed(parameter)
                || parameter.role() == Role.GAIN && strips.strip(parameter).isLevelUnsettled()
                || parameter.role() == Role.MUTE && strips.strip(parameter).isMuteUnsettled();
    }

    Parameter<A> writable(View view) {
        settings.requireWritable(view);
        return readings.catalog().parameter(view.parameter().id()).orElseThrow();
    }

    private <T> CompletableFuture<T> setLevel(
            View view, Value wanted, BiFunction<Strip, LevelRequest, CompletableFuture<T>> command) {
        Parameter<?> parameter = view.parameter();
        Strip strip = strips.strip(parameter);
        Fader fader = faderOf(view);
        GainRange range = settings.rangeOf(parameter);
        double level = asLevel(parameter, settings.limit(parameter, wanted));
        double asked = wanted.asDouble();
        if (view.form() == View.Form.PLAIN && range.mayHaveLostItsMinus(fader, asked)) {
            range.requirePlausible(fader, asked, strip.presentLevel());
            // The fader may be lower than it was last seen.
            DoubleUnaryOperator aim = held -> range.isPlausible(fader, asked, held) ? level : held;
            return command.apply(strip, LevelRequest.of(LevelRequest.Kind.RELATIVE, aim, true))
                    .thenApply(result -> {
                        range.requirePlausible(fader, asked, strip.presentLevel());
                        return result;
                    });
        }
        // An open slider answers a state above its range with its highest level.
        boolean isSlidersBound = view.form() == View.Form.PLAIN
                && asked >= range.limit(fader, fader.steps().max())
                && asked <= range.max()
                && strip.wasJustFoundAbove(level);
        return command.apply(strip, isSlidersBound ? LevelRequest.atMost(level) : LevelRequest.to(level));
    }

    private CompletableFuture<Value> switchOn(Parameter<A> fader) {
        Strip strip = strips.strip(fader);
        Optional<Double> onGain = settings.rangeOf(fader).on();
        return strip.setLevel(strip.volumeOn(onGain), strips.nextOrder()).thenApply(held -> {
            if (onGain.isEmpty() && !strip.hasReturnLevel()) {
                throw ControlException.refused("No earlier level is known to return to");
            }
            return held;
        });
    }

    private CompletableFuture<Value> move(View view, boolean up, DoubleUnaryOperator move) {
        Parameter<A> parameter = writable(view);
        Fader fader = faderOf(view);
        DoubleUnaryOperator aim = present -> {
            if (present == Levels.UNKNOWN) {
                return present;
            }
            Value moved = Value.of(move.applyAsDouble(Math.max(present, fader.lowest())));
            double next = asLevel(parameter, settings.limit(parameter, moved));
            return up ? next : Math.min(next, present);
        };
        return strips.strip(parameter).setLevel(LevelRequest.of(LevelRequest.Kind.STEP, aim, up), strips.nextOrder());
    }

    private Value toParameter(View view, Value value) {
        return switch (view.form()) {
            case PLAIN -> value;
            case POWER -> Value.of(!view.scale().accept(value).asBoolean());
            case VOLUME -> {
                double percent =
                        value.equals(Value.OFF) ? 0 : view.scale().accept(value).asDouble();
                yield Value.of(settings.rangeOf(view.parameter()).levelAt(faderOf(view), percent));
            }
        };
    }

    private void requireOnline() {
        if (!readings.isOnline()) {
            throw ControlException.disconnected();
        }
    }

    private static double asLevel(Parameter<?> parameter, Value step) {
        return parameter.scale() instanceof Fader fader && step.asDouble() <= fader.lowest()
                ? Levels.OFF
                : step.asDouble();
    }

    private static Value known(Value held) {
        if (!held.isDefined()) {
            throw ControlException.refused("The present value is not known");
        }
        return held;
    }

    private static Fader faderOf(View view) {
        if (view.parameter().scale() instanceof Fader fader) {
            return fader;
        }
        throw ControlException.refused(view.id() + " is not a fader");
    }
}
