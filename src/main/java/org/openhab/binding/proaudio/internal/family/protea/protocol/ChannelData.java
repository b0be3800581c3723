/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.protea.protocol;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;

/** Everything about one audio channel: an immutable channel data message. Offsets count from its start byte. */
@NonNullByDefault
final class ChannelData implements Reply {
    static final int LENGTH = 87;
    static final int FILTERS = 12;
    static final int NAME_LENGTH = 10;

    static final int PRESET = 7;
    static final int MUTE = 8;
    static final int LOW_SHELF = 67;
    static final int HIGH_SHELF = 70;
    static final int GAIN = 73;
    static final int LIMITER = 74;
    static final int HIGH_PASS = 78;
    static final int LOW_PASS = 79;
    static final int DELAY = 80;
    static final int STATUS = 83;
    static final int ENGAGED = 84;

    private static final int MIDI_CHANNEL = 6;
    private static final int NAME = 9;
    private static final int SETTINGS = 19;
    private static final int FILTER_LENGTH = 4;

    private final byte[] message;

    ChannelData(byte[] message) {
        this.message = message.clone();
    }

    /** The offset of filter 1-12: two frequency bytes, bandwidth, level. */
    static int filterOffset(int filter) {
        return SETTINGS + FILTER_LENGTH * (filter - 1);
    }

    @Override
    public int midiChannel() {
        return message[MIDI_CHANNEL] + 1;
    }

    int at(int offset) {
        return message[offset];
    }

    ChannelData with(int offset, int... values) {
        ChannelData changed = new ChannelData(message);
        for (int i = 0; i < values.length; i++) {
            changed.message[offset + i] = Frames.dataByte(values[i]);
        }
        return changed;
    }

    String name() {
        StringBuilder name = new StringBuilder();
        for (int offset = NAME; offset < NAME + NAME_LENGTH; offset++) {
            int character = message[offset] + ' ';
            name.append(character <= '~' ? (char) character : '?');
        }
        return name.toString().strip();
    }

    int[] filter(int filter) {
        return IntStream.range(0, FILTER_LENGTH)
                .map(i -> at(filterOffset(filter) + i))
                .toArray();
    }

    /** The working settings: all but the preset number, the mute and the name. */
    int[] settings() {
        return IntStream.range(SETTINGS, LENGTH - 1).map(this::at).toArray();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ChannelData data && Arrays.equals(message, data.message);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(message);
    }

    @Override
    public String toString() {
        return Arrays.toString(message);
    }
}
