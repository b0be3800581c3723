/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.discovery;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.model.text.Ipv4;
import org.openhab.core.net.CidrAddress;

/** An IPv4 range in CIDR form; {@code address} may be any member. */
@NonNullByDefault
record Subnet(int address, int prefix) {
    private static final int BITS = 32;
    private static final int USUAL_PREFIX = 24;
    private static final Pattern FORM = Pattern.compile("([\\d.]+)(?:\\h*/\\h*(3[0-2]|[12]?\\d))?");

    /** A lone address is a range of one. */
    static Optional<Subnet> parse(String text) {
        Matcher parts = FORM.matcher(text);
        if (!parts.matches()) {
            return Optional.empty();
        }
        int prefix = parts.group(2) == null ? BITS : Integer.parseInt(parts.group(2));
        return Ipv4.parse(parts.group(1)).map(address -> new Subnet(address.bits(), prefix));
    }

    /** The network of the interface that has this address, or else the /24 around it. */
    Subnet asConfiguredOn(Collection<CidrAddress> interfaces) {
        return interfaces.stream()
                .filter(assigned -> assigned.getAddress().getHostAddress().equals(format(address)))
                .map(assigned -> new Subnet(address, assigned.getPrefix()))
                .findFirst()
                .orElseGet(() -> neighbourhood());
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
        return new Ipv4(address).toString();
    }
}
