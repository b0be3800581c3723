/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.demo.host;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.core.common.NamedThreadFactory;
import org.openhab.core.thing.ChannelUID;
import org.openhab.core.thing.Thing;
import org.openhab.core.thing.ThingStatus;
import org.openhab.core.thing.ThingStatusDetail;
import org.openhab.core.thing.ThingStatusInfo;
import org.openhab.core.thing.ThingUID;
import org.openhab.core.thing.binding.BridgeHandler;
import org.openhab.core.thing.binding.ThingHandler;
import org.openhab.core.thing.binding.ThingHandlerFactory;
import org.openhab.core.thing.binding.builder.ThingBuilder;
import org.openhab.core.types.Command;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Takes things through openHAB's life cycle: a child starts once its bridge has a status and stops before it, and
 * hears of the bridge's changes on another thread than the one that reported them.
 */
@NonNullByDefault
public final class ThingManager implements AutoCloseable {
    private static final Set<ThingStatus> INITIALIZED =
            Set.of(ThingStatus.UNKNOWN, ThingStatus.ONLINE, ThingStatus.OFFLINE);

    private final Logger logger = LoggerFactory.getLogger(ThingManager.class);
    private final ExecutorService lifeCycle =
            Executors.newSingleThreadExecutor(new NamedThreadFactory("thingManager", true));
    private final Map<ThingUID, Thing> things = new ConcurrentHashMap<>();
    private final Set<ChannelUID> links = ConcurrentHashMap.newKeySet();
    private final Supplier<ThingHandlerFactory> factory;
    private final Descriptions descriptions;
    private final ThingListener listener;

    public ThingManager(Supplier<ThingHandlerFactory> factory, Descriptions descriptions, ThingListener listener) {
        this.factory = factory;
        this.descriptions = descriptions;
        this.listener = listener;
    }

    public void add(ThingUID uid, @Nullable ThingUID bridge, Map<String, ?> settings) {
        add(descriptions.createThing(uid, bridge, settings));
    }

    public void addLabelled(ThingUID uid, String label, Map<String, ?> settings) {
        add(ThingBuilder.create(descriptions.createThing(uid, null, settings))
                .withLabel(label)
                .build());
    }

    public void add(Thing thing) {
        if (!factory.get().supportsThingType(thing.getThingTypeUID())) {
            throw new IllegalArgumentException("The factory does not support " + thing.getThingTypeUID());
        }
        if (things.putIfAbsent(thing.getUID(), thing) != null) {
            throw new IllegalArgumentException(thing.getUID() + " exists already");
        }
        enable(thing.getUID());
    }

    public List<Thing> all() {
        return List.copyOf(things.values());
    }

    public Optional<Thing> find(@Nullable ThingUID uid) {
        return Optional.ofNullable(uid).map(things::get);
    }

    public Thing get(ThingUID uid) {
        return find(uid).orElseThrow(() -> new IllegalArgumentException("There is no thing " + uid));
    }

    /** Hands a user's edit to the running handler. */
    public void update(Thing edited) {
        run(() -> {
            replace(edited);
            handler(edited.getUID()).ifPresent(handler -> handler.thingUpdated(edited));
        });
    }

    public void enable(ThingUID uid) {
        run(() -> start(uid));
    }

    public void disable(ThingUID uid) {
        run(() -> stop(uid, ThingStatusDetail.DISABLED));
    }

    /** Returns once the handler has been asked; the thing goes when that reports REMOVED. */
    public void remove(ThingUID uid) {
        run(() -> handler(uid)
                .ifPresentOrElse(
                        handler -> {
                            setStatus(uid, ThingStatus.REMOVING, ThingStatusDetail.NONE);
                            handler.handleRemoval();
                        },
                        () -> forget(uid)));
    }

    public void link(ChannelUID channel) {
        if (links.add(channel)) {
            run(() -> handler(channel).ifPresent(handler -> handler.channelLinked(channel)));
        }
    }

    public void unlink(ChannelUID channel) {
        if (links.remove(channel)) {
            run(() -> handler(channel).ifPresent(handler -> handler.channelUnlinked(channel)));
        }
    }

    public void command(ChannelUID channel, Command command) {
        handler(channel)
                .orElseThrow(() -> new IllegalArgumentException("No running thing has the channel " + channel))
                .handleCommand(channel, command);
    }

    @Override
    public void close() {
        run(() -> things.keySet().forEach(uid -> stop(uid, ThingStatusDetail.DISABLED)));
        lifeCycle.shutdown();
    }

    boolean isLinked(ChannelUID channel) {
        return links.contains(channel);
    }

    synchronized void replace(Thing thing) {
        Thing old = get(thing.getUID());
        thing.setHandler(old.getHandler());
        thing.setStatusInfo(old.getStatusInfo());
        things.put(thing.getUID(), thing);
    }

    synchronized void statusUpdated(ThingUID uid, ThingStatusInfo status) {
        Thing thing = get(uid);
        ThingStatusInfo before = thing.getStatusInfo();
        if (status.equals(before)
                || before.getStatus() == ThingStatus.REMOVING && status.getStatus() != ThingStatus.REMOVED) {
            return;
        }
        thing.setStatusInfo(status);
        listener.statusChanged(uid, status);
        if (status.getStatus() == ThingStatus.REMOVED) {
            later(() -> forget(uid));
        } else if (before.getStatus() == ThingStatus.INITIALIZING && INITIALIZED.contains(status.getStatus())) {
            later(() -> initialized(uid));
        } else if (status.getStatus() == ThingStatus.ONLINE || status.getStatus() == ThingStatus.OFFLINE) {
            later(() -> children(uid)
                    .forEach(child -> handler(child).ifPresent(handler -> handler.bridgeStatusChanged(status))));
        }
    }

    private void start(ThingUID uid) {
        Thing thing = get(uid);
        if (thing.getHandler() != null) {
            return;
        }
        if (thing.getBridgeUID() != null && bridgeHandler(thing).isEmpty()) {
            setStatus(uid, ThingStatus.UNINITIALIZED, ThingStatusDetail.BRIDGE_UNINITIALIZED);
            return;
        }
        ThingHandler handler = factory.get().registerHandler(thing);
        handler.setCallback(new Callback(this, descriptions, listener));
        thing.setHandler(handler);
        setStatus(uid, ThingStatus.INITIALIZING, ThingStatusDetail.NONE);
        handler.initialize();
    }

    private void initialized(ThingUID uid) {
        handler(uid).ifPresent(handler -> {
            bridgeHandler(get(uid)).ifPresent(bridge -> bridge.childHandlerInitialized(handler, get(uid)));
            children(uid).stream()
                    .filter(child -> get(child).getStatusInfo().getStatusDetail() != ThingStatusDetail.DISABLED)
                    .forEach(this::start);
        });
    }

    private void stop(ThingUID uid, ThingStatusDetail why) {
        children(uid).stream()
                .filter(child -> get(child).getHandler() != null)
                .forEach(child -> stop(child, ThingStatusDetail.BRIDGE_UNINITIALIZED));
        ThingHandler handler = get(uid).getHandler();
        if (handler != null) {
            handler.dispose();
            bridgeHandler(get(uid)).ifPresent(bridge -> bridge.childHandlerDisposed(handler, get(uid)));
            factory.get().unregisterHandler(get(uid));
            handler.setCallback(null);
            get(uid).setHandler(null);
        }
        setStatus(uid, ThingStatus.UNINITIALIZED, why);
    }

    private void forget(ThingUID uid) {
        stop(uid, ThingStatusDetail.NONE);
        factory.get().removeThing(uid);
        things.remove(uid);
    }

    private void setStatus(ThingUID uid, ThingStatus status, ThingStatusDetail detail) {
        statusUpdated(uid, new ThingStatusInfo(status, detail, null));
    }

    private List<ThingUID> children(ThingUID bridge) {
        return things.values().stream()
                .filter(thing -> bridge.equals(thing.getBridgeUID()))
                .map(Thing::getUID)
                .toList();
    }

    /** openHAB calls a handler only after it has reported a status. */
    private Optional<ThingHandler> handler(@Nullable ThingUID uid) {
        return find(uid)
                .filter(thing -> INITIALIZED.contains(thing.getStatus()))
                .map(Thing::getHandler);
    }

    private Optional<ThingHandler> handler(ChannelUID channel) {
        return handler(channel.getThingUID())
                .filter(handler -> handler.getThing().getChannel(channel) != null);
    }

    private Optional<BridgeHandler> bridgeHandler(Thing child) {
        return handler(child.getBridgeUID()).map(BridgeHandler.class::cast);
    }

    private void run(Runnable step) {
        CompletableFuture.runAsync(step, lifeCycle).join();
    }

    private void later(Runnable step) {
        lifeCycle.execute(() -> {
            try {
                step.run();
            } catch (RuntimeException e) {
                logger.error("A handler threw an exception", e);
            }
        });
    }
}
