/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.web;

import com.google.gson.JsonObject;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.command.DeviceControl;
import org.openhab.binding.proaudio.internal.device.DeviceSettings;
import org.openhab.binding.proaudio.internal.device.GainRange;
import org.openhab.binding.proaudio.internal.model.Fader;
import org.openhab.binding.proaudio.internal.model.Group;
import org.openhab.binding.proaudio.internal.model.Numeric;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.Role;
import org.openhab.binding.proaudio.internal.model.View;

/** Which parameters of a device the page shows. It is also all that the page can write. */
@NonNullByDefault
record Faceplate(List<View> views, DeviceSettings settings) {
    private static final Set<Role> OF_STRIP =
            Set.of(Role.GAIN, Role.MUTE, Role.LEVEL, Role.CLIP, Role.FAULT, Role.NAME);
    private static final Set<Role> MAKE_A_STRIP = Set.of(Role.GAIN, Role.MUTE, Role.LEVEL);
    private static final Set<Role> CONTROLS = Set.of(Role.GAIN, Role.MUTE, Role.STANDBY, Role.PRESET);
    private static final Set<String> OF_DEVICE = Set.of(Parameter.STANDBY, Parameter.PRESET);

    static Faceplate of(DeviceControl<?> device) {
        List<View> channels = device.catalog().views().stream()
                .filter(view -> view.form() == View.Form.PLAIN)
                .filter(view -> view.parameter().name().equals(role(view).id()))
                .filter(device.settings()::isChannel)
                .toList();
        Set<Group> strips = channels.stream()
                .filter(view -> MAKE_A_STRIP.contains(role(view)))
                .map(view -> view.parameter().group())
                .collect(Collectors.toSet());
        return new Faceplate(
                channels.stream()
                        .filter(view -> OF_DEVICE.contains(view.id())
                                || OF_STRIP.contains(role(view))
                                        && strips.contains(view.parameter().group()))
                        .toList(),
                device.settings());
    }

    Set<String> ids() {
        return views.stream().map(View::id).collect(Collectors.toSet());
    }

    boolean hasControl(String id) {
        return views.stream().anyMatch(view -> view.id().equals(id) && isControl(view));
    }

    /** {@code {standby, preset, strips: [{id, label, gain, mute, level, ...}]}}, each as far as the device has it. */
    JsonObject toJson() {
        JsonObject layout = new JsonObject();
        Map<Group, JsonObject> strips = new LinkedHashMap<>();
        for (View view : views) {
            JsonObject place = OF_DEVICE.contains(view.id())
                    ? layout
                    : strips.computeIfAbsent(view.parameter().group(), Faceplate::emptyStrip);
            place.add(role(view).id(), describe(view));
        }
        layout.add("strips", Json.array(strips.values(), strip -> strip));
        return layout;
    }

    private JsonObject describe(View view) {
        JsonObject part = new JsonObject();
        part.addProperty("id", view.id());
        part.addProperty("writable", isControl(view));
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

    private static JsonObject emptyStrip(Group group) {
        JsonObject strip = new JsonObject();
        strip.addProperty("id", group.id());
        strip.addProperty("label", group.equals(Group.DEVICE) ? "Master" : group.label());
        return strip;
    }

    private static Role role(View view) {
        return view.parameter().role();
    }
}
