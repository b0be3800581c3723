/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.laws;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import org.openhab.binding.proaudio.internal.audio.SteppedSinks;
import org.openhab.binding.proaudio.internal.zone.ZoneRooms;

/** Plays sounds on the zones' sinks. Each must play once, in its turn, in a room that is ready. */
final class VenueSounds implements SteppedSinks.Listener {
    private static final class Sound {
        String zone;
        Optional<Double> level;
        double seconds;
        boolean playerFails;
        boolean isPrepared;
        boolean hasPlayed;
        boolean isOver;
        boolean mustPlay = true;
        boolean isUndisturbed = true;
    }

    private final Venue venue;
    private final Trace trace;
    private final Map<String, Sound> unfinished = new LinkedHashMap<>();
    private Optional<Sound> playing = Optional.empty();
    private SteppedSinks sinks = new SteppedSinks(this);
    private int count;

    VenueSounds(Venue venue) {
        this.venue = venue;
        trace = venue.trace;
    }

    boolean isBusy() {
        return !unfinished.isEmpty();
    }

    boolean isDue() {
        return sinks.isDue();
    }

    void catchUp() {
        sinks.catchUp();
    }

    /** Nothing of the sinks outlasts openHAB. */
    void forget() {
        close();
        sinks = new SteppedSinks(this);
        unfinished.clear();
        playing = Optional.empty();
    }

    void close() {
        sinks.close();
    }

    void zoneStarted(String zone) {
        sinks.offer(ZoneRooms.of(zone, venue.binding.thing(zone)));
    }

    void zoneStops(String zone) {
        unfinished.values().stream().filter(sound -> sound.zone.equals(zone)).forEach(sound -> {
            sound.mustPlay = false;
            sound.isOver = true;
        });
        sinks.withdraw(zone);
    }

    /** The sound whose turn it is may fail. */
    void interfere() {
        current().ifPresent(sound -> sound.mustPlay = false);
    }

    /** It must play, but its room may be on the way to another level. */
    void levelMayChange() {
        current().ifPresent(sound -> sound.isUndisturbed = false);
    }

    void play(String zone, Random random) {
        Optional<Integer> percent = Optional.of(20 * random.nextInt(3, 6)).filter(any -> random.nextBoolean());
        double top =
                zone.equals(Venue.HOUSE) ? Venue.MAX_GAIN : venue.roomsOf(zone).get(0).maxGain;
        Sound sound = new Sound();
        sound.zone = zone;
        sound.level = percent.map(volume -> Venue.MIN_GAIN + (top - Venue.MIN_GAIN) * volume / 100);
        sound.seconds = random.nextInt(4) * 1.5;
        sound.playerFails = random.nextInt(5) == 0;
        String name = "sound " + ++count;
        unfinished.put(name, sound);
        trace.note(zone + " is given " + name
                + percent.map(volume -> " at " + volume + " %").orElse(""));
        sinks.play(zone, name, percent);
    }

    @Override
    public void prepares() {
        Sound sound = unfinished.values().stream()
                .filter(each -> !each.isOver)
                .findFirst()
                .orElseThrow();
        sound.isPrepared = true;
        trace.note("    " + sound.zone + " prepares");
        List<VenueRoom> rooms = venue.roomsOf(sound.zone);
        rooms.forEach(room -> room.announce(sound.zone, sound.level, venue.isReachable()));
        venue.modelChanged();
        sound.mustPlay &= rooms.stream().allMatch(room -> room.announces(sound.zone) == Maybe.YES);
    }

    @Override
    public CompletableFuture<?> plays(String name) {
        Sound sound = unfinished.get(name);
        trace.note("    " + name + " plays for " + sound.seconds + " s" + (sound.playerFails ? ", and fails" : ""));
        if (!sound.isPrepared || sound.hasPlayed || sound.isOver || playing.isPresent()) {
            trace.breach(Law.NOTHING_RISES_BY_ITSELF, name + " plays out of turn");
        }
        if (sound.mustPlay && sound.isUndisturbed) {
            venue.roomsOf(sound.zone).forEach(room -> room.members.forEach(VenueStrip::judgeAnnouncement));
        }
        sound.hasPlayed = true;
        playing = Optional.of(sound);
        CompletableFuture<Boolean> end = new CompletableFuture<>();
        venue.rig.scheduler().schedule(Trace.duration(sound.seconds), () -> {
            playing = playing.filter(other -> other != sound);
            endAnnouncement(sound);
            if (sound.playerFails) {
                end.completeExceptionally(new IOException("The player fails"));
            } else {
                end.complete(true);
            }
        });
        return end;
    }

    @Override
    public void returns() {
        current().filter(sound -> !sound.hasPlayed).ifPresent(this::endAnnouncement);
    }

    @Override
    public void playerStopped() {
        playing = Optional.empty();
    }

    @Override
    public void ended(String name, boolean failed) {
        Sound sound = unfinished.remove(name);
        trace.note("    " + name + (failed ? " has failed" : " has ended"));
        if (sound.mustPlay && (!sound.hasPlayed || failed != sound.playerFails)) {
            trace.breach(Law.ARRIVES_OR_SHOWS, name + (sound.hasPlayed ? " has the wrong result" : " did not play"));
        }
        endAnnouncement(sound);
    }

    private Optional<Sound> current() {
        return unfinished.values().stream().filter(sound -> sound.isPrepared).findFirst();
    }

    private void endAnnouncement(Sound sound) {
        if (!sound.isOver) {
            sound.isOver = true;
            venue.roomsOf(sound.zone).forEach(room -> room.endAnnouncement(sound.zone));
            venue.modelChanged();
        }
    }
}
