/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.core.thing.binding;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.core.thing.Thing;
import org.openhab.core.thing.ThingUID;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.ComponentContext;

/** Creates handlers, and publishes their {@link ThingHandlerService}s in the OSGi registry. */
@NonNullByDefault
public abstract class BaseThingHandlerFactory implements ThingHandlerFactory {
    private final Map<ThingUID, List<PublishedService>> services = new ConcurrentHashMap<>();
    private volatile @Nullable BundleContext context;

    protected abstract @Nullable ThingHandler createHandler(Thing thing);

    protected void removeHandler(ThingHandler handler) {}

    protected void activate(ComponentContext component) {
        context = component.getBundleContext();
    }

    protected void deactivate(ComponentContext component) {
        context = null;
    }

    protected BundleContext getBundleContext() {
        return requireNonNull(context, "The factory is not active");
    }

    @Override
    public ThingHandler registerHandler(Thing thing) {
        ThingHandler handler = createHandler(thing);
        if (handler == null) {
            throw new IllegalStateException("No handler for " + thing.getUID());
        }
        services.put(
                thing.getUID(),
                handler.getServices().stream()
                        .map(type -> PublishedService.publish(getBundleContext(), type, handler))
                        .toList());
        return handler;
    }

    @Override
    public void unregisterHandler(Thing thing) {
        ThingHandler handler = thing.getHandler();
        if (handler != null) {
            removeHandler(handler);
        }
        List<PublishedService> published = services.remove(thing.getUID());
        if (published != null) {
            published.forEach(PublishedService::withdraw);
        }
    }

    @Override
    public void removeThing(ThingUID thing) {}
}
