/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.protea.protocol;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** Where and how a value is stored in the channel data. */
@NonNullByDefault
sealed interface Slot {
    int UNKNOWN = -1;

    /** The stored value, or {@link #UNKNOWN} if the bytes make no sense. */
    int read(ChannelData data);

    ChannelData write(ChannelData data, int value);

    record Plain(int offset) implements Slot {
        @Override
        public int read(ChannelData data) {
            return data.at(offset);
        }

        @Override
        public ChannelData write(ChannelData data, int value) {
            return data.with(offset, value);
        }
    }

    /** A switch in a run of bytes that hold seven each. */
    record Bit(int offset, int index) implements Slot {
        @Override
        public int read(ChannelData data) {
            return data.at(offset + index / 7) >> index % 7 & 1;
        }

        @Override
        public ChannelData write(ChannelData data, int value) {
            int others = data.at(offset + index / 7) & ~(1 << index % 7);
            return data.with(offset + index / 7, others | value << index % 7);
        }
    }

    /** Eight bits in two bytes: the upper seven, then the lowest in bit 6. The layout is that of a sister model. */
    record Frequency(int offset) implements Slot {
        private static final int LOWEST_BIT = 0x40;

        @Override
        public int read(ChannelData data) {
            int second = data.at(offset + 1);
            return (second & ~LOWEST_BIT) != 0 ? UNKNOWN : data.at(offset) << 1 | second / LOWEST_BIT;
        }

        @Override
        public ChannelData write(ChannelData data, int value) {
            return data.with(offset, value >> 1, (value & 1) * LOWEST_BIT);
        }
    }

    /** Sixteen bits in three bytes: bits 14-8, bits 6-0, then bits 15 and 7. */
    record Delay(int offset) implements Slot {
        static final int MAX_SAMPLES = 0xFFFF;

        static int[] split(int samples) {
            if (samples < 0 || samples > MAX_SAMPLES) {
                throw new IllegalArgumentException(samples + " samples are outside 0 to " + MAX_SAMPLES);
            }
            return new int[] {samples >> 8 & 0x7F, samples & 0x7F, samples >> 14 & 2 | samples >> 7 & 1};
        }

        @Override
        public int read(ChannelData data) {
            int top = data.at(offset + 2);
            return top > 3 ? UNKNOWN : (top & 2) << 14 | data.at(offset) << 8 | (top & 1) << 7 | data.at(offset + 1);
        }

        @Override
        public ChannelData write(ChannelData data, int value) {
            return data.with(offset, split(value));
        }
    }
}
