/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.zone.control;

import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.model.Fader;
import org.openhab.binding.proaudio.internal.model.Role;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.model.text.Numbers;
import org.openhab.binding.proaudio.internal.zone.stored.Entry;

/**
 * A strip in one zone. Its levels are the zone's: in dB, less the offset.
 *
 * @param maxGain the zone's
 */
@NonNullByDefault
record Member(Entry entry, Strip strip, double maxGain) {
    /** A fader with coarse steps is not rounded up beyond the zone's cap. */
    double onStrip(double level) {
        double wanted = level + entry.offset();
        return strip.control()
                .filter(control -> control.limit(wanted) > cap())
                .map(control -> Math.min(wanted, highestStep(control.fader())))
                .orElse(wanted);
    }

    /** The zone's cap, as a level of the strip. */
    double cap() {
        return Numbers.tidy(maxGain + entry.offset());
    }

    double inZone(double stripLevel) {
        return Numbers.tidy(stripLevel - entry.offset());
    }

    /** Where it reaches its cap. */
    Optional<Double> highest() {
        return strip.control().map(control -> inZone(control.limit(Double.POSITIVE_INFINITY)));
    }

    Optional<Double> lowest() {
        return strip.control().map(control -> inZone(control.fader().lowest()));
    }

    Optional<Double> lowestAudible() {
        return strip.control().map(control -> inZone(control.fader().steps().min()));
    }

    /** A fader that can go no lower says nothing of the zone's level. */
    boolean isAtBottom(double stripLevel) {
        return strip.control()
                .filter(control ->
                        !control.fader().exceeds(stripLevel, control.fader().afterOff()))
                .isPresent();
    }

    /** Whether the zone's level puts it there. */
    boolean isAt(double stripLevel, double level) {
        return strip.control()
                .filter(control ->
                        control.fader().confirms(Value.of(control.limit(onStrip(level))), Value.of(stripLevel)))
                .isPresent();
    }

    String id(Role role) {
        return strip.group + "#" + role.id();
    }

    private double highestStep(Fader fader) {
        int step = fader.steps().floor(cap());
        return step < 0 ? fader.lowest() : fader.steps().at(step);
    }
}
