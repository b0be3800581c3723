/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.laws;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.openhab.binding.proaudio.faults.Subject;
import org.openhab.binding.proaudio.sim.Simulator;
import org.openhab.binding.proaudio.sim.controlspace.ExSimulator;
import org.openhab.binding.proaudio.testing.DeviceRig;

/** The things of a venue episode: the subject as "amp", a hall on up to three outputs, a bar, and a house over both. */
final class Venue {
    static final String HOUSE = "house";
    static final double MIN_GAIN = -50;
    static final double MAX_GAIN = -10;
    private static final double FIRST_LEVEL = -25;

    final DeviceRig rig = new DeviceRig();
    final Trace trace = new Trace(rig);
    final BindingUnderTest binding = new BindingUnderTest(rig.scheduler());
    final Unit amp;
    final Simulator simulator;
    final VenueRoom hall;
    final List<VenueRoom> rooms;
    final List<VenueStrip> strips = new ArrayList<>();

    /** Those that the hall's members are picked from. */
    final List<VenueStrip> hallStrips;

    final List<CompletableFuture<?>> unanswered = new ArrayList<>();

    private double lastEventAt;
    private double runningSince;

    Venue(Subject subject, Random random) {
        amp = new Unit("amp", subject, rig, trace);
        simulator = amp.simulator;
        List<String> ids = simulator.strips().stream()
                .sorted(Comparator.comparing(id -> !id.startsWith("output-")))
                .limit(4)
                .toList();
        for (String id : simulator.strips()) {
            simulator.setGain(id, ids.contains(id) ? FIRST_LEVEL : 0);
            simulator.setMuted(id, !ids.contains(id) && id.startsWith("output-"));
        }
        simulator.playMusic(rig.clock());
        boolean isStereo = random.nextBoolean();
        boolean hasMeters = subject.fixture().hasMeters()
                && ids.get(0).startsWith("output-")
                && !(simulator instanceof ExSimulator);
        hall = new VenueRoom("hall", VenueRouting.of(amp, true, isStereo), hasMeters, random, trace);
        VenueRoom bar = new VenueRoom("bar", VenueRouting.of(amp, false, isStereo), hasMeters, random, trace);
        rooms = List.of(hall, bar);
        for (String id : ids) {
            VenueRoom room = strips.size() < ids.size() - 1 ? hall : bar;
            // A selector is judged at the first strip, which stays in the hall.
            strips.add(new VenueStrip(
                    id,
                    amp,
                    room.routing.filter(own -> own instanceof VenueRouting.Matrix || strips.isEmpty()),
                    trace));
        }
        hallStrips = strips.subList(0, ids.size() - 1);
        hall.members = hallStrips;
        bar.members = strips.subList(ids.size() - 1, ids.size());
        trace.note("amp is a " + subject + "; all open at " + FIRST_LEVEL);
        binding.addDevice(amp, Map.of(), Set.of());
        zones().forEach(this::configure);
    }

    /** The names of those that exist. */
    List<String> zones() {
        return Stream.concat(
                        rooms.stream().filter(room -> !room.members.isEmpty()).map(room -> room.name), Stream.of(HOUSE))
                .toList();
    }

    List<VenueRoom> roomsOf(String zone) {
        return rooms.stream()
                .filter(room -> zone.equals(HOUSE) || zone.equals(room.name))
                .toList();
    }

    /** Starts or restarts the zone with its model's settings. */
    void configure(String zone) {
        Map<String, ?> settings = zone.equals(HOUSE)
                ? Map.of("members", List.of("hall", "bar"), "minGain", "" + MIN_GAIN, "maxGain", "" + MAX_GAIN)
                : roomsOf(zone).get(0).settings();
        trace.note("zone " + zone + (zone.equals(HOUSE) ? " starts" : " " + settings));
        binding.configureZone(zone, settings);
    }

    CompletableFuture<?> send(String zone, String channel, String value) {
        trace.note(zone + " " + channel + " " + value);
        modelChanged();
        CompletableFuture<?> answer = binding.thing(zone).set(channel, value);
        unanswered.add(answer);
        answer.whenComplete((held, failure) -> {
            Optional.ofNullable(failure)
                    .ifPresent(cause -> trace.note("    " + channel + " fails: " + cause.getMessage()));
            unanswered.remove(answer);
            lastEventAt = trace.now();
        });
        return answer;
    }

    String shown(String zone, String channel) {
        return binding.published(zone, channel).toString();
    }

    boolean usesPresets() {
        return hall.routing.orElseThrow().isPreset();
    }

    /** No preset is recalled on a unit while one of its strips is silenced. */
    boolean refusesPresets() {
        return usesPresets() && rooms.stream().anyMatch(VenueRoom::isSilenced);
    }

    /** Call after each change to what is expected, before the binding hears of it. */
    void modelChanged() {
        lastEventAt = trace.now();
        if (refusesPresets()) {
            rooms.forEach(VenueRoom::doubtAnnouncements);
        }
        rooms.forEach(VenueRoom::update);
        strips.forEach(VenueStrip::widenCeilings);
    }

    /** @param time when the thing starts; infinite while that is open */
    void thingRunsFrom(double time) {
        runningSince = time;
    }

    boolean isReachable() {
        return trace.now() >= reachableFrom();
    }

    /** After the last answer, a source may wait for a fade, a poll and a second attempt. */
    boolean isSettled() {
        double time = 2 * amp.traits.settling() + amp.traits.pollCycle();
        return unanswered.isEmpty() && trace.now() >= Math.max(lastEventAt, reachableFrom()) + time;
    }

    private double reachableFrom() {
        return Math.max(amp.link.cleanSince(), runningSince) + Traits.RECOVERY + amp.traits.settling();
    }
}
