/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.sim.ashlyne;

import java.nio.ByteBuffer;
import java.util.LinkedHashMap;
import java.util.Map;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** The levels inside options, in dB; negative infinity is off. */
@NonNullByDefault
final class Faders {
    private static final int DEEPEST_ATTENUATION = 40;

    private Faders() {}

    /** Every fader that the option holds, by the name of its strip. */
    static Map<String, Double> of(Key key, byte[] data) {
        Map<String, Double> faders = new LinkedHashMap<>();
        if (key.at(0) == 0x09) {
            int attenuation = data[0] & 0xFF;
            faders.put(strip(key), attenuation > DEEPEST_ATTENUATION ? Double.NEGATIVE_INFINITY : -attenuation);
        } else if (key.at(0) == 0x10) {
            faders.put("group-" + (key.at(1) + 1), decibels(data, 1));
        } else if (key.at(0) == 0x81 && key.at(3) == DspLayouts.GAIN) {
            faders.put(strip(key), decibels(data, 0));
        } else if (key.at(0) == 0x81 && key.at(3) == 0x21) {
            faders.put(strip(key) + "-wr5", data[1] == 0 ? Double.NEGATIVE_INFINITY : (data[1] - 99) / 2.0);
        } else if (key.at(0) == 0x81 && key.at(3) == DspLayouts.MIXER) {
            for (int source = 0; source < data.length / 3; source++) {
                faders.put("in-" + (source + 1) + "-out-" + (key.at(2) + 1), decibels(data, 3 * source));
            }
        }
        return faders;
    }

    /** Turns a gain block, DVCA or attenuator to the nearest level that it has. */
    static void turn(Key key, byte[] data, double decibels) {
        if (key.at(0) == 0x09) {
            data[0] = (byte) (decibels < -DEEPEST_ATTENUATION ? 255 : Math.round(-Math.min(0, decibels)));
        } else {
            long word = decibels < -50 ? 0 : Cell.UNITY + Math.round(10 * Math.min(12, decibels));
            ByteBuffer.wrap(data).putShort(key.at(0) == 0x10 ? 1 : 0, (short) word);
        }
    }

    private static String strip(Key key) {
        return (key.at(1) == 0 ? "output-" : "input-") + (key.at(2) + 1);
    }

    private static double decibels(byte[] data, int offset) {
        int word = ByteBuffer.wrap(data).getShort(offset);
        return word == 0 ? Double.NEGATIVE_INFINITY : (word - Cell.UNITY) / 10.0;
    }
}
