/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.web;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.device.DeviceStatus;
import org.openhab.binding.proaudio.internal.device.GainRange;
import org.openhab.binding.proaudio.internal.model.Fader;
import org.openhab.binding.proaudio.internal.model.Numeric;
import org.openhab.binding.proaudio.internal.model.Role;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.model.View;
import org.openhab.binding.proaudio.internal.thing.StatusMarkup;
import org.openhab.binding.proaudio.internal.web.http.Json;
import org.openhab.binding.proaudio.internal.zone.ZoneHandler;
import org.openhab.binding.proaudio.internal.zone.Zones;
import org.openhab.binding.proaudio.internal.zone.control.Problem;
import org.openhab.binding.proaudio.internal.zone.control.Zone;
import org.openhab.binding.proaudio.internal.zone.control.ZoneChannel;
import org.openhab.binding.proaudio.internal.zone.control.ZoneView;
import org.openhab.binding.proaudio.internal.zone.source.Selector;
import org.openhab.core.thing.Thing;

/** Looks at every zone. A zone has its members polled by itself, so there is nothing to release. */
@NonNullByDefault
record RoomSampler(Zones zones, AccessLevel accessLevel) {
    static final String MISCONFIGURED = "This room is not set up correctly";

    private static final List<ZoneChannel> SHOWN = List.of(
            ZoneChannel.POWER,
            ZoneChannel.VOLUME,
            ZoneChannel.GAIN,
            ZoneChannel.MUTE,
            ZoneChannel.SILENCE,
            ZoneChannel.JOINED);

    /** The facts of each zone by its UID. Only the rack token gets status texts and details, which name devices. */
    Map<String, Map<String, JsonElement>> sample() {
        Map<String, Map<String, JsonElement>> rooms = new LinkedHashMap<>();
        ZoneTree tree = new ZoneTree(zones);
        for (ZoneHandler handler : zones.handlers()) {
            Thing thing = handler.getThing();
            Map<String, JsonElement> facts = new HashMap<>();
            facts.put(RackState.LAYOUT, JsonNull.INSTANCE);
            facts.put("label", Json.text(thing.getLabel()));
            facts.put("trouble", Json.text(MISCONFIGURED));
            facts.put("status", Json.text(thing.getStatus().name()));
            if (accessLevel == AccessLevel.RACK) {
                facts.put("statusText", Json.text(StatusMarkup.plainText(thing.getStatusInfo())));
            }
            String uid = thing.getUID().getAsString();
            handler.zone().ifPresent(zone -> describe(uid, zone, tree, facts));
            rooms.put(uid, facts);
        }
        return rooms;
    }

    private void describe(String uid, Zone zone, ZoneTree tree, Map<String, JsonElement> facts) {
        ZoneView view = tree.view(uid).orElseGet(zone::view);
        facts.put("trouble", Json.text(trouble(view.status())));
        facts.put(RackState.INNER, Json.array(view.innerZones(), JsonPrimitive::new));
        facts.put("joinable", new JsonPrimitive(tree.isJoinable(uid)));
        facts.put(
                "joinedAs",
                tree.joinedAs(uid).<JsonElement>map(JsonPrimitive::new).orElseGet(() -> JsonNull.INSTANCE));
        SHOWN.forEach(channel -> facts.put(channel.id(), Json.of(view.value(channel))));

        List<String> onCard = tree.onCardOf(uid);
        List<ZoneView> views =
                onCard.stream().flatMap(each -> tree.view(each).stream()).toList();
        facts.put("problems", Json.array(problems(view, views), this::describe));
        for (ZoneChannel hold : List.of(ZoneChannel.DUCK, ZoneChannel.ANNOUNCE)) {
            facts.put(
                    hold.id(),
                    new JsonPrimitive(
                            views.stream().anyMatch(each -> each.value(hold).equals(Value.ON))));
        }
        facts.put(ZoneChannel.LIMIT.id(), Json.of(lowestLimit(views)));

        JsonObject layout = new JsonObject();
        layout.add("gain", fader(zone.settings().range(), view));
        String owner = onCard.stream()
                .filter(each -> tree.view(each)
                        .flatMap(room -> room.view(ZoneChannel.SOURCE))
                        .isPresent())
                .findFirst()
                .orElseGet(() -> uid);
        ZoneView withSource = tree.view(owner).orElseGet(() -> view);
        if (!owner.equals(uid) || zone.settings().hasSource()) {
            layout.add("source", source(owner, withSource));
        }
        facts.put(ZoneChannel.SOURCE.id(), Json.of(withSource.value(ZoneChannel.SOURCE)));
        facts.put("sources", Json.options(withSource.sources()));
        facts.put(RackState.LAYOUT, layout);
    }

    private JsonElement describe(Problem problem) {
        JsonObject json = new JsonObject();
        json.addProperty("kind", problem.kind().name());
        if (accessLevel == AccessLevel.RACK) {
            json.addProperty("detail", problem.text());
        }
        return json;
    }

    /** Joining opens nothing, so one room of a card can be silent while another plays. */
    private static List<Problem> problems(ZoneView own, List<ZoneView> onCard) {
        List<Problem> problems = new ArrayList<>(own.problems());
        boolean plays = own.value(ZoneChannel.POWER).equals(Value.ON)
                && own.value(ZoneChannel.MUTE).equals(Value.OFF);
        if (plays
                && onCard.stream()
                        .anyMatch(room -> room.value(ZoneChannel.POWER).equals(Value.OFF)
                                || room.value(ZoneChannel.MUTE).equals(Value.ON))) {
            problems.add(new Problem(Problem.Kind.SILENT, "Joined rooms", "one is"));
        }
        return problems;
    }

    /** A limit at the top of its range is none. */
    private static Value lowestLimit(List<ZoneView> views) {
        return views.stream()
                .flatMap(view -> view.view(ZoneChannel.LIMIT).stream()
                        .map(View::scale)
                        .flatMap(scale -> scale instanceof Fader range
                                        && view.value(ZoneChannel.LIMIT) instanceof Value.Amount limit
                                        && limit.number() < range.steps().max()
                                ? Stream.of(limit.number())
                                : Stream.<Double>empty()))
                .min(Double::compare)
                .map(Value::of)
                .orElseGet(() -> Value.UNDEFINED);
    }

    private static JsonObject fader(GainRange range, ZoneView view) {
        double top = view.fader().steps().max();
        JsonObject gain = control(ZoneChannel.GAIN);
        gain.addProperty("min", Math.min(Math.max(range.min(), view.fader().lowest()), top));
        gain.addProperty("max", top);
        gain.addProperty("lowest", view.fader().lowest());
        gain.add("percentRange", Json.array(List.of(range.min(), range.max()), JsonPrimitive::new));
        return gain;
    }

    private static JsonObject source(String owner, ZoneView view) {
        JsonObject source = control(ZoneChannel.SOURCE);
        source.addProperty("thing", owner);
        view.selector().map(Selector::view).ifPresent(selector -> {
            source.addProperty("preset", selector.parameter().role() == Role.PRESET);
            source.addProperty("writeOnly", !selector.parameter().access().readable());
            if (selector.scale() instanceof Numeric numeric) {
                source.addProperty("min", numeric.steps().min());
                source.addProperty("max", numeric.steps().max());
            }
        });
        return source;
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
