/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.core.config.discovery;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.core.thing.ThingTypeUID;
import org.openhab.core.thing.ThingUID;

/** Builds a {@link DiscoveryResult}. */
@NonNullByDefault
public class DiscoveryResultBuilder {
    private record Result(
            @NonNull ThingUID getThingUID,
            @NonNull ThingTypeUID getThingTypeUID,
            @Nullable ThingUID getBridgeUID,
            @NonNull String getLabel,
            @NonNull Map<String, Object> getProperties,
            @Nullable String getRepresentationProperty)
            implements DiscoveryResult {
        @Override
        public DiscoveryResultFlag getFlag() {
            return DiscoveryResultFlag.NEW;
        }
    }

    private final ThingUID uid;
    private final Map<String, Object> properties = new HashMap<>();
    private ThingTypeUID type;
    private @Nullable ThingUID bridge;
    private String label = "";
    private @Nullable String representationProperty;

    private DiscoveryResultBuilder(ThingUID uid) {
        this.uid = uid;
        type = new ThingTypeUID(uid.getBindingId(), uid.getAsString().split(":")[1]);
    }

    public static DiscoveryResultBuilder create(ThingUID uid) {
        return new DiscoveryResultBuilder(uid);
    }

    public DiscoveryResultBuilder withThingType(ThingTypeUID type) {
        this.type = type;
        return this;
    }

    public DiscoveryResultBuilder withBridge(@Nullable ThingUID bridge) {
        this.bridge = bridge;
        return this;
    }

    public DiscoveryResultBuilder withLabel(String label) {
        this.label = label;
        return this;
    }

    public DiscoveryResultBuilder withProperty(String name, Object value) {
        properties.put(name, value);
        return this;
    }

    public DiscoveryResultBuilder withProperties(Map<String, Object> more) {
        properties.putAll(more);
        return this;
    }

    public DiscoveryResultBuilder withRepresentationProperty(@Nullable String name) {
        representationProperty = name;
        return this;
    }

    public DiscoveryResult build() {
        return new Result(uid, type, bridge, label, Map.copyOf(properties), representationProperty);
    }
}
