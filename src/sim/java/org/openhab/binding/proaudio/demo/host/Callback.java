/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.demo.host;

import static java.util.Objects.requireNonNull;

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
import org.openhab.core.thing.binding.ThingHandlerCallback;
import org.openhab.core.thing.binding.builder.ChannelBuilder;
import org.openhab.core.thing.type.ChannelGroupTypeUID;
import org.openhab.core.thing.type.ChannelTypeUID;
import org.openhab.core.types.Command;
import org.openhab.core.types.State;
import org.openhab.core.types.TimeSeries;

/**
 * Routes a handler's reports to the manager and its listener. Settings are not validated, and what the binding never
 * calls is unsupported.
 */
@NonNullByDefault
record Callback(ThingManager manager, Descriptions descriptions, ThingListener listener)
        implements ThingHandlerCallback {
    @Override
    public void stateUpdated(ChannelUID channel, State state) {
        listener.stateUpdated(channel, state);
    }

    @Override
    public void channelTriggered(Thing thing, ChannelUID channel, String event) {
        listener.triggered(channel, event);
    }

    @Override
    public void statusUpdated(Thing thing, ThingStatusInfo status) {
        manager.statusUpdated(thing.getUID(), status);
    }

    @Override
    public void thingUpdated(Thing thing) {
        manager.replace(thing);
        listener.thingUpdated(thing);
    }

    @Override
    public void configurationUpdated(Thing thing) {
        thingUpdated(thing);
    }

    @Override
    public boolean isChannelLinked(ChannelUID channel) {
        return manager.isLinked(channel);
    }

    @Override
    public @Nullable Bridge getBridge(ThingUID uid) {
        return manager.find(uid).map(Bridge.class::cast).orElse(null);
    }

    @Override
    public ChannelBuilder createChannelBuilder(ChannelUID channel, ChannelTypeUID type) {
        return descriptions.createChannel(channel, type);
    }

    @Override
    public ChannelBuilder editChannel(Thing thing, ChannelUID channel) {
        return ChannelBuilder.create(requireNonNull(thing.getChannel(channel)));
    }

    @Override
    public List<ChannelBuilder> createChannelBuilders(ChannelGroupUID group, ChannelGroupTypeUID type) {
        throw new UnsupportedOperationException();
    }

    @Override
    public void postCommand(ChannelUID channel, Command command) {
        throw new UnsupportedOperationException();
    }

    @Override
    public void sendTimeSeries(ChannelUID channel, TimeSeries series) {
        throw new UnsupportedOperationException();
    }

    @Override
    public void validateConfigurationParameters(Thing thing, Map<String, Object> parameters) {}

    @Override
    public void validateConfigurationParameters(Channel channel, Map<String, Object> parameters) {}

    @Override
    public @Nullable ConfigDescription getConfigDescription(ChannelTypeUID type) {
        return descriptions.settingsOf(type);
    }

    @Override
    public @Nullable ConfigDescription getConfigDescription(ThingTypeUID type) {
        return descriptions.settingsOf(type);
    }

    @Override
    public void migrateThingType(Thing thing, ThingTypeUID type, Configuration configuration) {
        throw new UnsupportedOperationException();
    }
}
