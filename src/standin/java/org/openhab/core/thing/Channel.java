/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.core.thing;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.core.config.core.Configuration;
import org.openhab.core.thing.type.AutoUpdatePolicy;
import org.openhab.core.thing.type.ChannelKind;
import org.openhab.core.thing.type.ChannelTypeUID;

/** One value or event source of a thing. */
@NonNullByDefault
public class Channel {
    private final ChannelUID uid;
    private final @Nullable ChannelTypeUID type;
    private final @Nullable String acceptedItemType;
    private final ChannelKind kind;
    private final Configuration configuration;
    private final Set<String> defaultTags;
    private final Map<String, String> properties;
    private final @Nullable String label;
    private final @Nullable String description;
    private final @Nullable AutoUpdatePolicy autoUpdatePolicy;

    protected Channel(
            ChannelUID uid,
            @Nullable ChannelTypeUID type,
            @Nullable String acceptedItemType,
            ChannelKind kind,
            Configuration configuration,
            Set<String> defaultTags,
            Map<String, String> properties,
            @Nullable String label,
            @Nullable String description,
            @Nullable AutoUpdatePolicy autoUpdatePolicy) {
        this.uid = uid;
        this.type = type;
        this.acceptedItemType = acceptedItemType;
        this.kind = kind;
        this.configuration = configuration;
        this.defaultTags = Set.copyOf(defaultTags);
        this.properties = Map.copyOf(properties);
        this.label = label;
        this.description = description;
        this.autoUpdatePolicy = autoUpdatePolicy;
    }

    public ChannelUID getUID() {
        return uid;
    }

    public @Nullable ChannelTypeUID getChannelTypeUID() {
        return type;
    }

    public @Nullable String getAcceptedItemType() {
        return acceptedItemType;
    }

    public ChannelKind getKind() {
        return kind;
    }

    public Configuration getConfiguration() {
        return configuration;
    }

    public Set<String> getDefaultTags() {
        return defaultTags;
    }

    public Map<String, String> getProperties() {
        return properties;
    }

    public @Nullable String getLabel() {
        return label;
    }

    public @Nullable String getDescription() {
        return description;
    }

    public @Nullable AutoUpdatePolicy getAutoUpdatePolicy() {
        return autoUpdatePolicy;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Channel channel && fields().equals(channel.fields());
    }

    @Override
    public int hashCode() {
        return uid.hashCode();
    }

    private List<@Nullable Object> fields() {
        return Arrays.asList(
                uid,
                type,
                acceptedItemType,
                kind,
                configuration,
                defaultTags,
                properties,
                label,
                description,
                autoUpdatePolicy);
    }
}
