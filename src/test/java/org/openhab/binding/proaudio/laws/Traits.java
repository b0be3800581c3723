/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.laws;

import org.openhab.binding.proaudio.faults.Subject;

/**
 * The time that a subject's line costs any controller, in seconds, and what its faders cannot do.
 *
 * @param gap the time from one frame to the next
 * @param slots a pattern for the strips that take no level while they are muted
 */
record Traits(double gap, String slots, Link link) {
    /** From a link's return: 6 s to be online, and the rest to catch up. */
    static final double RECOVERY = 8;

    static Traits of(Subject subject, Link link) {
        return new Traits(subject.fixture().frameGap(), subject.fixture().stripsDeafWhileMuted(), link);
    }

    boolean dropsLevelsWhileMuted(String strip) {
        return strip.matches(slots);
    }

    /** How long after the last turn of a knob its steps may land. */
    double overrun() {
        return Math.max(0.5, 2 * gap);
    }

    /** How long a change at the device can go unseen by a controller that reads before it writes. */
    double readToWrite() {
        return overrun() + link.longestDelay();
    }

    /** How long it can go unseen by one that polls every 2 s. */
    double pollCycle() {
        return 2.5 + 20 * gap;
    }

    /** For the reads, writes and read-backs of a few strips. */
    double settling() {
        return 1.5 + 30 * gap;
    }
}
