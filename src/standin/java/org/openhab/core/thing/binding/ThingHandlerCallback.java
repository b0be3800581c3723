/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.core.thing.binding;

import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.core.config.core.ConfigDescription;
import org.openhab.core.config.core.Configuration;
import org.openhab.core.thing.Bridge;
import org.openhab.core.thing.Channel;
import org.openhab.core.thing.ChannelGroupUID;
import org.openhab.core.thing.ChannelUID;
import org.openhab.core.thing.Thing;
import org.openhab.core.thing.ThingStatusInfo;
import org.openhab.core.thing.ThingTypeUID;
import org.openhab.core.thing.ThingUID;
import org.openhab.core.thing.binding.builder.ChannelBuilder;
import org.openhab.core.thing.type.ChannelGroupTypeUID;
import org.openhab.core.thing.type.ChannelTypeUID;
import org.openhab.core.types.Command;
import org.openhab.core.types.State;
import org.openhab.core.types.TimeSeries;

/** A handler's way back into the framework. Complete, so that an implementation also compiles against openHAB. */
@NonNullByDefault
public interface ThingHandlerCallback {
    void stateUpdated(ChannelUID channel, State state);

    void postCommand(ChannelUID channel, Command command);

    void sendTimeSeries(ChannelUID channel, TimeSeries series);

    void channelTriggered(Thing thing, ChannelUID channel, String event);

    void statusUpdated(Thing thing, ThingStatusInfo status);

    void thingUpdated(Thing thing);

    void configurationUpdated(Thing thing);

    void validateConfigurationParameters(Thing thing, Map<String, Object> parameters);

    void validateConfigurationParameters(Channel channel, Map<String, Object> parameters);

    @Nullable
    ConfigDescription getConfigDescription(ChannelTypeUID type);

    @Nullable
    ConfigDescription getConfigDescription(ThingTypeUID type);

    void migrateThingType(Thing thing, ThingTypeUID type, Configuration configuration);

    ChannelBuilder createChannelBuilder(ChannelUID channel, ChannelTypeUID type);

    ChannelBuilder editChannel(Thing thing, ChannelUID channel);

    List<ChannelBuilder> createChannelBuilders(ChannelGroupUID group, ChannelGroupTypeUID type);

    boolean isChannelLinked(ChannelUID channel);

    @Nullable
    Bridge getBridge(ThingUID bridge);
}
