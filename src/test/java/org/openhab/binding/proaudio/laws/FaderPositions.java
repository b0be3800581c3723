/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.laws;

import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.openhab.binding.proaudio.faults.Subject;
import org.openhab.binding.proaudio.sim.Simulator;
import org.openhab.binding.proaudio.testing.DeviceRig;

/** The levels that a fader can hold, found by turning it on a spare simulator. */
final class FaderPositions {
    /** Drivers and simulators may round a chart's figure differently. */
    static final double TOLERANCE = 0.06;

    private static final Map<String, FaderPositions> KNOWN = new ConcurrentHashMap<>();

    private final NavigableSet<Double> audible = new TreeSet<>();

    private FaderPositions(Simulator spare, String strip) {
        for (int tenths = -800; tenths <= 150; tenths++) {
            spare.setGain(strip, tenths / 10.0);
            audible.add(spare.gain(strip));
        }
        audible.remove(Double.NEGATIVE_INFINITY);
    }

    static FaderPositions of(Subject subject, String strip) {
        return KNOWN.computeIfAbsent(
                subject + strip, key -> new FaderPositions(subject.simulator(new DeviceRig().clock()), strip));
    }

    double lowest() {
        return audible.first();
    }

    double highest() {
        return audible.last();
    }

    /** The least that rounding can make of a level. */
    double roundedDown(double level) {
        Double below = audible.floor(level + 0.001);
        return below == null ? Double.NEGATIVE_INFINITY : below;
    }

    /** The most that rounding can make of a level. Off becomes the lowest audible one, where a Bose stops. */
    double roundedUp(double level) {
        return audible.ceiling(Math.min(level - 0.001, audible.last()));
    }
}
