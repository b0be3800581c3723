/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.zone.control;

import java.time.Duration;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.command.Controllable;
import org.openhab.binding.proaudio.internal.command.Results;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.line.Futures;
import org.openhab.binding.proaudio.internal.strip.Strip;
import org.openhab.binding.proaudio.internal.strip.model.Fade;
import org.openhab.binding.proaudio.internal.strip.model.LevelRequest;
import org.openhab.binding.proaudio.internal.zone.member.Member;
import org.openhab.binding.proaudio.internal.zone.member.ZoneLevels;

/**
 * Turns a zone's levels, mutes and power into commands to strips. Each result is the number of members that have
 * confirmed. For use on the strand of all zones.
 */
@NonNullByDefault
final class ZoneCommands {
    private final ZoneCoordinator coordinator;
    private final Zone zone;
    private Optional<Long> levelNamedAt = Optional.empty();

    /** What was asked while an entry named no strip yet, as while openHAB starts. */
    private Optional<Double> missedLevel = Optional.empty();

    private boolean missedMute;
    private boolean missedOff;

    ZoneCommands(ZoneCoordinator coordinator, Zone zone) {
        this.coordinator = coordinator;
        this.zone = zone;
    }

    /**
     * Gives each member a command, and waits for those that are present. The status names the others, unless all are
     * absent.
     */
    CompletableFuture<Integer> toAll(List<Member> members, BiFunction<Member, Strip, CompletableFuture<?>> command) {
        if (members.isEmpty()) {
            return CompletableFuture.failedFuture(ControlException.disconnected());
        }
        Map<Member, CompletableFuture<Object>> outcomes = new IdentityHashMap<>(members.size());
        members.forEach(member -> outcomes.put(member, new CompletableFuture<>()));
        coordinator.toStrips(members, (member, strip) -> {
            CompletableFuture<Object> outcome = Objects.requireNonNull(outcomes.get(member));
            Futures.forward(Futures.attempt(() -> command.apply(member, strip).thenApply(held -> outcome)), outcome);
        });
        List<Member> present = members.stream().filter(Member::isPresent).toList();
        Results results = new Results();
        (present.isEmpty() ? members : present)
                .forEach(member -> results.add(member.name(), Objects.requireNonNull(outcomes.get(member))));
        return coordinator.then(results.total());
    }

    /** Gives new members the mute and the fall that they have missed. */
    void catchUp(List<Member> newMembers, boolean isComplete) {
        Optional<Double> level = missedLevel;
        boolean mute = missedMute;
        boolean off = missedOff;
        if (level.isPresent() || mute || off) {
            coordinator.toStrips(newMembers, (member, strip) -> {
                level.ifPresent(asked -> strip.setLevel(LevelRequest.atMost(member.onStrip(asked)), strip.nextOrder()));
                if (off) {
                    strip.switchOff(Duration.ZERO);
                }
                if (mute) {
                    strip.mute(strip.nextOrder());
                }
            });
        }
        missedLevel = missedLevel.filter(kept -> !isComplete);
        missedMute &= !isComplete;
        missedOff &= !isComplete;
    }

    CompletableFuture<Integer> setLevel(double decibels) {
        return move(new LevelChange(zone, decibels, levelNamedAt));
    }

    CompletableFuture<Integer> lowerOnly(double decibels) {
        LevelChange change = new LevelChange(zone, decibels, levelNamedAt);
        if (change.rises()) {
            throw ControlException.refused(Controllable.NOT_RAISED);
        }
        return move(change);
    }

    /** Completes once the members are moving. */
    CompletableFuture<Zone.Fading> fade(double decibels, Duration duration) {
        LevelChange change = new LevelChange(zone, decibels, levelNamedAt);
        note(change);
        Results arrivals = new Results();
        return toAll(change.members(), (member, strip) -> {
                    CompletableFuture<Fade> fade =
                            strip.fade(change.requestFor(member).fading(duration), strip.nextOrder());
                    return fade.thenAccept(begun -> arrivals.add(member.name(), begun.arrival()));
                })
                .thenApply(moving -> new Zone.Fading(change.target(), coordinator.then(arrivals.total())));
    }

    CompletableFuture<Integer> step(boolean up, boolean asVolume) {
        ZoneLevels levels = zone.commandedLevels();
        double from = knownLevel(levels);
        double step = zone.settings().range().step();
        double next = levels.next(from, up, asVolume);
        return stepTo(up ? Math.max(next, from + step) : Math.min(next, from - step), up);
    }

    CompletableFuture<Integer> adjust(double decibels) {
        ZoneLevels levels = zone.commandedLevels();
        double from = Math.max(knownLevel(levels), levels.fader().lowest());
        return decibels == 0 ? CompletableFuture.completedFuture(0) : stepTo(from + decibels, decibels > 0);
    }

    CompletableFuture<Integer> volumeOn() {
        ZoneLevels levels = zone.commandedLevels();
        Optional<Double> onGain = zone.settings().range().on();
        if (levels.asked().filter(level -> !levels.isOff(level)).isPresent()) {
            boolean followsLevel = levelNamedAt
                    .filter(time -> coordinator.now() - time < Strip.ON_AND_PERCENTAGE.toNanos())
                    .isPresent();
            if (followsLevel || onGain.isEmpty()) {
                return CompletableFuture.completedFuture(0);
            }
            LevelChange change = new LevelChange(zone, onGain.get(), levelNamedAt);
            return toAll(
                    change.members(),
                    (member, strip) -> strip.setLevel(
                            change.requestFor(member).as(LevelRequest.Kind.SWITCH_ON), strip.nextOrder()));
        }
        Map<Member, Optional<Double>> goals = perMember(member -> onGain(levels, member));
        return toAll(
                        zone.commandedMembers(),
                        (member, strip) -> strip.setLevel(
                                strip.volumeOn(Objects.requireNonNull(goals.get(member)))
                                        .byZone(),
                                strip.nextOrder()))
                .thenApply(members -> {
                    if (zone.commandedLevels().asked().filter(Double::isFinite).isEmpty()) {
                        throw ControlException.refused("No earlier level is known to return to");
                    }
                    return members;
                });
    }

    /** An unmute of a building does not switch on its rooms that are off. */
    CompletableFuture<Integer> mute(boolean on) {
        missedMute = on && !zone.members().isComplete();
        List<Member> members = zone.commandedMembers();
        if (on) {
            return toAll(members, (member, strip) -> strip.mute(strip.nextOrder()));
        }
        boolean isOff = zone.members().innerZones().isEmpty()
                && members.stream().allMatch(member -> member.state().off());
        return toAll(
                members,
                (member, strip) -> isOff ? strip.unmute(strip.nextOrder()) : strip.unmuteUnlessOff(strip.nextOrder()));
    }

    CompletableFuture<Integer> powerOff() {
        missedOff = !zone.members().isComplete();
        return toAll(zone.commandedMembers(), (member, strip) -> strip.switchOff(member.fadeTime()));
    }

    /** @param raised those that are brought up to the zone's level, rather than back to their own */
    CompletableFuture<Integer> powerOn(Predicate<Member> raised) {
        missedMute = false;
        missedOff = false;
        zone.migration.giveUpWaiting();
        zone.commandedMembers().stream()
                .flatMap(member -> coordinator.zonesWith(member).stream())
                .distinct()
                .forEach(each -> each.noSignal.restart());
        ZoneLevels levels = zone.commandedLevels();
        Map<Member, Function<Strip, CompletableFuture<?>>> commands = perMember(member -> {
            Optional<Double> rest = levels.playingAround(member);
            Optional<Double> onGain = onGain(levels, member).filter(level -> !levels.roomPlays(member));
            return rest.isPresent() && raised.test(member)
                    ? strip -> strip.fadeInTo(rest.get(), member.fadeTime())
                    : strip -> strip.switchOn(onGain, rest, member.fadeTime());
        });
        return toAll(
                zone.commandedMembers(),
                (member, strip) -> Objects.requireNonNull(commands.get(member)).apply(strip));
    }

    /** A level never got to the members, so they must not be unmuted as if it had. */
    void levelWasRefused() {
        coordinator.toStrips(
                zone.commandedMembers(), (member, strip) -> strip.levelWasRefused("Its value was not accepted"));
    }

    private CompletableFuture<Integer> stepTo(double level, boolean up) {
        LevelChange change = new LevelChange(zone, level, Optional.empty(), false);
        // A preset can leave a zone above its cap, and a step up must neither raise nor lower it.
        if (up && !change.rises()) {
            return CompletableFuture.completedFuture(0);
        }
        return toAll(change.members(), (member, strip) -> strip.setLevel(change.stepFor(member), strip.nextOrder()));
    }

    private CompletableFuture<Integer> move(LevelChange change) {
        note(change);
        return toAll(change.members(), (member, strip) -> strip.setLevel(change.requestFor(member), strip.nextOrder()));
    }

    private void note(LevelChange change) {
        missedLevel =
                Optional.of(change.level()).filter(level -> !zone.members().isComplete());
        if (!change.answersOpenSlider()) {
            levelNamedAt = Optional.of(coordinator.now());
        }
    }

    /** Worked out here, since the devices' strands must not look at the zone. */
    private <T> Map<Member, T> perMember(Function<Member, T> value) {
        Map<Member, T> values = new IdentityHashMap<>();
        zone.commandedMembers().forEach(member -> values.put(member, value.apply(member)));
        return values;
    }

    private static Optional<Double> onGain(ZoneLevels levels, Member member) {
        return member.level(settings -> settings.range().on())
                .map(level -> Math.min(level, levels.onStrip(member, levels.top())));
    }

    private static double knownLevel(ZoneLevels levels) {
        return levels.asked().orElseThrow(() -> ControlException.refused("The present level is not known"));
    }
}
