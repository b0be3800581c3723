/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.sim;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** What a simulator was told over the wire, kept for the safety tests. */
@NonNullByDefault
public final class WriteAudit {
    private double loudest = Double.NEGATIVE_INFINITY;
    private int recalls;
    private int steps;

    /** Notes the level that a write or a step asked of any fader, before the device's own limits. */
    public synchronized void gainWritten(double decibels) {
        loudest = Math.max(loudest, decibels);
    }

    public synchronized void recallReceived() {
        recalls++;
    }

    public synchronized void stepReceived() {
        steps++;
    }

    /** The highest level written to any fader, in dB; negative infinity if there was none. */
    public synchronized double loudestGain() {
        return loudest;
    }

    public synchronized int recalls() {
        return recalls;
    }

    public synchronized int steps() {
        return steps;
    }
}
