/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.laws;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.SplittableRandom;
import org.openhab.binding.proaudio.faults.Subject;

/** All that it takes to play an episode again. */
record Scenario(Kind kind, Subject subject, long seed) {
    enum Kind {
        DEVICE,
        ZONES,
        VENUE
    }

    /** Reads what {@link #toString} prints. */
    static Scenario parse(String text) {
        String[] parts = text.toUpperCase(Locale.ROOT).split(":");
        return new Scenario(Kind.valueOf(parts[0]), Subject.valueOf(parts[1]), Long.parseLong(parts[2]));
    }

    Trace play() {
        return play(steps(), Double.POSITIVE_INFINITY);
    }

    /** The trace of as few events as still break the law that this scenario breaks. */
    Trace shrink() {
        return new Shrinker(this::play, steps()).shrink();
    }

    @Override
    public String toString() {
        return kind.name().toLowerCase(Locale.ROOT) + ":" + subject + ":" + seed;
    }

    private Trace play(List<EpisodeEvent> steps, double until) {
        Random random = random(1);
        Episode episode =
                switch (kind) {
                    case DEVICE -> new DeviceEpisode(subject, seed, random);
                    case ZONES -> new ZoneEpisode(subject, seed, random);
                    case VENUE -> new VenueEpisode(subject, seed, random);
                };
        return episode.play(steps, until);
    }

    private List<EpisodeEvent> steps() {
        return EpisodeEvent.draw(
                random(0),
                switch (kind) {
                    case DEVICE -> DeviceEpisode.STEPS;
                    case ZONES -> ZoneEpisode.STEPS;
                    case VENUE -> VenueEpisode.STEPS;
                });
    }

    /** Neighbouring seeds would start with nearly the same numbers. */
    private Random random(int stream) {
        return new Random(new SplittableRandom(seed * 1_000_003 + subject.name().hashCode() * 2L + stream).nextLong());
    }
}
