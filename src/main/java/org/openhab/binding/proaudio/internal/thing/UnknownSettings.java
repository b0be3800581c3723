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
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.proaudio.internal.model.Message;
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
    /** A channel in a file may have any type or none, so all are held to the settings of a fader. */
    private static final ChannelTypeUID FADER = new ChannelTypeUID(ThingTypes.BINDING_ID, "volume");

    private UnknownSettings() {}

    /**
     * Gives a warning for each unknown setting of the thing and its channels.
     *
     * @throws SettingException for one that resembles a known setting
     */
    public static List<Message> check(Thing thing, ThingHandlerCallback callback) {
        List<Message> warnings = new ArrayList<>(check(
                thing.getConfiguration(),
                callback.getConfigDescription(thing.getThingTypeUID()),
                UnaryOperator.identity()));
        for (Channel channel : thing.getChannels()) {
            if (!channel.getConfiguration().getProperties().isEmpty()) {
                warnings.addAll(check(
                        channel.getConfiguration(),
                        callback.getConfigDescription(FADER),
                        text -> Message.of("setting.channel", channel.getUID().getId(), text)));
            }
        }
        return List.copyOf(warnings);
    }

    private static List<Message> check(
            Configuration given, @Nullable ConfigDescription declared, UnaryOperator<Message> place) {
        if (declared == null) {
            return List.of();
        }
        List<String> known = declared.getParameters().stream()
                .map(ConfigDescriptionParameter::getName)
                .toList();
        List<Message> warnings = new ArrayList<>();
        for (String name : new TreeSet<>(given.getProperties().keySet())) {
            if (!known.contains(name) && given.getProperties().get(name) != null) {
                Optional<String> meant = Spelling.meant(name, known);
                if (meant.isPresent()) {
                    throw new SettingException(place.apply(Message.of("setting.misspelt", name, meant.get())));
                }
                warnings.add(place.apply(Message.of("setting.unknown", name)));
            }
        }
        return warnings;
    }
}
