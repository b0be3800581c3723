/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.b3.protocol;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.model.ValueException;
import org.openhab.binding.proaudio.internal.model.text.Texts;

/** Bytes for another device, as a user writes them in a rule. */
@NonNullByDefault
public final class Payload {
    private Payload() {}

    /** Either pairs of hex digits, or ASCII text in which {@code \r}, {@code \n} and {@code \\} may be spelt out. */
    public static byte[] of(String data, boolean hex) {
        return hex ? fromHex(data) : fromText(data);
    }

    private static byte[] fromHex(String data) {
        String digits = Texts.normalize(data).replaceAll("\\b0x|[\\s,:]", "");
        boolean halfBytes =
                Arrays.stream(Texts.normalize(data).split("[\\s,:]")).anyMatch(group -> group.length() % 2 == 1);
        if (halfBytes || !digits.matches("[0-9a-f]*")) {
            throw new ValueException("'" + data + "' is not pairs of hex digits, such as 81 01 04 00 02 FF");
        }
        return HexFormat.of().parseHex(digits);
    }

    private static byte[] fromText(String data) {
        if (!StandardCharsets.US_ASCII.newEncoder().canEncode(data)) {
            throw new ValueException("'" + data + "' is not ASCII; give other bytes as hex");
        }
        return Arrays.stream(data.split("\\\\\\\\", -1))
                .map(part -> part.replace("\\r", "\r").replace("\\n", "\n"))
                .collect(Collectors.joining("\\"))
                .getBytes(StandardCharsets.US_ASCII);
    }
}
