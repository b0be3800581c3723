/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.core.thing;

import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.core.config.core.Configuration;
import org.openhab.core.thing.binding.ThingHandler;

/** A device as openHAB sees it. */
@NonNullByDefault
public interface Thing {

    ThingUID getUID();

    ThingTypeUID getThingTypeUID();

    @Nullable
    ThingUID getBridgeUID();

    @Nullable
    String getLabel();

    Configuration getConfiguration();

    List<Channel> getChannels();

    @Nullable
    Channel getChannel(String id);

    @Nullable
    Channel getChannel(ChannelUID uid);

    Map<String, String> getProperties();

    /** A null value removes the property. Returns the value before. */
    @Nullable
    String setProperty(String name, @Nullable String value);

    ThingStatus getStatus();

    ThingStatusInfo getStatusInfo();

    void setStatusInfo(ThingStatusInfo status);

    @Nullable
    ThingHandler getHandler();

    void setHandler(@Nullable ThingHandler handler);
}
