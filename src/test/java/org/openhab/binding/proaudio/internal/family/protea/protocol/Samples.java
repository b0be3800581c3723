/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.protea.protocol;

import java.util.HexFormat;

/** Messages laid out from the byte tables of the vendor's document. */
final class Samples {
    /** Filter 1 at 1029.3 Hz and -3 dB, the others flat at 1 kHz; shelves at 125 Hz and 8 kHz; 10 ms of delay. */
    static final String SETTINGS =
            "44 40 15 22 " + "44 00 15 28 ".repeat(11) + "20 00 1E 1B 40 1E 40 40 40 40 40 00 00 01 60 01 19 01 00";

    /** MIDI channel 1, preset 3, not muted, named Vocal. */
    static final String DATA = "F0 00 01 2A 02 06 00 02 00 36 4F 43 41 4C 00 00 00 00 00 " + SETTINGS + " F7";

    static final String DATA_WITH_ABSOLUTE_SHELF = DATA.replace("1B 40 1E", "68 00 1E");
    static final String INQUIRY_16 = "F0 00 01 2A 02 00 0F 01 F7";

    private Samples() {}

    static byte[] bytes(String hex) {
        return HexFormat.of().parseHex(hex.replace(" ", ""));
    }

    static String hex(byte[] bytes) {
        return HexFormat.ofDelimiter(" ").withUpperCase().formatHex(bytes);
    }

    static ChannelData data(String hex) {
        return (ChannelData) new ReplyParser().parse(bytes(hex)).get(0);
    }
}
