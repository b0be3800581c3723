/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.release;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.ToNumberPolicy;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.openhab.core.config.core.Configuration;
import org.openhab.core.thing.Channel;
import org.openhab.core.thing.ChannelUID;
import org.openhab.core.thing.ThingTypeUID;
import org.openhab.core.thing.ThingUID;
import org.openhab.core.thing.binding.builder.BridgeBuilder;
import org.openhab.core.thing.binding.builder.ChannelBuilder;
import org.openhab.core.thing.binding.builder.ThingBuilder;
import org.openhab.core.thing.type.AutoUpdatePolicy;
import org.openhab.core.thing.type.ChannelKind;
import org.openhab.core.thing.type.ChannelTypeUID;

/** An entry of openHAB's {@code org.openhab.core.thing.Thing.json}. */
record StoredThing(
        String UID,
        String thingTypeUID,
        String bridgeUID,
        boolean isBridge,
        String label,
        Map<String, Object> configuration,
        Map<String, String> properties,
        List<StoredChannel> channels) {
    private static final Gson GSON = new GsonBuilder()
            .setObjectToNumberStrategy(ToNumberPolicy.BIG_DECIMAL)
            .create();

    /** One of its channels. */
    record StoredChannel(
            String uid,
            String id,
            String channelTypeUID,
            String itemType,
            ChannelKind kind,
            String label,
            String description,
            Set<String> defaultTags,
            Map<String, String> properties,
            Map<String, Object> configuration,
            AutoUpdatePolicy autoUpdatePolicy) {
        ChannelUID channelUid() {
            return new ChannelUID(new ThingUID(uid.substring(0, uid.lastIndexOf(':'))), id);
        }

        Channel build() {
            ChannelBuilder builder = ChannelBuilder.create(channelUid(), itemType)
                    .withType(new ChannelTypeUID("proaudio", channelTypeUID.split(":")[1]))
                    .withKind(kind)
                    .withLabel(label)
                    .withDefaultTags(defaultTags)
                    .withProperties(properties)
                    .withConfiguration(new Configuration(configuration))
                    .withAutoUpdatePolicy(autoUpdatePolicy);
            return (description == null ? builder : builder.withDescription(description)).build();
        }
    }

    static List<StoredThing> all() {
        return Release.json("org.openhab.core.thing.Thing.json").asMap().values().stream()
                .map(entry -> GSON.fromJson(entry.getAsJsonObject().get("value"), StoredThing.class))
                .toList();
    }

    /** Made in the UI of the second release, and its fault channel relabelled. */
    static StoredThing zone() {
        return GSON.fromJson(Release.json("zone.json"), StoredThing.class);
    }

    StoredThing bridge() {
        return all().stream()
                .filter(thing -> thing.UID.equals(bridgeUID))
                .findFirst()
                .orElseThrow();
    }

    String type() {
        return thingTypeUID.split(":")[1];
    }

    /** As a things file gives it: the settings alone, with the address at which the simulator is now. */
    ThingBuilder declared(Map<String, Object> address) {
        Map<String, Object> settings = new HashMap<>(configuration);
        settings.putAll(address);
        ThingTypeUID type = new ThingTypeUID("proaudio", type());
        ThingUID uid = new ThingUID(UID);
        return (isBridge ? BridgeBuilder.create(type, uid) : ThingBuilder.create(type, uid))
                .withBridge(bridgeUID == null ? null : new ThingUID(bridgeUID))
                .withLabel(label)
                .withConfiguration(new Configuration(settings));
    }

    ThingBuilder whole(Map<String, Object> address) {
        return declared(address)
                .withProperties(properties)
                .withChannels(channels.stream().map(StoredChannel::build).toList());
    }

    @Override
    public String toString() {
        return type();
    }
}
