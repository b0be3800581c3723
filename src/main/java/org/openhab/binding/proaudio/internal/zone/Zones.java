/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.zone;

import java.time.Duration;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.audio.RoomSinks;
import org.openhab.binding.proaudio.internal.handler.DeviceHandler;
import org.openhab.binding.proaudio.internal.handler.HandlerContext;
import org.openhab.binding.proaudio.internal.model.Medium;
import org.openhab.binding.proaudio.internal.thing.ThingTypes;
import org.openhab.binding.proaudio.internal.zone.control.ZoneCoordinator;
import org.openhab.binding.proaudio.internal.zone.member.DeviceThing;
import org.openhab.binding.proaudio.internal.zone.member.ZoneThing;
import org.openhab.core.storage.StorageService;
import org.openhab.core.thing.Thing;
import org.openhab.core.thing.ThingRegistry;
import org.openhab.core.thing.ThingTypeUID;
import org.openhab.core.thing.ThingUID;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** What all zone things share: the {@link ZoneCoordinator}, which it keeps told of the things, and their storage. */
@Component(service = Zones.class)
@NonNullByDefault
public final class Zones implements HandlerContext.Observer {
    private static final Duration WITHOUT_ZONES = Duration.ofSeconds(10);

    final ZoneCoordinator coordinator;
    final ZoneStore store;
    final RoomSinks sinks;

    private final HandlerContext context;
    private final ThingRegistry things;
    private final Runnable stopObserving;
    private final AtomicBoolean isDue = new AtomicBoolean();
    private final Map<ThingUID, ZoneHandler> handlers = new ConcurrentHashMap<>();

    @Activate
    public Zones(
            @Reference HandlerContext context,
            @Reference ThingRegistry things,
            @Reference StorageService storage,
            @Reference RoomSinks sinks) {
        this.sinks = sinks;
        this.context = context;
        this.things = things;
        coordinator = new ZoneCoordinator(context.loop());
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

    /** Without zones there is no hurry: all that is left to do is to end the holds of those that are gone. */
    private void thingsChanged() {
        if (!handlers.isEmpty()) {
            tellCoordinator();
        } else if (isDue.compareAndSet(false, true)) {
            context.loop()
                    .schedule(
                            WITHOUT_ZONES,
                            () -> context.pool().execute(() -> {
                                isDue.set(false);
                                tellCoordinator();
                            }));
        }
    }

    @Override
    public void deviceChanged(DeviceHandler<?> handler) {
        thingsChanged();
    }

    @Override
    public CompletableFuture<Boolean> release(ThingUID device) {
        return coordinator.release(device.getAsString());
    }

    @Override
    public void thingDeleted(ThingUID thing) {
        store.remove(thing);
        coordinator.deleted(thing.getAsString());
        thingsChanged();
    }

    void add(ZoneHandler handler) {
        handlers.put(handler.getThing().getUID(), handler);
        thingsChanged();
    }

    void remove(ZoneHandler handler) {
        handlers.remove(handler.getThing().getUID(), handler);
    }

    /** Disabled things count too, or their short name could pass to another amplifier. */
    List<DeviceThing> devices() {
        return devices(things.getAll());
    }

    private List<DeviceThing> devices(Collection<Thing> all) {
        Set<ThingTypeUID> others = Stream.concat(
                        Stream.of(ZoneHandler.THING_TYPE),
                        Stream.of(Medium.values()).map(ThingTypes::bridge))
                .collect(Collectors.toSet());
        return all.stream()
                .filter(thing -> thing.getUID().getBindingId().equals(ThingTypes.BINDING_ID))
                .filter(thing -> !others.contains(thing.getThingTypeUID()))
                .map(thing -> new DeviceThing(
                        thing.getUID().getAsString(),
                        labelOf(thing),
                        context.strips().of(thing.getUID().getAsString()),
                        context.handler(thing.getUID()).flatMap(DeviceHandler::device)))
                .sorted(Comparator.comparing(DeviceThing::uid))
                .toList();
    }

    List<ZoneThing> zones() {
        return zones(things.getAll());
    }

    private static List<ZoneThing> zones(Collection<Thing> all) {
        return all.stream()
                .filter(thing -> thing.getThingTypeUID().equals(ZoneHandler.THING_TYPE))
                .map(Zones::asZone)
                .sorted(Comparator.comparing(ZoneThing::uid))
                .toList();
    }

    static ZoneThing asZone(Thing thing) {
        return new ZoneThing(thing.getUID().getAsString(), labelOf(thing));
    }

    private synchronized void tellCoordinator() {
        List<Thing> all = List.copyOf(things.getAll());
        coordinator.use(() -> devices(all), () -> zones(all));
    }

    private static String labelOf(Thing thing) {
        return Objects.requireNonNullElse(thing.getLabel(), thing.getUID().getId());
    }
}
