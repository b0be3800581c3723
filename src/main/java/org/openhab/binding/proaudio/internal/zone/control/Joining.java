/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.zone.control;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.command.Results;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.line.Futures;
import org.openhab.binding.proaudio.internal.strip.model.Fade;
import org.openhab.binding.proaudio.internal.strip.model.LevelRequest;
import org.openhab.binding.proaudio.internal.zone.member.Member;
import org.openhab.binding.proaudio.internal.zone.member.Members;
import org.openhab.binding.proaudio.internal.zone.member.ZoneLevels;

/** The channel {@code joined} of a zone of zones. While it is ON, a command to one inner zone goes to all. */
@NonNullByDefault
final class Joining {
    private final ZoneCoordinator coordinator;
    private final Zone zone;
    private boolean joined;
    private List<Member> members = List.of();

    Joining(ZoneCoordinator coordinator, Zone zone, boolean joined) {
        this.coordinator = coordinator;
        this.zone = zone;
        this.joined = joined;
    }

    boolean hasRooms() {
        return !zone.members().innerZones().isEmpty()
                || !zone.members().stoppedZones().isEmpty();
    }

    boolean isJoined() {
        return joined;
    }

    /**
     * The zone itself and all that are joined to it, directly or through others, each with its offset from this one.
     */
    Map<Zone, Double> joinedZones() {
        Map<Zone, Double> offsets = new LinkedHashMap<>();
        addJoined(zone, 0, offsets);
        return offsets;
    }

    /** The zone's members, and those of the zones that are joined to it. */
    List<Member> members() {
        return members;
    }

    /** Call whenever a zone's members or its {@code joined} have changed. */
    void regroup() {
        Map<String, Member> byStrip = new LinkedHashMap<>();
        joinedZones()
                .forEach((room, offset) -> room.members()
                        .all()
                        .forEach(member -> byStrip.putIfAbsent(
                                member.key(),
                                room == zone ? member : member.inOuterZone(room.members(), offset, zone.settings()))));
        members = List.copyOf(byStrip.values());
    }

    /** Takes the first zone's source and the lowest playing level. It raises and opens nothing. */
    CompletableFuture<Integer> set(boolean on) {
        if (!hasRooms()) {
            throw ControlException.refused("Only a zone of zones can be joined");
        }
        boolean joins = on && !joined;
        joined = on;
        coordinator.regroup();
        List<Zone> rooms = zone.members().innerZones().stream()
                .flatMap(room -> coordinator.zone(room.members().zone.uid()).stream())
                .toList();
        if (!joins || rooms.isEmpty()) {
            return CompletableFuture.completedFuture(0);
        }
        Zone first = rooms.get(0);
        Map<Zone, Double> all = first.joining.joinedZones();
        Results results = new Results();
        all.entrySet().stream()
                .flatMap(room -> new ZoneLevels(room.getKey().members())
                        .playing().map(level -> level - room.getValue()).stream())
                .min(Double::compare)
                .ifPresent(lowest -> results.add(zone.thing.label(), lowerTo(first, lowest)));
        // A room's music must not be heard in the others at their old level.
        return coordinator.then(results.ended()).thenCompose(lowered -> {
            first.source
                    .name()
                    .filter(name -> joined)
                    .ifPresent(name -> all.keySet().stream()
                            .filter(room -> room.source.names().offers(name)
                                    && !room.source.name().equals(Optional.of(name)))
                            .forEach(room -> results.add(
                                    room.thing.label(),
                                    Futures.attempt(
                                            () -> room.source.withLevelsKept(() -> room.source.choose(name))))));
            return coordinator.then(results.total());
        });
    }

    private static CompletableFuture<Integer> lowerTo(Zone room, double level) {
        List<Member> members = room.commandedMembers().stream()
                .filter(member -> !member.state().off())
                .toList();
        return room.commands.toAll(
                members,
                (member, strip) -> strip.fade(
                                LevelRequest.atMost(member.onStrip(level)).fading(member.fadeTime()), strip.nextOrder())
                        .thenCompose(Fade::arrival));
    }

    private void addJoined(Zone room, double offset, Map<Zone, Double> offsets) {
        if (offsets.putIfAbsent(room, offset) != null) {
            return;
        }
        for (Zone.Outer outer : room.outerZones) {
            List<Members.InnerZone> siblings = outer.zone().members().innerZones();
            boolean isRoomOf = siblings.stream()
                    .anyMatch(inner -> inner.members().zone.uid().equals(room.uid()));
            if (outer.zone().joining.joined && isRoomOf) {
                siblings.forEach(sibling -> coordinator
                        .zone(sibling.members().zone.uid())
                        .ifPresent(other -> addJoined(other, offset - outer.offset() + sibling.offset(), offsets)));
            }
        }
    }
}
