/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.sim.protea;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** What a preset holds for one audio channel, as the stored values of the vendor's charts. */
@NonNullByDefault
final class WorkingSettings {
    private static final int FILTERS = 12;
    private static final int HIGH_SHELF_ORIGIN = 153;

    private final int[] frequency = new int[FILTERS];
    private final int[] bandwidth = new int[FILTERS];
    private final int[] level = new int[FILTERS];
    private int lowShelfFrequency = 64;
    private int lowShelfLevel = 30;
    private int highShelfFrequency = 55;
    private int highShelfLevel = 30;
    private int gain = 64;
    private int threshold = 64;
    private int ratio = 64;
    private int attack = 64;
    private int release = 64;
    private int highPass;
    private int lowPass;
    private int delay;
    private int status = 1;
    /** Bits 0-11 are the filters, 12 and 13 the shelves. */
    private int engaged;

    WorkingSettings() {
        Arrays.fill(frequency, 136);
        Arrays.fill(bandwidth, 21);
        Arrays.fill(level, 40);
    }

    WorkingSettings copy() {
        return parse(ByteBuffer.wrap(toBytes(Dialect.EXPECTED)), Dialect.EXPECTED);
    }

    /** Applies any controller but the mute, which no preset holds. */
    void control(int controller, int value) {
        boolean in = value >= 64;
        switch (controller) {
            case 86 -> lowShelfFrequency = Math.min(value, 87);
            case 87 -> lowShelfLevel = Math.min(value, 60);
            case 88 -> highShelfFrequency = within("high shelf frequency", value, 0, 87);
            case 89 -> highShelfLevel = Math.min(value, 60);
            case 90 -> gain = clamp(value + value % 2, 4, 124);
            case 91 -> threshold = clamp(value, 44, 84);
            case 92 -> ratio = clamp(value, 60, 68);
            case 93 -> attack = clamp(value, 61, 67);
            case 94 -> release = clamp(value, 61, 67);
            case 95 -> highPass = value <= 4 ? 0 : Math.min(value, 113);
            case 96 -> lowPass = value == 0 || value >= 125 ? 0 : Math.max(value, 13);
            case 97 -> delay = value * 256;
            case 98, 99, 100, 101, 102 -> status = withBit(status, controller - 98, in);
            case 118, 119 -> status = withBit(status, controller - 113, in);
            default -> {
                if (controller <= 85) {
                    controlFilter(within("controller", controller, 50, 119) - 50, value);
                } else {
                    engaged = withBit(engaged, within("controller", controller, 50, 119) - 103, in);
                }
            }
        }
    }

    private void controlFilter(int index, int value) {
        int filter = index / 3;
        switch (index % 3) {
            case 0 -> frequency[filter] = 2 * Math.min(value, 120);
            case 1 -> bandwidth[filter] = within("bandwidth", value, 0, 67) / 2;
            default -> level[filter] = Math.min(value, 120) / 2;
        }
    }

    /** Takes the four bytes of a filter, or none if one of them is not in its chart. */
    void readFilter(int filter, ByteBuffer in, Dialect dialect) {
        within("filter", filter, 0, FILTERS - 1);
        int newFrequency = within("frequency", dialect.join(in.get(), in.get()), 0, 240);
        int newBandwidth = within("bandwidth", in.get(), 0, 33);
        level[filter] = within("level", in.get(), 0, 60);
        frequency[filter] = newFrequency;
        bandwidth[filter] = newBandwidth;
    }

    void readDelay(ByteBuffer in) {
        int upper = in.get();
        int lower = in.get();
        int topBits = within("delay byte 3", in.get(), 0, 3);
        delay = (upper + 128 * (topBits / 2)) * 256 + lower + 128 * (topBits % 2);
    }

    static WorkingSettings parse(ByteBuffer in, Dialect dialect) {
        WorkingSettings parsed = new WorkingSettings();
        for (int filter = 0; filter < FILTERS; filter++) {
            parsed.readFilter(filter, in, dialect);
        }
        parsed.lowShelfFrequency = within("low shelf frequency", dialect.join(in.get(), in.get()), 0, 87);
        parsed.lowShelfLevel = within("low shelf level", in.get(), 0, 60);
        int highShelf = dialect.join(in.get(), in.get()) - highShelfOrigin(dialect);
        parsed.highShelfFrequency = within("high shelf frequency", highShelf, 0, 87);
        parsed.highShelfLevel = within("high shelf level", in.get(), 0, 60);
        parsed.gain = within("gain", in.get(), 4, 124);
        within("lowest bit of the gain", parsed.gain % 2, 0, 0);
        parsed.threshold = within("threshold", in.get(), 44, 84);
        parsed.ratio = within("ratio", in.get(), 60, 68);
        parsed.attack = within("attack", in.get(), 61, 67);
        parsed.release = within("release", in.get(), 61, 67);
        parsed.highPass = offOrWithin("high-pass", in.get(), 5, 113);
        parsed.lowPass = offOrWithin("low-pass", in.get(), 13, 124);
        parsed.readDelay(in);
        parsed.status = in.get();
        parsed.engaged = in.get() + 128 * in.get();
        return parsed;
    }

    byte[] toBytes(Dialect dialect) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        for (int filter = 0; filter < FILTERS; filter++) {
            write(out, dialect.split(frequency[filter]));
            write(out, bandwidth[filter], level[filter]);
        }
        write(out, dialect.split(lowShelfFrequency));
        write(out, lowShelfLevel);
        write(out, dialect.split(highShelfFrequency + highShelfOrigin(dialect)));
        write(out, highShelfLevel, gain, threshold, ratio, attack, release, highPass, lowPass);
        write(out, delay / 256 % 128, delay % 128, delay / 32768 * 2 + delay / 128 % 2);
        write(out, status, engaged % 128, engaged / 128);
        return out.toByteArray();
    }

    int gain() {
        return gain;
    }

    int delay() {
        return delay;
    }

    int frequency(int filter) {
        return frequency[filter];
    }

    static int within(String name, int value, int min, int max) {
        if (value < min || value > max) {
            throw new IllegalArgumentException(name + " " + value + " is outside " + min + " to " + max);
        }
        return value;
    }

    private static int offOrWithin(String name, int value, int min, int max) {
        return value == 0 ? 0 : within(name, value, min, max);
    }

    private static int highShelfOrigin(Dialect dialect) {
        return dialect == Dialect.ABSOLUTE_HIGH_SHELF ? HIGH_SHELF_ORIGIN : 0;
    }

    private static int clamp(int value, int min, int max) {
        return Math.max(min, Math.min(max, value));
    }

    private static int withBit(int bits, int bit, boolean set) {
        return set ? bits | 1 << bit : bits & ~(1 << bit);
    }

    private static void write(ByteArrayOutputStream out, int... values) {
        Arrays.stream(values).forEach(out::write);
    }
}
