/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.thing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.proaudio.internal.model.text.Message;
import org.openhab.binding.proaudio.internal.settings.SettingException;
import org.openhab.binding.proaudio.internal.settings.Spelling;
import org.openhab.core.config.core.ConfigDescription;
import org.openhab.core.config.core.ConfigDescriptionParameter;
import org.openhab.core.config.core.Configuration;
import org.openhab.core.thing.Channel;
import org.openhab.core.thing.Thing;
import org.openhab.core.thing.binding.ThingHandlerCallback;
import org.openhab.core.thing.type.ChannelTypeUID;

/** Finds settings that the XML does not declare. openHAB passes them on without a word, so a limit would not hold. */
@NonNullByDefault
public final class UnknownSettings {
    /** A channel in a file may have any type or none, so each may have the settings of all of these. */
    private static final List<String> CHANNEL_TYPES = List.of("volume", "preset");

    private UnknownSettings() {}

    /**
     * Gives a warning for each unknown setting of the thing and its channels.
     *
     * @throws SettingException for one that resembles a known setting
     */
    public static List<Message> check(Thing thing, ThingHandlerCallback callback) {
        List<Message> warnings = new ArrayList<>(check(
                thing.getConfiguration(),
                names(callback.getConfigDescription(thing.getThingTypeUID())).toList(),
                UnaryOperator.identity()));
        for (Channel channel : thing.getChannels()) {
            if (!channel.getConfiguration().getProperties().isEmpty()) {
                warnings.addAll(check(
                        channel.getConfiguration(),
                        channelSettings(callback),
                        text -> Message.of("setting.channel", channel.getUID().getId(), text)));
            }
        }
        return List.copyOf(warnings);
    }

    private static List<String> channelSettings(ThingHandlerCallback callback) {
        return CHANNEL_TYPES.stream()
                .flatMap(type -> names(callback.getConfigDescription(new ChannelTypeUID(ThingTypes.BINDING_ID, type))))
                .toList();
    }

    private static Stream<String> names(@Nullable ConfigDescription declared) {
        return declared == null
                ? Stream.empty()
                : declared.getParameters().stream().map(ConfigDescriptionParameter::getName);
    }

    private static List<Message> check(Configuration given, List<String> known, UnaryOperator<Message> place) {
        if (known.isEmpty()) {
            return List.of();
        }
        List<Message> warnings = new ArrayList<>();
        for (String name : new TreeSet<>(given.getProperties().keySet())) {
            if (!known.contains(name) && given.getProperties().get(name) != null) {
                Optional<String> meant = Spelling.meant(name, known);
                if (meant.isPresent()) {
                    throw new SettingException(
                            place.apply(Message.of("setting.misspelt", name, new Message.Setting(meant.get()))));
                }
                warnings.add(place.apply(Message.of("setting.unknown", name)));
            }
        }
        return warnings;
    }
}
