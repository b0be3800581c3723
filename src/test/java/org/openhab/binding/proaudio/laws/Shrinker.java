/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.laws;

import java.util.ArrayList;
import java.util.List;

/** Drops events from an episode for as long as it still breaks the same law. */
final class Shrinker {
    /** With fewer events a breach should come no later, so a run can stop this many seconds after it. */
    private static final double GRACE = 10;

    private final Episode fresh;
    private List<EpisodeEvent> steps;
    private Trace trace;

    /** @param fresh plays on a new installation each time */
    Shrinker(Episode fresh, List<EpisodeEvent> steps) {
        this.fresh = fresh;
        this.steps = steps;
        trace = fresh.play(steps, Double.POSITIVE_INFINITY);
    }

    Trace shrink() {
        for (int size = steps.size() / 2; size > 0; size /= 2) {
            dropRuns(size);
        }
        for (int index = 0; index < steps.size(); index++) {
            List<EpisodeEvent> fewer = new ArrayList<>(steps);
            fewer.set(index, steps.get(index).onlyPause());
            keepIfItFails(fewer);
        }
        dropRuns(1);
        return trace;
    }

    private void dropRuns(int size) {
        for (int end = steps.size(); end > 0; end -= size) {
            List<EpisodeEvent> fewer = new ArrayList<>(steps);
            fewer.subList(Math.max(0, end - size), end).clear();
            keepIfItFails(fewer);
        }
    }

    private void keepIfItFails(List<EpisodeEvent> fewer) {
        Trace shorter = fresh.play(fewer, trace.lastEntryAt() + GRACE);
        if (shorter.brokenLaw().equals(trace.brokenLaw())) {
            steps = fewer;
            trace = shorter;
        }
    }
}
