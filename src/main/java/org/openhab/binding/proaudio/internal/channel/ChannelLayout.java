/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.channel;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.device.DeviceSettings;
import org.openhab.binding.proaudio.internal.model.Catalog;
import org.openhab.binding.proaudio.internal.model.Role;
import org.openhab.binding.proaudio.internal.model.View;
import org.openhab.binding.proaudio.internal.thing.ThingTypes;
import org.openhab.core.thing.Channel;
import org.openhab.core.thing.ChannelUID;
import org.openhab.core.thing.Thing;
import org.openhab.core.thing.binding.ThingHandlerCallback;
import org.openhab.core.thing.binding.builder.ChannelBuilder;
import org.openhab.core.thing.type.ChannelTypeUID;

/** Works out a thing's channels from its catalog, keeping what the user has made of those it has. */
@NonNullByDefault
public final class ChannelLayout {
    /** Types and labels are shared, since a large installation has tens of thousands of channels. */
    private static final Map<String, ChannelTypeUID> TYPES = new ConcurrentHashMap<>();

    private static final Set<String> OUTDATED_DESCRIPTIONS =
            Set.of("The level in dB. The item needs the unit dB.", "The item needs the unit dB.");

    private final Thing thing;
    private final ThingHandlerCallback callback;

    public ChannelLayout(Thing thing, ThingHandlerCallback callback) {
        this.thing = thing;
        this.callback = callback;
    }

    /** While the catalog is not {@code complete}, because the device has never answered, no channel is removed. */
    public List<Channel> channels(Catalog<?> catalog, DeviceSettings settings, boolean complete) {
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
                channels.putIfAbsent(existing.getUID().getId(), upgraded(existing));
            }
        }
        return List.copyOf(channels.values());
    }

    private Channel channel(String id, String typeId, String label) {
        ChannelTypeUID type = TYPES.computeIfAbsent(typeId, key -> new ChannelTypeUID(ThingTypes.BINDING_ID, key));
        Channel existing = thing.getChannel(id);
        if (existing != null && type.equals(existing.getChannelTypeUID())) {
            return upgraded(existing);
        }
        ChannelBuilder builder = callback.createChannelBuilder(new ChannelUID(thing.getUID(), id), type)
                .withLabel(label.intern());
        if (existing != null) {
            builder.withLabel(Objects.requireNonNullElse(existing.getLabel(), label))
                    .withConfiguration(existing.getConfiguration());
            if (existing.getChannelTypeUID() == null) {
                keepOwnTexts(existing, builder);
            }
        }
        return builder.build();
    }

    /** A channel that a file declares by item type has no channel type's texts, so those it has are the user's. */
    private static void keepOwnTexts(Channel existing, ChannelBuilder builder) {
        String description = existing.getDescription();
        if (description != null) {
            builder.withDescription(description);
        }
        if (!existing.getDefaultTags().isEmpty()) {
            builder.withDefaultTags(existing.getDefaultTags());
        }
        builder.withProperties(existing.getProperties());
    }

    /**
     * Makes a plain number of a channel that release 1.0.0 stored with the unit dB. openHAB's update instructions
     * cannot, because they name each channel and these depend on the device.
     */
    private Channel upgraded(Channel stored) {
        if (!"Number:Dimensionless".equals(stored.getAcceptedItemType())) {
            return stored;
        }
        ChannelBuilder builder = ChannelBuilder.create(stored).withAcceptedItemType("Number");
        ChannelTypeUID type = stored.getChannelTypeUID();
        if (type != null && OUTDATED_DESCRIPTIONS.contains(String.valueOf(stored.getDescription()))) {
            Channel fresh = callback.createChannelBuilder(stored.getUID(), type).build();
            builder.withDescription(Objects.requireNonNullElse(fresh.getDescription(), ""));
        }
        return builder.build();
    }
}
