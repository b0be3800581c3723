/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.channel;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.device.DeviceSettings;
import org.openhab.binding.proaudio.internal.model.Catalog;
import org.openhab.binding.proaudio.internal.model.Role;
import org.openhab.binding.proaudio.internal.model.View;
import org.openhab.binding.proaudio.internal.settings.Settings;
import org.openhab.binding.proaudio.internal.thing.ThingTypes;
import org.openhab.core.config.core.Configuration;
import org.openhab.core.thing.Channel;
import org.openhab.core.thing.ChannelUID;
import org.openhab.core.thing.Thing;
import org.openhab.core.thing.binding.ThingHandlerCallback;
import org.openhab.core.thing.binding.builder.ChannelBuilder;
import org.openhab.core.thing.type.AutoUpdatePolicy;
import org.openhab.core.thing.type.ChannelTypeUID;

/** Works out a thing's channels from its catalog, keeping the user's edits to existing ones. */
@NonNullByDefault
public final class ChannelLayout {
    /** Types and labels are shared, since a large installation has tens of thousands of channels. */
    private static final Map<String, ChannelTypeUID> TYPES = new ConcurrentHashMap<>();

    private static final Set<String> OUTDATED_DESCRIPTIONS =
            Set.of("The level in dB. The item needs the unit dB.", "The item needs the unit dB.");

    /** With this tag, which release 1.0.0 gave it, a preset is a number box. */
    private static final Set<String> OUTDATED_PRESET_TAGS = Set.of("Control");

    private final Thing thing;
    private final ThingHandlerCallback callback;
    private final Map<ChannelTypeUID, Optional<Channel>> models = new HashMap<>();

    public ChannelLayout(Thing thing, ThingHandlerCallback callback) {
        this.thing = thing;
        this.callback = callback;
    }

    /** While the catalog is not {@code complete}, because the device has never answered, no channel is removed. */
    public List<Channel> channels(Catalog<?> catalog, DeviceSettings settings, boolean complete) {
        Map<String, Channel> channels = new LinkedHashMap<>();
        for (View view : catalog.views()) {
            if (settings.isChannel(view)) {
                channels.put(view.id(), channel(view));
            }
            if (view.parameter().role() == Role.ALARMS) {
                Channel trigger = builder(ChannelTypes.ALARM_TRIGGER, "alarm").build();
                channels.put(ChannelTypes.ALARM_TRIGGER, withUsersEdits(trigger, "Alarm"));
            }
        }
        for (Channel existing : thing.getChannels()) {
            // Keeps a channel that has settings: dropping it would silently remove its maxGain.
            if (!complete || !existing.getConfiguration().getProperties().isEmpty()) {
                channels.computeIfAbsent(existing.getUID().getId(), id -> kept(existing));
            }
        }
        return ChannelOrder.sorted(channels.values());
    }

    private Channel channel(View view) {
        ChannelBuilder builder =
                builder(view.id(), ChannelTypes.of(view)).withLabel(view.label().intern());
        WidgetKind.of(view).ifPresent(control -> builder.withDefaultTags(control.tags()));
        return withUsersEdits(builder.build(), view.parameter().group().label() + " " + view.title());
    }

    /** Updates a stored channel that has no parameter at present. Release 1.0.0 stored dB as Number:Dimensionless. */
    private Channel kept(Channel stored) {
        ChannelTypeUID type = stored.getChannelTypeUID();
        if (type == null
                || !type.getBindingId().equals(ThingTypes.BINDING_ID)
                || model(stored).isEmpty()) {
            return "Number:Dimensionless".equals(stored.getAcceptedItemType())
                    ? ChannelBuilder.create(stored)
                            .withAcceptedItemType("Number")
                            .build()
                    : stored;
        }
        return withUsersEdits(builder(stored.getUID().getId(), type.getId()).build(), "");
    }

    private ChannelBuilder builder(String id, String typeId) {
        ChannelTypeUID type = TYPES.computeIfAbsent(typeId, key -> new ChannelTypeUID(ThingTypes.BINDING_ID, key));
        return callback.createChannelBuilder(new ChannelUID(thing.getUID(), id), type);
    }

    /**
     * Copies the user's edits to a fresh channel: whatever differs from this and earlier releases' defaults. openHAB's
     * update instructions cannot do that, since they need fixed channel ids.
     */
    private Channel withUsersEdits(Channel fresh, String outdatedLabel) {
        Channel existing = thing.getChannel(fresh.getUID());
        if (existing == null) {
            return fresh;
        }
        ChannelBuilder builder = ChannelBuilder.create(fresh)
                .withConfiguration(asText(existing.getConfiguration()))
                .withProperties(existing.getProperties());
        String label = existing.getLabel();
        if (label != null && !label.equals(outdatedLabel)) {
            builder.withLabel(label);
        }
        ownDescription(existing).ifPresent(builder::withDescription);
        if (hasOwnTags(existing)) {
            builder.withDefaultTags(existing.getDefaultTags());
        }
        AutoUpdatePolicy policy = existing.getAutoUpdatePolicy();
        if (policy != null && Objects.equals(existing.getChannelTypeUID(), fresh.getChannelTypeUID())) {
            builder.withAutoUpdatePolicy(policy);
        }
        Channel merged = builder.build();
        return merged.equals(existing) ? existing : merged;
    }

    /**
     * Converts a channel's settings to text, as its type declares them. openHAB does so only for a channel that was
     * declared with that type, and rejects the whole thing if a setting is still a number.
     */
    private static Configuration asText(Configuration settings) {
        Map<String, Object> texts = new HashMap<>();
        new Settings(settings.getProperties()).given().forEach((name, value) -> texts.put(name, value.toString()));
        return new Configuration(texts);
    }

    private Optional<String> ownDescription(Channel existing) {
        Optional<String> ofType = model(existing).flatMap(model -> Optional.ofNullable(model.getDescription()));
        return Optional.ofNullable(existing.getDescription())
                .filter(text -> !OUTDATED_DESCRIPTIONS.contains(text) && !ofType.equals(Optional.of(text)));
    }

    private boolean hasOwnTags(Channel existing) {
        Set<String> tags = existing.getDefaultTags();
        ChannelTypeUID type = existing.getChannelTypeUID();
        boolean outdated = type != null && type.getId().equals(Role.PRESET.id()) && tags.equals(OUTDATED_PRESET_TAGS);
        return !tags.isEmpty()
                && !outdated
                && model(existing)
                        .filter(model -> model.getDefaultTags().equals(tags))
                        .isEmpty();
    }

    /** A channel as its type makes it. A file may declare a channel without a type, or with one that does not exist. */
    private Optional<Channel> model(Channel channel) {
        ChannelTypeUID type = channel.getChannelTypeUID();
        if (type == null) {
            return Optional.empty();
        }
        return Objects.requireNonNull(models.computeIfAbsent(type, key -> {
            try {
                return Optional.of(
                        callback.createChannelBuilder(channel.getUID(), key).build());
            } catch (IllegalArgumentException e) {
                return Optional.empty();
            }
        }));
    }
}
