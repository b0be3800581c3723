/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.model.text;

import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * An IPv4 address. {@code InetAddress} cannot parse one, since it takes "10.1" too and looks up what is no address.
 * openHAB's {@code NetUtil} only checks the form, and protocols may not use openHAB.
 */
@NonNullByDefault
public record Ipv4(int bits) {
    private static final Pattern DOTTED = Pattern.compile("\\d{1,3}(\\.\\d{1,3}){3}");
    private static final int LARGEST_OCTET = 255;

    /**
     * Four decimal numbers with dots between, which may have leading zeros.
     *
     * @throws IllegalArgumentException with a message for the user
     */
    public static Ipv4 of(String text) {
        if (!DOTTED.matcher(text).matches()) {
            throw new IllegalArgumentException("'" + text + "' is not an IPv4 address, such as 192.0.2.10");
        }
        int bits = 0;
        for (String part : text.split("\\.")) {
            int octet = Integer.parseInt(part);
            if (octet > LARGEST_OCTET) {
                throw new IllegalArgumentException("The parts of an IPv4 address must be 0 to 255, not " + octet);
            }
            bits = bits << Byte.SIZE | octet;
        }
        return new Ipv4(bits);
    }

    /** Empty where {@link #of} would throw. */
    public static Optional<Ipv4> parse(String text) {
        try {
            return Optional.of(of(text));
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    public byte[] octets() {
        return ByteBuffer.allocate(Integer.BYTES).putInt(bits).array();
    }

    /** Whether it is one or more ones followed by zeros. */
    public boolean isSubnetMask() {
        return bits != 0 && Integer.bitCount(bits) + Integer.numberOfTrailingZeros(bits) == Integer.SIZE;
    }

    @Override
    public String toString() {
        return (bits >>> 24) + "." + (bits >> 16 & 255) + "." + (bits >> 8 & 255) + "." + (bits & 255);
    }
}
