/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.bench.baresend;

import org.openhab.core.thing.Thing;
import org.openhab.core.thing.ThingTypeUID;
import org.openhab.core.thing.binding.BaseThingHandlerFactory;
import org.openhab.core.thing.binding.ThingHandler;

/** The one component of the baseline's bundle. */
public final class BareSendFactory extends BaseThingHandlerFactory {
    public static final String THING_TYPE = "baresend:sender";

    @Override
    public boolean supportsThingType(ThingTypeUID type) {
        return THING_TYPE.equals(type.getAsString());
    }

    @Override
    protected ThingHandler createHandler(Thing thing) {
        return new BareSendHandler(thing);
    }
}
