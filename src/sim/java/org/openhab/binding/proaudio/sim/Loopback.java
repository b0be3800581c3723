/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.sim;

import java.net.InetSocketAddress;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Addresses that cannot leave this computer. */
@NonNullByDefault
public final class Loopback {
    private Loopback() {}

    /** Any free port on 127.0.0.1. */
    public static InetSocketAddress anyPort() {
        return new InetSocketAddress("127.0.0.1", 0);
    }

    static InetSocketAddress require(InetSocketAddress address) {
        if (!contains(address)) {
            throw new IllegalArgumentException("Simulators listen on 127.x.x.x only, not on " + address);
        }
        return address;
    }

    static boolean contains(InetSocketAddress address) {
        return !address.isUnresolved() && address.getAddress().isLoopbackAddress();
    }
}
