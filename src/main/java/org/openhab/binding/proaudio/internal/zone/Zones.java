/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.zone;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.handler.DeviceHandler;
import org.openhab.binding.proaudio.internal.handler.HandlerContext;
import org.openhab.binding.proaudio.internal.model.Medium;
import org.openhab.binding.proaudio.internal.thing.ThingTypes;
import org.openhab.binding.proaudio.internal.zone.control.DeviceThing;
import org.openhab.binding.proaudio.internal.zone.control.House;
import org.openhab.core.storage.StorageService;
import org.openhab.core.thing.ThingRegistry;
import org.openhab.core.thing.ThingTypeUID;
import org.openhab.core.thing.ThingUID;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** What all zone things share: the {@link House}, which it keeps told of the device things, and their storage. */
@Component(service = Zones.class)
@NonNullByDefault
public final class Zones implements HandlerContext.Observer {
    final House house;
    final ZoneStore store;

    private final HandlerContext context;
    private final ThingRegistry things;
    private final Runnable stopObserving;
    private final Map<ThingUID, ZoneHandler> handlers = new ConcurrentHashMap<>();

    @Activate
    public Zones(
            @Reference HandlerContext context, @Reference ThingRegistry things, @Reference StorageService storage) {
        this.context = context;
        this.things = things;
        house = new House(context.loop());
        store = new ZoneStore(storage);
        stopObserving = context.observe(this);
    }

    @Deactivate
    public void deactivate() {
        stopObserving.run();
    }

    /** The handlers of all enabled zones, by their ids. */
    public List<ZoneHandler> handlers() {
        return handlers.values().stream()
                .sorted(Comparator.comparing(
                        handler -> handler.getThing().getUID().getAsString()))
                .toList();
    }

    public Optional<ZoneHandler> handler(ThingUID thing) {
        return Optional.ofNullable(handlers.get(thing));
    }

    @Override
    public synchronized void devicesChanged() {
        if (!handlers.isEmpty()) {
            house.use(devices());
        }
    }

    @Override
    public void thingDeleted(ThingUID thing) {
        store.remove(thing);
        devicesChanged();
    }

    void add(ZoneHandler handler) {
        handlers.put(handler.getThing().getUID(), handler);
        devicesChanged();
    }

    void remove(ZoneHandler handler) {
        handlers.remove(handler.getThing().getUID(), handler);
    }

    /** Disabled things count too, or their short name could pass to another amplifier. */
    List<DeviceThing> devices() {
        Set<ThingTypeUID> others = Stream.concat(
                        Stream.of(ZoneHandler.THING_TYPE),
                        Stream.of(Medium.values()).map(ThingTypes::bridge))
                .collect(Collectors.toSet());
        return things.getAll().stream()
                .filter(thing -> thing.getUID().getBindingId().equals(ThingTypes.BINDING_ID))
                .filter(thing -> !others.contains(thing.getThingTypeUID()))
                .map(thing -> new DeviceThing(
                        thing.getUID().getAsString(),
                        Objects.requireNonNullElse(
                                thing.getLabel(), thing.getUID().getId()),
                        context.handler(thing.getUID()).flatMap(DeviceHandler::device)))
                .sorted(Comparator.comparing(DeviceThing::uid))
                .toList();
    }
}
