/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.core.thing.binding;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.core.thing.Thing;
import org.openhab.core.thing.ThingTypeUID;
import org.openhab.core.thing.ThingUID;

/** Makes the handlers of a binding. */
@NonNullByDefault
public interface ThingHandlerFactory {
    boolean supportsThingType(ThingTypeUID type);

    ThingHandler registerHandler(Thing thing);

    void unregisterHandler(Thing thing);

    void removeThing(ThingUID thing);
}
