/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.web;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonPrimitive;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.proaudio.internal.driver.Identity;
import org.openhab.binding.proaudio.internal.handler.DeviceHandler;
import org.openhab.binding.proaudio.internal.handler.HandlerContext;
import org.openhab.binding.proaudio.internal.thing.StatusMarkup;
import org.openhab.core.thing.Thing;
import org.openhab.core.thing.ThingStatusInfo;

/** Looks at every device thing, following things as they come, restart and go. For use on one thread. */
@NonNullByDefault
final class RackSampler {
    private final HandlerContext context;
    private final Map<String, DeviceWatch> watches = new HashMap<>();

    RackSampler(HandlerContext context) {
        this.context = context;
    }

    RackState sample() {
        Map<String, DeviceWatch> unused = new HashMap<>(watches);
        Map<String, Map<String, JsonElement>> things = new LinkedHashMap<>();
        for (DeviceHandler<?> handler : context.handlers()) {
            String id = handler.getThing().getUID().getAsString();
            Map<String, JsonElement> facts = factsOf(handler.getThing());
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
        return new RackState(things);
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
        facts.put("label", text(thing.getLabel()));
        facts.put("model", text(model));
        facts.put("status", text(status.getStatus().name()));
        facts.put("statusDetail", text(status.getStatusDetail().name()));
        facts.put("statusText", text(StatusMarkup.plainText(status)));
        return facts;
    }

    private static JsonElement text(@Nullable String text) {
        return new JsonPrimitive(Objects.requireNonNullElse(text, ""));
    }
}
