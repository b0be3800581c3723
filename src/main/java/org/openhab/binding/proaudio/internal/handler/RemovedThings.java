/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.handler;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.thing.ThingTypes;
import org.openhab.core.common.registry.Provider;
import org.openhab.core.common.registry.ProviderChangeListener;
import org.openhab.core.thing.ManagedThingProvider;
import org.openhab.core.thing.Thing;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/**
 * Forgets what was stored for a thing that the user has deleted, also by force or while it had no handler. The thing
 * registry would not do: it also reports things as removed at shutdown, and while their file has a mistake.
 */
@Component(
        service = {},
        immediate = true)
@NonNullByDefault
public final class RemovedThings implements ProviderChangeListener<Thing> {
    private final HandlerContext context;
    private final ManagedThingProvider things;

    @Activate
    public RemovedThings(@Reference HandlerContext context, @Reference ManagedThingProvider things) {
        this.context = context;
        this.things = things;
        things.addProviderChangeListener(this);
    }

    @Deactivate
    public void deactivate() {
        things.removeProviderChangeListener(this);
    }

    @Override
    public void removed(Provider<Thing> provider, Thing thing) {
        if (thing.getUID().getBindingId().equals(ThingTypes.BINDING_ID)) {
            context.forget(thing.getUID());
        }
    }

    @Override
    public void added(Provider<Thing> provider, Thing thing) {}

    @Override
    public void updated(Provider<Thing> provider, Thing before, Thing thing) {}
}
