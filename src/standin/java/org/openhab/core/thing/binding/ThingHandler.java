/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.core.thing.binding;

import java.util.Collection;
import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.core.thing.ChannelUID;
import org.openhab.core.thing.Thing;
import org.openhab.core.thing.ThingStatusInfo;
import org.openhab.core.types.Command;

/** Connects a thing to its device. */
@NonNullByDefault
public interface ThingHandler {
    Thing getThing();

    void setCallback(@Nullable ThingHandlerCallback callback);

    void initialize();

    void dispose();

    void handleCommand(ChannelUID channel, Command command);

    void handleRemoval();

    void thingUpdated(Thing thing);

    void channelLinked(ChannelUID channel);

    void channelUnlinked(ChannelUID channel);

    void bridgeStatusChanged(ThingStatusInfo bridgeStatus);

    default Collection<Class<? extends ThingHandlerService>> getServices() {
        return List.of();
    }
}
