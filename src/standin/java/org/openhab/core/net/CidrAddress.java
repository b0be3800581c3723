/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.core.net;

import java.net.InetAddress;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** An address with the length of its network's prefix. */
@NonNullByDefault
public class CidrAddress {
    private final InetAddress ip;
    private final short bits;

    public CidrAddress(InetAddress ip, short bits) {
        this.ip = ip;
        this.bits = bits;
    }

    public InetAddress getAddress() {
        return ip;
    }

    public int getPrefix() {
        return bits;
    }
}
