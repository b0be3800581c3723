/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.zone;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.thing.ThingTypes;
import org.openhab.binding.proaudio.internal.zone.control.ZoneChannel;
import org.openhab.core.thing.Channel;
import org.openhab.core.thing.ChannelUID;
import org.openhab.core.thing.Thing;
import org.openhab.core.thing.binding.ThingHandlerCallback;
import org.openhab.core.thing.binding.builder.ChannelBuilder;
import org.openhab.core.thing.type.ChannelTypeUID;

/** Adds the channels that a zone lacks which an older release has stored. */
@NonNullByDefault
final class ZoneChannelUpgrade {
    private static final ChannelTypeUID EARLIER_FAULT = new ChannelTypeUID(ThingTypes.BINDING_ID, "fault");

    private ZoneChannelUpgrade() {}

    /** Its own channels stay as they are, in their order, but for the type of {@code fault}. */
    static List<Channel> completed(Thing zone, ThingHandlerCallback callback) {
        List<Channel> channels = new ArrayList<>(zone.getChannels());
        channels.replaceAll(channel -> channel.getUID().getId().equals(ZoneChannel.FAULT.id())
                        && EARLIER_FAULT.equals(channel.getChannelTypeUID())
                ? ChannelBuilder.create(channel)
                        .withType(typeOf(ZoneChannel.FAULT))
                        .build()
                : channel);
        for (ZoneChannel channel : ZoneChannel.values()) {
            // These two come and go with the settings.
            if (channel != ZoneChannel.SOURCE
                    && channel != ZoneChannel.JOINED
                    && zone.getChannel(channel.id()) == null) {
                channels.add(callback.createChannelBuilder(new ChannelUID(zone.getUID(), channel.id()), typeOf(channel))
                        .build());
            }
        }
        return channels;
    }

    private static ChannelTypeUID typeOf(ZoneChannel channel) {
        return new ChannelTypeUID(
                ThingTypes.BINDING_ID,
                switch (channel) {
                    case POWER, VOLUME, GAIN -> "zone-" + channel.id();
                    case FAULT -> "strip-fault";
                    default -> channel.id();
                });
    }
}
