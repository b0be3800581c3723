/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.protea.protocol;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * Builds the messages to a unit. MIDI channels, filters, presets and scenes count from 1, as on the front panel. A
 * value that does not fit is refused with an {@link IllegalArgumentException}, never cut down to its low bits.
 */
@NonNullByDefault
final class Frames {
    static final int START = 0xF0;
    static final int END = 0xF7;
    static final int FAMILY = 0x02;
    static final int INQUIRY = 0x00;
    static final int CHANNEL_DATA = 0x06;
    static final int PRESETS = 128;
    static final int SCENES = 50;

    private static final int CONTROL_CHANGE = 0xB0;
    private static final int PROGRAM_CHANGE = 0xC0;
    private static final int SAVE = 0x03;
    private static final int DELAY = 0x05;
    private static final int WORKING_SETTINGS = 0x11;
    static final int SCENE = 0x16;
    private static final int FILTER = 0x26;
    private static final int MODE = 0x01;

    private Frames() {}

    /** The bytes that start every system exclusive message of this family, before its type. */
    static byte[] header() {
        return header(FAMILY);
    }

    static byte[] inquiry(int midiChannel) {
        return exclusive(FAMILY, INQUIRY, channel(midiChannel), MODE);
    }

    /** Always with its status byte: other traffic on the line would end a running status. */
    static byte[] controller(int midiChannel, int controller, int value) {
        return new byte[] {(byte) (CONTROL_CHANGE | channel(midiChannel)), dataByte(controller), dataByte(value)};
    }

    static byte[] programChange(int midiChannel, int preset) {
        return new byte[] {(byte) (PROGRAM_CHANGE | channel(midiChannel)), dataByte(index("Preset", preset, PRESETS))};
    }

    static byte[] scene(int family, int scene) {
        return exclusive(family, SCENE, index("Scene", scene, SCENES));
    }

    static byte[] delay(int midiChannel, int samples) {
        return exclusive(FAMILY, DELAY, join(new int[] {channel(midiChannel)}, Slot.Delay.split(samples)));
    }

    static byte[] filter(ChannelData data, int filter) {
        int[] address = {channel(data.midiChannel()), index("Filter", filter, ChannelData.FILTERS)};
        return exclusive(FAMILY, FILTER, join(address, data.filter(filter)));
    }

    static byte[] workingSettings(ChannelData data) {
        int[] spare = {0};
        return exclusive(
                FAMILY, WORKING_SETTINGS, join(new int[] {channel(data.midiChannel())}, data.settings(), spare));
    }

    static byte[] save(int midiChannel, int preset, String name) {
        int[] address = {channel(midiChannel), index("Preset", preset, PRESETS)};
        return exclusive(FAMILY, SAVE, join(address, name(name), new int[] {MODE}));
    }

    static byte dataByte(int value) {
        if (value < 0 || value > Byte.MAX_VALUE) {
            throw new IllegalArgumentException(value + " does not fit a MIDI data byte, 0 to 127");
        }
        return (byte) value;
    }

    private static int[] name(String name) {
        if (name.length() > ChannelData.NAME_LENGTH || name.chars().anyMatch(c -> c < ' ' || c > 'z')) {
            throw new IllegalArgumentException("A name has at most 10 characters, each ASCII from space to z");
        }
        return Arrays.copyOf(name.chars().map(c -> c - ' ').toArray(), ChannelData.NAME_LENGTH);
    }

    private static int channel(int midiChannel) {
        return index("MIDI channel", midiChannel, 16);
    }

    private static int index(String what, int number, int count) {
        if (number < 1 || number > count) {
            throw new IllegalArgumentException(what + " " + number + " is outside 1 to " + count);
        }
        return number - 1;
    }

    private static byte[] header(int family) {
        return new byte[] {(byte) START, 0x00, 0x01, 0x2A, dataByte(family)};
    }

    private static byte[] exclusive(int family, int type, int... data) {
        ByteArrayOutputStream frame = new ByteArrayOutputStream();
        frame.writeBytes(header(family));
        frame.write(type);
        Arrays.stream(data).forEach(value -> frame.write(dataByte(value)));
        frame.write(END);
        return frame.toByteArray();
    }

    private static int[] join(int[]... parts) {
        return Arrays.stream(parts).flatMapToInt(IntStream::of).toArray();
    }
}
