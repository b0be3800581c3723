/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.core.net;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;

/** The network that openHAB is set to use. Complete, so that an implementation also compiles against openHAB. */
@NonNullByDefault
public interface NetworkAddressService {
    @Nullable
    String getPrimaryIpv4HostAddress();

    @Nullable
    String getConfiguredBroadcastAddress();

    boolean isUseOnlyOneAddress();

    boolean isUseIPv6();

    void addNetworkAddressChangeListener(NetworkAddressChangeListener listener);

    void removeNetworkAddressChangeListener(NetworkAddressChangeListener listener);
}
