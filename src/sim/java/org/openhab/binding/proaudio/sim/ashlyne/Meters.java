/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.sim.ashlyne;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.sim.Programme;
import org.openhab.binding.proaudio.sim.Simulator;

/** What the meters show while music plays: each follows its own strip's fader and mute. */
@NonNullByDefault
final class Meters {
    private static final double AVERAGE_DBU = 4;
    private static final double FULL_SCALE_DBU = 20;
    private static final int DEEPEST_OUTPUT_STEP = 40;

    private final Simulator unit;
    private final Programme programme;
    private final Quirks quirks;

    Meters(Simulator unit, Programme programme, Quirks quirks) {
        this.quirks = quirks;
        this.unit = unit;
        this.programme = programme;
    }

    /** The option's data, with the present signal in place of what a meter holds. */
    byte[] show(Key key, byte[] held) {
        if (!programme.isMusic()) {
            return held;
        }
        ByteBuffer data = ByteBuffer.wrap(held.clone());
        if (quirks.lowByteFirst && key.at(0) != 0x43) {
            data.order(ByteOrder.LITTLE_ENDIAN);
        }
        switch (key.at(0)) {
            case 0x40 -> data.put(clip(key)).put((byte) (255 * Math.min(1, factor(key))));
            case 0x41 -> data.put(clip(key)).put((byte) Math.max(0, Math.min(DEEPEST_OUTPUT_STEP, -decibels(key))));
            case 0x43 -> data.putShort((short) (1023 * Math.min(1, factor(key))));
            case 0x82 -> data.putFloat(key.at(3) == 0x04 || key.at(3) == 0x06 ? 2 : 1, factor(key));
            case 0x88 -> data.put(clip(key)).putFloat(factor(key));
            default -> {}
        }
        return data.array();
    }

    private byte clip(Key key) {
        return (byte) (decibels(key) >= 0 ? 1 : 0);
    }

    private float factor(Key key) {
        return (float) Math.pow(10, decibels(key) / 20);
    }

    /** Relative to full scale. */
    private double decibels(Key key) {
        boolean output = key.at(1) == 0;
        String strip = (output ? "output-" : "input-") + (key.at(2) + 1);
        if (unit.muted(strip) || output && unit.standby()) {
            return Double.NEGATIVE_INFINITY;
        }
        double gain = unit.strips().contains(strip) ? unit.gain(strip) : 0;
        return AVERAGE_DBU - FULL_SCALE_DBU + programme.swing(strip) + gain;
    }
}
