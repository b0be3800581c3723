/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.core.thing.binding.builder;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.core.config.core.Configuration;
import org.openhab.core.thing.Channel;
import org.openhab.core.thing.ChannelUID;
import org.openhab.core.thing.Thing;
import org.openhab.core.thing.ThingTypeUID;
import org.openhab.core.thing.ThingUID;
import org.openhab.core.thing.internal.ThingImpl;

/** Builds a {@link Thing}. */
@NonNullByDefault
public class ThingBuilder {
    private final ThingTypeUID type;
    private final ThingUID uid;
    private final Map<ChannelUID, Channel> channels = new LinkedHashMap<>();
    private Map<String, String> properties = Map.of();
    private Configuration configuration = new Configuration();
    private @Nullable ThingUID bridge;
    private @Nullable String label;

    protected ThingBuilder(ThingTypeUID type, ThingUID uid) {
        this.type = type;
        this.uid = uid;
    }

    public static ThingBuilder create(ThingTypeUID type, ThingUID uid) {
        return new ThingBuilder(type, uid);
    }

    public static ThingBuilder create(Thing thing) {
        return create(thing.getThingTypeUID(), thing.getUID()).copy(thing);
    }

    public ThingBuilder withBridge(@Nullable ThingUID bridge) {
        this.bridge = bridge;
        return this;
    }

    public ThingBuilder withLabel(@Nullable String label) {
        this.label = label;
        return this;
    }

    public ThingBuilder withConfiguration(Configuration configuration) {
        this.configuration = configuration;
        return this;
    }

    public ThingBuilder withProperties(Map<String, String> properties) {
        this.properties = properties;
        return this;
    }

    public ThingBuilder withChannel(Channel channel) {
        if (!channel.getUID().getThingUID().equals(uid) || channels.putIfAbsent(channel.getUID(), channel) != null) {
            throw new IllegalArgumentException(channel.getUID() + " is a duplicate, or no channel of " + uid);
        }
        return this;
    }

    /** Replaces all channels. */
    public ThingBuilder withChannels(List<Channel> replacements) {
        channels.clear();
        replacements.forEach(this::withChannel);
        return this;
    }

    public Thing build() {
        return build(ThingImpl::new);
    }

    <T extends Thing> T build(Function<ThingImpl.Definition, T> constructor) {
        T thing = constructor.apply(
                new ThingImpl.Definition(type, uid, bridge, label, configuration, new LinkedHashMap<>(channels)));
        properties.forEach(thing::setProperty);
        return thing;
    }

    ThingBuilder copy(Thing thing) {
        return withBridge(thing.getBridgeUID())
                .withLabel(thing.getLabel())
                .withConfiguration(thing.getConfiguration())
                .withProperties(thing.getProperties())
                .withChannels(thing.getChannels());
    }
}
