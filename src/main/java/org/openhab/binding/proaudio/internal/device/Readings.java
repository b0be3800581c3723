/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.device;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.model.Alarm;
import org.openhab.binding.proaudio.internal.model.Catalog;
import org.openhab.binding.proaudio.internal.model.Choice;
import org.openhab.binding.proaudio.internal.model.Fader;
import org.openhab.binding.proaudio.internal.model.Option;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.Polling;
import org.openhab.binding.proaudio.internal.model.Role;
import org.openhab.binding.proaudio.internal.model.Scale;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.model.View;

/**
 * What is known of a device's parameters. A counter orders what happens, so that a read that began before a write, or
 * before a newer read, cannot undo it. Changed on the strand; values can be had from any thread.
 */
@NonNullByDefault
public final class Readings<A> {
    private static final class Cell {
        volatile Value value = Value.UNDEFINED;
        /** Reads that began before this are stale. */
        long changedAt;
        /** When the read began that gave the value; 0 if there was none. */
        long readAt;

        boolean writeUnderWay;
        /** Stays while the device is absent, since a bad link also takes it offline now and then. */
        boolean wasEverPolled;
        /** What was sent since the device last told of a change. */
        Value written = Value.UNDEFINED;

        Value told = Value.UNDEFINED;
        Value meant = Value.UNDEFINED;

        /**
         * A read-back that differs only by float rounding counts as the written value, or steps and restores would
         * drift.
         */
        Value sharpen(Scale scale, Value reading) {
            if (reading.isDefined() && !reading.equals(told)) {
                told = reading;
                meant = written.isDefined() && scale.blurs(written, reading) ? written : reading;
                written = Value.UNDEFINED;
            }
            return reading.isDefined() ? meant : reading;
        }
    }

    private final DeviceSettings settings;
    private final Subscribers subscribers;
    private final BiConsumer<Parameter<?>, Value> onValue;

    private final Map<String, List<Option>> options = new ConcurrentHashMap<>();
    private volatile List<Alarm> alarms = List.of();
    private volatile Catalog<A> catalog;
    private volatile ParameterMap<Cell> cells;
    private volatile boolean online;
    private long counter;
    private long allChangedAt;

    /** {@code onValue} hears every reading of a gain, a mute or standby. */
    Readings(
            DeviceSettings settings,
            Subscribers subscribers,
            Catalog<A> catalog,
            BiConsumer<Parameter<?>, Value> onValue) {
        this.onValue = onValue;
        this.settings = settings;
        this.subscribers = subscribers;
        this.catalog = catalog;
        cells = new ParameterMap<>(catalog);
    }

    public Catalog<A> catalog() {
        return catalog;
    }

    void use(Catalog<A> newCatalog) {
        if (!newCatalog.equals(catalog)) {
            cells = cells.copyFor(newCatalog);
            catalog = newCatalog;
        }
    }

    public boolean isOnline() {
        return online;
    }

    /** What is reported of a device that is not online is dropped. */
    void setOnline(boolean isOnline) {
        online = isOnline;
    }

    public long tick() {
        return ++counter;
    }

    public Value value(Parameter<?> parameter) {
        Cell cell = cells.get(parameter.id());
        return cell == null ? Value.UNDEFINED : cell.value;
    }

    public Value value(View view) {
        return show(view, value(view.parameter()));
    }

    public Value show(View view, Value held) {
        if (!held.isDefined() || view.form() == View.Form.PLAIN) {
            return held;
        }
        if (view.parameter().scale() instanceof Fader fader) {
            return Value.of(settings.rangeOf(view.parameter()).percentOf(fader, held.asDouble()));
        }
        return Value.of(!held.asBoolean());
    }

    /** Whether it is an output's fader with a cap that the user has set. */
    public boolean isCappedOutput(Parameter<?> parameter) {
        GainRange range = settings.rangeOf(parameter);
        return parameter.group().isOutput()
                && range.hasUsersCap()
                && parameter.scale() instanceof Fader fader
                && range.max() < fader.steps().max();
    }

    /** Whether the parameter has been read since it was last written. */
    public boolean isConfirmed(Parameter<?> parameter) {
        return wasReadSince(parameter, cell(parameter).changedAt);
    }

    /** Notes that the device has answered a poll of it. */
    void polled(Parameter<?> parameter) {
        cell(parameter).wasEverPolled = true;
    }

    boolean wasEverPolled(Parameter<?> parameter) {
        return cell(parameter).wasEverPolled;
    }

    boolean wasReadSince(Parameter<?> parameter, long tick) {
        Cell cell = cells.get(parameter.id());
        return cell != null && cell.readAt >= tick;
    }

    /** Takes a value that was true at the given tick or later. */
    public void report(Parameter<?> parameter, Value reported, long tick, boolean publishIfUnchanged) {
        Cell cell = cell(parameter);
        if (isStale(cell, tick)) {
            return;
        }
        Scale scale = parameter.scale();
        Value value = cell.sharpen(scale, scale instanceof Fader fader ? fader.fromDevice(reported) : reported);
        // A linked item may pass each update on as a command, and for a preset that is a recall.
        boolean isPreset = parameter.role() == Role.PRESET;
        boolean changed = !value.equals(cell.value) || cell.readAt == 0 && !(isPreset && value.isDefined());
        if (changed) {
            cell.value = value;
        }
        cell.changedAt = tick;
        cell.readAt = tick;
        if (changed || publishIfUnchanged && !isPreset && parameter.polling() != Polling.METER) {
            publish(parameter, value, !changed);
        }
        if (parameter.role() == Role.GAIN || parameter.role() == Role.MUTE || parameter.role() == Role.STANDBY) {
            onValue.accept(parameter, value);
        }
    }

    void reportAlarms(Collection<Alarm> active, long tick, boolean publishIfUnchanged) {
        Optional<? extends Parameter<?>> names = catalog.parameter(Parameter.ALARMS);
        if (names.isEmpty() || isStale(cell(names.get()), tick)) {
            return;
        }
        List<Alarm> before = alarms;
        List<Alarm> now = active.isEmpty() ? List.of() : List.copyOf(new LinkedHashSet<>(active));
        alarms = now;
        String text = now.isEmpty() ? "" : now.stream().map(Alarm::name).collect(Collectors.joining(", "));
        report(names.get(), Value.of(text), tick, publishIfUnchanged);
        boolean isFaulty = !now.isEmpty() && now.stream().anyMatch(Alarm::fault);
        catalog.parameter(Parameter.FAULT)
                .ifPresent(fault -> report(fault, Value.of(isFaulty), tick, publishIfUnchanged));
        if (!now.equals(before)) {
            announce(before, now, false);
            announce(now, before, true);
        }
    }

    public List<Alarm> alarms() {
        return online ? alarms : List.of();
    }

    void setOptions(String parameterId, List<Option> named) {
        if (!named.equals(options.put(parameterId, List.copyOf(named)))) {
            subscribers.tell(listener -> listener.optionsChanged(parameterId));
        }
    }

    public List<Option> options(Parameter<?> parameter) {
        List<Option> declared = parameter.scale() instanceof Choice choice ? choice.options() : List.of();
        return settings.names().over(parameter, options.getOrDefault(parameter.id(), declared));
    }

    /** Notes the value that is being sent, to recognise it when it is read back. */
    public void expect(Parameter<?> parameter, Value written) {
        cell(parameter).written = written;
    }

    public void setWriteUnderWay(Parameter<?> parameter, boolean underWay) {
        Cell cell = cell(parameter);
        cell.writeUnderWay = underWay;
        cell.changedAt = tick();
    }

    /** Makes every read that is under way stale. */
    void everythingChanged() {
        allChangedAt = tick();
    }

    /**
     * Nothing is known of an absent device. Alarms stay, and so does a preset that will be read again, so that the
     * device's return does not look like a new alarm or recall.
     */
    void forget() {
        cells.forEach((id, cell) -> {
            cell.readAt = 0;
            Optional<? extends Parameter<?>> parameter = catalog.parameter(id);
            if (cell.value.isDefined()
                    && parameter
                            .filter(kept ->
                                    kept.role() == Role.PRESET && kept.access().readable())
                            .isEmpty()) {
                cell.value = Value.UNDEFINED;
                parameter.ifPresent(this::publish);
            }
        });
    }

    public void publish(Parameter<?> parameter) {
        publish(parameter, value(parameter), false);
    }

    private void publish(Parameter<?> parameter, Value held, boolean isRepeat) {
        for (View view : catalog.viewsOf(parameter.id())) {
            subscribers.publish(view, show(view, held), isRepeat);
        }
    }

    private void announce(List<Alarm> all, List<Alarm> except, boolean raised) {
        all.stream()
                .filter(alarm -> !except.contains(alarm))
                .forEach(alarm -> subscribers.tell(listener -> listener.alarmChanged(alarm, raised)));
    }

    private boolean isStale(Cell cell, long tick) {
        return !online || cell.writeUnderWay || tick < cell.changedAt || tick < allChangedAt;
    }

    private Cell cell(Parameter<?> parameter) {
        Cell cell = cells.get(parameter.id());
        if (cell == null) {
            cell = new Cell();
            cells.put(parameter.id(), cell);
        }
        return cell;
    }
}
