/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.core.config.discovery;

import java.util.Map;
import java.util.Set;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.core.thing.ThingTypeUID;
import org.openhab.core.thing.binding.ThingHandler;
import org.openhab.core.thing.binding.ThingHandlerService;

/** Finds the things behind one bridge. */
@NonNullByDefault
public abstract class AbstractThingHandlerDiscoveryService<T extends ThingHandler> extends AbstractDiscoveryService
        implements ThingHandlerService {
    @SuppressWarnings("NullAway.Init") // Set before the service is published.
    protected T thingHandler;

    private final Class<T> handlerType;

    protected AbstractThingHandlerDiscoveryService(
            Class<T> handlerType, Set<ThingTypeUID> types, int timeoutSeconds, boolean background) {
        super(types, timeoutSeconds, background);
        this.handlerType = handlerType;
    }

    @Override
    public void setThingHandler(ThingHandler handler) {
        thingHandler = handlerType.cast(handler);
    }

    @Override
    public @Nullable ThingHandler getThingHandler() {
        return thingHandler;
    }

    @Override
    public void activate(@Nullable Map<String, Object> configuration) {}

    @Override
    public void modified(@Nullable Map<String, Object> configuration) {}

    @Override
    public void deactivate() {}
}
