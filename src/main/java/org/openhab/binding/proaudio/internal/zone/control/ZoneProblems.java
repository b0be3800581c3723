/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.zone.control;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.device.DeviceStatus;
import org.openhab.binding.proaudio.internal.model.Alarm;
import org.openhab.binding.proaudio.internal.model.Group;
import org.openhab.binding.proaudio.internal.model.Role;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.strip.model.Levels;
import org.openhab.binding.proaudio.internal.strip.model.StripFader;
import org.openhab.binding.proaudio.internal.strip.model.StripState;
import org.openhab.binding.proaudio.internal.zone.member.Member;
import org.openhab.binding.proaudio.internal.zone.member.ZoneDevice;
import org.openhab.binding.proaudio.internal.zone.member.ZoneLevels;
import org.openhab.binding.proaudio.internal.zone.stored.Entry;

/** Finds what needs attention in a zone, and in the zones inside it. For use on the strand of all zones. */
@NonNullByDefault
final class ZoneProblems {
    /** A thing that restarts is absent for a moment, which is no fault. */
    private static final Duration ABSENCE_IS_FAULT = Duration.ofSeconds(10);

    /** Half the power. A smaller difference counts as deliberate. */
    private static final double TURNED_DOWN = 3;

    private final ZoneCoordinator coordinator;
    private final Zone zone;
    private final Map<String, Long> unknownSince = new HashMap<>();
    private boolean looksAgain;
    private boolean hasFault;

    ZoneProblems(ZoneCoordinator coordinator, Zone zone) {
        this.coordinator = coordinator;
        this.zone = zone;
    }

    /** As of the last {@link #find}. */
    boolean hasFault() {
        return hasFault;
    }

    List<Problem> find(ZoneLevels levels) {
        Set<Problem> problems = new LinkedHashSet<>();
        hasFault = false;
        long now = coordinator.now();
        for (ZoneDevice device : zone.members().allDevices()) {
            boolean isStarting = device.control().isEmpty() || device.isIn(DeviceStatus.State.CONNECTING);
            Duration absence = device.absence(now);
            if (!device.isOnline() && (isFault(absence) || !isStarting)) {
                problems.add(new Problem(Problem.Kind.ABSENT, device.label(), ""));
            }
        }
        List<String> unknown = zone.withInnerZones()
                .flatMap(each -> Stream.concat(
                        each.members().unknown().stream().map(Entry::thing), each.members().stoppedZones().stream()))
                .toList();
        unknownSince.keySet().retainAll(new HashSet<>(unknown));
        for (String name : unknown) {
            unknownSince.putIfAbsent(name, now);
            if (isFault(Duration.ofNanos(now - unknownSince.getOrDefault(name, now)))) {
                problems.add(new Problem(Problem.Kind.ABSENT, name, ""));
            }
        }
        zone.withInnerZones()
                .filter(room -> room != zone && room.view().status().state() == DeviceStatus.State.MISCONFIGURED)
                .forEach(room -> {
                    hasFault = true;
                    problems.add(new Problem(Problem.Kind.MISCONFIGURED, room.thing.label(), ""));
                });
        for (Member member : zone.members().all()) {
            alarms(member).forEach(alarm -> {
                hasFault = true;
                problems.add(new Problem(Problem.Kind.ALARM, member.device().label(), alarm));
            });
        }
        zone.withInnerZones()
                .forEach(room -> problems.addAll(
                        room.problems.quietSpeakers(room == zone ? levels : new ZoneLevels(room.members()))));
        return List.copyOf(problems);
    }

    /** Whether the member is silent or turned down while the zone plays. */
    Optional<Problem.Kind> kindOf(Member member, ZoneLevels levels) {
        StripState state = member.state();
        Optional<Double> playing = levels.playing();
        if (playing.isEmpty()
                || !member.isNamed()
                || !state.present()
                || state.moving()
                || state.silencedBy().isPresent()) {
            return Optional.empty();
        }
        double expected = Math.min(
                member.onStrip(playing.get()),
                state.fader().map(StripFader::top).orElse(Levels.UNKNOWN));
        boolean isLow = state.fader()
                .filter(fader -> fader.round(state.level()) < fader.round(expected) - TURNED_DOWN)
                .isPresent();
        boolean isSilent = state.asleep() || state.muted().orElse(false);
        // A house is not at fault because one of its rooms is off, or quieter.
        boolean hasSmallerRoom = (isSilent || isLow)
                && coordinator.zonesWith(member).stream()
                        .anyMatch(other -> other.members().all().size()
                                < zone.members().all().size());
        return hasSmallerRoom || !isSilent && !isLow
                ? Optional.empty()
                : Optional.of(isSilent ? Problem.Kind.SILENT : Problem.Kind.TURNED_DOWN);
    }

    private List<Problem> quietSpeakers(ZoneLevels levels) {
        Map<Problem, List<String>> strips = new LinkedHashMap<>();
        for (Member member : zone.members().all()) {
            kindOf(member, levels)
                    .ifPresent(kind -> Objects.requireNonNull(strips.computeIfAbsent(
                                    new Problem(kind, member.device().label(), ""), any -> new ArrayList<>()))
                            .add(member.group().label()));
        }
        return strips.entrySet().stream()
                .map(found ->
                        new Problem(found.getKey().kind(), found.getKey().label(), String.join(", ", found.getValue())))
                .toList();
    }

    /** An output does not count the faults of other outputs. */
    private static Stream<String> alarms(Member member) {
        Group strip = member.group();
        List<String> named = member.device().alarms().stream()
                .filter(Alarm::fault)
                .filter(alarm -> !strip.isOutput()
                        || alarm.group()
                                .filter(Group::isOutput)
                                .orElse(strip)
                                .id()
                                .equals(strip.id()))
                .map(Alarm::name)
                .toList();
        return named.isEmpty() && member.device().value(member.id(Role.FAULT)).equals(Value.ON)
                ? Stream.of(strip.label() + ": fault")
                : named.stream();
    }

    private boolean isFault(Duration absence) {
        Duration left = ABSENCE_IS_FAULT.minus(absence);
        if (left.compareTo(Duration.ZERO) <= 0) {
            hasFault = true;
            return true;
        }
        if (!looksAgain) {
            looksAgain = true;
            coordinator.schedule(left, () -> {
                looksAgain = false;
                zone.review();
            });
        }
        return false;
    }
}
