/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.zone.control;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.command.StripControl;
import org.openhab.binding.proaudio.internal.device.DeviceStatus;
import org.openhab.binding.proaudio.internal.model.View;
import org.openhab.binding.proaudio.internal.model.text.Message;
import org.openhab.binding.proaudio.internal.model.text.Texts;
import org.openhab.binding.proaudio.internal.settings.Spelling;
import org.openhab.binding.proaudio.internal.zone.stored.Entry;

/** Finds what a zone's entries name, and says what is wrong or absent. For use on the {@link House}'s strand. */
@NonNullByDefault
final class Roster {
    private static final int MOST_CHOICES = 40;

    private final House house;
    private final Zone zone;

    /** The names that have meant a thing, which is absent rather than misspelt when it is gone. */
    private final Set<String> everFound = new HashSet<>();

    private List<DeviceThing> things = List.of();
    private List<Member> members = List.of();
    private Optional<Message> wrongName = Optional.empty();
    private Optional<Member> repeated = Optional.empty();
    private Optional<Amplifier> sourceOwner = Optional.empty();

    Roster(House house, Zone zone) {
        this.house = house;
        this.zone = zone;
    }

    /** Those whose thing exists. */
    List<Member> members() {
        return members;
    }

    List<Member> present() {
        return members.stream().filter(member -> member.strip().isPresent()).toList();
    }

    String thingLabel(Member member) {
        return things.stream()
                .filter(thing -> thing.uid().equals(member.strip().amplifier.uid))
                .map(DeviceThing::label)
                .findFirst()
                .orElseGet(member.entry()::thing);
    }

    boolean has(Strip strip) {
        return members.stream().anyMatch(member -> member.strip().equals(strip));
    }

    Optional<Amplifier> sourceOwner() {
        return sourceOwner;
    }

    Optional<Selector> selector() {
        return zone.settings
                .source()
                .flatMap(entry -> sourceOwner.flatMap(owner -> owner.device()
                        .flatMap(device -> device.find(entry.place())
                                .filter(view -> Selector.canBe(device, view))
                                .map(view -> new Selector(owner.uid, device, view)))));
    }

    void resolve(List<DeviceThing> all) {
        things = all;
        List<Member> before = members;
        List<Member> found = zone.settings.members().stream()
                .flatMap(entry -> amplifierOf(entry)
                        .map(owner -> new Member(
                                entry,
                                owner.strip(entry.place()),
                                zone.settings.range().max()))
                        .stream())
                .toList();
        Set<Strip> strips = new HashSet<>();
        members = found.stream().filter(member -> strips.add(member.strip())).toList();
        List<Member> repeats = new ArrayList<>(found);
        members.forEach(repeats::remove);
        repeated = repeats.stream().findFirst();
        sourceOwner = zone.settings.source().flatMap(this::amplifierOf);
        wrongName = Stream.concat(zone.settings.members().stream(), zone.settings.source().stream())
                .flatMap(entry -> wrongThing(entry).stream())
                .findFirst();
        before.stream()
                .filter(member -> !has(member.strip()))
                .forEach(member -> member.strip().ducking.forget(zone));
        members.stream().filter(member -> !before.contains(member)).forEach(zone.commands::welcome);
    }

    void leave() {
        members.forEach(member -> member.strip().ducking.forget(zone));
        members = List.of();
    }

    DeviceStatus status() {
        Optional<Message> mistake = mistake();
        if (mistake.isPresent()) {
            return new DeviceStatus(DeviceStatus.State.MISCONFIGURED, List.of(mistake.get()));
        }
        boolean anyPresent = members.stream().anyMatch(member -> member.strip().isPresent());
        if (!anyPresent
                && members.stream().anyMatch(member -> member.strip().amplifier.isIn(DeviceStatus.State.CONNECTING))) {
            return DeviceStatus.CONNECTING;
        }
        return new DeviceStatus(anyPresent ? DeviceStatus.State.ONLINE : DeviceStatus.State.UNREACHABLE, absences());
    }

    private List<Message> absences() {
        List<Entry> absent = new ArrayList<>(zone.settings.members());
        present().forEach(member -> absent.remove(member.entry()));
        zone.settings
                .source()
                .filter(entry -> sourceOwner.filter(Amplifier::isOnline).isEmpty())
                .ifPresent(absent::add);
        List<Message> texts = new ArrayList<>();
        if (!absent.isEmpty()) {
            texts.add(Message.of("zone.absent", list(absent.stream().map(Entry::name))));
        }
        absent.stream()
                .filter(this::namesNoThing)
                .findFirst()
                .ifPresent(entry -> texts.add(Message.of("zone.no-thing", entry.text(), thingNames())));
        return List.copyOf(texts);
    }

    private Optional<Message> mistake() {
        return wrongName
                .or(() -> members.stream()
                        .flatMap(member -> wrongStrip(member).stream())
                        .findFirst())
                .or(() -> repeated.map(
                        member -> Message.of("zone.twice", member.entry().name())))
                .or(() -> zone.settings.source().flatMap(this::wrongSource));
    }

    private Optional<Message> wrongThing(Entry entry) {
        List<DeviceThing> named = DeviceThing.named(entry.thing(), things);
        if (named.size() > 1) {
            return Optional.of(Message.of(
                    "zone.ambiguous", entry.text(), list(named.stream().map(DeviceThing::uid))));
        }
        // A thing may be added later, so a name that is like no other is only absent.
        return named.isEmpty() && !everFound.contains(entry.thing()) && (members.isEmpty() || isMisspelt(entry.thing()))
                ? Optional.of(Message.of("zone.no-thing", entry.text(), thingNames()))
                : Optional.empty();
    }

    private boolean isMisspelt(String name) {
        String stem = stem(name);
        List<String> others = things.stream()
                .map(thing -> stem(name.contains(":") ? thing.uid() : thing.shortName()))
                .toList();
        return !others.contains(stem) && Spelling.meant(stem, others).isPresent();
    }

    /** Without the number or letter that tells amp-1 from amp-2. */
    private static String stem(String name) {
        return Texts.normalize(name).replaceFirst("([-_]?\\d+|[-_][a-z])$", "");
    }

    private Optional<Message> wrongStrip(Member member) {
        Strip strip = member.strip();
        return strip.amplifier
                .device()
                .filter(device -> !strip.isPresent() && device.status().isOnline())
                .filter(device -> StripControl.of(device, strip.group).isEmpty())
                // In standby an amplifier may not tell its outputs.
                .filter(device -> !strip.amplifier.isAsleep()
                        || StripControl.all(device).stream()
                                .map(StripControl::group)
                                .anyMatch(Amplifier::isOutput))
                .map(device -> Message.of(
                        "zone.no-strip",
                        member.entry().text(),
                        list(StripControl.all(device).stream()
                                .map(choice -> choice.group().id()))));
    }

    private Optional<Message> wrongSource(Entry entry) {
        return sourceOwner
                .flatMap(Amplifier::device)
                .filter(device -> device.status().isOnline() && selector().isEmpty())
                .map(device -> Message.of(
                        "zone.no-selector",
                        entry.text(),
                        list(Selector.all(device).map(View::id))));
    }

    private Optional<Amplifier> amplifierOf(Entry entry) {
        List<DeviceThing> named = DeviceThing.named(entry.thing(), things);
        if (named.size() != 1) {
            return Optional.empty();
        }
        everFound.add(entry.thing());
        return Optional.of(house.amplifier(named.get(0).uid()));
    }

    private boolean namesNoThing(Entry entry) {
        return DeviceThing.named(entry.thing(), things).isEmpty();
    }

    private Object thingNames() {
        return list(things.stream().map(thing -> thing.nameAmong(things)));
    }

    private static Object list(Stream<String> names) {
        List<String> all = names.toList();
        if (all.isEmpty()) {
            return Message.of("zone.none");
        }
        return String.join(", ", all.subList(0, Math.min(all.size(), MOST_CHOICES)))
                + (all.size() > MOST_CHOICES ? ", ..." : "");
    }
}
