/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.channel;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.device.DeviceSettings;
import org.openhab.binding.proaudio.internal.device.OptionNames;
import org.openhab.binding.proaudio.internal.model.Catalog;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.View;
import org.openhab.binding.proaudio.internal.model.text.Message;

/** Finds the patterns and names that fit no channel of a device. They do no harm, so they are only warnings. */
@NonNullByDefault
public final class UnmatchedSettings {
    private UnmatchedSettings() {}

    /** Asks for the catalog only if there is something to match, since the largest ones take time to build. */
    public static List<Message> warnings(DeviceSettings settings, Supplier<Catalog<?>> source) {
        if (settings.extraChannels().isEmpty() && settings.names().channels().isEmpty()) {
            return List.of();
        }
        Catalog<?> catalog = source.get();
        Stream<Message> patterns = settings.extraChannels().stream()
                .filter(pattern -> ids(catalog).noneMatch(pattern::matches))
                .map(pattern -> Message.of("setting.unmatched-pattern", pattern.text()));
        Stream<Message> names = settings.names().channels().stream()
                .filter(id -> catalog.parameter(id).filter(OptionNames::fit).isEmpty())
                .map(id -> Message.of("setting.channel", id, Message.of("setting.no-options")));
        return Stream.concat(patterns, names).distinct().toList();
    }

    private static Stream<String> ids(Catalog<?> catalog) {
        return Stream.concat(
                catalog.views().stream().map(View::id),
                catalog.parameter(Parameter.ALARMS).map(alarms -> ChannelTypes.ALARM_TRIGGER).stream());
    }
}
