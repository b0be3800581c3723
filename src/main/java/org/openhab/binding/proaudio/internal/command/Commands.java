/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.command;

import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.command.queue.CommandQueue;
import org.openhab.binding.proaudio.internal.command.queue.Strips;
import org.openhab.binding.proaudio.internal.device.Device;
import org.openhab.binding.proaudio.internal.device.DeviceSettings;
import org.openhab.binding.proaudio.internal.device.Exchanges;
import org.openhab.binding.proaudio.internal.device.GainRange;
import org.openhab.binding.proaudio.internal.device.Readings;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.driver.Driver;
import org.openhab.binding.proaudio.internal.driver.Job;
import org.openhab.binding.proaudio.internal.line.Futures;
import org.openhab.binding.proaudio.internal.line.Line;
import org.openhab.binding.proaudio.internal.model.Fader;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.Role;
import org.openhab.binding.proaudio.internal.model.Toggle;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.model.View;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Turns what users ask of a channel into writes that are permitted and within their limits. For use on the strand. */
@NonNullByDefault
final class Commands<A> implements Device.Commander {
    /** HomeKit and others send ON just before or after the percentage that they mean. */
    static final Duration ON_AND_PERCENTAGE = Duration.ofMillis(300);

    private final Logger logger = LoggerFactory.getLogger(Commands.class);
    private final Line line;
    private final Readings<A> readings;
    private final DeviceSettings settings;
    private final Strips strips;
    private final CommandQueue<A> queue;
    private final OwedMutes<A> mutes;
    private final ReturnLevels returnLevels;
    private final Map<String, Fade<A>> fades = new HashMap<>();
    private final Map<String, Long> levelAskedAt = new HashMap<>();
    private final Claims claims = new Claims();

    Commands(
            Line line,
            Driver<A> driver,
            Exchanges exchanges,
            Readings<A> readings,
            DeviceSettings settings,
            DeviceMemory memory,
            Runnable afterRecall) {
        this.line = line;
        this.readings = readings;
        this.settings = settings;
        strips = new Strips(line::nanoTime);
        queue = new CommandQueue<>(line, driver, exchanges, readings, strips, afterRecall);
        mutes = new OwedMutes<>(line, readings, queue, memory);
        returnLevels = new ReturnLevels(settings, memory.returnLevels);
    }

    CompletableFuture<Value> set(View view, Value value) {
        Parameter<A> parameter = writable(view);
        if (view.form() == View.Form.VOLUME && value.equals(Value.ON)) {
            return switchOn(parameter);
        }
        Value wanted = settings.limit(parameter, settings.plausible(parameter, toParameter(view, value)));
        if (parameter.role() == Role.MUTE && wanted.asBoolean()) {
            claims.revoke(parameter.id());
            return mutes.mute(parameter.id());
        }
        takeOver(parameter);
        if (parameter.role() == Role.PRESET) {
            supersedeAll(ControlException.replaced());
        } else if (parameter.role() == Role.GAIN) {
            levelAskedAt.put(parameter.id(), line.nanoTime());
            returnLevels.asked(parameter, wanted, readings.value(parameter));
        }
        return queue.write(parameter, wanted);
    }

    CompletableFuture<Value> toggle(View view) {
        Parameter<A> parameter = writable(view);
        if (!(parameter.scale() instanceof Toggle) || !parameter.access().readable()) {
            throw ControlException.refused(view.id() + " is not a switch that can be read, so it cannot be toggled");
        }
        takeOver(parameter);
        return queue.adjust(parameter, held -> Value.of(!held.asBoolean()), Duration.ZERO, CommandQueue.ATTEMPTS);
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

    CompletableFuture<Fade<?>> fade(View view, double decibels, Duration duration) {
        Parameter<A> parameter = writable(view);
        faderOf(view);
        if (view.form() == View.Form.VOLUME) {
            // Who fades a volume to 0 means silence, and would get 0 dB.
            throw ControlException.refused("A fade is in dB, not percent: use " + parameter.id());
        }
        Value goal = settings.limit(parameter, settings.plausible(parameter, Value.of(decibels)));
        return fade(parameter, held -> goal, duration).thenApply(fade -> {
            fade.arrival().thenRun(() -> strips.confirmed(parameter));
            return fade;
        });
    }

    /** @param aim gives a goal within all limits from the level that the fader is found at */
    CompletableFuture<Fade<?>> fade(Parameter<A> fader, UnaryOperator<Value> aim, Duration duration) {
        takeOver(fader);
        BiConsumer<Value, Value> onLevel = (level, goal) -> {
            if (returnLevels.isSilent(fader, goal)) {
                returnLevels.keep(fader);
                returnLevels.passesThrough(fader, level);
            }
        };
        Fade<A> fade = new Fade<>(line, queue, fader, level -> settings.limit(fader, level), onLevel, aim, duration);
        fades.put(fader.id(), fade);
        fade.arrival().whenComplete((held, failure) -> fades.remove(fader.id(), fade));
        return fade.start();
    }

    /** Writes only if a fresh read finds the fader above that level. */
    CompletableFuture<Value> lower(Parameter<A> fader, Value level) {
        takeOver(fader);
        return queue.lower(fader, level);
    }

    /** As {@link #lower}, for a fresh command: an unmute waits for it, and no longer minds an earlier failure. */
    CompletableFuture<Value> lowerAfresh(Parameter<A> fader, Value level) {
        takeOver(fader);
        strips.confirmed(fader);
        return queue.lower(fader, level);
    }

    /** A level that waits as ON does, for a percentage to replace it. */
    CompletableFuture<Value> setLikeOn(Parameter<A> fader, Value level) {
        takeOver(fader);
        return queue.adjust(fader, held -> level, ON_AND_PERCENTAGE, CommandQueue.ATTEMPTS);
    }

    /** A mute ON that is owed from now on, but waits for {@code cue}, or for {@code atLatest}. */
    CompletableFuture<Value> muteOnCue(Parameter<A> mute, CompletableFuture<?> cue, Duration atLatest) {
        claims.revoke(mute.id());
        return mutes.muteOnCue(mute.id(), cue, atLatest);
    }

    /** Brings a fader down to its cap, unless a command is about to move it anyway. */
    @Override
    public void mustLower(Parameter<?> fader) {
        if (readings.isOnline() && !queue.hasWriteTo(fader.id())) {
            UnaryOperator<Value> lower = held -> settings.isAboveCap(fader, held) ? settings.limit(fader, held) : held;
            readings.catalog()
                    .parameter(fader.id())
                    .ifPresent(known -> Futures.then(
                            queue.adjust(known, lower, Duration.ZERO, 1),
                            held -> {},
                            failure -> logger.debug(
                                    "{}: {} stays above maxGain: {}", line.peer(), fader.id(), failure.text())));
        }
    }

    <T> CompletableFuture<T> runAlone(Job<T> job) {
        supersedeAll(ControlException.replaced());
        return queue.runAlone(job);
    }

    /** A command never got as far as the queue. It still counts as one that failed. */
    void refused(View view, ControlException cause) {
        strips.failed(view.parameter(), cause);
        readings.publish(view.parameter());
    }

    /** Completes after earlier recalls, which would outdate whatever is read before them. */
    CompletableFuture<Claims.Claim> claim(Collection<String> parameterIds) {
        parameterIds.forEach(this::endFade);
        Claims.Claim claim = claims.take(parameterIds);
        return queue.afterBarriers().thenApply(over -> claim);
    }

    /** Unlike {@link #claim}, waits for nothing and ends no fade. */
    Claims.Claim mark(String parameterId) {
        return claims.take(List.of(parameterId));
    }

    void after(Duration delay, Runnable task) {
        line.schedule(delay, task);
    }

    /** Whether the device may not hold, or not go on holding, what was last asked of the parameter. */
    boolean isUnsettled(String parameterId) {
        return queue.hasWriteTo(parameterId) || mutes.owes(parameterId) || strips.hasJustFailed(parameterId);
    }

    @Override
    public void levelSeen(Parameter<?> fader, Value level) {
        returnLevels.observed(fader, level);
    }

    void storeReturnLevelsIn(Consumer<Map<String, Double>> store) {
        returnLevels.storeIn(store);
    }

    CompletableFuture<Value> inheritMute(String id, long askedAt) {
        return mutes.inherit(id, askedAt);
    }

    @Override
    public void cameOnline() {
        mutes.deviceReturned();
    }

    @Override
    public void wentOffline() {
        List.copyOf(fades.keySet()).stream()
                .flatMap(id -> readings.catalog().parameter(id).stream())
                .forEach(fader -> strips.failed(fader, ControlException.disconnected()));
        supersedeAll(ControlException.disconnected());
        queue.abortAll();
    }

    void close() {
        mutes.close();
    }

    private CompletableFuture<Value> switchOn(Parameter<A> fader) {
        takeOver(fader);
        Long askedAt = levelAskedAt.get(fader.id());
        boolean followsLevel = askedAt != null && line.nanoTime() - askedAt < ON_AND_PERCENTAGE.toNanos();
        UnaryOperator<Value> on = held -> followsLevel && !returnLevels.isSilent(fader, held)
                ? held
                : settings.rangeOf(fader)
                        .on()
                        .or(() -> returnLevels.from(fader, held))
                        .map(level -> settings.limit(fader, Value.of(level)))
                        .orElseThrow(() -> ControlException.refused("No earlier level is known to return to"));
        return queue.adjust(fader, on, ON_AND_PERCENTAGE, CommandQueue.ATTEMPTS);
    }

    CompletableFuture<Value> move(View view, boolean up, DoubleUnaryOperator move) {
        Parameter<A> fader = writable(view);
        takeOver(fader);
        double bottom = faderOf(view).afterOff();
        UnaryOperator<Value> step = held -> {
            Value next = settings.limit(fader, Value.of(move.applyAsDouble(held.asDouble())));
            // A device can hold less than its lowest step, or tell off as that step. A step down must not raise it.
            return !up && Math.max(next.asDouble(), bottom) >= held.asDouble() ? held : next;
        };
        return queue.step(fader, step, up, held -> settings.isAboveCap(fader, held));
    }

    Parameter<A> writable(View view) {
        settings.requireWritable(view);
        return readings.catalog().parameter(view.parameter().id()).orElseThrow();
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

    private static Fader faderOf(View view) {
        if (view.parameter().scale() instanceof Fader fader) {
            return fader;
        }
        throw ControlException.refused(view.id() + " is not a fader");
    }

    /** Stops whatever older command would still write the parameter later on, and refuses if the device is offline. */
    void takeOver(Parameter<A> parameter) {
        claims.revoke(parameter.id());
        mutes.overrule(parameter.id());
        endFade(parameter.id());
        if (!readings.isOnline()) {
            throw ControlException.disconnected();
        }
    }

    private void endFade(String parameterId) {
        Fade<A> fade = fades.get(parameterId);
        if (fade != null) {
            fade.end(ControlException.replaced());
        }
    }

    private void supersedeAll(ControlException cause) {
        claims.revokeAll();
        List.copyOf(fades.values()).forEach(fade -> fade.end(cause));
    }
}
