/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.laws;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.openhab.binding.proaudio.faults.Subject;
import org.openhab.binding.proaudio.laws.ZoneModel.Member;
import org.openhab.binding.proaudio.sim.Simulator;
import org.openhab.binding.proaudio.sim.controlspace.AmplifierSimulator;
import org.openhab.binding.proaudio.sim.controlspace.CspSimulator;
import org.openhab.binding.proaudio.testing.DeviceRig;

/**
 * The things of a zone episode: the subject as "amp" and a unit of another family as "sub", a hall and a bedroom, a
 * house zone over both, and a strip outside all zones.
 */
final class Building {
    final DeviceRig rig = new DeviceRig();
    final Trace trace = new Trace(rig);
    final BindingUnderTest binding = new BindingUnderTest(rig.scheduler());
    final WatchedUnit amp;
    final List<WatchedUnit> units;
    final List<StripModel> strips;
    final List<ZoneModel> zones = new ArrayList<>();

    /** Whether the house's members are the zones rather than their strips, and holds are in use. */
    final boolean isNested;

    Building(Subject subject, boolean isNested, Random random) {
        this.isNested = isNested;
        amp = addUnit("amp", subject, 3, random);
        WatchedUnit sub = addUnit("sub", subject == Subject.POWERSOFT ? Subject.MEZZO : Subject.POWERSOFT, 2, random);
        units = List.of(amp, sub);
        strips = units.stream().flatMap(unit -> unit.model.strips.stream()).toList();
        List<Member> hall = List.of(new Member(amp.model.strips.get(0), 0), new Member(sub.model.strips.get(0), -6));
        List<Member> bedroom = List.of(new Member(amp.model.strips.get(1), 0));
        List<Member> corridor = List.of(new Member(sub.model.strips.get(1), -3));
        addZone("hall", hall, List.of(), random);
        addZone("bedroom", bedroom, List.of(), random);
        addZone(
                "house",
                Stream.of(hall, bedroom, corridor).flatMap(List::stream).toList(),
                isNested ? List.copyOf(zones) : List.of(),
                random);
        trace.note("all open: "
                + strips.stream()
                        .map(strip -> strip.name + " " + Trace.decibels(strip.gain))
                        .toList());
    }

    boolean hasSource(ZoneModel zone) {
        return zone == zones.get(0) && !amp.presetNumbers.isEmpty();
    }

    /** Starts or restarts the zone with its model's settings. */
    void configure(ZoneModel zone) {
        Map<String, Object> settings = zone.settings().asText();
        Stream<String> ownStrips = zone.members.stream()
                .filter(member -> zone.innerZoneOf(member).isEmpty())
                .map(member -> member.strip().name + (member.offset() == 0 ? "" : "=" + member.offset()));
        settings.put(
                "members",
                Stream.concat(zone.inner.stream().map(inner -> inner.name), ownStrips)
                        .toList());
        if (hasSource(zone)) {
            settings.put("source", "amp/device#preset");
        }
        trace.note("zone " + zone.name + " " + settings);
        binding.configureZone(zone.name, settings);
    }

    private void addZone(String name, List<Member> members, List<ZoneModel> inner, Random random) {
        ZoneConfig settings = ZoneConfig.draw(random);
        ZoneModel zone = new ZoneModel(name, members, inner, isNested ? settings.nested(random) : settings, trace);
        zone.register();
        zones.add(zone);
        configure(zone);
    }

    private WatchedUnit addUnit(String name, Subject subject, int stripCount, Random random) {
        Unit unit = new Unit(name, subject, rig, trace);
        Simulator simulator = unit.simulator;
        Optional<Double> maxGain = Optional.of(-12.0).filter(cap -> random.nextInt(3) == 0);
        UnitModel model = new UnitModel(unit, maxGain.orElse(Double.POSITIVE_INFINITY), trace);
        Set<String> linked = new HashSet<>(simulator.hasStandby() ? Set.of("device#standby") : Set.of());
        for (String id : outputsFirst(simulator).limit(stripCount).toList()) {
            // Below every cap, with each offset.
            simulator.setGain(
                    id,
                    Math.max(
                            -random.nextInt(27, 40),
                            FaderPositions.of(subject, id).lowest() + 6));
            simulator.setMuted(id, false);
            model.strips.add(new StripModel(model, id, trace));
            linked.addAll(List.of(id + "#gain", id + "#mute"));
        }
        trace.note(name + " is a " + subject
                + maxGain.map(cap -> " with maxGain " + cap).orElse("") + addQuirk(model, random));
        binding.addDevice(
                unit,
                maxGain.map(cap -> Map.of("minGain", "" + ZoneEpisode.MIN_GAIN, "maxGain", "" + cap))
                        .orElse(Map.of("minGain", "" + ZoneEpisode.MIN_GAIN)),
                linked);
        return new WatchedUnit(model, rig, trace, random);
    }

    private static Stream<String> outputsFirst(Simulator simulator) {
        return simulator.strips().stream().sorted(Comparator.comparing(id -> !id.startsWith("output-")));
    }

    private static String addQuirk(UnitModel model, Random random) {
        int choice = random.nextInt(3);
        if (model.unit.simulator instanceof AmplifierSimulator amplifier && choice == 0) {
            amplifier.setStandbyDelay(Trace.duration(1.5));
            return ", and takes 1.5 s to wake";
        }
        if (model.unit.simulator instanceof CspSimulator csp && choice == 0) {
            csp.setModuleValue("Patio AV", "1", "2");
            model.strips.get(1).refusesBelow = Double.POSITIVE_INFINITY;
            return ", with automatic volume on the patio";
        }
        if (model.unit.simulator instanceof CspSimulator csp && choice == 1) {
            csp.refuseLevelsBelow(-40);
            model.strips.forEach(strip -> strip.refusesBelow = -40);
            return ", and refuses levels below -40 dB";
        }
        return "";
    }
}
