/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.handler;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.channel.DimensionedItems;
import org.openhab.binding.proaudio.internal.channel.StateDispatcher;
import org.openhab.binding.proaudio.internal.thing.StatusTexts;
import org.openhab.binding.proaudio.internal.thing.ThingTypes;
import org.openhab.binding.proaudio.internal.transport.IoLoop;
import org.openhab.core.common.NamedThreadFactory;
import org.openhab.core.common.ThreadPoolManager;
import org.openhab.core.events.EventPublisher;
import org.openhab.core.i18n.LocaleProvider;
import org.openhab.core.i18n.TranslationProvider;
import org.openhab.core.storage.StorageService;
import org.openhab.core.thing.ChannelUID;
import org.openhab.core.thing.ThingUID;
import org.openhab.core.thing.events.ThingEventFactory;
import org.openhab.core.thing.link.ItemChannelLinkRegistry;
import org.openhab.core.types.StateOption;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** What all handlers share: the I/O thread, openHAB's services, and the list of running devices. */
@Component(service = HandlerContext.class)
@NonNullByDefault
public final class HandlerContext {
    /** For what builds on device things. Called on openHAB's threads. */
    public interface Observer {
        /** A device thing has come, gone, started or stopped. */
        void deviceChanged(DeviceHandler<?> handler);

        /** Completes when the device's thing may stop. The caller completes it if that takes too long. */
        default CompletableFuture<Boolean> release(ThingUID device) {
            return CompletableFuture.completedFuture(true);
        }

        void thingDeleted(ThingUID thing);
    }

    private final StatusTexts texts;
    private final EventPublisher events;
    private final ItemChannelLinkRegistry links;
    private final DimensionedItems dimensionedItems;
    private final IdentityStore identities;
    private final StripStore strips;
    private final String version;
    private final IoLoop loop;
    private final StateDispatcher dispatcher;
    private final Map<ThingUID, DeviceHandler<?>> handlers = new ConcurrentHashMap<>();
    private final List<Observer> observers = new CopyOnWriteArrayList<>();

    @Activate
    public HandlerContext(
            BundleContext bundleContext,
            @Reference StorageService storage,
            @Reference TranslationProvider translations,
            @Reference LocaleProvider locale,
            @Reference EventPublisher events,
            @Reference ItemChannelLinkRegistry links,
            @Reference DimensionedItems dimensionedItems)
            throws IOException {
        texts = new StatusTexts(bundleContext.getBundle(), translations, locale);
        version = bundleContext.getBundle().getVersion().toString();
        this.events = events;
        this.links = links;
        this.dimensionedItems = dimensionedItems;
        identities = new IdentityStore(storage);

        loop = new IoLoop(new NamedThreadFactory("binding-" + ThingTypes.BINDING_ID, true));
        strips = new StripStore(storage, loop, pool());
        dispatcher =
                new StateDispatcher(loop, new NamedThreadFactory("binding-" + ThingTypes.BINDING_ID + "-states", true));
    }

    @Deactivate
    public void deactivate() {
        loop.close();
        strips.flush();
        dispatcher.close();
    }

    public IoLoop loop() {
        return loop;
    }

    /** The pool of openHAB's handlers, for what may block. */
    public Executor pool() {
        return ThreadPoolManager.getScheduledPool("thingHandler");
    }

    public StatusTexts texts() {
        return texts;
    }

    /** The handlers of all enabled device things, by their ids. */
    public List<DeviceHandler<?>> handlers() {
        return handlers.values().stream()
                .sorted(Comparator.comparing(
                        handler -> handler.getThing().getUID().getAsString()))
                .toList();
    }

    public Optional<DeviceHandler<?>> handler(ThingUID thing) {
        return Optional.ofNullable(handlers.get(thing));
    }

    /** Adds an observer. Running the result removes it. */
    public Runnable observe(Observer observer) {
        observers.add(observer);
        return () -> observers.remove(observer);
    }

    void deviceChanged(DeviceHandler<?> handler) {
        observers.forEach(observer -> observer.deviceChanged(handler));
    }

    List<CompletableFuture<Boolean>> release(ThingUID device) {
        return observers.stream().map(observer -> observer.release(device)).toList();
    }

    void add(DeviceHandler<?> handler) {
        handlers.put(handler.getThing().getUID(), handler);
        deviceChanged(handler);
    }

    void remove(DeviceHandler<?> handler) {
        handlers.remove(handler.getThing().getUID(), handler);
    }

    /** Drops what was stored for a thing that has been deleted. */
    void forget(ThingUID thing) {
        identities.remove(thing);
        strips.remove(thing.getAsString());
        observers.forEach(observer -> observer.thingDeleted(thing));
    }

    String version() {
        return version;
    }

    public DimensionedItems dimensionedItems() {
        return dimensionedItems;
    }

    public StateDispatcher dispatcher() {
        return dispatcher;
    }

    IdentityStore identities() {
        return identities;
    }

    public StripStore strips() {
        return strips;
    }

    /** Tells open user interfaces that a channel's options have changed. */
    public void optionsChanged(ChannelUID channel, List<StateOption> options) {
        events.post(ThingEventFactory.createChannelDescriptionStateOptionsChangedEvent(
                channel, links.getLinkedItemNames(channel), options, null));
    }
}
