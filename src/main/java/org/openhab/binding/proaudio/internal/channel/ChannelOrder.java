/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.channel;

import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.model.Group;
import org.openhab.core.thing.Channel;

/** The order in which a user interface lists a thing's channels. */
@NonNullByDefault
final class ChannelOrder {
    private static final List<String> LEADING =
            List.of("gain", "volume", "mute", "source", "power", "preset", "fault", "alarms");

    private ChannelOrder() {}

    /** Outputs come first and the device last, and in each group the usual controls lead. Ties keep their order. */
    static List<Channel> sorted(Collection<Channel> channels) {
        Map<String, List<Channel>> groups = channels.stream()
                .collect(Collectors.groupingBy(ChannelOrder::group, LinkedHashMap::new, Collectors.toList()));
        return groups.entrySet().stream()
                .sorted(Comparator.comparingInt(group -> rankOfGroup(group.getKey())))
                .flatMap(group -> group.getValue().stream().sorted(Comparator.comparingInt(ChannelOrder::rankInGroup)))
                .toList();
    }

    private static String group(Channel channel) {
        String id = channel.getUID().getId();
        return id.substring(0, Math.max(id.indexOf('#'), 0));
    }

    private static int rankOfGroup(String group) {
        if (Group.Kind.OUTPUT.numberOf(group).isPresent()) {
            return 0;
        }
        return Group.Kind.of(group) == Group.Kind.DEVICE ? 2 : 1;
    }

    private static int rankInGroup(Channel channel) {
        String id = channel.getUID().getId();
        int rank = LEADING.indexOf(id.substring(id.indexOf('#') + 1));
        return rank < 0 ? LEADING.size() : rank;
    }
}
