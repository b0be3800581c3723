/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.zone.source;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.command.DeviceControl;
import org.openhab.binding.proaudio.internal.model.Option;
import org.openhab.binding.proaudio.internal.model.Role;
import org.openhab.binding.proaudio.internal.model.View;
import org.openhab.binding.proaudio.internal.zone.member.ZoneDevice;

/** The channel of a device thing that a zone shows as its source. */
@NonNullByDefault
public record Selector(String thingUid, DeviceControl<?> device, View view) {
    public static Stream<View> all(DeviceControl<?> device) {
        return device.catalog().views().stream().filter(view -> canBe(device, view));
    }

    /** Some devices choose their source by a preset. */
    static boolean canBe(DeviceControl<?> device, View view) {
        Role role = view.parameter().role();
        return (role == Role.SOURCE || role == Role.PRESET) && device.settings().mayWrite(view);
    }

    public boolean isPreset() {
        return view.parameter().role() == Role.PRESET;
    }

    /** Whether it is a preset that may move that device's faders. */
    public boolean recalls(ZoneDevice other) {
        return isPreset()
                && other.control()
                        .filter(control -> device.recalls(view.parameter(), control))
                        .isPresent();
    }

    public List<Option> options() {
        return device.options(view.parameter());
    }
}
