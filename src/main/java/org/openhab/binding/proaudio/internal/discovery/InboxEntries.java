/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.discovery;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.proaudio.internal.driver.KnownUnit;
import org.openhab.binding.proaudio.internal.driver.Probe;
import org.openhab.binding.proaudio.internal.model.Medium;
import org.openhab.binding.proaudio.internal.thing.Configured;
import org.openhab.binding.proaudio.internal.thing.InboxLabels;
import org.openhab.binding.proaudio.internal.thing.ThingTypes;
import org.openhab.core.config.discovery.DiscoveryResult;
import org.openhab.core.config.discovery.DiscoveryResultBuilder;
import org.openhab.core.thing.Thing;
import org.openhab.core.thing.ThingTypeUID;
import org.openhab.core.thing.ThingUID;

/**
 * Turns what a scan found into inbox entries. openHAB copies an entry's settings into the thing of the same UID, so
 * only a thing that has moved is ever given its own UID, and then with nothing but the new address.
 */
@NonNullByDefault
final class InboxEntries {
    private static final String UDP_BRIDGE_ID = "network";
    private static final String DEVICE_ID = "device";

    private final ExistingThings existing;

    InboxEntries(ExistingThings existing) {
        this.existing = existing;
    }

    /** Each bridge comes before its devices. */
    List<DiscoveryResult> onNetwork(List<FoundDevice> sightings) {
        List<DiscoveryResult> offers = new ArrayList<>();
        ThingUID udpBridge = existing.udpBridge().orElseGet(() -> {
            DiscoveryResult bridge = entry("udp", null, UDP_BRIDGE_ID)
                    .withLabel(InboxLabels.ofBridge("Pro Audio UDP"))
                    .build();
            offers.add(bridge);
            return bridge.getThingUID();
        });
        // A unit with two network ports answers at both.
        Map<List<Object>, List<FoundDevice>> units = sightings.stream()
                .sorted(Comparator.comparing(FoundDevice::host))
                .collect(Collectors.groupingBy(
                        seen -> List.of(seen.device().thingType(), seen.medium(), seen.id()),
                        LinkedHashMap::new,
                        Collectors.toList()));
        for (List<FoundDevice> unit : units.values()) {
            FoundDevice seen = unit.get(0);
            if (seen.medium() == Medium.TCP) {
                offers.addAll(withOwnBridge(seen));
            } else {
                thingFor(unit)
                        .ifPresentOrElse(
                                thing -> move(thing, unit).ifPresent(offers::add),
                                () -> offers.add(located(device(seen.device(), udpBridge, seen.id()), seen)));
            }
        }
        return offers;
    }

    DiscoveryResult behind(ThingUID bridge, Probe.Found device) {
        return device(device, bridge, DEVICE_ID).build();
    }

    private List<DiscoveryResult> withOwnBridge(FoundDevice seen) {
        if (existing.hasTcpBridgeAt(seen.host(), seen.port())) {
            return List.of();
        }
        DiscoveryResult bridge = address(entry("tcp", null, seen.id()), seen)
                .withLabel(InboxLabels.ofBridge(seen.device().label()))
                .withRepresentationProperty(ExistingThings.HOST)
                .build();
        return List.of(bridge, behind(bridge.getThingUID(), seen.device()));
    }

    private Optional<Thing> thingFor(List<FoundDevice> unit) {
        FoundDevice seen = unit.get(0);
        List<Thing> things = existing.ofType(seen.device().thingType())
                .filter(thing -> !ExistingThings.host(thing).isEmpty())
                .toList();
        return seen.identifyingProperty()
                .flatMap(property -> thingWithIdentity(things, property, seen.id()))
                .or(() -> things.stream().filter(thing -> isAt(thing, unit)).findFirst());
    }

    /**
     * A thing that takes any unit learns the identity of whatever is at its address. If that unit has a thing of its
     * own, the two have swapped addresses and the UIDs tell which is which. Otherwise it is a replacement, and the
     * thing stays with it.
     */
    private static Optional<Thing> thingWithIdentity(List<Thing> things, String property, String id) {
        Map<String, Thing> byId = new HashMap<>();
        things.forEach(thing -> byId.putIfAbsent(thing.getUID().getId(), thing));
        return Optional.ofNullable(byId.get(id))
                .filter(thing -> identity(thing, property).isEmpty() || byId.containsKey(identity(thing, property)))
                .or(() -> things.stream()
                        .filter(thing -> identity(thing, property).equals(id))
                        .findFirst());
    }

    private static String identity(Thing thing, String property) {
        return FoundDevice.idFrom(Configured.settingsOf(thing)
                .text(property)
                .filter(typed -> !KnownUnit.meansAny(typed))
                .orElseGet(() -> thing.getProperties().getOrDefault(property, "")));
    }

    /** A host name follows the device by itself, and a variable must not be overwritten. */
    private Optional<DiscoveryResult> move(Thing thing, List<FoundDevice> unit) {
        if (isAt(thing, unit) || !ExistingThings.hasFixedAddress(thing)) {
            return Optional.empty();
        }
        return Optional.of(address(DiscoveryResultBuilder.create(thing.getUID()), unit.get(0))
                .withThingType(thing.getThingTypeUID())
                .withLabel(unit.get(0).device().label())
                .build());
    }

    private boolean isAt(Thing thing, List<FoundDevice> unit) {
        return unit.stream().anyMatch(seen -> existing.isAt(thing, seen.host(), seen.port()));
    }

    private DiscoveryResultBuilder device(Probe.Found device, ThingUID bridge, String id) {
        Map<String, Object> properties = new HashMap<>(device.properties());
        properties.putAll(device.settings());
        return entry(device.thingType(), bridge, id).withLabel(device.label()).withProperties(properties);
    }

    private static DiscoveryResult located(DiscoveryResultBuilder entry, FoundDevice seen) {
        return address(entry, seen)
                .withRepresentationProperty(seen.identifyingProperty().orElse(ExistingThings.HOST))
                .build();
    }

    private static DiscoveryResultBuilder address(DiscoveryResultBuilder entry, FoundDevice seen) {
        return entry.withProperty(ExistingThings.HOST, seen.host())
                .withProperty(ExistingThings.PORT, String.valueOf(seen.port()));
    }

    /** Counts up from an id that another thing has taken. */
    private DiscoveryResultBuilder entry(String thingType, @Nullable ThingUID bridge, String id) {
        ThingTypeUID type = ThingTypes.of(thingType);
        Function<String, ThingUID> uidOf =
                last -> bridge == null ? new ThingUID(type, last) : new ThingUID(type, bridge, last);
        ThingUID uid = uidOf.apply(id);
        for (int number = 2; existing.has(uid); number++) {
            uid = uidOf.apply(id + "-" + number);
        }
        return DiscoveryResultBuilder.create(uid).withThingType(type).withBridge(bridge);
    }
}
