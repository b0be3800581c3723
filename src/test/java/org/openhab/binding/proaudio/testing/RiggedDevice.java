/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.testing;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.openhab.binding.proaudio.internal.command.DeviceControl;
import org.openhab.binding.proaudio.internal.device.DeviceListener;
import org.openhab.binding.proaudio.internal.device.DeviceStatus;
import org.openhab.binding.proaudio.internal.device.Subscription;
import org.openhab.binding.proaudio.internal.driver.Identity;
import org.openhab.binding.proaudio.internal.driver.Job;
import org.openhab.binding.proaudio.internal.model.Alarm;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.model.View;
import org.openhab.binding.proaudio.internal.settings.IdPattern;

/** A started device, with calls that let time pass until they are done. */
public final class RiggedDevice {
    public record Published(String id, Value value) {}

    private final DeviceRig rig;
    private final RiggedLine line;
    private final DeviceControl<?> device;
    private final Subscription subscription;
    private final Set<String> watched = new HashSet<>();
    private final List<Published> published = new ArrayList<>();
    private final List<String> alarmEvents = new ArrayList<>();
    private Identity identity = Identity.UNKNOWN;

    RiggedDevice(DeviceRig rig, RiggedLine line, DeviceControl<?> device) {
        this.rig = rig;
        this.line = line;
        this.device = device;
        subscription = device.subscribe(new DeviceListener() {
            @Override
            public void identified(Identity told) {
                identity = told;
            }

            @Override
            public void published(View view, Value value) {
                published.add(new Published(view.id(), value));
            }

            @Override
            public void alarmChanged(Alarm alarm, boolean raised) {
                alarmEvents.add((raised ? "RAISED " : "CLEARED ") + alarm.name());
            }
        });
        device.start();
    }

    /** Also watches the ids that match these patterns, as if they were linked. */
    public void watch(String... patterns) {
        for (String pattern : patterns) {
            List<String> ids = device.catalog().views().stream()
                    .map(View::id)
                    .filter(new IdPattern(pattern)::matches)
                    .toList();
            assertFalse(ids.isEmpty(), "nothing matches " + pattern);
            watched.addAll(ids);
        }
        subscription.watch(watched);
    }

    /** The last known value. */
    public Value value(String id) {
        return device.value(view(id));
    }

    public View view(String id) {
        return device.catalog().view(id).orElseThrow(() -> new AssertionError("no parameter " + id));
    }

    public Value get(String id) {
        return rig.await(device.get(id));
    }

    public Value set(String id, String text) {
        return rig.await(device.set(id, text));
    }

    public Value set(String id, Value value) {
        return rig.await(device.set(id, value));
    }

    public <T> T run(Job<T> job) {
        return rig.await(device.perform(job));
    }

    public DeviceControl<?> device() {
        return device;
    }

    public RiggedLine line() {
        return line;
    }

    public DeviceStatus status() {
        return device.status();
    }

    public Identity identity() {
        return identity;
    }

    /** What was published for the watched ids. Clear it to start counting. */
    public List<Published> published() {
        return published;
    }

    public List<String> alarmEvents() {
        return alarmEvents;
    }
}
