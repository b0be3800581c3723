/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.powersoft.protocol;

import java.nio.charset.StandardCharsets;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** An intact answer. Offsets count from the start of its data. */
@NonNullByDefault
record Answer(Command command, int cookie, byte[] data) {
    static final int TEXT_FIELD = 32;

    int size() {
        return data.length;
    }

    /** Whether the amplifier says that it did not carry the request out. Some answers have no way to say so. */
    boolean isRefusal() {
        return switch (command) {
            case PING, INFO, SOURCEMETER, OUTPUTMETER, READLOADSTATUS -> false;
            case READPRESETINFO -> size() != TEXT_FIELD && size() > 0 && data[0] != 1;
            default -> size() > 0 && data[0] != 1;
        };
    }

    int u8(int offset) {
        return Byte.toUnsignedInt(data[offset]);
    }

    int u16(int offset) {
        return u8(offset) | u8(offset + 1) << 8;
    }

    int i16(int offset) {
        return (short) u16(offset);
    }

    /** Counts from the lowest bit at the offset, on into the following bytes. */
    boolean bit(int offset, int bit) {
        return (u8(offset + bit / Byte.SIZE) >> bit % Byte.SIZE & 1) == 1;
    }

    String text(int offset) {
        int length = 0;
        while (length < TEXT_FIELD && data[offset + length] != 0) {
            length++;
        }
        return new String(data, offset, length, StandardCharsets.UTF_8)
                .replaceAll("\\p{Cntrl}", " ")
                .strip();
    }
}
