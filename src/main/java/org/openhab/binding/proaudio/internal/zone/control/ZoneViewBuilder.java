/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.zone.control;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.device.DeviceStatus;
import org.openhab.binding.proaudio.internal.device.GainRange;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.model.View;
import org.openhab.binding.proaudio.internal.zone.member.Member;
import org.openhab.binding.proaudio.internal.zone.member.ZoneLevels;
import org.openhab.binding.proaudio.internal.zone.member.ZoneMeters;
import org.openhab.binding.proaudio.internal.zone.source.Selector;

/** What a zone shows at one moment, worked out from the members that are present. */
@NonNullByDefault
final class ZoneViewBuilder {
    private final Zone zone;
    private final ZoneLevels levels;
    private final List<Member> present;
    private final List<Problem> problems;
    private final Optional<Double> level;

    ZoneViewBuilder(Zone zone) {
        this.zone = zone;
        levels = new ZoneLevels(zone.members());
        present = zone.members().present();
        problems = zone.problems.find(levels);
        level = levels.shown();
    }

    ZoneView view(DeviceStatus status) {
        Optional<Selector> selector = zone.source.selector();
        Map<String, View> views = new HashMap<>();
        Map<String, Value> values = new HashMap<>();
        boolean isUsable = status.state() != DeviceStatus.State.MISCONFIGURED;
        for (ZoneChannel channel : ZoneChannel.values()) {
            channel.view(levels.fader(), zone.settings().range(), zone.source.parameter())
                    .filter(shown -> channel != ZoneChannel.JOINED || zone.joining.hasRooms())
                    .ifPresent(shown -> views.put(channel.id(), shown));
            values.put(channel.id(), isUsable || channel.isKnownAlways() ? valueOf(channel, status) : Value.UNDEFINED);
        }
        return new ZoneView(
                status,
                Map.copyOf(views),
                Map.copyOf(values),
                problems,
                zone.members().innerZones().stream()
                        .map(inner -> inner.members().zone.uid())
                        .toList(),
                levels.fader(),
                selector,
                zone.source.names().options());
    }

    List<Problem> problems() {
        return problems;
    }

    private Value valueOf(ZoneChannel channel, DeviceStatus status) {
        GainRange range = zone.settings().range();
        boolean isMisconfigured = status.state() == DeviceStatus.State.MISCONFIGURED;
        return switch (channel) {
            case GAIN -> level.map(Value::of).orElseGet(() -> Value.UNDEFINED);
            case VOLUME ->
                level.map(shown -> Value.of(range.percentOf(levels.fader(), shown)))
                        .orElseGet(() -> Value.UNDEFINED);
            case MUTE -> allMuted(present);
            case POWER -> power();
            case DUCK -> Value.of(zone.withOuterZones().anyMatch(each -> each.holds.isDucked()));
            case SILENCE -> Value.of(isSilenced());
            case LIMIT ->
                Value.of(Math.min(Math.max(zone.holds.limitInForce().orElse(range.max()), range.min()), range.max()));
            case ANNOUNCE -> Value.of(zone.isAnnouncing());
            case JOINED -> Value.of(zone.joining.isJoined());
            case SOURCE -> zone.source.value();
            case LEVEL -> ZoneMeters.level(present);
            case FAULT -> Value.of(zone.problems.hasFault() || isMisconfigured);
            case PROBLEMS ->
                Value.of(Stream.concat(
                                Stream.of(new Problem(Problem.Kind.MISCONFIGURED, zone.thing.label(), ""))
                                        .filter(own -> isMisconfigured),
                                problems.stream())
                        .map(Problem::text)
                        .collect(Collectors.joining("; ")));
        };
    }

    private boolean isSilenced() {
        List<Member> members = zone.members().all();
        return zone.withOuterZones().anyMatch(each -> each.holds.isSilenced())
                || !members.isEmpty()
                        && members.stream()
                                .allMatch(member -> member.state().silencedBy().isPresent());
    }

    /** Off in standby, and when all is muted after a power OFF or at no volume. A mute alone leaves it on. */
    private Value power() {
        List<Member> awake =
                present.stream().filter(member -> !member.state().asleep()).toList();
        if (awake.isEmpty()) {
            return present.isEmpty() ? Value.UNDEFINED : Value.OFF;
        }
        Value muted = allMuted(awake);
        if (!muted.equals(Value.ON)) {
            return muted.isDefined() ? Value.ON : Value.UNDEFINED;
        }
        List<Member> notOff =
                awake.stream().filter(member -> !member.state().off()).toList();
        ZoneLevels rest = new ZoneLevels(zone.settings().range(), notOff);
        return notOff.isEmpty()
                ? Value.OFF
                : rest.shown().map(shown -> Value.of(!rest.isOff(shown))).orElseGet(() -> Value.UNDEFINED);
    }

    private static Value allMuted(List<Member> members) {
        Value all = members.isEmpty() ? Value.UNDEFINED : Value.ON;
        for (Member member : members) {
            Optional<Boolean> muted = member.state().muted();
            if (!muted.orElse(true)) {
                return Value.OFF;
            }
            all = muted.isEmpty() ? Value.UNDEFINED : all;
        }
        return all;
    }
}
