/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.sim;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** What a simulator was told over the wire, kept for the safety tests. */
@NonNullByDefault
public final class WriteAudit {
    private final Map<String, Double> loudest = new HashMap<>();
    private int recalls;
    private int steps;

    /** Notes the level that a write or a step asked of any fader, before the device's own limits. */
    public synchronized void gainWritten(String fader, double decibels) {
        loudest.merge(fader, decibels, Math::max);
    }

    public synchronized void recallReceived() {
        recalls++;
    }

    public synchronized void stepReceived() {
        steps++;
    }

    /** The highest level written to any fader, in dB; negative infinity if there was none. */
    public synchronized double loudestGain() {
        return loudest.values().stream().reduce(Double.NEGATIVE_INFINITY, Math::max);
    }

    public synchronized double loudestGain(String fader) {
        return loudest.getOrDefault(fader, Double.NEGATIVE_INFINITY);
    }

    public synchronized int recalls() {
        return recalls;
    }

    public synchronized int steps() {
        return steps;
    }
}
