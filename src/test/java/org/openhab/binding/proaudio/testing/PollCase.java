/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.testing;

import java.util.List;
import java.util.function.Function;
import org.openhab.binding.proaudio.sim.SimClock;
import org.openhab.binding.proaudio.sim.Simulator;

/**
 * The fewest requests in which a protocol can poll some channels.
 *
 * @param ofMeters whether the polls of meters are counted, and not those of other values
 * @param linked patterns for the channels
 */
public record PollCase(Unit unit, boolean ofMeters, int minimum, List<String> linked) {
    /** The simulator that is polled, and its name in the benchmark's report. */
    public record Unit(String name, Function<SimClock, Simulator> simulator) {
        public PollCase values(int minimum, String... linked) {
            return new PollCase(this, false, minimum, List.of(linked));
        }

        public PollCase meters(int minimum, String... linked) {
            return new PollCase(this, true, minimum, List.of(linked));
        }
    }
}
