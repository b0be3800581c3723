/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.handler;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.control.DeviceSettings;
import org.openhab.binding.proaudio.internal.model.Catalog;
import org.openhab.binding.proaudio.internal.model.Role;
import org.openhab.binding.proaudio.internal.model.View;
import org.openhab.core.thing.Channel;
import org.openhab.core.thing.ChannelUID;
import org.openhab.core.thing.Thing;
import org.openhab.core.thing.binding.ThingHandlerCallback;
import org.openhab.core.thing.binding.builder.ChannelBuilder;
import org.openhab.core.thing.type.ChannelTypeUID;

/** Works out a thing's channels from its catalog, keeping what the user has made of those it has. */
@NonNullByDefault
final class ChannelLayout {
    /** Types and labels are shared, since a large installation has tens of thousands of channels. */
    private static final Map<String, ChannelTypeUID> TYPES = new ConcurrentHashMap<>();

    private final Thing thing;
    private final ThingHandlerCallback callback;

    ChannelLayout(Thing thing, ThingHandlerCallback callback) {
        this.thing = thing;
        this.callback = callback;
    }

    /** While the catalog is not {@code complete}, because the device has never answered, no channel is removed. */
    List<Channel> channels(Catalog<?> catalog, DeviceSettings settings, boolean complete) {
        Map<String, Channel> channels = new LinkedHashMap<>();
        for (View view : catalog.views()) {
            if (settings.isChannel(view)) {
                channels.put(view.id(), channel(view.id(), ChannelTypes.of(view), view.label()));
            }
            if (view.parameter().role() == Role.ALARMS) {
                channels.put(ChannelTypes.ALARM_TRIGGER, channel(ChannelTypes.ALARM_TRIGGER, "alarm", "Alarm"));
            }
        }
        for (Channel existing : thing.getChannels()) {
            // Dropping a channel with a maxGain of its own would lift that cap unseen.
            if (!complete || !existing.getConfiguration().getProperties().isEmpty()) {
                channels.putIfAbsent(existing.getUID().getId(), existing);
            }
        }
        return List.copyOf(channels.values());
    }

    private Channel channel(String id, String typeId, String label) {
        ChannelTypeUID type = TYPES.computeIfAbsent(typeId, key -> new ChannelTypeUID(ThingTypes.BINDING_ID, key));
        Channel existing = thing.getChannel(id);
        if (existing != null && type.equals(existing.getChannelTypeUID())) {
            return existing;
        }
        ChannelBuilder builder = callback.createChannelBuilder(new ChannelUID(thing.getUID(), id), type)
                .withLabel(label.intern());
        if (existing != null) {
            builder.withLabel(Objects.requireNonNullElse(existing.getLabel(), label))
                    .withConfiguration(existing.getConfiguration());
        }
        return builder.build();
    }
}
