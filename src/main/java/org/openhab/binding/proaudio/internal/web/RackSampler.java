/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.web;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.driver.Identity;
import org.openhab.binding.proaudio.internal.handler.DeviceHandler;
import org.openhab.binding.proaudio.internal.thing.StatusMarkup;
import org.openhab.binding.proaudio.internal.web.http.Json;
import org.openhab.binding.proaudio.internal.web.muteall.MuteAll;
import org.openhab.core.thing.Thing;
import org.openhab.core.thing.ThingStatusInfo;

/** Looks at devices and zones, following things as they come, restart and go. For use on one thread. */
@NonNullByDefault
final class RackSampler {
    private final Supplier<List<DeviceHandler<?>>> devices;
    private final RoomSampler rooms;
    private final MuteAll muteAll;
    private final Map<String, DeviceWatch> watches = new HashMap<>();

    RackSampler(Supplier<List<DeviceHandler<?>>> devices, RoomSampler rooms, MuteAll muteAll) {
        this.devices = devices;
        this.rooms = rooms;
        this.muteAll = muteAll;
    }

    RackState sample() {
        Map<String, DeviceWatch> unused = new HashMap<>(watches);
        Map<String, Map<String, JsonElement>> things = new LinkedHashMap<>();
        for (DeviceHandler<?> handler : devices.get()) {
            String id = handler.getThing().getUID().getAsString();
            Map<String, JsonElement> facts = factsOf(handler.getThing());
            facts.put("undo", muteAll.describe(handler));
            handler.device().ifPresent(device -> {
                DeviceWatch watch = watches.get(id);
                if (watch == null || !watch.fits(device)) {
                    watch = new DeviceWatch(device);
                    watches.put(id, watch);
                }
                unused.remove(id, watch);
                facts.put(RackState.LAYOUT, watch.layout());
                facts.putAll(watch.sample(handler.getThing()));
            });
            things.put(id, facts);
        }
        unused.forEach((id, watch) -> {
            watches.remove(id, watch);
            watch.close();
        });
        return new RackState(things, rooms.sample());
    }

    /** Stops all polling for the page, until the next sample. */
    void release() {
        watches.values().forEach(DeviceWatch::close);
        watches.clear();
    }

    private static Map<String, JsonElement> factsOf(Thing thing) {
        ThingStatusInfo status = thing.getStatusInfo();
        String model = Stream.of(Identity.VENDOR, Identity.MODEL)
                .map(thing.getProperties()::get)
                .filter(Objects::nonNull)
                .collect(Collectors.joining(" "));
        Map<String, JsonElement> facts = new HashMap<>();
        facts.put(RackState.LAYOUT, JsonNull.INSTANCE);
        facts.put("label", Json.text(thing.getLabel()));
        facts.put("model", Json.text(model));
        facts.put("status", Json.text(status.getStatus().name()));
        facts.put("statusDetail", Json.text(status.getStatusDetail().name()));
        facts.put("statusText", Json.text(StatusMarkup.plainText(status)));
        return facts;
    }
}
