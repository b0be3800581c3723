/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option;

import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.model.text.Texts;

/** The address that every message names; a unit ignores messages for any other. */
@NonNullByDefault
public record MacAddress(long bits) {
    public static final int LENGTH = 6;
    private static final Pattern TEXT = Pattern.compile("\\p{XDigit}{2}([:. -]?\\p{XDigit}{2}){5}");
    private static final Pattern LONE_DIGIT = Pattern.compile("(?<![^:])\\p{XDigit}(?![^:])");

    /** Takes twelve hexadecimal digits, with any usual separator or none. Some tools drop a zero after a colon. */
    public static Optional<MacAddress> parse(String text) {
        return Optional.of(LONE_DIGIT.matcher(Texts.normalize(text)).replaceAll("0$0"))
                .filter(TEXT.asMatchPredicate())
                .map(valid -> new MacAddress(Long.parseLong(valid.replaceAll("[:. -]", ""), 16)));
    }

    public static MacAddress at(byte[] bytes, int offset) {
        return new MacAddress(
                ByteBuffer.allocate(Long.BYTES).put(2, bytes, offset, LENGTH).getLong());
    }

    public byte[] bytes() {
        byte[] bytes = new byte[LENGTH];
        ByteBuffer.allocate(Long.BYTES).putLong(bits).get(2, bytes);
        return bytes;
    }

    @Override
    public String toString() {
        return HexFormat.ofDelimiter(":").withUpperCase().formatHex(bytes());
    }
}
