/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.web;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.device.DeviceStatus;
import org.openhab.binding.proaudio.internal.device.GainRange;
import org.openhab.binding.proaudio.internal.model.Numeric;
import org.openhab.binding.proaudio.internal.model.Role;
import org.openhab.binding.proaudio.internal.thing.StatusMarkup;
import org.openhab.binding.proaudio.internal.web.http.Json;
import org.openhab.binding.proaudio.internal.zone.ZoneHandler;
import org.openhab.binding.proaudio.internal.zone.Zones;
import org.openhab.binding.proaudio.internal.zone.control.Zone;
import org.openhab.binding.proaudio.internal.zone.control.ZoneChannel;
import org.openhab.binding.proaudio.internal.zone.control.ZoneView;
import org.openhab.core.thing.Thing;

/** Looks at every zone. A zone has its members polled by itself, so there is nothing to release. */
@NonNullByDefault
record RoomSampler(Zones zones, Clearance clearance) {
    static final String MISCONFIGURED = "This room is not set up correctly";

    /** The facts of each zone by its UID. Only the rack token gets status texts, which name devices. */
    Map<String, Map<String, JsonElement>> sample() {
        Map<String, Map<String, JsonElement>> rooms = new LinkedHashMap<>();
        for (ZoneHandler handler : zones.handlers()) {
            Thing thing = handler.getThing();
            Map<String, JsonElement> facts = new HashMap<>();
            facts.put(RackState.LAYOUT, JsonNull.INSTANCE);
            facts.put("label", Json.text(thing.getLabel()));
            facts.put("trouble", Json.text(MISCONFIGURED));
            facts.put("status", Json.text(thing.getStatus().name()));
            if (clearance == Clearance.RACK) {
                facts.put("statusText", Json.text(StatusMarkup.plainText(thing.getStatusInfo())));
            }
            handler.zone().ifPresent(zone -> describe(zone, facts));
            rooms.put(thing.getUID().getAsString(), facts);
        }
        return rooms;
    }

    private void describe(Zone zone, Map<String, JsonElement> facts) {
        ZoneView view = zone.view();
        facts.put(RackState.LAYOUT, layout(zone, view));
        facts.put("trouble", Json.text(trouble(view.status())));
        facts.put("problems", problems(view));
        facts.put("sources", Json.options(view.sources()));
        for (ZoneChannel channel : RoomRequests.CONTROLS) {
            facts.put(channel.id(), Json.of(view.value(channel)));
        }
    }

    private JsonElement problems(ZoneView view) {
        JsonArray problems = Json.array(view.faults(), fault -> problem("ALARM", fault));
        if (view.status().details().stream().anyMatch(detail -> detail.key().equals("zone.absent"))) {
            problems.add(problem("ABSENT", ""));
        }
        return problems;
    }

    private JsonElement problem(String kind, String detail) {
        JsonObject problem = new JsonObject();
        problem.addProperty("kind", kind);
        if (clearance == Clearance.RACK) {
            problem.addProperty("detail", detail);
        }
        return problem;
    }

    private static JsonObject layout(Zone zone, ZoneView view) {
        GainRange range = zone.settings().range();
        double top = view.fader().steps().max();
        JsonObject gain = control(ZoneChannel.GAIN);
        gain.addProperty("min", Math.min(Math.max(range.min(), view.fader().lowest()), top));
        gain.addProperty("max", top);
        gain.addProperty("lowest", view.fader().lowest());
        gain.add("percentRange", Json.array(List.of(range.min(), range.max()), JsonPrimitive::new));
        JsonObject layout = new JsonObject();
        layout.add("gain", gain);
        if (zone.settings().hasSource()) {
            JsonObject source = control(ZoneChannel.SOURCE);
            view.selector().ifPresent(selector -> {
                source.addProperty("preset", selector.view().parameter().role() == Role.PRESET);
                source.addProperty(
                        "writeOnly", !selector.view().parameter().access().readable());
                if (selector.view().scale() instanceof Numeric numeric) {
                    source.addProperty("min", numeric.steps().min());
                    source.addProperty("max", numeric.steps().max());
                }
            });
            layout.add("source", source);
        }
        return layout;
    }

    private static JsonObject control(ZoneChannel channel) {
        JsonObject control = new JsonObject();
        control.addProperty("id", channel.id());
        control.addProperty("writable", true);
        return control;
    }

    private static String trouble(DeviceStatus status) {
        return switch (status.state()) {
            case ONLINE, CONNECTING -> "";
            case UNREACHABLE, LINE_DOWN -> "Its equipment does not answer";
            case MISCONFIGURED -> MISCONFIGURED;
        };
    }
}
