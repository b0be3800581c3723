/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.bench.baresend;

import org.openhab.core.thing.Thing;
import org.openhab.core.thing.ThingTypeUID;
import org.openhab.core.thing.ThingUID;
import org.openhab.core.thing.binding.ThingHandler;
import org.openhab.core.thing.binding.ThingHandlerFactory;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/** The activator of the baseline's bundle, and the factory of its one handler. */
public final class BareSendFactory implements BundleActivator, ThingHandlerFactory {
    public static final String THING_TYPE = "baresend:sender";

    @Override
    public void start(BundleContext context) {
        context.registerService(ThingHandlerFactory.class, this, null);
    }

    @Override
    public void stop(BundleContext context) {}

    @Override
    public boolean supportsThingType(ThingTypeUID type) {
        return THING_TYPE.equals(type.getAsString());
    }

    @Override
    public ThingHandler registerHandler(Thing thing) {
        return new BareSendHandler(thing);
    }

    @Override
    public void unregisterHandler(Thing thing) {}

    @Override
    public void removeThing(ThingUID thing) {}
}
