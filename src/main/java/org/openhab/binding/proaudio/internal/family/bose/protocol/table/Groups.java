/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.bose.protocol.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.family.bose.protocol.wire.Address;
import org.openhab.binding.proaudio.internal.family.bose.protocol.wire.Format;
import org.openhab.binding.proaudio.internal.family.bose.protocol.wire.Point;
import org.openhab.binding.proaudio.internal.model.Group;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.Role;
import org.openhab.binding.proaudio.internal.model.Toggle;
import org.openhab.binding.proaudio.internal.model.text.Message;
import org.openhab.binding.proaudio.internal.model.text.Texts;
import org.openhab.binding.proaudio.internal.settings.SettingException;
import org.openhab.binding.proaudio.internal.settings.Settings;

/** The groups that the settings name: levels and source selectors in {@code groups}, and combined {@code rooms}. */
@NonNullByDefault
public record Groups(List<Integer> levels, Map<Integer, Integer> selectorSizes) {
    private static final String GROUPS = "groups";
    private static final String ROOMS = "rooms";
    private static final int MAX_GROUP = 64;
    private static final int MAX_SOURCES = 32;
    private static final Pattern SELECTOR = Pattern.compile("selector(?:/(" + ModuleKind.UP_TO_32 + "))?");
    private static final Pattern ROOM_GROUP = Pattern.compile("([1-6])=([2-6])");

    /** A group that is named as a selector is one, even if a range has it too. */
    public static Groups of(Settings settings) {
        Set<Integer> levels = new LinkedHashSet<>();
        Map<Integer, Integer> selectors = new TreeMap<>();
        for (String entry : settings.list(GROUPS)) {
            String[] parts = entry.split("=", 2);
            List<Integer> numbers = new Settings(Map.of(GROUPS, parts[0])).numbers(GROUPS, 1, MAX_GROUP);
            String kind = parts.length == 1 ? "level" : compact(parts[1]);
            Matcher selector = SELECTOR.matcher(kind);
            if (numbers.isEmpty() || !selector.matches() && !"level".equals(kind)) {
                throw new SettingException(GROUPS, entry, Message.of("bose.group-kind"));
            } else if ("level".equals(kind)) {
                levels.addAll(numbers);
            } else {
                int size = selector.group(1) == null ? MAX_SOURCES : Integer.parseInt(selector.group(1));
                numbers.forEach(number -> selectors.put(number, size));
            }
        }
        levels.removeAll(selectors.keySet());
        return new Groups(List.copyOf(levels), selectors);
    }

    /** A switch for each pair of rooms in each room combine group. */
    static List<Parameter<Point>> rooms(Settings settings) {
        List<Parameter<Point>> rows = new ArrayList<>();
        Set<Integer> seen = new HashSet<>();
        for (String entry : settings.list(ROOMS)) {
            Matcher parts = ROOM_GROUP.matcher(compact(entry));
            if (!parts.matches() || !seen.add(Integer.valueOf(parts.group(1)))) {
                throw new SettingException(ROOMS, entry, Message.of("bose.rooms"));
            }
            int rooms = Integer.parseInt(parts.group(2));
            for (int one = 1; one < rooms; one++) {
                for (int other = one + 1; other <= rooms; other++) {
                    rows.add(join(Integer.parseInt(parts.group(1)), one, other));
                }
            }
        }
        return rows;
    }

    List<Parameter<Point>> parameters(Format level) {
        List<Parameter<Point>> rows = new ArrayList<>();
        levels.forEach(number -> rows.addAll(SystemTable.strip(
                Group.numbered("Group", number), Address.groupLevel(number), level, Address.groupMute(number))));
        selectorSizes.forEach((number, size) -> {
            Point point = Point.secondHand(Address.groupLevel(number), Format.hexNumber(size));
            rows.add(Parameter.everyday(
                    Group.numbered("Group", number),
                    Role.SOURCE,
                    point,
                    point.format().scale()));
        });
        return rows;
    }

    private static Parameter<Point> join(int group, int one, int other) {
        Point point = new Point(Address.roomsJoined(group, one, other), Format.letters("J", "S"));
        return Parameter.extra(
                        Group.numbered("Rooms", group),
                        "join-" + one + "-" + other,
                        "Join " + one + " and " + other,
                        point,
                        Toggle.SWITCH)
                .everyday(true);
    }

    private static String compact(String text) {
        return Texts.normalize(text).replace(" ", "");
    }
}
