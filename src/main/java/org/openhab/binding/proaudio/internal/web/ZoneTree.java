/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.web;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.web.token.Scope;
import org.openhab.binding.proaudio.internal.zone.ZoneHandler;
import org.openhab.binding.proaudio.internal.zone.Zones;
import org.openhab.binding.proaudio.internal.zone.control.ZoneChannel;
import org.openhab.binding.proaudio.internal.zone.control.ZoneView;

/** How the running zones lie within each other at one moment, and which rooms are joined. Zones go by their UIDs. */
@NonNullByDefault
final class ZoneTree {
    private final Map<String, ZoneView> views = new LinkedHashMap<>();
    /** Joins that share a room are merged: A with B and B with C make one set. */
    private final List<Set<String>> joinedRooms = new ArrayList<>();

    ZoneTree(Zones zones) {
        for (ZoneHandler handler : zones.handlers()) {
            handler.zone()
                    .ifPresent(zone -> views.put(handler.getThing().getUID().getAsString(), zone.view()));
        }
        for (String zone : views.keySet()) {
            if (isJoined(zone)) {
                Set<String> rooms = roomsOf(zone);
                List<Set<String>> touched = joinedRooms.stream()
                        .filter(others -> !Collections.disjoint(others, rooms))
                        .toList();
                touched.forEach(rooms::addAll);
                joinedRooms.removeAll(touched);
                joinedRooms.add(rooms);
            }
        }
    }

    Optional<ZoneView> view(String zone) {
        return Optional.ofNullable(views.get(zone));
    }

    List<String> inner(String zone) {
        return view(zone).map(ZoneView::innerZones).orElseGet(List::of);
    }

    /** Only a zone of rooms gets a join switch. A zone that contains such a zone gets one only while it is joined. */
    boolean isJoinable(String zone) {
        List<String> inner = inner(zone);
        return isJoined(zone)
                || inner.size() > 1
                        && inner.stream().allMatch(room -> inner(room).isEmpty());
    }

    /** A number that joined rooms have in common, along with a zone that joins just those. */
    Optional<Integer> joinedAs(String zone) {
        return IntStream.range(0, joinedRooms.size())
                .filter(index -> isJoined(zone)
                        ? joinedRooms.get(index).equals(roomsOf(zone))
                        : joinedRooms.get(index).contains(zone))
                .boxed()
                .map(index -> index + 1)
                .findFirst();
    }

    /** The zone, and its rooms while it joins them: one card then stands for all of these. */
    List<String> onCardOf(String zone) {
        return Stream.concat(Stream.of(zone), isJoined(zone) ? roomsOf(zone).stream() : Stream.<String>empty())
                .toList();
    }

    /** The zones in which a command to this one can be heard. */
    Stream<String> overlapping(String zone) {
        Set<String> rooms = roomsOf(zone);
        joinedRooms.stream()
                .filter(others -> !Collections.disjoint(others, rooms))
                .forEach(rooms::addAll);
        return views.keySet().stream().filter(other -> !Collections.disjoint(roomsOf(other), rooms));
    }

    private boolean isJoined(String zone) {
        return !inner(zone).isEmpty()
                && view(zone)
                        .filter(view -> view.value(ZoneChannel.JOINED).equals(Value.ON))
                        .isPresent();
    }

    private Set<String> roomsOf(String zone) {
        Set<String> rooms = Scope.withInnerZones(Set.of(zone), this::inner);
        rooms.removeIf(each -> !inner(each).isEmpty());
        return rooms;
    }
}
