/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.zone.control;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.device.DeviceStatus;
import org.openhab.binding.proaudio.internal.model.Group;
import org.openhab.binding.proaudio.internal.model.Measure;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.model.text.Message;
import org.openhab.binding.proaudio.internal.model.text.Numbers;
import org.openhab.binding.proaudio.internal.model.text.Texts;
import org.openhab.binding.proaudio.internal.settings.SettingException;
import org.openhab.binding.proaudio.internal.strip.model.Levels;
import org.openhab.binding.proaudio.internal.zone.member.Member;
import org.openhab.binding.proaudio.internal.zone.member.MemberResolver;
import org.openhab.binding.proaudio.internal.zone.member.Members;
import org.openhab.binding.proaudio.internal.zone.member.ZoneDevice;
import org.openhab.binding.proaudio.internal.zone.member.ZoneMeters;
import org.openhab.binding.proaudio.internal.zone.stored.Entry;

/** A zone's status: what is wrong with its settings, or else who is absent or silent. */
@NonNullByDefault
final class ZoneStatus {
    private ZoneStatus() {}

    static DeviceStatus of(Zone zone, List<Problem> problems) {
        Optional<Message> mistake = mistake(zone);
        if (mistake.isPresent()) {
            return new DeviceStatus(DeviceStatus.State.MISCONFIGURED, List.of(mistake.get()));
        }
        Members members = zone.members();
        boolean anyPresent = members.all().stream().anyMatch(Member::isPresent);
        if (!anyPresent
                && members.allDevices().stream()
                        .anyMatch(device -> device.isIn(DeviceStatus.State.CONNECTING)
                                || device.isOnline()
                                        && !device.isAsleep()
                                        && members.all().stream()
                                                .anyMatch(member ->
                                                        member.device().equals(device)))) {
            return DeviceStatus.CONNECTING;
        }
        List<Message> details = new ArrayList<>();
        List<String> absent = Stream.of(
                        members.allDevices().stream()
                                .filter(device -> !device.isOnline())
                                .map(ZoneDevice::label),
                        members.all().stream()
                                .filter(member ->
                                        !member.isPresent() && member.device().isAsleep())
                                .map(member -> member.device().label()),
                        members.stoppedZones().stream(),
                        members.unknown().stream().map(Entry::thing))
                .flatMap(Function.identity())
                .toList();
        if (!absent.isEmpty()) {
            details.add(Message.of("zone.absent", MemberResolver.list(absent.stream())));
        }
        members.unknown().stream()
                .findFirst()
                .ifPresent(entry -> details.add(MemberResolver.noSuchThing(entry, zone.coordinator.deviceNames())));
        List<String> silent = problems.stream()
                .filter(problem -> problem.kind() == Problem.Kind.SILENT)
                .map(problem -> problem.label() + " (" + problem.detail() + ")")
                .toList();
        if (!silent.isEmpty()) {
            details.add(Message.of("zone.silent", MemberResolver.list(silent.stream())));
        }
        return new DeviceStatus(
                anyPresent ? DeviceStatus.State.ONLINE : DeviceStatus.State.UNREACHABLE, List.copyOf(details));
    }

    static Optional<Message> mistake(Zone zone) {
        Members members = zone.members();
        return members.mistake()
                .or(() -> members.withoutStrip().entrySet().stream()
                        .flatMap(named -> noSuchStrip(named.getKey(), named.getValue()).stream())
                        .findFirst())
                .or(zone.source.names()::mistake)
                .or(() -> noMeter(zone))
                .or(() -> capOutOfReach(zone));
    }

    private static Optional<Message> noSuchStrip(Entry entry, ZoneDevice device) {
        List<Group> strips = device.groups();
        boolean hasOutputs = strips.stream().anyMatch(Group::isOutput);
        boolean isFound = entry.isWholeThing() ? hasOutputs : strips.stream().anyMatch(entry::names);
        // In standby an amplifier may not tell its outputs.
        return isFound
                        || !device.isOnline()
                        || !hasOutputs
                                && !device.value(Parameter.STANDBY).equals(Value.OFF)
                                && device.find(Parameter.STANDBY).isPresent()
                ? Optional.empty()
                : Optional.of(Message.of(
                        entry.isWholeThing() ? "zone.no-outputs" : "zone.no-strip",
                        Texts.shorten(entry.text()),
                        MemberResolver.list(strips.stream().map(Group::id))));
    }

    private static Optional<Message> noMeter(Zone zone) {
        List<Member> members = zone.members().all();
        return zone.settings()
                .offAfter()
                .filter(time -> !members.isEmpty()
                        && members.stream().allMatch(member -> member.isPresent() && !ZoneMeters.hasMeter(member)))
                .map(time -> Message.of("zone.no-meter"));
    }

    /** A cap that limits nothing has probably lost its minus sign. */
    private static Optional<Message> capOutOfReach(Zone zone) {
        double cap = zone.settings().range().max();
        if (cap <= 0) {
            return Optional.empty();
        }
        return zone.members().all().stream()
                .map(member -> member.state()
                        .fader()
                        .map(fader -> member.inZone(fader.scale().steps().max()))
                        .orElse(Levels.UNKNOWN))
                .reduce((one, other) -> Math.max(one, other))
                .filter(reach -> cap > reach)
                .map(reach -> new SettingException(
                                "maxGain",
                                Numbers.format(cap),
                                Message.of("setting.minus", Message.of("setting.reach", Measure.DECIBEL.format(reach))))
                        .text());
    }
}
