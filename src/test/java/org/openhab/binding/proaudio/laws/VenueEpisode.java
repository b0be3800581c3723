/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.laws;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.openhab.binding.proaudio.faults.Subject;

/**
 * A few minutes of sources, sounds, timers and edits in a {@link Venue}. The seed decides what can go wrong in them.
 */
final class VenueEpisode implements Episode {
    static final int STEPS = 20;
    private static final double TICK = 0.5;

    private final Venue venue;
    private final Trace trace;
    private final VenueSounds sounds;
    private final VenueTimers timers;
    private final VenueUser user;
    private final boolean hasRestarts;
    private final boolean hasGaps;
    private final Map<String, Double> unlistedInputs = new HashMap<>();
    private int recalls;

    VenueEpisode(Subject subject, long seed, Random random) {
        venue = new Venue(subject, random);
        trace = venue.trace;
        sounds = new VenueSounds(venue);
        timers = new VenueTimers(venue);
        user = new VenueUser(venue, sounds, timers);
        hasRestarts = seed % 2 == 1;
        hasGaps = seed % 4 >= 2;
        venue.amp.observe(this::frameArrived, this::frameArrived);
    }

    @Override
    public Trace play(List<EpisodeEvent> steps, double until) {
        trace.stopAt(until);
        try {
            user.startOpenhab(false);
            // Past the time in which the start counts as a reload.
            pass(20);
            venue.rooms.forEach(room ->
                    room.routing.ifPresent(own -> user.choose(room, own.names().get(0))));
            settleWithin(60);
            for (EpisodeEvent step : steps) {
                if (step.acts() && trace.goesOn() && venue.binding.isRunning()) {
                    act(step.focusAmong(venue.zones()), new Random(step.seed()));
                    sounds.catchUp();
                }
                pause(step.pause());
            }
            settleWithin(300);
            for (String zone : trace.goesOn() ? venue.zones() : List.<String>of()) {
                user.silence(zone, false);
                user.announce(zone, false);
            }
            settleWithin(300);
            if (trace.goesOn() && !isSettled()) {
                trace.breach(Law.ARRIVES_OR_SHOWS, "a command or a sound never ends");
            }
            return trace;
        } finally {
            sounds.close();
        }
    }

    private void act(String zone, Random random) {
        int choice = random.nextInt(100);
        if (choice < 10) {
            user.editHall(random);
        } else if (choice < 17) {
            timers.toggleMusic();
        } else if (choice < 21) {
            venue.rooms.stream().filter(room -> !room.members.isEmpty()).forEach(user::switchOff);
        } else if (choice < 31 && hasRestarts) {
            user.restartSomething(zone, random);
        } else if (choice >= 92 && hasGaps) {
            user.interruptLink(random);
        } else {
            user.command(zone, random);
        }
    }

    /** None, up to 3 s, until all has settled, or long enough for the timers. */
    private void pause(double draw) {
        if (draw < 0.55) {
            pass(draw < 0.3 ? Math.max(0, draw - 0.1) * 1.5 : (draw - 0.3) * 12);
        } else if (draw < 0.92) {
            settleWithin(40);
        } else {
            pass(2 * VenueTimers.WAIT);
        }
    }

    private void settleWithin(double seconds) {
        double end = trace.now() + seconds;
        do {
            pass(TICK);
        } while (!isSettled() && trace.now() < end && trace.goesOn());
    }

    private void pass(double seconds) {
        double end = trace.now() + seconds;
        while (end - trace.now() > 1e-6 && trace.goesOn()) {
            venue.rig.advanceUntil(sounds::isDue, Trace.duration(Math.min(end - trace.now(), TICK)));
            sounds.catchUp();
            venue.rooms.forEach(VenueRoom::update);
            timers.passTime(isSettled());
            if (isSettled()) {
                judgeOutcome();
            }
        }
    }

    private boolean isSettled() {
        return venue.isSettled() && !sounds.isBusy();
    }

    private void frameArrived() {
        if (venue.simulator.audit().recalls() > recalls) {
            recalls = venue.simulator.audit().recalls();
            // The zone episodes have presets that move faders. These only stand for a source.
            venue.strips.forEach(VenueStrip::undoRecall);
        }
        timers.frameArrived();
        for (VenueStrip strip : venue.strips) {
            strip.frameArrived();
            if (strip.routing.orElse(null) instanceof VenueRouting.Matrix matrix) {
                double level = matrix.level(VenueRouting.Matrix.UNLISTED, strip.id);
                if (unlistedInputs.computeIfAbsent(strip.id, id -> level) != level) {
                    trace.breach(Law.NOTHING_RISES_BY_ITSELF, "the unlisted input of " + strip.id + " was changed");
                }
            }
        }
    }

    private void judgeOutcome() {
        for (VenueRoom room : venue.rooms) {
            if (!room.members.isEmpty() && !timers.mayTimeOut(room)) {
                judgeItems(room);
            }
            room.settled();
        }
        for (VenueStrip strip : venue.strips) {
            if (isSettled()
                    && venue.rooms.stream()
                            .noneMatch(room -> timers.mayTimeOut(room) && room.members.contains(strip))) {
                strip.judgeOutcome(venue.refusesPresets());
            }
        }
    }

    private void judgeItems(VenueRoom room) {
        if (room.announces() != Maybe.MAYBE) {
            expect(room, "announce", room.announces() == Maybe.YES ? "ON" : "OFF");
        } else if (venue.shown(room.name, "announce").equals("OFF")) {
            room.endAnnouncement(room.name);
            room.endAnnouncement(Venue.HOUSE);
            venue.modelChanged();
            return;
        }
        if (room.announces() == Maybe.NO && room.all(Maybe.YES)) {
            expect(room, "power", "OFF");
        }
        if (venue.simulator.standby()) {
            return;
        }
        boolean isMuted = room.memberIds().stream().allMatch(venue.simulator::muted);
        expect(room, "mute", isMuted ? "ON" : "OFF");
        if (room.members.stream().allMatch(VenueStrip::surelyPlays)) {
            expect(room, "power", "ON");
            double loudest =
                    room.members.stream().mapToDouble(VenueStrip::heard).max().orElseThrow();
            String gain = venue.shown(room.name, "gain");
            if (room.announces() == Maybe.NO
                    && (gain.equals("UNDEF") || Math.abs(Double.parseDouble(gain) - loudest) > 0.6)) {
                expect(room, "gain", "" + loudest);
            }
        }
        room.routing.ifPresent(routing -> {
            Optional<String> selected = routing.selected(room.memberIds());
            // These units cannot tell their preset, so the item shows the last recall, until a gap or a restart.
            if (!routing.isPreset()
                    || room.hasChosen && !venue.shown(room.name, "source").equals("UNDEF")) {
                expect(room, "source", selected.orElse("UNDEF"));
            }
            if (room.hasChosen && selected.isEmpty() && room.announces() == Maybe.NO) {
                trace.breach(Law.ARRIVES_OR_SHOWS, room.name + " has not the crosspoints of its source");
            }
        });
    }

    private void expect(VenueRoom room, String channel, String value) {
        String shown = venue.shown(room.name, channel);
        if (!shown.equals(value)) {
            trace.breach(Law.ARRIVES_OR_SHOWS, room.name + " shows " + channel + " " + shown + ", not " + value);
        }
    }
}
