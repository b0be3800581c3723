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
 */
record Limits(double gap, Weather weather) {
    static final double MIN_GAIN = -50;
    static final double MAX_GAIN = -6;

    static Limits of(Subject subject, Weather weather) {
        double gap =
                switch (subject) {
                    case POWERSOFT, ASHLY_NE, B3_UDP -> 0.005;
                    case ESP_SERIAL, ESP_TCP, POWERMATCH -> 0.05;
                    case PROTEA_SERIAL, PROTEA_TCP -> 0.1;
                    case B3_SERIAL, B3_TCP -> 0.215;
                };
        return new Limits(gap, weather);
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
