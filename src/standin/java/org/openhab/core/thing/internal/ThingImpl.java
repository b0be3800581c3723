/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.core.thing.internal;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.core.config.core.Configuration;
import org.openhab.core.thing.Channel;
import org.openhab.core.thing.ChannelUID;
import org.openhab.core.thing.Thing;
import org.openhab.core.thing.ThingStatus;
import org.openhab.core.thing.ThingStatusDetail;
import org.openhab.core.thing.ThingStatusInfo;
import org.openhab.core.thing.ThingTypeUID;
import org.openhab.core.thing.ThingUID;
import org.openhab.core.thing.binding.ThingHandler;

/** What {@code ThingBuilder} builds. */
@NonNullByDefault
public class ThingImpl implements Thing {
    /** The part of a thing that only a builder changes. */
    public record Definition(
            ThingTypeUID type,
            ThingUID uid,
            @Nullable ThingUID bridge,
            @Nullable String label,
            Configuration configuration,
            Map<ChannelUID, Channel> channels) {}

    private final Definition definition;
    private final Map<String, String> properties = new ConcurrentHashMap<>();
    private volatile ThingStatusInfo status =
            new ThingStatusInfo(ThingStatus.UNINITIALIZED, ThingStatusDetail.NONE, null);
    private volatile @Nullable ThingHandler handler;

    public ThingImpl(Definition definition) {
        this.definition = definition;
    }

    @Override
    public ThingUID getUID() {
        return definition.uid();
    }

    @Override
    public ThingTypeUID getThingTypeUID() {
        return definition.type();
    }

    @Override
    public @Nullable ThingUID getBridgeUID() {
        return definition.bridge();
    }

    @Override
    public @Nullable String getLabel() {
        return definition.label();
    }

    @Override
    public Configuration getConfiguration() {
        return definition.configuration();
    }

    @Override
    public List<Channel> getChannels() {
        return List.copyOf(definition.channels().values());
    }

    @Override
    public @Nullable Channel getChannel(String id) {
        return getChannel(new ChannelUID(getUID(), id));
    }

    @Override
    public @Nullable Channel getChannel(ChannelUID uid) {
        return definition.channels().get(uid);
    }

    @Override
    public Map<String, String> getProperties() {
        return Collections.unmodifiableMap(new HashMap<>(properties));
    }

    @Override
    public @Nullable String setProperty(String name, @Nullable String value) {
        return value == null ? properties.remove(name) : properties.put(name, value);
    }

    @Override
    public ThingStatus getStatus() {
        return status.getStatus();
    }

    @Override
    public ThingStatusInfo getStatusInfo() {
        return status;
    }

    @Override
    public void setStatusInfo(ThingStatusInfo status) {
        this.status = status;
    }

    @Override
    public @Nullable ThingHandler getHandler() {
        return handler;
    }

    @Override
    public void setHandler(@Nullable ThingHandler handler) {
        this.handler = handler;
    }
}
