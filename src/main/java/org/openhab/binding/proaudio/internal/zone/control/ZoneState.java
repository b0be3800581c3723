/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.zone.control;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.command.StripControl;
import org.openhab.binding.proaudio.internal.model.Alarm;
import org.openhab.binding.proaudio.internal.model.Role;
import org.openhab.binding.proaudio.internal.model.Value;

/** What a zone shows, worked out from the members that are present. For use on the {@link House}'s strand. */
@NonNullByDefault
final class ZoneState {
    private final Zone zone;

    ZoneState(Zone zone) {
        this.zone = zone;
    }

    Value of(ZoneChannel channel) {
        if (zone.roster.present().isEmpty()) {
            return channel == ZoneChannel.DUCK ? Value.of(zone.commands.isDucked()) : Value.UNDEFINED;
        }
        return switch (channel) {
            case GAIN -> level().map(Value::of).orElseGet(() -> Value.UNDEFINED);
            case VOLUME ->
                level().map(level -> Value.of(
                                zone.settings.range().percentOf(zone.balance().fader(), level)))
                        .orElseGet(() -> Value.UNDEFINED);
            case MUTE -> mute();
            case POWER -> power();
            case DUCK -> Value.of(zone.commands.isDucked());
            case SOURCE ->
                zone.roster
                        .selector()
                        .map(selector -> selector.device().value(selector.view()))
                        .orElseGet(() -> Value.UNDEFINED);
            case LEVEL ->
                values(Role.LEVEL)
                        .filter(Value::isDefined)
                        .max(Comparator.comparingDouble(Value::asDouble))
                        .orElseGet(() -> Value.UNDEFINED);
            case FAULT -> Value.of(!faults().isEmpty());
        };
    }

    /** Off in standby, and when all is muted after a power OFF or at no volume. A mute alone leaves it on. */
    Value power() {
        List<Member> awake = zone.roster.present().stream()
                .filter(member -> !member.strip().amplifier.isAsleep())
                .toList();
        if (awake.isEmpty()) {
            return zone.roster.present().isEmpty() ? Value.UNDEFINED : Value.OFF;
        }
        Value muted = allMuted(awake);
        if (!muted.equals(Value.ON)) {
            return muted.isDefined() ? Value.ON : Value.UNDEFINED;
        }
        return zone.commands.wasSwitchedOff()
                ? Value.OFF
                : level().map(level -> Value.of(!zone.balance().isOff(level))).orElseGet(() -> Value.UNDEFINED);
    }

    /** In plain words, each with the thing that has it. */
    List<String> faults() {
        return zone.roster.present().stream()
                .flatMap(member -> faults(member).map(fault -> zone.roster.thingLabel(member) + ": " + fault))
                .distinct()
                .toList();
    }

    private static Stream<String> faults(Member member) {
        Amplifier amplifier = member.strip().amplifier;
        return member.strip().control().stream().map(StripControl::group).flatMap(group -> {
            List<String> named = amplifier.faults(group).map(Alarm::name).toList();
            return named.isEmpty() && amplifier.value(member.id(Role.FAULT)).equals(Value.ON)
                    ? Stream.of(group.label() + ": fault")
                    : named.stream();
        });
    }

    private Optional<Double> level() {
        return zone.balance().loudest(Strip::level);
    }

    private Value mute() {
        return allMuted(zone.roster.present());
    }

    private static Value allMuted(List<Member> members) {
        List<Optional<Boolean>> mutes =
                members.stream().map(member -> member.strip().muted()).toList();
        if (mutes.contains(Optional.of(false))) {
            return Value.OFF;
        }
        return mutes.contains(Optional.<Boolean>empty()) ? Value.UNDEFINED : Value.ON;
    }

    private Stream<Value> values(Role role) {
        return zone.roster.present().stream()
                .map(member -> member.strip().amplifier.value(member.id(role)));
    }
}
