/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.control;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.model.Alarm;
import org.openhab.binding.proaudio.internal.model.Fader;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.model.View;

/** One job of a device's driver, dated so that {@link Readings} can tell whether what it reports is stale. */
@NonNullByDefault
final class DeviceExchange extends Call implements Exchange {
    private final Session session;
    private final Readings<?> readings;
    private final DeviceSettings settings;
    private final Consumer<ControlException> onFailure;
    private final long tick;
    private Set<String> asked = Set.of();

    DeviceExchange(
            Station station,
            Priority priority,
            Session session,
            Readings<?> readings,
            DeviceSettings settings,
            Consumer<ControlException> onFailure) {
        super(station, priority);
        this.session = session;
        this.readings = readings;
        this.settings = settings;
        this.onFailure = onFailure;
        tick = readings.tick();
    }

    /** A failure that concerns the whole device also takes it offline. */
    <T> CompletableFuture<T> run(Job<T> job) {
        CompletableFuture<T> result = new CompletableFuture<>();
        Futures.then(Futures.attempt(() -> job.run(this)), result::complete, failure -> {
            boolean wasLive = isLive();
            result.completeExceptionally(failure);
            if (wasLive) {
                onFailure.accept(failure);
            }
        });
        return result;
    }

    /** What was asked for is published even if it is unchanged; what else the reply holds, only if it is not. */
    CompletableFuture<?> run(Read<?> read) {
        asked = read.parameters().stream().map(Parameter::id).collect(Collectors.toSet());
        return run(read.job());
    }

    /** Reads one parameter, and gives what the device holds. */
    <A> CompletableFuture<Value> read(Driver<A> driver, Parameter<A> parameter) {
        return Futures.attempt(() -> each(driver.plan(List.of(parameter)), this::run))
                .thenApply(done -> hasRead(parameter) ? readings.value(parameter) : Value.UNDEFINED);
    }

    boolean hasRead(Parameter<?> parameter) {
        return readings.wasReadSince(parameter, tick);
    }

    @Override
    public void report(Parameter<?> parameter, Value value) {
        readings.report(parameter, value, tick, asked.contains(parameter.id()));
    }

    @Override
    public void reportAlarms(Collection<Alarm> active) {
        readings.reportAlarms(active, tick, asked.contains(Parameter.ALARMS));
    }

    @Override
    public Value permit(Parameter<?> parameter, Value value) {
        settings.requireWritable(new View(parameter.id(), parameter, View.Form.PLAIN));
        Value limited = settings.limit(parameter, settings.plausible(parameter, value));
        return parameter.scale() instanceof Fader fader ? fader.toDevice(limited) : limited;
    }

    @Override
    public Value capped(Parameter<?> parameter, Value held) {
        return parameter.scale() instanceof Fader fader && settings.isAboveCap(parameter, held)
                ? fader.toDevice(settings.limit(parameter, held))
                : held;
    }

    @Override
    public Session session() {
        return session;
    }
}
