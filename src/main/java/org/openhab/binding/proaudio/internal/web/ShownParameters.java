/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.web;

import com.google.gson.JsonObject;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.command.DeviceControl;
import org.openhab.binding.proaudio.internal.device.DeviceSettings;
import org.openhab.binding.proaudio.internal.device.GainRange;
import org.openhab.binding.proaudio.internal.equalizer.Equalizer;
import org.openhab.binding.proaudio.internal.model.Catalog;
import org.openhab.binding.proaudio.internal.model.Fader;
import org.openhab.binding.proaudio.internal.model.Group;
import org.openhab.binding.proaudio.internal.model.Numeric;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.Role;
import org.openhab.binding.proaudio.internal.model.View;
import org.openhab.binding.proaudio.internal.web.http.Json;

/** Which parameters of a device the page shows. It is also all that the page can write. */
@NonNullByDefault
record ShownParameters(List<View> views, Catalog<?> catalog, DeviceSettings settings) {
    private static final Set<Role> OF_STRIP =
            Set.of(Role.GAIN, Role.MUTE, Role.SOURCE, Role.LEVEL, Role.CLIP, Role.FAULT, Role.NAME);
    private static final Set<Role> MAKE_A_STRIP = Set.of(Role.GAIN, Role.MUTE, Role.SOURCE, Role.LEVEL);
    private static final Set<Role> CONTROLS = Set.of(Role.GAIN, Role.MUTE, Role.SOURCE, Role.STANDBY, Role.PRESET);
    private static final Set<String> OF_DEVICE = Set.of(Parameter.STANDBY, Parameter.PRESET);

    static ShownParameters of(DeviceControl<?> device) {
        Catalog<?> catalog = device.catalog();
        List<View> channels = catalog.views().stream()
                .filter(view -> view.form() == View.Form.PLAIN)
                .filter(view -> hasPlainName(view) || role(view) == Role.SOURCE)
                .filter(device.settings()::isChannel)
                .toList();
        Set<Group> strips = channels.stream()
                .filter(view -> MAKE_A_STRIP.contains(role(view)))
                .map(ShownParameters::stripOf)
                .collect(Collectors.toSet());
        return new ShownParameters(
                channels.stream()
                        .filter(view -> OF_DEVICE.contains(view.id())
                                || OF_STRIP.contains(role(view)) && strips.contains(stripOf(view)))
                        .toList(),
                catalog,
                device.settings());
    }

    Set<String> ids() {
        return views.stream().map(View::id).collect(Collectors.toSet());
    }

    boolean hasControl(String id) {
        return views.stream().anyMatch(view -> view.id().equals(id) && isControl(view));
    }

    /** By the id of each strip, the channels whose labels can name it: its volume and gain before the others. */
    Map<String, List<View>> namingChannels() {
        return views.stream()
                .filter(view -> MAKE_A_STRIP.contains(role(view)))
                .flatMap(view -> catalog.viewsOf(view.id()).stream())
                .sorted(Comparator.comparing(ShownParameters::role))
                .collect(Collectors.groupingBy(view -> stripOf(view).id()));
    }

    /** {@code {standby, preset, strips: [{id, label, gain, mute, level, ...}]}}, each as far as the device has it. */
    JsonObject toJson() {
        JsonObject layout = new JsonObject();
        Map<Group, JsonObject> strips = new LinkedHashMap<>();
        for (View view : views) {
            JsonObject place = OF_DEVICE.contains(view.id()) ? layout : strip(strips, stripOf(view));
            place.add(role(view).id(), describe(view));
        }
        Equalizer.allOf(catalog).keySet().forEach(group -> strip(strips, group).addProperty("equalizer", true));
        layout.add("strips", Json.array(strips.values(), strip -> strip));
        return layout;
    }

    private JsonObject describe(View view) {
        JsonObject part = new JsonObject();
        part.addProperty("id", view.id());
        part.addProperty("writable", isControl(view));
        if (!view.parameter().access().readable()) {
            part.addProperty("writeOnly", true);
        }
        if (view.scale() instanceof Fader fader) {
            GainRange range = settings.rangeOf(view.parameter());
            double highest = fader.steps().at(Math.max(fader.steps().floor(range.max()), 0));
            part.addProperty("min", Math.min(Math.max(range.min(), fader.steps().min()), highest));
            part.addProperty("max", highest);
            part.addProperty("lowest", fader.lowest());
            part.addProperty("lowestIsOff", fader.hasOff());
        } else if (view.scale() instanceof Numeric numeric) {
            part.addProperty("min", numeric.steps().min());
            part.addProperty("max", numeric.steps().max());
            part.addProperty("unit", numeric.measure().symbol());
        }
        return part;
    }

    private boolean isControl(View view) {
        return CONTROLS.contains(role(view)) && settings.mayWrite(view);
    }

    /** Each output of a router is a strip of its own. */
    private static Group stripOf(View view) {
        Parameter<?> parameter = view.parameter();
        return hasPlainName(view) ? parameter.group() : new Group(parameter.id(), parameter.label());
    }

    private static JsonObject strip(Map<Group, JsonObject> strips, Group group) {
        return Objects.requireNonNull(strips.computeIfAbsent(group, missing -> {
            JsonObject strip = new JsonObject();
            strip.addProperty("id", group.id());
            strip.addProperty("label", group.equals(Group.DEVICE) ? "Master" : group.label());
            return strip;
        }));
    }

    private static boolean hasPlainName(View view) {
        return view.parameter().name().equals(role(view).id());
    }

    private static Role role(View view) {
        return view.parameter().role();
    }
}
