/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.core.net;

import java.util.Collection;
import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** This computer's networks, without loopback. Here there are none, since tests and the demo stay on loopback. */
@NonNullByDefault
public class NetUtil {
    private NetUtil() {}

    public static Collection<CidrAddress> getAllInterfaceAddresses() {
        return List.of();
    }
}
