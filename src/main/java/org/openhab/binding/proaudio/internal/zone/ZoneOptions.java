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
import org.openhab.binding.proaudio.internal.model.Group;
import org.openhab.binding.proaudio.internal.model.Option;
import org.openhab.binding.proaudio.internal.model.Role;
import org.openhab.binding.proaudio.internal.zone.member.DeviceThing;
import org.openhab.binding.proaudio.internal.zone.member.ThingNames;
import org.openhab.binding.proaudio.internal.zone.member.ZoneDevice;
import org.openhab.binding.proaudio.internal.zone.member.ZoneThing;
import org.openhab.binding.proaudio.internal.zone.source.Selector;
import org.openhab.binding.proaudio.internal.zone.stored.ZoneSettings;
import org.openhab.core.config.core.ConfigOptionProvider;
import org.openhab.core.config.core.ParameterOption;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Offers the strips, selectors and audio sinks that exist for a zone's settings, by their labels. */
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
            case ZoneSettings.MEMBERS ->
                Stream.concat(options(ZoneOptions::strips).stream(), wholeThings())
                        .toList();
            case ZoneSettings.SOURCE ->
                options(device -> Selector.all(device).map(view -> new Option(view.id(), view.label())));
            case ZoneSettings.ANNOUNCE_SINK ->
                zones.sinks.wiredSinks().stream()
                        .map(sink -> new ParameterOption(sink.value(), sink.label()))
                        .toList();
            default -> null;
        };
    }

    private List<ParameterOption> options(Function<DeviceControl<?>, Stream<Option>> places) {
        ThingNames<DeviceThing> things = new ThingNames<>(zones.devices());
        return things.all().stream()
                .flatMap(thing -> thing.control().stream()
                        .flatMap(places)
                        .map(place -> new ParameterOption(
                                things.nameOf(thing) + "/" + place.value(), thing.label() + ": " + place.label())))
                .toList();
    }

    /** A device goes by its UID where a zone has its name, which would be taken for that zone. */
    private Stream<ParameterOption> wholeThings() {
        ThingNames<DeviceThing> devices = new ThingNames<>(zones.devices());
        ThingNames<ZoneThing> rooms = new ThingNames<>(zones.zones());
        return Stream.concat(
                rooms.all().stream().map(room -> new ParameterOption(rooms.nameOf(room), room.label() + " (zone)")),
                devices.all().stream()
                        .map(device -> new ParameterOption(
                                rooms.named(device.shortName()).isEmpty() ? devices.nameOf(device) : device.uid(),
                                device.label() + ": all outputs")));
    }

    private static Stream<Option> strips(DeviceControl<?> device) {
        return ZoneDevice.stripsOf(device).stream()
                .sorted(Comparator.comparing(Group::isInput))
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
