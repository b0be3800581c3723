/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.zone.control;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.device.GainRange;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.model.text.Numbers;
import org.openhab.binding.proaudio.internal.strip.Strip;
import org.openhab.binding.proaudio.internal.strip.Strips;
import org.openhab.binding.proaudio.internal.strip.model.Hold;
import org.openhab.binding.proaudio.internal.strip.model.Membership;
import org.openhab.binding.proaudio.internal.zone.member.DeviceThing;
import org.openhab.binding.proaudio.internal.zone.member.Member;
import org.openhab.binding.proaudio.internal.zone.stored.ZoneMemory;

/** A zone's duck, silence and limit, and each member's {@link Membership} that follows from them. */
@NonNullByDefault
final class ZoneHolds {
    private final ZoneCoordinator coordinator;
    private final Zone zone;
    private boolean ducked;
    private boolean silenced;
    private Optional<Double> limit;

    /** What the strips were last told of, so that a regrouping that changes nothing costs nothing. */
    private Map<String, Placement> placements = Map.of();

    private boolean formerMembersAreRemoved;

    private record Placement(Strips strips, Membership membership) {}

    ZoneHolds(ZoneCoordinator coordinator, Zone zone, ZoneMemory memory) {
        this.coordinator = coordinator;
        this.zone = zone;
        ducked = memory.ducked();
        silenced = memory.silenced();
        limit = memory.limit();
    }

    boolean isDucked() {
        return ducked;
    }

    boolean isSilenced() {
        return silenced;
    }

    Optional<Double> limit() {
        return limit;
    }

    /** The lowest of its own and those of the zones around it. */
    Optional<Double> limitInForce() {
        return Stream.concat(
                        limit.stream(),
                        zone.outerZones.stream()
                                .flatMap(
                                        outer -> outer
                                                .zone()
                                                .holds
                                                .limit
                                                .map(level -> Numbers.tidy(level + outer.offset()))
                                                .stream()))
                .min(Double::compare);
    }

    CompletableFuture<Integer> duck(boolean on) {
        zone.migration.giveUpWaiting();
        ducked = on;
        return apply();
    }

    CompletableFuture<Integer> silence(boolean on) {
        silenced = on;
        return apply();
    }

    /** At {@code maxGain} there is none. */
    CompletableFuture<Integer> limit(double decibels) {
        limit = Optional.of(decibels)
                .filter(level -> level < zone.settings().range().max());
        return apply();
    }

    /** Gives the members the holds as they are now, as a command that may end one. */
    CompletableFuture<Integer> apply() {
        return apply(Member::fadeTime);
    }

    CompletableFuture<Integer> apply(Function<Member, Duration> fadeTime) {

        Map<Member, Membership> memberships = memberships();
        CompletableFuture<Integer> outcome = zone.commands.toAll(
                zone.members().all(),
                (member, strip) ->
                        place(strip, Objects.requireNonNull(memberships.get(member)), fadeTime.apply(member), true));
        placements = placements(memberships);
        if (!zone.members().isComplete() && holdsNothing(memberships.values())) {
            // A strip that it can no longer find must not keep a hold that has ended.
            removeFormerMembers();
        }
        zone.reviewWithInnerZones();
        return outcome;
    }

    /** For a zone that starts, or whose members may have changed. Nothing rises or opens by it. */
    void syncMembers() {
        Map<Member, Membership> memberships = memberships();
        Map<String, Placement> before = placements;
        placements = placements(memberships);
        List<Member> all = zone.members().all();
        coordinator.toStrips(
                all.stream()
                        .filter(member -> !Objects.equals(before.get(member.key()), placements.get(member.key())))
                        .toList(),
                (member, strip) -> place(strip, Objects.requireNonNull(memberships.get(member)), Duration.ZERO, false));
        zone.commands.catchUp(
                all.stream().filter(member -> !before.containsKey(member.key())).toList(),
                zone.members().isComplete());
        formerMembersAreRemoved &= placements.keySet().containsAll(before.keySet());
        if (zone.members().isComplete() && !formerMembersAreRemoved) {
            formerMembersAreRemoved = true;
            removeFormerMembers();
        }
    }

    /** Which strips it had before a restart is stored with them, so all are asked. */
    private void removeFormerMembers() {
        Set<String> keys = placements.keySet();
        String uid = zone.uid();
        for (DeviceThing thing : coordinator.deviceNames().all()) {
            if (thing.strips().hasMembersOf(uid)) {
                coordinator.toDevice(
                        thing.strips(),
                        () -> thing.strips()
                                .keepMemberships((zoneUid, faderId) -> !zoneUid.equals(uid)
                                        || keys.contains(
                                                thing.uid() + "/" + faderId.substring(0, faderId.indexOf('#')))));
            }
        }
    }

    /** A mistake in the settings may have hidden the cap, so the strip keeps the one that it has. */
    private CompletableFuture<Value> place(Strip strip, Membership membership, Duration fadeTime, boolean isCommand) {
        Membership kept = strip.membership(zone.uid())
                .filter(before -> zone.settings().mistake().isPresent())
                .map(before -> before.with(membership.holds()))
                .orElse(membership);
        return strip.setMembership(zone.uid(), Optional.of(kept), fadeTime, isCommand);
    }

    private Map<Member, Membership> memberships() {
        GainRange range = zone.settings().range();
        Function<Member, Optional<Hold>> announcements = zone.announcement.holds();
        Map<Member, Membership> memberships =
                new IdentityHashMap<>(zone.members().all().size());
        for (Member member : zone.members().all()) {
            List<Hold> holds = new ArrayList<>();
            if (silenced) {
                holds.add(Hold.SILENCE);
            }
            limit.ifPresent(level -> holds.add(new Hold(Hold.Kind.LIMIT, member.onStrip(level))));
            if (ducked && !zone.migration.waitsFor(member)) {
                holds.add(new Hold(Hold.Kind.DUCK, member.duckBy()));
            }
            announcements.apply(member).ifPresent(holds::add);
            memberships.put(
                    member,
                    new Membership(
                            zone.thing.label(),
                            member.onStrip(range.min()),
                            member.onStrip(range.max()),
                            range.hasUsersCap(),
                            List.copyOf(holds)));
        }
        return memberships;
    }

    private boolean holdsNothing(Collection<Membership> memberships) {
        return !silenced
                && memberships.stream()
                        .allMatch(membership -> membership.holds().isEmpty());
    }

    private static Map<String, Placement> placements(Map<Member, Membership> memberships) {
        Map<String, Placement> placements = new HashMap<>();
        memberships.forEach((member, membership) ->
                placements.put(member.key(), new Placement(member.device().strips(), membership)));
        return placements;
    }
}
