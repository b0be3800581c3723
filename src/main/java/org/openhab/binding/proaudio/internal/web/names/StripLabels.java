/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.web.names;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.model.Catalog;
import org.openhab.binding.proaudio.internal.model.View;
import org.openhab.core.thing.Channel;
import org.openhab.core.thing.Thing;

/** What users have called their strips, going by the labels of the channels. */
@NonNullByDefault
public final class StripLabels {
    /** "Bar Volume" names the strip "Bar". */
    private static final Pattern FUNCTION =
            Pattern.compile("(^|[\\s:_-]+)(gain|volume|mute|source|level)$", Pattern.CASE_INSENSITIVE);

    private StripLabels() {}

    /** By the id of each strip that has one. */
    public static JsonObject of(Thing thing, Map<String, List<View>> channelsByStrip) {
        JsonObject labels = new JsonObject();
        channelsByStrip.forEach((strip, views) -> views.stream()
                .map(view -> ownLabel(thing, view))
                .filter(label -> !label.isEmpty())
                .findFirst()
                .ifPresent(label -> labels.addProperty(strip, label)));
        return labels;
    }

    /** What the page calls the strip that has this channel. */
    public static String nameOf(Thing thing, Catalog<?> catalog, String channel) {
        return catalog.view(channel)
                .map(view -> view.parameter().group())
                .map(group -> Stream.of("gain", "volume", "mute")
                        .flatMap(name -> catalog.view(group.id() + "#" + name).stream())
                        .map(view -> ownLabel(thing, view))
                        .filter(label -> !label.isEmpty())
                        .findFirst()
                        .orElseGet(group::label))
                .orElseGet(() -> channel);
    }

    private static String ownLabel(Thing thing, View view) {
        Channel channel = thing.getChannel(view.id());
        String label = channel == null ? null : channel.getLabel();
        return label == null || label.equals(view.label())
                ? ""
                : FUNCTION.matcher(label.strip()).replaceFirst("");
    }
}
