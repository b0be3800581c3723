/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.device;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.driver.Driver;
import org.openhab.binding.proaudio.internal.driver.DriverContext;
import org.openhab.binding.proaudio.internal.driver.Exchange;
import org.openhab.binding.proaudio.internal.driver.Job;
import org.openhab.binding.proaudio.internal.driver.Read;
import org.openhab.binding.proaudio.internal.line.Attachment;
import org.openhab.binding.proaudio.internal.line.Futures;
import org.openhab.binding.proaudio.internal.line.LineRequester;
import org.openhab.binding.proaudio.internal.line.Priority;
import org.openhab.binding.proaudio.internal.model.Alarm;
import org.openhab.binding.proaudio.internal.model.Fader;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.Polling;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.model.View;

/**
 * One job of a device's driver, stamped with its start so that {@link Readings} can drop its reports when newer values
 * are known.
 */
@NonNullByDefault
public final class DeviceExchange extends LineRequester implements Exchange {
    private final DriverContext context;
    private final Readings<?> readings;
    private final DeviceSettings settings;
    private final Consumer<ControlException> onFailure;
    /** The parameter of {@link #read}, and what this exchange was told of it. */
    private String soleId = "";

    private Optional<Value> told = Optional.empty();
    private long tick;
    private List<? extends Parameter<?>> asked = List.of();

    /** Drivers mostly report in the order asked, and then no set is needed. */
    private int nextAsked;

    private @Nullable Set<String> askedIds;

    DeviceExchange(
            Attachment attachment,
            Priority priority,
            DriverContext context,
            Readings<?> readings,
            DeviceSettings settings,
            Consumer<ControlException> onFailure) {
        super(attachment, priority);
        this.context = context;
        this.readings = readings;
        this.settings = settings;
        this.onFailure = onFailure;
        tick = readings.tick();
    }

    /** A failure that concerns the whole device also takes it offline. */
    public <T> CompletableFuture<T> run(Job<T> job) {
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

    /** Publishes the read's parameters even if unchanged; meters and other values in the reply only if they changed. */
    public CompletableFuture<?> run(Read<?> read) {
        asked = read.parameters();
        nextAsked = 0;
        askedIds = null;
        return run(read.job());
    }

    /** Reads one parameter, and gives what the device holds. */
    public <A> CompletableFuture<Value> read(Driver<A> driver, Parameter<A> parameter) {
        soleId = parameter.id();
        told = Optional.empty();
        return readOnce(driver, parameter).thenCompose(held -> {
            Value own = told.orElse(held);
            if (!held.isDefined()
                    || held.equals(parameter.scale() instanceof Fader fader ? fader.fromDevice(own) : own)) {
                return CompletableFuture.completedFuture(held);
            }
            // A read that started later gave another value. Either may have been sent last, so read again.
            tick = readings.tick();
            return readOnce(driver, parameter);
        });
    }

    /** For a job that reads repeatedly: renews the job's stamp first, so that the result is not dropped as stale. */
    public <A> CompletableFuture<Value> readAfresh(Driver<A> driver, Parameter<A> parameter) {
        tick = readings.tick();
        return read(driver, parameter);
    }

    /** See {@link #readAfresh}. */
    public CompletableFuture<?> runAfresh(Read<?> read) {
        tick = readings.tick();
        return run(read);
    }

    private <A> CompletableFuture<Value> readOnce(Driver<A> driver, Parameter<A> parameter) {
        return Futures.attempt(() -> each(driver.plan(List.of(parameter)), this::run))
                .thenApply(done -> hasRead(parameter) ? readings.value(parameter) : Value.UNDEFINED);
    }

    boolean hasRead(Parameter<?> parameter) {
        return readings.wasReadSince(parameter, tick);
    }

    @Override
    public void report(Parameter<?> parameter, Value value) {
        if (parameter.id().equals(soleId)) {
            told = Optional.of(value);
        }
        readings.report(parameter, value, tick, parameter.polling() != Polling.METER && isAsked(parameter.id()));
    }

    @Override
    public void reportAlarms(Collection<Alarm> active) {
        readings.reportAlarms(active, tick, isAsked(Parameter.ALARMS));
    }

    private boolean isAsked(String id) {
        if (nextAsked < asked.size() && asked.get(nextAsked).id().equals(id)) {
            nextAsked++;
            return true;
        }
        Set<String> ids = askedIds;
        if (ids == null) {
            ids = new HashSet<>(2 * asked.size());
            for (Parameter<?> parameter : asked) {
                ids.add(parameter.id());
            }
            askedIds = ids;
        }
        return ids.contains(id);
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
    public DriverContext context() {
        return context;
    }
}
