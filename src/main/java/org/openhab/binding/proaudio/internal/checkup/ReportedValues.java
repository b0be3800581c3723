/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.checkup;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.LongSupplier;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.driver.DriverContext;
import org.openhab.binding.proaudio.internal.driver.Job;
import org.openhab.binding.proaudio.internal.driver.Replies;
import org.openhab.binding.proaudio.internal.driver.Reporter;
import org.openhab.binding.proaudio.internal.model.Alarm;
import org.openhab.binding.proaudio.internal.model.Fader;
import org.openhab.binding.proaudio.internal.model.Option;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.model.text.Message;

/** Collects the values, warnings and jobs of a check-up's driver, without publishing or running them. */
@NonNullByDefault
final class ReportedValues implements Reporter {
    private final LongSupplier clock;
    private final Map<String, Value> values = new HashMap<>();
    private final Map<String, Message> warnings = new TreeMap<>();
    private final List<Job<?>> jobs = new ArrayList<>();

    ReportedValues(LongSupplier clock) {
        this.clock = clock;
    }

    @Override
    public void report(Parameter<?> parameter, Value value) {
        values.put(parameter.id(), parameter.scale() instanceof Fader fader ? fader.fromDevice(value) : value);
    }

    @Override
    public void reportAlarms(Collection<Alarm> active) {
        values.put(
                Parameter.ALARMS,
                Value.of(active.stream().distinct().map(Alarm::name).collect(Collectors.joining(", "))));
        values.put(Parameter.FAULT, Value.of(active.stream().anyMatch(Alarm::fault)));
    }

    /** Whether it was reported, and had no usable value. */
    boolean isUndefined(Parameter<?> parameter) {
        return Value.UNDEFINED.equals(values.get(parameter.id()));
    }

    /** Leaves out those that were never reported. */
    Map<String, Value> values(List<? extends Parameter<?>> parameters) {
        Map<String, Value> told = new LinkedHashMap<>();
        for (Parameter<?> parameter : parameters) {
            Value value = values.get(parameter.id());
            if (value != null) {
                told.put(parameter.id(), value);
            }
        }
        return told;
    }

    List<String> warnings() {
        return warnings.values().stream().map(Message::toString).toList();
    }

    /** What the driver meant to do right after connecting, such as listing the presets. */
    List<Job<?>> takeJobs() {
        List<Job<?>> taken = List.copyOf(jobs);
        jobs.clear();
        return taken;
    }

    DriverContext context(Replies replies) {
        return new DriverContext() {
            @Override
            public boolean offer(Object reply) {
                return replies.offer(reply);
            }

            @Override
            public void report(Parameter<?> parameter, Value value) {
                ReportedValues.this.report(parameter, value);
            }

            @Override
            public void reportAlarms(Collection<Alarm> active) {
                ReportedValues.this.reportAlarms(active);
            }

            @Override
            public <T> void later(Duration delay, Job<T> job) {
                if (delay.isZero()) {
                    jobs.add(job);
                }
            }

            @Override
            public boolean watched(Parameter<?> parameter) {
                return false;
            }

            @Override
            public void refresh() {}

            @Override
            public void refresh(Collection<? extends Parameter<?>> parameters) {}

            @Override
            public void reconnect() {}

            @Override
            public void options(String parameterId, List<Option> options) {}

            @Override
            public void warn(String topic, Message text) {
                warnings.put(topic, text);
            }

            @Override
            public void clearWarning(String topic) {
                warnings.remove(topic);
            }

            @Override
            public long nanoTime() {
                return clock.getAsLong();
            }
        };
    }
}
