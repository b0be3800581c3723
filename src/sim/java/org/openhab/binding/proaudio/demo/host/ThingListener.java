/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.demo.host;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.core.thing.ChannelUID;
import org.openhab.core.thing.Thing;
import org.openhab.core.thing.ThingStatusInfo;
import org.openhab.core.thing.ThingUID;
import org.openhab.core.types.State;

/** Hears what handlers report, on their own threads. */
@NonNullByDefault
public interface ThingListener {
    void statusChanged(ThingUID thing, ThingStatusInfo status);

    void stateUpdated(ChannelUID channel, State state);

    void triggered(ChannelUID channel, String event);

    /** The handler changed its thing's channels or properties. */
    void thingUpdated(Thing thing);
}
