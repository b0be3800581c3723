/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.laws;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import org.openhab.binding.proaudio.faults.Subject;

/** All that it takes to play an episode again. */
record Scenario(Kind kind, Subject subject, long seed) {
    enum Kind {
        DEVICE,
        ZONES
    }

    /** Reads what {@link #toString} prints. */
    static Scenario parse(String text) {
        String[] parts = text.toUpperCase(Locale.ROOT).split(":");
        return new Scenario(Kind.valueOf(parts[0]), Subject.valueOf(parts[1]), Long.parseLong(parts[2]));
    }

    Trace play() {
        return play(steps());
    }

    /** Drops events for as long as the same law is still broken. */
    Trace shrink(Law law) {
        List<Step> steps = steps();
        for (int size = steps.size() / 2; size > 1; size /= 2) {
            steps = dropRuns(steps, size, law);
        }
        List<Step> before;
        do {
            before = steps;
            steps = dropEventsButKeepPauses(dropRuns(steps, 1, law), law);
        } while (!steps.equals(before));
        return play(steps);
    }

    @Override
    public String toString() {
        return kind.name().toLowerCase(Locale.ROOT) + ":" + subject + ":" + seed;
    }

    private List<Step> dropRuns(List<Step> all, int size, Law law) {
        List<Step> steps = all;
        for (int end = steps.size(); end > 0; end -= size) {
            List<Step> fewer = new ArrayList<>(steps);
            fewer.subList(Math.max(0, end - size), end).clear();
            steps = breaks(fewer, law) ? fewer : steps;
        }
        return steps;
    }

    private List<Step> dropEventsButKeepPauses(List<Step> all, Law law) {
        List<Step> steps = all;
        for (int index = 0; index < steps.size(); index++) {
            List<Step> fewer = new ArrayList<>(steps);
            fewer.set(index, steps.get(index).onlyPause());
            steps = steps.get(index).acts() && breaks(fewer, law) ? fewer : steps;
        }
        return steps;
    }

    private boolean breaks(List<Step> steps, Law law) {
        return play(steps).brokenLaw().equals(Optional.of(law));
    }

    private Trace play(List<Step> steps) {
        Random random = random(1);
        Episode episode =
                kind == Kind.DEVICE ? new DeviceEpisode(subject, seed, random) : new ZoneEpisode(subject, seed, random);
        return episode.play(steps);
    }

    private List<Step> steps() {
        return Step.draw(random(0), kind == Kind.DEVICE ? DeviceEpisode.STEPS : ZoneEpisode.STEPS);
    }

    /** Neighbouring seeds would start with nearly the same numbers. */
    private Random random(int stream) {
        return new Random(new SplittableRandom(seed * 1_000_003 + subject.name().hashCode() * 2L + stream).nextLong());
    }
}
