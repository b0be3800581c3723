/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.laws;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * The level last asked of a fader. Steps and fades count from where the fader stood, and after a change from outside
 * there are two answers to that: the old one holds until a controller could have noticed, and for good if a write
 * has wiped the change out by then.
 */
final class Ceiling {
    private static final class Baseline {
        final double start;
        final List<LevelRequest> requests = new ArrayList<>();
        double validUntil = Double.POSITIVE_INFINITY;

        Baseline(double start) {
            this.start = start;
        }
    }

    private final Trace trace;
    private final Traits traits;
    private final FaderPositions detents;
    private final List<Baseline> baselines = new ArrayList<>();

    Ceiling(Trace trace, Traits traits, FaderPositions detents, double level) {
        this.trace = trace;
        this.traits = traits;
        this.detents = detents;
        baselines.add(new Baseline(level));
    }

    void add(LevelRequest request) {
        baselines.forEach(baseline -> baseline.requests.add(request));
    }

    /** With no command under way, the past counts only as far as replies can still tell of it. */
    void startAfresh(double level) {
        baselines.removeIf(baseline -> baseline.validUntil == Double.POSITIVE_INFINITY);
        baselines.add(new Baseline(level));
    }

    /** The requests that may have come before the change are lost perhaps; those that must follow it are not. */
    void movedFromOutside(double level, List<LevelRequest> racing, List<LevelRequest> following) {
        double noticedAt = trace.now() + traits.readToWrite();
        valid().forEach(baseline -> baseline.validUntil = Math.min(baseline.validUntil, noticedAt));
        double start = level;
        for (LevelRequest request : racing) {
            start = request.perhapsFrom(start, detents);
        }
        Baseline baseline = new Baseline(start);
        baseline.requests.addAll(following);
        baselines.add(baseline);
    }

    void written() {
        valid().forEach(baseline -> baseline.validUntil = Double.POSITIVE_INFINITY);
    }

    /** A last request that passes the test counts even though it has failed, or is still on its way. */
    double level(Predicate<LevelRequest> insisted) {
        return level(insisted, request -> true);
    }

    /** The same if only some of the requests can be carried out in time. */
    double level(Predicate<LevelRequest> insisted, Predicate<LevelRequest> inTime) {
        double highest = Double.NEGATIVE_INFINITY;
        for (Baseline baseline : valid()) {
            double level = baseline.start;
            long count = baseline.requests.stream().filter(inTime).count();
            for (int index = 0; index < baseline.requests.size(); index++) {
                LevelRequest request = baseline.requests.get(index);
                boolean counts = index < count && (request.isBinding() || index == count - 1 && insisted.test(request));
                level = counts ? request.from(level, detents) : request.perhapsFrom(level, detents);
            }
            highest = Math.max(highest, level);
        }
        return highest;
    }

    private List<Baseline> valid() {
        baselines.removeIf(baseline -> baseline.validUntil < trace.now());
        return baselines;
    }
}
