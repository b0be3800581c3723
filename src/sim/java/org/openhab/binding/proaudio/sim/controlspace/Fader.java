/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.sim.controlspace;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** A level and its mute, as the system and device commands see them: 0.5 dB steps counted up from -60 dB. */
@NonNullByDefault
record Fader(Setting level, Setting mute, double maxGain) {
    static Fader standalone(double maxGain) {
        return new Fader(Setting.level(-60, maxGain, -20), Setting.toggle(), maxGain);
    }

    static double decibels(int code) {
        return code / 2.0 - 60;
    }

    double gain() {
        double gain = Double.parseDouble(level.value());
        return gain < -60 ? Double.NEGATIVE_INFINITY : gain;
    }

    void setGain(double decibels) {
        level.force(decibels < -60 ? "-999" : Setting.print(Math.round(Math.min(decibels, maxGain) * 2) / 2.0));
    }

    int code() {
        return (int) Math.max(0, (gain() + 60) * 2);
    }

    /** Takes M, U or T. */
    void setMute(String letter) {
        mute.offer(letter.replace('M', 'O').replace('U', 'F'));
    }

    String muteLetter() {
        return mute.isOn() ? "M" : "U";
    }
}
