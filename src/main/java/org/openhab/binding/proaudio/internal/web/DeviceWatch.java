/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.web;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.command.DeviceControl;
import org.openhab.binding.proaudio.internal.device.DeviceListener;
import org.openhab.binding.proaudio.internal.device.Subscription;
import org.openhab.binding.proaudio.internal.model.Alarm;
import org.openhab.binding.proaudio.internal.model.Catalog;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.Role;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.model.View;
import org.openhab.binding.proaudio.internal.web.http.Json;
import org.openhab.binding.proaudio.internal.web.names.StripLabels;
import org.openhab.core.thing.Thing;

/** Keeps what the page shows of one device polled, until it is closed. */
@NonNullByDefault
final class DeviceWatch implements DeviceListener, AutoCloseable {
    private final DeviceControl<?> device;
    private final Catalog<?> catalog;
    private final ShownParameters shownParameters;
    private final JsonObject layout;
    private final Map<String, List<View>> namingChannels;
    private final Set<String> clipped = ConcurrentHashMap.newKeySet();
    /** A level that nobody has watched may be hours old, so it is unknown until it has been read. */
    private final Set<String> unread = ConcurrentHashMap.newKeySet();

    private final Subscription subscription;

    DeviceWatch(DeviceControl<?> device) {
        this.device = device;
        catalog = device.catalog();
        shownParameters = ShownParameters.of(device);
        layout = shownParameters.toJson();
        namingChannels = shownParameters.namingChannels();
        shownParameters.views().stream()
                .filter(view -> view.parameter().role() == Role.GAIN
                        && view.parameter().access().readable())
                .forEach(view -> unread.add(view.id()));
        subscription = device.subscribe(this);
        subscription.watch(shownParameters.ids());
    }

    /** A thing has a new device after each restart, and may have a new catalog after each reconnect. */
    boolean fits(DeviceControl<?> candidate) {
        return device == candidate && catalog == candidate.catalog();
    }

    JsonObject layout() {
        return layout;
    }

    /** The alarms, the users' labels, the names of presets and sources, and each value by its id. */
    Map<String, JsonElement> sample(Thing thing) {
        Map<String, JsonElement> state = new HashMap<>();
        state.put("alarms", Json.array(device.alarms(), DeviceWatch::describe));
        state.put("labels", StripLabels.of(thing, namingChannels));
        for (View view : shownParameters.views()) {
            Value value = unread.contains(view.id()) ? Value.UNDEFINED : device.value(view);
            state.put(view.id(), Json.of(clipped.remove(view.id()) ? Value.ON : value));
            if (view.id().equals(Parameter.PRESET)) {
                state.put("presets", Json.options(device.options(view.parameter())));
            } else if (view.parameter().role() == Role.SOURCE) {
                state.put(view.id() + ":options", Json.options(device.options(view.parameter())));
            }
        }
        return state;
    }

    @Override
    public void published(View view, Value value) {
        unread.remove(view.id());
        // A clip can come and go between two samples.
        if (view.parameter().role() == Role.CLIP && value.equals(Value.ON)) {
            clipped.add(view.id());
        }
    }

    @Override
    public void close() {
        subscription.close();
    }

    private static JsonElement describe(Alarm alarm) {
        JsonObject json = new JsonObject();
        json.addProperty("name", alarm.name());
        json.addProperty("fault", alarm.fault());
        return json;
    }
}
