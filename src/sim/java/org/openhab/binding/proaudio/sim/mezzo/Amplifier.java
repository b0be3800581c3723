/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.sim.mezzo;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.sim.Programme;

/** The memory of a Mezzo, and the readings that follow from it. Channels count from 0. */
@NonNullByDefault
final class Amplifier {
    static final int SLOTS = 4;
    static final int SOURCE_MUTE = 0x3004;
    static final int SOURCE_GAIN = 0x3008;
    static final int MATRIX_GAIN = 0x3018;
    static final int MATRIX_MUTE = 0x3058;
    static final int USER_GAIN = 0x4000;
    static final int USER_DELAY = 0x4010;
    static final int USER_MUTE = 0x4024;
    static final int WAY_GAIN = 0x7010;
    static final int STANDBY_STATE = 0xB638;
    static final int FAULT_CODE = 0xB656;
    static final int MUTE_CODES = 0xB700;
    /** The rows of readings with a field for each channel, and the width of that field. */
    static final Map<Integer, Integer> CHANNEL_READINGS =
            Map.of(0xB0F4, 4, 0xB63C, 1, 0xB640, 1, 0xB644, 1, 0xB648, 1, 0xB64C, 1, MUTE_CODES, 4, 0xBAD0, 4);

    private static final int SIZE = 0x13100;
    private static final double CLIPPING_VOLTS = 40;

    final ByteBuffer memory = ByteBuffer.allocate(SIZE).order(ByteOrder.LITTLE_ENDIAN);
    final TreeSet<Integer> faultCodes = new TreeSet<>();
    final int channels;
    final Programme programme = new Programme();
    /** The sources' average level, in dB relative to clipping. */
    double sourceLevel = -12;

    final float[] loadOhms = {8.2f, 8.2f, 8.2f, 8.2f};

    private final Set<Variant> variants;

    Amplifier(Set<Variant> variants, String model, int channels, String serialNumber) {
        this.variants = variants;
        this.channels = channels;
        putText(0x0000, model);
        putText(0x0014, serialNumber);
        putText(0x0060, "1.6.1.24");
        memory.put(0x0074, new byte[] {0x02, 0, 0, 0x4D, 0x5A}).put(0x0079, (byte) serialNumber.hashCode());
        float[] supply = {26.6f, 29.9f, 230.5f, 57.2f, -57.2f, 0.01f, 10.5f, -10.5f};
        for (int index = 0; index < supply.length; index++) {
            memory.putFloat(0xB000 + 4 * index, supply[index]);
        }
        for (int channel = 0; channel < SLOTS; channel++) {
            memory.putFloat(0xB0F4 + 4 * channel, 28.5f + channel);
        }
        loadSettings(0.1f);
    }

    /** Each source plays on the output of its number. */
    void loadSettings(float userGain) {
        memory.put(0x2000, new byte[0xB000 - 0x2000]).put(0xF000, new byte[0x340]);
        for (int channel = 0; channel < SLOTS; channel++) {
            int at = 4 * channel;
            for (int unity : new int[] {SOURCE_GAIN, MATRIX_GAIN + 16 * channel, 0x4028, WAY_GAIN, 0xF008}) {
                memory.putFloat(unity + at, 1);
            }
            memory.putFloat(USER_GAIN + at, userGain);
            memory.putFloat(0x7894 + at, 20_000).putFloat(0x78A4 + at, 1.5f);
            memory.putFloat(0x78B8 + at, 20_000).putFloat(0x78C8 + at, 1).putFloat(0x78D8 + at, 2);
            memory.putFloat(0x78EC + at, 20_000).putFloat(0x78FC + at, 4).putFloat(0x790C + at, 16);
        }
        flattenEqualizers();
    }

    void flattenEqualizers() {
        float flat = variants.contains(Variant.LINEAR_EQ_GAIN) ? 1 : 0;
        IntStream.concat(
                        IntStream.iterate(0x4100, band -> band < 0x4280, band -> band + 24),
                        IntStream.iterate(0xF100, band -> band < 0xF340, band -> band + 24))
                .forEach(band -> memory.putFloat(band + 8, 0.7f)
                        .putFloat(band + 12, 1)
                        .putInt(band + 16, 1000)
                        .putFloat(band + 20, flat));
    }

    boolean standby() {
        return memory.getInt(STANDBY_STATE) == 1;
    }

    /** Brings the readings up to date. Those of the load keep their last values in standby. */
    void measure() {
        int flags = faultCodes.stream().mapToInt(code -> 1 << code).sum();
        flags = variants.contains(Variant.FAULT_BITS_FROM_CODE_1) ? flags >>> 1 : flags;
        memory.put(FAULT_CODE, (byte) (faultCodes.isEmpty() ? 0 : faultCodes.first()));
        memory.putInt(0xB658, flags == 0 && variants.contains(Variant.NO_FAULT_BIT) ? 1 : flags);
        for (int channel = 0; channel < channels; channel++) {
            measureSignal(channel);
            if (!standby()) {
                measureLoad(channel);
            }
            if (variants.contains(Variant.MUTE_FLAGS_IN_STANDBY)) {
                memory.putInt(MUTE_CODES + 4 * channel, standby() ? 0b1_1001 : 0);
            }
        }
        if (variants.contains(Variant.ABSENT_CHANNELS_HOLD_NOISE)) {
            CHANNEL_READINGS.forEach((row, width) ->
                    Arrays.fill(memory.array(), row + channels * width, row + SLOTS * width, (byte) 0xFF));
        }
    }

    private void measureSignal(int channel) {
        int at = 4 * channel;
        double mix = 0;
        for (int source = 0; source < SLOTS; source++) {
            if (!isSet(SOURCE_MUTE + source) && !isSet(MATRIX_MUTE + 4 * source + channel)) {
                mix += memory.getFloat(SOURCE_GAIN + 4 * source) * memory.getFloat(MATRIX_GAIN + 16 * source + at);
            }
        }
        boolean silent = standby() || isSet(USER_MUTE + channel) || memory.getInt(0x7040 + at) != 0;
        double input = Math.pow(10, (sourceLevel + programme.swing("output-" + (channel + 1))) / 20);
        double drive = silent ? 0 : input * mix * memory.getFloat(USER_GAIN + at) * memory.getFloat(WAY_GAIN + at);
        memory.putFloat(0xBAD0 + at, (float) (Math.min(drive, 1) * CLIPPING_VOLTS));
        memory.putFloat(0xBB80 + at, (float) (1 / Math.max(drive, 1)));
        set(0xBBA0 + channel, drive > 0.001);
        set(0xB63C + channel, drive > 1 && !variants.contains(Variant.CLIP_BYTE_UNUSED));
    }

    private void measureLoad(int channel) {
        int at = 4 * channel;
        float volts = isSet(0x7890 + channel) ? memory.getFloat(0x78A4 + at) : 0;
        float ohms = loadOhms[channel];
        memory.putFloat(0xB478 + at, volts).putFloat(0xB488 + at, ohms);
        set(0xB4A8 + channel, volts >= memory.getFloat(0x78C8 + at) && volts <= memory.getFloat(0x78D8 + at));
        set(0xB4AC + channel, ohms >= memory.getFloat(0x78FC + at) && ohms <= memory.getFloat(0x790C + at));
        set(0xB4B4 + channel, isSet(0x78B4 + channel));
        memory.putInt(0xB4B8 + at, isSet(0x78E8 + channel) ? 1 : 0);
    }

    boolean isSet(int address) {
        return memory.get(address) != 0;
    }

    void set(int address, boolean on) {
        memory.put(address, (byte) (on ? 1 : 0));
    }

    private void putText(int address, String text) {
        memory.put(address, text.getBytes(StandardCharsets.US_ASCII));
    }
}
