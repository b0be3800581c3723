/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.zone;

import java.net.URI;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.proaudio.internal.command.DeviceControl;
import org.openhab.binding.proaudio.internal.command.StripControl;
import org.openhab.binding.proaudio.internal.model.Group;
import org.openhab.binding.proaudio.internal.model.Option;
import org.openhab.binding.proaudio.internal.model.Role;
import org.openhab.binding.proaudio.internal.zone.control.DeviceThing;
import org.openhab.binding.proaudio.internal.zone.control.Selector;
import org.openhab.binding.proaudio.internal.zone.stored.ZoneSettings;
import org.openhab.core.config.core.ConfigOptionProvider;
import org.openhab.core.config.core.ParameterOption;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Offers the strips and selectors that exist for a zone's settings, under the names that people know them by. */
@Component(service = ConfigOptionProvider.class)
@NonNullByDefault
public final class ZoneOptions implements ConfigOptionProvider {
    private static final URI ZONE = URI.create("thing-type:" + ZoneHandler.THING_TYPE);

    private final Zones zones;

    @Activate
    public ZoneOptions(@Reference Zones zones) {
        this.zones = zones;
    }

    @Override
    public @Nullable Collection<ParameterOption> getParameterOptions(
            URI uri, String parameter, @Nullable String context, @Nullable Locale locale) {
        if (!uri.equals(ZONE)) {
            return null;
        }
        return switch (parameter) {
            case ZoneSettings.MEMBERS -> options(ZoneOptions::strips);
            case ZoneSettings.SOURCE ->
                options(device -> Selector.all(device).map(view -> new Option(view.id(), view.label())));
            default -> null;
        };
    }

    private List<ParameterOption> options(Function<DeviceControl<?>, Stream<Option>> places) {
        List<DeviceThing> things = zones.devices();
        return things.stream()
                .flatMap(thing -> thing.control().stream()
                        .flatMap(places)
                        .map(place -> new ParameterOption(
                                thing.nameAmong(things) + "/" + place.value(), thing.label() + ": " + place.label())))
                .toList();
    }

    private static Stream<Option> strips(DeviceControl<?> device) {
        return StripControl.all(device).stream()
                .map(StripControl::group)
                .sorted(Comparator.comparing(group -> group.id().startsWith("input-")))
                .map(group -> new Option(group.id(), group.label() + givenName(device, group)));
    }

    private static String givenName(DeviceControl<?> device, Group strip) {
        return device.find(strip.id() + "#" + Role.NAME.id())
                .map(device::value)
                .filter(name -> name.isDefined() && !name.toString().isBlank())
                .map(name -> " (" + name + ")")
                .orElseGet(() -> "");
    }
}
