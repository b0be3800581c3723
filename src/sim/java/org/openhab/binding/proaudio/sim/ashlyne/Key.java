/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.sim.ashlyne;

import java.util.Arrays;
import java.util.HexFormat;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** An option's identifier and selector bytes, such as {@code 81 00 03 17} for the gain block of output 4. */
@NonNullByDefault
record Key(String hex) {
    static final HexFormat HEX = HexFormat.ofDelimiter(" ").withUpperCase();

    static Key of(int... numbers) {
        byte[] bytes = new byte[numbers.length];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) numbers[i];
        }
        return new Key(HEX.formatHex(bytes));
    }

    static Key parse(String hex) {
        return new Key(HEX.formatHex(HEX.parseHex(hex)));
    }

    /** The key at the start of an option's body; shorter than any real key if selector bytes are missing. */
    static Key of(int option, byte[] body) {
        int[] numbers = new int[1 + Math.min(selectorLength(option), body.length)];
        Arrays.setAll(numbers, i -> i == 0 ? option : body[i - 1]);
        return of(numbers);
    }

    static int selectorLength(int option) {
        return switch (option) {
            case 0x81, 0x82, 0x88 -> 3;
            case 0x02, 0x04, 0x09, 0x0A, 0x18, 0x2F, 0x40, 0x41, 0x42, 0x43, 0x45, 0x46 -> 2;
            case 0x10, 0x11, 0x12, 0x16, 0x17, 0x19, 0x1A, 0x1B, 0x26, 0x2E, 0x30, 0x47, 0x48, 0x7A -> 1;
            default -> 0;
        };
    }

    /** Byte 0 is the option's identifier. */
    int at(int index) {
        return HexFormat.fromHexDigits(hex, 3 * index, 3 * index + 2);
    }

    /** The whole option as it goes on the wire. */
    byte[] option(byte[] data) {
        byte[] key = HEX.parseHex(hex);
        byte[] option = new byte[key.length + 1 + data.length];
        option[0] = key[0];
        option[1] = (byte) (option.length - 2);
        System.arraycopy(key, 1, option, 2, key.length - 1);
        System.arraycopy(data, 0, option, key.length + 1, data.length);
        return option;
    }
}
