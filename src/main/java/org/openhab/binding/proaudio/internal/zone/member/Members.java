/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.zone.member;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.model.text.Message;
import org.openhab.binding.proaudio.internal.zone.stored.Entry;
import org.openhab.binding.proaudio.internal.zone.stored.ZoneSettings;

/** What a zone's entries were found to name. Each strip is there once. */
@NonNullByDefault
public final class Members {
    /** A zone among the members. */
    public record InnerZone(Members members, double offset) {}

    public final ZoneThing zone;
    public final ZoneSettings settings;

    final List<Member> all = new ArrayList<>();
    final List<InnerZone> innerZones = new ArrayList<>();
    final List<Entry> unknown = new ArrayList<>();
    final List<String> stoppedZones = new ArrayList<>();
    final Set<ZoneDevice> devices = new LinkedHashSet<>();
    private final Map<Entry, ZoneDevice> withoutStrip = new LinkedHashMap<>();
    Optional<ZoneDevice> sourceOwner = Optional.empty();
    Optional<Message> mistake = Optional.empty();
    boolean isComplete = true;

    public Members(ZoneThing zone, ZoneSettings settings) {
        this.zone = zone;
        this.settings = settings;
    }

    public List<Member> all() {
        return all;
    }

    public List<Member> present() {
        return all.stream().filter(Member::isPresent).toList();
    }

    public List<InnerZone> innerZones() {
        return innerZones;
    }

    /** The offset of each zone that is inside this one at any depth, by its UID. */
    public Map<String, Double> zonesWithin() {
        Map<String, Double> offsets = new LinkedHashMap<>();
        addZonesWithin(offsets, 0);
        return offsets;
    }

    /** The entries that name no thing. */
    public List<Entry> unknown() {
        return unknown;
    }

    /** The labels of inner zones that have never run, so that their members are not known. */
    public List<String> stoppedZones() {
        return stoppedZones;
    }

    /** The entries whose device is not known to have such a strip, or any output. */
    public Map<Entry, ZoneDevice> withoutStrip() {
        return withoutStrip;
    }

    /** Also those of inner zones, and those that have yet to tell their outputs. */
    public Set<ZoneDevice> allDevices() {
        Set<ZoneDevice> used = new LinkedHashSet<>(devices);
        all.forEach(member -> used.add(member.device()));
        sourceOwner.ifPresent(used::add);
        return used;
    }

    public Optional<ZoneDevice> sourceOwner() {
        return sourceOwner;
    }

    public Optional<Message> mistake() {
        return settings.mistake().or(() -> mistake);
    }

    /** Whether no strip can be missing from {@link #all} that the user means to be there. */
    public boolean isComplete() {
        return isComplete && mistake().isEmpty();
    }

    /** Whether both have the same strips, and nothing that depends on other zones or on names that are missing. */
    public boolean isSurelySameAs(Members other) {
        return isComplete()
                && other.isComplete()
                && innerZones.isEmpty()
                && other.innerZones.isEmpty()
                && sourceOwner.equals(other.sourceOwner)
                && all.equals(other.all);
    }

    void lacksStrip(Entry entry, ZoneDevice device) {
        withoutStrip.put(entry, device);
        isComplete = false;
    }

    void refuse(Message why) {
        mistake = mistake.or(() -> Optional.of(why));
    }

    private void addZonesWithin(Map<String, Double> offsets, double offset) {
        for (InnerZone inner : innerZones) {
            if (offsets.putIfAbsent(inner.members().zone.uid(), offset + inner.offset()) == null) {
                inner.members().addZonesWithin(offsets, offset + inner.offset());
            }
        }
    }
}
