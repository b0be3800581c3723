/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.discovery;

import java.io.IOException;
import java.net.InetAddress;
import java.net.NetworkInterface;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** An IPv4 range in CIDR form; {@code address} may be any member. */
@NonNullByDefault
record Subnet(int address, int prefix) {
    private static final int BITS = 32;
    private static final int USUAL_PREFIX = 24;
    private static final Pattern FORM =
            Pattern.compile("(\\d{1,3})\\.(\\d{1,3})\\.(\\d{1,3})\\.(\\d{1,3})(?:\\h*/\\h*(3[0-2]|[12]?\\d))?");

    /** A lone address is a range of one. */
    static Optional<Subnet> parse(String text) {
        Matcher parts = FORM.matcher(text);
        if (!parts.matches()) {
            return Optional.empty();
        }
        int address = 0;
        for (int group = 1; group <= 4; group++) {
            int octet = Integer.parseInt(parts.group(group));
            if (octet > 255) {
                return Optional.empty();
            }
            address = address << 8 | octet;
        }
        return Optional.of(new Subnet(address, parts.group(5) == null ? BITS : Integer.parseInt(parts.group(5))));
    }

    /** The network that this computer is on with this address. */
    Subnet asConfiguredHere() {
        try {
            InetAddress own = InetAddress.getByName(format(address));
            return Stream.ofNullable(NetworkInterface.getByInetAddress(own))
                    .flatMap(card -> card.getInterfaceAddresses().stream())
                    .filter(assigned -> assigned.getAddress().equals(own))
                    .map(assigned -> new Subnet(address, assigned.getNetworkPrefixLength()))
                    .findFirst()
                    .orElseGet(() -> neighbourhood());
        } catch (IOException e) {
            return neighbourhood();
        }
    }

    /** The /24 around the address. */
    Subnet neighbourhood() {
        return new Subnet(address, USUAL_PREFIX);
    }

    String broadcast() {
        return format(address | hostBits());
    }

    /** Without the network and broadcast addresses, where the range has them. */
    List<String> hosts() {
        int margin = prefix < BITS - 1 ? 1 : 0;
        return IntStream.rangeClosed(margin, hostBits() - margin)
                .mapToObj(host -> format(address & ~hostBits() | host))
                .toList();
    }

    private int hostBits() {
        return (int) ((1L << BITS - prefix) - 1);
    }

    private static String format(int address) {
        return (address >>> 24) + "." + (address >> 16 & 255) + "." + (address >> 8 & 255) + "." + (address & 255);
    }
}
