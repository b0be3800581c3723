/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.zone.member;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.model.Group;
import org.openhab.binding.proaudio.internal.model.Role;
import org.openhab.binding.proaudio.internal.model.text.Message;
import org.openhab.binding.proaudio.internal.model.text.Texts;
import org.openhab.binding.proaudio.internal.settings.SettingException;
import org.openhab.binding.proaudio.internal.zone.stored.Entry;
import org.openhab.binding.proaudio.internal.zone.stored.ZoneSettings;

/** Looks up the entries of all zones at one moment: strips, whole devices and inner zones. */
@NonNullByDefault
public final class MemberResolver {
    private static final int MOST_CHOICES = 40;

    /** Each compares a name with all things, on the strand that carries the zones' mutes. */
    private static final int MOST_SPELL_CHECKS = 5;

    private final ThingNames<DeviceThing> devices;
    private final ThingNames<ZoneThing> zones;
    private final Function<String, Optional<ZoneSettings>> settingsOf;
    private final Function<DeviceThing, ZoneDevice> deviceOf;
    private final Set<String> everFound;
    private final Map<String, Members> resolved = new HashMap<>();
    private final List<Members> path = new ArrayList<>();

    /** The other zones of each circle, by the one that was reached first. */
    private final Map<Members, Set<Members>> circles = new HashMap<>();

    /**
     * @param settingsOf by UID; empty for a zone that has never run
     * @param everFound the names that have meant a thing, which is absent rather than misspelt when it is gone
     */
    public MemberResolver(
            ThingNames<DeviceThing> devices,
            ThingNames<ZoneThing> zones,
            Function<String, Optional<ZoneSettings>> settingsOf,
            Function<DeviceThing, ZoneDevice> deviceOf,
            Set<String> everFound) {
        this.devices = devices;
        this.zones = zones;
        this.settingsOf = settingsOf;
        this.deviceOf = deviceOf;
        this.everFound = everFound;
    }

    /** Names for a message, without making it endless. */
    public static Object list(Stream<String> names) {
        List<String> all = names.distinct().limit(MOST_CHOICES + 1).toList();
        if (all.isEmpty()) {
            return Message.of("zone.none");
        }
        return String.join(", ", all.subList(0, Math.min(all.size(), MOST_CHOICES)))
                + (all.size() > MOST_CHOICES ? ", ..." : "");
    }

    public static Message noSuchThing(Entry entry, ThingNames<DeviceThing> devices) {
        return Message.of(
                "zone.no-thing",
                Texts.shorten(entry.text()),
                list(devices.all().stream().map(devices::nameOf)));
    }

    public Members resolve(ZoneThing zone, ZoneSettings settings) {
        Members known = resolved.get(zone.uid());
        if (known != null) {
            return known;
        }
        Members members = new Members(zone, settings);
        path.add(members);
        List<Member> found = new ArrayList<>();
        settings.members().forEach(entry -> found.addAll(resolve(members, entry)));
        path.remove(members);
        keepEachStripOnce(members, found);
        // Each zone of a circle can at least mute all of it.
        for (Members inCircle : circles.getOrDefault(members, Set.of())) {
            List<Member> own = new ArrayList<>(inCircle.all);
            members.all.forEach(member -> own.add(member.inOuterZone(members, 0, inCircle.settings)));
            inCircle.all.clear();
            keepEachStripOnce(inCircle, own);
        }
        members.sourceOwner = settings.source().flatMap(entry -> device(members, entry));
        // A thing may be added later, so a name that is like no other is only absent.
        members.unknown.stream()
                .filter(entry -> !everFound.contains(entry.thing()))
                .limit(MOST_SPELL_CHECKS)
                .filter(entry ->
                        members.devices.isEmpty() && members.innerZones.isEmpty() && members.stoppedZones.isEmpty()
                                || devices.isMisspelt(entry.thing())
                                || entry.isWholeThing() && zones.isMisspelt(entry.thing()))
                .findFirst()
                .ifPresent(entry -> members.refuse(noSuchThing(entry)));
        resolved.put(zone.uid(), members);
        return members;
    }

    private List<Member> resolve(Members members, Entry entry) {
        // A room and its amplifier often have the same name.
        List<ZoneThing> inner = entry.isWholeThing() ? zones.named(entry.thing()) : List.of();
        boolean meansDevice = inner.isEmpty()
                || inner.get(0).uid().equals(members.zone.uid())
                        && !devices.named(entry.thing()).isEmpty();
        if (!meansDevice) {
            return only(members, entry, inner)
                    .map(zone -> ofZone(members, entry, zone))
                    .orElseGet(List::of);
        }
        Optional<ZoneDevice> device = device(members, entry);
        device.ifPresent(found -> members.devices.add(found));
        return device.map(found -> ofDevice(members, entry, found)).orElseGet(List::of);
    }

    private List<Member> ofZone(Members members, Entry entry, ZoneThing zone) {
        List<Members> circle = path.stream()
                .dropWhile(outer -> !outer.zone.uid().equals(zone.uid()))
                .toList();
        if (!circle.isEmpty()) {
            String labels = Stream.concat(circle.stream().map(each -> each.zone.label()), Stream.of(zone.label()))
                    .collect(Collectors.joining(", "));
            circle.forEach(each -> each.refuse(Message.of("zone.circle", labels)));
            Objects.requireNonNull(circles.computeIfAbsent(circle.get(0), first -> new HashSet<>()))
                    .addAll(circle.subList(1, circle.size()));
            return List.of();
        }
        Optional<ZoneSettings> settings = settingsOf.apply(zone.uid());
        if (settings.isEmpty()) {
            members.stoppedZones.add(zone.label());
            members.isComplete = false;
            return List.of();
        }
        Members inner = resolve(zone, settings.get());
        members.innerZones.add(new Members.InnerZone(inner, entry.offset()));
        members.isComplete &= inner.isComplete();
        return inner.all.stream()
                .map(member -> member.inOuterZone(inner, entry.offset(), members.settings))
                .toList();
    }

    private static List<Member> ofDevice(Members members, Entry entry, ZoneDevice device) {
        if (entry.isWholeThing()) {
            List<Member> outputs = device.groups().stream()
                    .filter(Group::isOutput)
                    .map(group -> Member.of(device, group, entry.offset(), members.settings, true))
                    .toList();
            if (outputs.isEmpty()) {
                members.lacksStrip(entry, device);
            }
            return outputs;
        }
        Optional<Group> known = device.groups().stream()
                .filter(group -> group.id().equals(entry.place()))
                .findFirst()
                .or(() -> device.groups().stream().filter(entry::names).findFirst());
        if (known.isEmpty()) {
            members.lacksStrip(entry, device);
        }
        // The device may yet turn out to have it, and is then owed what was asked meanwhile.
        return known.or(() -> Optional.of(new Group(entry.place(), entry.place()))
                        .filter(group ->
                                device.find(group.id() + "#" + Role.GAIN.id()).isEmpty()
                                        && device.find(group.id() + "#" + Role.MUTE.id())
                                                .isEmpty()))
                .map(group -> List.of(Member.of(device, group, entry.offset(), members.settings, false)))
                .orElseGet(List::of);
    }

    /** A strip keeps the offset of the entry that says most of it: its own, then its zone's, then its device's. */
    private static void keepEachStripOnce(Members members, List<Member> found) {
        Map<String, Member> byStrip = new LinkedHashMap<>();
        for (Member member : found) {
            Member earlier = byStrip.get(member.key());
            if (earlier != null && earlier.isNamed() && member.isNamed()) {
                members.refuse(Message.of("zone.twice", member.name()));
            } else if (earlier == null || member.isNamed() || earlier.ofWholeDevice() && !member.ofWholeDevice()) {
                byStrip.put(member.key(), member);
            }
        }
        members.all.addAll(byStrip.values());
    }

    private Optional<ZoneDevice> device(Members members, Entry entry) {
        List<DeviceThing> named = devices.named(entry.thing());
        if (named.isEmpty()) {
            members.unknown.add(entry);
            String start = entry.thing().split("[:#.\\\\]", 2)[0];
            if (entry.isWholeThing() && !devices.named(start).isEmpty()) {
                members.refuse(new SettingException(ZoneSettings.MEMBERS, entry.text(), Message.of("zone.member-form"))
                        .text());
            }
            members.isComplete = false;
        }
        return only(members, entry, named).map(deviceOf);
    }

    private <T extends NamedThing> Optional<T> only(Members members, Entry entry, List<T> named) {
        if (named.size() > 1) {
            members.refuse(Message.of(
                    "zone.ambiguous", entry.text(), list(named.stream().map(NamedThing::uid))));
        } else if (named.size() == 1) {
            everFound.add(entry.thing());
            return Optional.of(named.get(0));
        }
        return Optional.empty();
    }

    private Message noSuchThing(Entry entry) {
        return entry.isWholeThing()
                ? Message.of(
                        "zone.no-thing",
                        Texts.shorten(entry.text()),
                        list(Stream.concat(
                                zones.all().stream().map(zones::nameOf),
                                devices.all().stream().map(devices::nameOf))))
                : noSuchThing(entry, devices);
    }
}
