/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.zone.control;

import java.time.Duration;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.command.Results;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.line.Futures;
import org.openhab.binding.proaudio.internal.strip.model.Hold;
import org.openhab.binding.proaudio.internal.transport.Scheduler;
import org.openhab.binding.proaudio.internal.zone.member.Member;
import org.openhab.binding.proaudio.internal.zone.member.ZoneLevels;
import org.openhab.binding.proaudio.internal.zone.stored.ZoneSettings;

/**
 * A zone's announcement. The room goes down before its source changes, and up only afterwards. So the music is never
 * heard at the announcement's level, nor the announcement at the music's.
 */
@NonNullByDefault
final class Announcement {
    private static final Duration LONGEST = Duration.ofMinutes(5);

    /** For a member with no level of its own for announcements, whose record a recall must still leave alone. */
    private static final double ANY_LEVEL = 1000;

    private enum Phase {
        NONE,
        STARTING,
        RUNNING,
        ENDING
    }

    private final ZoneCoordinator coordinator;
    private final Zone zone;
    private Phase phase = Phase.NONE;
    private Optional<Double> level = Optional.empty();
    private Optional<Scheduler.Timer> timeLimit = Optional.empty();
    private List<Zone> switched = List.of();

    /** The other zones whose strips its presets may move. */
    private List<Zone> heldForPreset = List.of();

    /** Its strips. One that joins the zone later has not had its source switched. */
    private Set<String> reached = Set.of();

    /** The strips that it does not raise or open: silenced ones, and those of rooms whose source cannot be switched. */
    private Set<String> leftOut = Set.of();

    /** Counts starts and ends, so that a later one stops the steps of an earlier one. */
    private long run;

    private long lastStart;

    /** The zone that was given the command: this one, or one that was joined to it then. */
    private Zone startedBy;

    private CompletableFuture<Integer> lastReady = CompletableFuture.completedFuture(0);
    private CompletableFuture<Integer> lastEnd = CompletableFuture.completedFuture(0);

    Announcement(ZoneCoordinator coordinator, Zone zone) {
        this.coordinator = coordinator;
        this.zone = zone;
        startedBy = zone;
    }

    boolean wasStartedBy(Zone other) {
        return isOn() && startedBy == other;
    }

    boolean isOnIn(Zone room) {
        return isOn()
                && (room == zone
                        || room.members().all().stream().map(Member::key).anyMatch(reached::contains));
    }

    boolean isOn() {
        return phase == Phase.STARTING || phase == Phase.RUNNING;
    }

    /** The hold that each member of the zone has now for an announcement, of this zone or another. */
    Function<Member, Optional<Hold>> holds() {
        if (coordinator.announcements.isEmpty()) {
            return member -> Optional.empty();
        }
        ZoneLevels levels = new ZoneLevels(zone.members());
        return member -> holdOn(member, levels);
    }

    private Optional<Hold> holdOn(Member member, ZoneLevels levels) {
        if (phase == Phase.NONE || !reached.contains(member.key())) {
            boolean isReachedByAnother =
                    coordinator.announcements.stream().anyMatch(other -> other.hasPresetOn(member));
            return isReachedByAnother ? Optional.of(new Hold(Hold.Kind.SWITCHING_SOURCE, ANY_LEVEL)) : Optional.empty();
        }

        Optional<Double> setting = member.level(ZoneSettings::announceGain);

        Optional<Double> gain = level.map(member::onStrip)
                .or(() -> setting)
                .map(wanted -> Math.max(-ANY_LEVEL, Math.min(wanted, levels.onStrip(member, levels.top()))));
        boolean isOff = member.state().off()
                || member.state().asleep() && !member.state().plays();
        return Optional.of(
                phase == Phase.RUNNING
                                && !leftOut.contains(member.key())
                                && gain.isPresent()
                                && (setting.isPresent() || !isOff)
                        ? new Hold(Hold.Kind.ANNOUNCING, gain.get(), lastStart)
                        : new Hold(Hold.Kind.SWITCHING_SOURCE, gain.orElse(ANY_LEVEL), lastStart));
    }

    /**
     * Completes when the room is ready.
     *
     * @param decibels the zone's level for this announcement alone
     */
    CompletableFuture<Integer> start(Zone commanded, Optional<Double> decibels) {
        lastReady = prepare(commanded, decibels);
        return lastReady;
    }

    private CompletableFuture<Integer> prepare(Zone commanded, Optional<Double> decibels) {
        List<Member> members = zone.members().all();
        if (!members.isEmpty()
                && members.stream()
                        .allMatch(member -> member.state().silencedBy().isPresent())) {
            throw ControlException.refused("No announcement, because "
                    + members.get(0).state().silencedBy().orElse("") + " is silenced");
        }
        long own = ++run;
        lastStart = own;
        startedBy = commanded;
        level = decibels;
        timeLimit.ifPresent(Scheduler.Timer::cancel);
        timeLimit = Optional.of(coordinator.schedule(LONGEST, () -> {
            if (own == run) {
                end();
            }
        }));
        List<?> before = List.of(switched, reached, leftOut);
        chooseRooms();
        if (switched.isEmpty()) {
            // With no source to switch, no member need wait for another.
            return becomeReady(own);
        }
        boolean isSwitched = phase == Phase.RUNNING && before.equals(List.of(switched, reached, leftOut));
        CompletableFuture<?> sourcesSwitched = (isSwitched
                        ? CompletableFuture.completedFuture(0)
                        : enter(Phase.STARTING))
                .handle((lowered, failure) -> own)
                .thenCompose(down -> own == run
                        ? forEachSource(source -> source.borrow(this))
                        : CompletableFuture.failedFuture(ControlException.replaced()));
        return sourcesSwitched
                .whenComplete((done, failure) -> {
                    if (failure != null && own == run) {
                        end();
                    }
                })
                .thenCompose(done ->
                        own == run ? becomeReady(own) : CompletableFuture.failedFuture(ControlException.replaced()));
    }

    /** Completes when all is as before. */
    CompletableFuture<Integer> end() {
        return end(Member::fadeTime);
    }

    private CompletableFuture<Integer> end(Function<Member, Duration> fadeDown) {
        if (!isOn()) {
            return CompletableFuture.completedFuture(0);
        }
        long own = ++run;
        timeLimit.ifPresent(Scheduler.Timer::cancel);
        if (switched.isEmpty()) {
            return settleIn(Phase.NONE, own);
        }
        setPhase(Phase.ENDING);
        lastEnd = zone.holds
                .apply(fadeDown)
                .thenCompose(lowered -> undoUnreadRises(own))
                .handle((lowered, failure) -> failure == null)
                .thenCompose(isDown -> own == run
                        ? forEachSource(source -> source.giveBack(this, isDown))
                        : CompletableFuture.completedFuture(0))
                .handle((restored, failure) -> own)
                .thenCompose(done -> own == run ? settleIn(Phase.NONE, own) : CompletableFuture.completedFuture(0));
        return lastEnd;
    }

    /** The other rooms go on. It gets ready first, so that a sound that waits for that does not fail. */
    void endIn(Zone room) {
        long own = run;
        lastReady.whenComplete((ready, failure) -> coordinator.command(false, () -> {
            if (own == run && room == zone) {
                // Other music may be playing already, so the level does not fade down.
                end(member -> Duration.ZERO);
            } else if (own == run) {
                leaveOut(room);
            }
        }));
    }

    /** For a zone or a device that stops. Nothing rises, and the source is put back once the room is down. */
    void abandon() {
        run++;
        timeLimit.ifPresent(Scheduler.Timer::cancel);
        if (phase != Phase.NONE) {
            setPhase(Phase.NONE);
            zone.holds.syncMembers();

            switched.forEach(each -> each.source.forget(this));
        }
    }

    /**
     * For an inner zone that stops or drops out. Its music comes back, and must not do so at the announcement's level.
     */
    void leaveOut(Zone room) {
        if (phase != Phase.NONE) {
            Set<String> strips = keys(room.members().all().stream());
            reached = reached.stream().filter(key -> !strips.contains(key)).collect(Collectors.toSet());
            List<Zone> within = room.withInnerZones().toList();
            zone.holds.syncMembers();
            switchOnly(switched.stream().filter(each -> !within.contains(each)).toList());
            if (reached.isEmpty()) {
                end();
            }
        }
    }

    /** One absent device must not keep an announcement from the other rooms. With no other room, it fails. */
    private void chooseRooms() {
        List<Zone> all = zone.withInnerZones()
                .filter(each -> each.settings().announceSource().isPresent())
                .toList();
        List<Zone> unreachable = all.stream()
                .filter(each -> !each.source.canBeBorrowed() && !(isOn() && switched.contains(each)))
                .toList();
        reached = keys(zone.members().all().stream());
        Set<String> barred = keys(zone.members().all().stream()
                .filter(member ->
                        needsStoppedZone(member) || member.state().silencedBy().isPresent()));
        Set<String> unswitched = keys(unreachable.stream().flatMap(each -> each.members().all().stream()));
        boolean reachesOthers = zone.members().present().stream()
                .anyMatch(member -> !barred.contains(member.key()) && !unswitched.contains(member.key()));
        leftOut = new HashSet<>(barred);
        if (reachesOthers) {
            leftOut.addAll(unswitched);
        }
        switchOnly(all.stream()
                .filter(each -> !reachesOthers || !unreachable.contains(each))
                .toList());
    }

    /** A disabled inner zone still lends its members, but cannot switch their source. */
    private boolean needsStoppedZone(Member member) {
        return member.via()
                .filter(inner -> inner.zone().settings.announceSource().isPresent()
                                && coordinator.zone(inner.zone().zone.uid()).isEmpty()
                        || needsStoppedZone(inner.member()))
                .isPresent();
    }

    private void switchOnly(List<Zone> rooms) {
        switched.stream().filter(each -> !rooms.contains(each)).forEach(each -> each.source.forget(this));
        switched = rooms;
    }

    private static Set<String> keys(Stream<Member> members) {
        return members.map(Member::key).collect(Collectors.toSet());
    }

    /** A fader that the announcement has not moved is not read on its way down, but a person may have raised it. */
    private CompletableFuture<Integer> undoUnreadRises(long own) {
        boolean movedAll = level.isPresent()
                || zone.members().present().stream()
                        .allMatch(member ->
                                member.level(ZoneSettings::announceGain).isPresent());
        return movedAll || own != run
                ? CompletableFuture.completedFuture(0)
                : Futures.attempt(() -> zone.requests.read(ZoneChannel.GAIN).thenApply(read -> 0))
                        .thenCompose(read -> own == run ? zone.holds.apply() : CompletableFuture.completedFuture(0));
    }

    /** Another announcement that is ending may still hold the room down. */
    private CompletableFuture<Integer> becomeReady(long own) {
        Results others = new Results();
        coordinator.announcements.stream()
                .filter(other ->
                        other.phase == Phase.ENDING && other != this && !Collections.disjoint(other.reached, reached))
                .forEach(other -> others.add(other.zone.thing.label(), other.lastEnd));
        return settleIn(Phase.RUNNING, own)
                .thenCompose(members -> coordinator.then(others.ended()).thenApply(ended -> members));
    }

    /** A level or a mute that is asked meanwhile takes the place of its fade, and the room has settled after that. */
    private CompletableFuture<Integer> settleIn(Phase next, long own) {
        return enter(next)
                .exceptionallyCompose(failure ->
                        own == run && ControlException.of(failure).reason() == ControlException.Reason.REPLACED
                                ? settleIn(next, own)
                                : CompletableFuture.failedFuture(failure));
    }

    private CompletableFuture<Integer> enter(Phase next) {
        setPhase(next);

        return zone.holds.apply();
    }

    /** A preset sets the whole device, but an announcement must raise no other room, nor change its level for good. */
    private void setPhase(Phase next) {
        phase = next;
        // It keeps amplifiers out of standby, also where it moves no strip.
        coordinator.reviewSoon(zone);
        if (next == Phase.NONE) {
            coordinator.announcements.remove(this);
        } else {
            coordinator.announcements.add(this);
        }
        // A room may have left with its preset since, and the holds for that must end too.
        Set<Zone> toSync = new HashSet<>(heldForPreset);
        heldForPreset = coordinator
                .zones()
                .filter(other -> other != zone && other.members().all().stream().anyMatch(this::hasPresetOn))
                .toList();
        toSync.addAll(heldForPreset);
        coordinator.zones().filter(toSync::contains).forEach(other -> other.holds.syncMembers());
    }

    private boolean hasPresetOn(Member member) {
        return switched.stream()
                .flatMap(room -> room.source.selector().stream())
                .anyMatch(selector -> selector.recalls(member.device()));
    }

    private CompletableFuture<Integer> forEachSource(Function<ZoneSource, CompletableFuture<?>> task) {
        Results results = new Results();
        switched.forEach(each -> results.add(
                each.thing.label(),
                Futures.attempt(() -> task.apply(each.source).thenApply(done -> each))));

        return coordinator.then(results.total());
    }
}
