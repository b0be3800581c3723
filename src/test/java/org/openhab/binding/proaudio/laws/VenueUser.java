/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.laws;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;

/** Does things to a {@link Venue}, and tells its model of them. */
final class VenueUser {
    private final Venue venue;
    private final VenueSounds sounds;
    private final VenueTimers timers;
    private final BindingUnderTest binding;
    private final Trace trace;

    VenueUser(Venue venue, VenueSounds sounds, VenueTimers timers) {
        this.venue = venue;
        this.sounds = sounds;
        this.timers = timers;
        binding = venue.binding;
        trace = venue.trace;
    }

    void command(String zone, Random random) {
        boolean on = random.nextBoolean();
        int choice = random.nextInt(zone.equals(Venue.HOUSE) ? 8 : 20);
        if (choice < 4) {
            timers.mayStartAnew();
            sounds.play(zone, random);
        } else if (choice < 7) {
            announce(zone, on);
        } else if (choice < 8) {
            silence(zone, on && random.nextBoolean());
        } else {
            commandRoom(venue.roomsOf(zone).get(0), choice - 8, on, random);
        }
    }

    void announce(String zone, boolean on) {
        sounds.interfere();
        for (VenueRoom room : venue.roomsOf(zone)) {
            if (on) {
                room.announce(zone, Optional.empty(), venue.isReachable() && !sounds.isBusy());
            } else {
                room.endAnnouncement(zone);
            }
        }
        timers.mayStartAnew();
        send(zone, "announce", on);
    }

    void silence(String zone, boolean on) {
        sounds.interfere();
        venue.roomsOf(zone).forEach(room -> room.silence(zone, on));
        // The timers look at the rooms only now and then, and would miss a short silence.
        venue.roomsOf(zone).stream().filter(VenueRoom::isSilenced).forEach(timers::silenced);
        send(zone, "silence", on);
    }

    void switchOff(VenueRoom room) {
        sounds.levelMayChange();
        room.switchOff(true);
        send(room.name, "power", false);
    }

    void choose(VenueRoom room, String source) {

        room.choose(source, venue.isReachable() && !venue.refusesPresets());
        if (venue.usesPresets()) {
            venue.strips.forEach(VenueStrip::mayStopWhereItIs);
        }
        venue.send(room.name, "source", source);
    }

    /** Deletes the hall, or makes it anew, or gives it other members. */
    void editHall(Random random) {
        List<VenueStrip> members = new ArrayList<>(venue.hallStrips);
        VenueRouting routing = venue.hall.routing.orElseThrow();
        Collections.shuffle(members.subList(routing instanceof VenueRouting.Matrix ? 0 : 1, members.size()), random);
        int count = random.nextInt(routing.fewestMembers(), members.size() + 1);
        boolean deletes = random.nextInt(4) == 0 && !venue.hall.members.isEmpty();
        stop("hall");
        venue.hall.editMembers(members.subList(0, deletes ? 0 : count));
        venue.modelChanged();
        if (deletes) {
            trace.note("zone hall is deleted");
            binding.deleteZone("hall");
        } else {
            start("hall");
        }
        // Of two edits within moments, only the second would take effect.
        venue.rig.advance(Trace.duration(0.03));
    }

    void restartSomething(String zone, Random random) {
        int choice = random.nextInt(4);
        if (choice < 2) {
            stop(zone);
            start(zone);
        } else if (choice == 2 && binding.isRunning("amp")) {
            restartThing(random.nextDouble(10));
        } else if (binding.isRunning("amp")) {
            restartOpenhab(random.nextBoolean(), random);
        }
    }

    void interruptLink(Random random) {
        if (!venue.amp.link.isInGap()) {
            loseUnit();
            venue.strips.forEach(VenueStrip::mayLoseBottom);
            boolean isSilent = random.nextBoolean();
            double seconds = random.nextDouble(random.nextBoolean() ? 4 : 40);
            if (seconds < 0.6) {
                venue.strips.forEach(VenueStrip::mayLoseScene);
            }
            venue.amp.link.interrupt(isSilent, seconds);
        }
    }

    void startOpenhab(boolean zonesFirst) {
        venue.thingRunsFrom(trace.now());
        binding.start(zonesFirst);
        venue.zones().forEach(sounds::zoneStarted);
    }

    private void commandRoom(VenueRoom room, int choice, boolean on, Random random) {
        double level = -random.nextInt(12, 29);
        if (choice < 3) {
            room.routing.map(VenueRouting::names).ifPresent(all -> choose(room, all.get(random.nextInt(all.size()))));
            return;
        }
        sounds.levelMayChange();
        if (choice < 6) {
            room.setLevel(level, venue.isReachable());
            venue.send(room.name, "gain", "" + level);
        } else if (choice < 7) {
            room.setLimit(on && level < room.maxGain ? level : Double.POSITIVE_INFINITY);
            venue.send(room.name, "limit", "" + (on ? Math.min(level, room.maxGain) : room.maxGain));
        } else if (choice < 8) {
            // What an unmute does to a room that is off is left to the zone episodes.
            boolean mutes = on || !room.all(Maybe.NO);
            room.mute(mutes);
            send(room.name, "mute", mutes);
        } else if (on) {
            room.switchOn();
            timers.switchedOn(room);
            send(room.name, "power", true);
        } else {
            switchOff(room);
        }
    }

    private void send(String zone, String channel, boolean on) {
        venue.send(zone, channel, on ? "ON" : "OFF");
        if (!venue.isReachable()) {
            venue.strips.forEach(VenueStrip::mayGiveUp);
        }
    }

    private void stop(String zone) {
        sounds.interfere();
        sounds.zoneStops(zone);
        timers.mayStartAnew();
        venue.roomsOf(zone).forEach(room -> room.restart(zone));
        venue.modelChanged();
    }

    private void start(String zone) {
        venue.configure(zone);
        sounds.zoneStarted(zone);
    }

    /** A choice of source that is under way may stop anywhere. */
    private void loseUnit() {
        sounds.interfere();
        venue.strips.forEach(VenueStrip::mayLoseSource);
        venue.strips.forEach(VenueStrip::mayGiveUp);
        for (VenueRoom room : venue.rooms) {
            room.doubtAnnouncements();
            room.mayNotLearnSource();
            room.hasChosen &= room.members.stream().allMatch(strip -> strip.sources.size() == 1);
        }
        venue.modelChanged();
    }

    private void restartThing(double seconds) {
        trace.note("thing amp stops for " + Math.round(seconds) + " s");
        loseUnit();
        venue.thingRunsFrom(Double.POSITIVE_INFINITY);
        binding.stopDevice("amp");
        venue.rig.scheduler().schedule(Trace.duration(seconds), () -> {
            venue.thingRunsFrom(trace.now());
            binding.startDevice("amp");
        });
    }

    private void restartOpenhab(boolean killed, Random random) {
        venue.rig.advance(Trace.duration(trace.excuses(Excuse.KILLED_BEFORE_STORED, killed) ? 0.1 : 0));
        trace.note(killed ? "openHAB is killed" : "openHAB stops");
        loseUnit();
        venue.thingRunsFrom(Double.POSITIVE_INFINITY);
        // What outputs that have left the zone return to is not stored.
        venue.hallStrips.stream()
                .filter(strip -> !venue.hall.members.contains(strip))
                .forEach(VenueStrip::mayKeepAnnouncementsSource);
        venue.zones().forEach(this::stop);
        if (!killed) {
            binding.stopThings(random.nextBoolean());
            venue.rig.advance(Trace.duration(0.01));
        }
        binding.kill();
        sounds.forget();
        venue.unanswered.clear();
        boolean zonesFirst = random.nextBoolean();
        venue.rig.scheduler().schedule(Trace.duration(random.nextDouble(1, 8)), () -> startOpenhab(zonesFirst));
    }
}
