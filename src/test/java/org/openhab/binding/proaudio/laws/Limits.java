/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.laws;

import org.openhab.binding.proaudio.faults.Subject;

/**
 * The thing's settings, and the time that physics grants a controller.
 *
 * @param gap the time from one frame to the next on this line, in seconds
 * @param deafStrips a pattern for the strips that take no level while they are muted
 */
record Limits(double gap, String deafStrips, Weather weather) {
    static final double MIN_GAIN = -50;
    static final double MAX_GAIN = -6;

    private static final String NONE = "";

    /** A further subject needs a line here, and nothing else in this package. */
    static Limits of(Subject subject, Weather weather) {
        return switch (subject) {
            case POWERSOFT, MEZZO, ASHLY_NE, B3_UDP -> new Limits(0.005, NONE, weather);
            case POWERMATCH, POWERSHARE, EX -> new Limits(0.05, NONE, weather);
            case ESP_SERIAL, ESP_TCP, POWERMATCH_RELABELLED -> new Limits(0.05, "(input|output|esplink)-.*", weather);
            case PROTEA_SERIAL, PROTEA_TCP -> new Limits(0.1, NONE, weather);
            case B3_SERIAL, B3_TCP -> new Limits(0.215, NONE, weather);
        };
    }

    boolean dropsLevelsWhileMuted(String strip) {
        return strip.matches(deafStrips);
    }

    /** How long after the last turn of a knob its steps may land. */
    double overrun() {
        return Math.max(0.5, 2 * gap);
    }

    /** How long a change at the device can go unseen by a controller that reads before it writes. */
    double blindSpell() {
        return overrun() + weather.longestDelay();
    }
}
