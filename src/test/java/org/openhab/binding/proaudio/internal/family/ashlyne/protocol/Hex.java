/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.ashlyne.protocol;

import java.util.HexFormat;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option.MacAddress;

/** Frames as Ashly's document prints them, for the unit of its samples. */
public final class Hex {
    public static final MacAddress MAC = MacAddress.parse("00:14:AA:00:00:01").orElseThrow();
    public static final String GET = "8F 8F 8F 8F 00 14 AA 00 00 01 00 00 00 00 ";
    public static final String REPLY = "8F 8F 8F 8F 00 14 AA 00 00 01 01 00 00 00 ";
    /** The default user and message number 1, up to the status byte. */
    public static final String LOGIN =
            "AA AA AA AA 00 14 AA 00 00 01 64 65 66 61 75 6C 74 00 00 00 00 00 00 00 00 00 00 01 ";

    public static final String SET = LOGIN + "00 00 ";
    private static final HexFormat FORMAT = HexFormat.ofDelimiter(" ").withUpperCase();

    private Hex() {}

    public static byte[] bytes(String hex) {
        return FORMAT.parseHex(hex.strip());
    }

    public static String of(byte[] bytes) {
        return FORMAT.formatHex(bytes);
    }
}
