/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.sim;

import java.net.InetSocketAddress;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** The protocol of a device that speaks UDP. */
@NonNullByDefault
public interface DatagramDevice {
    /** Where a datagram came from. It stays usable, for pushed updates. */
    interface Sender {
        InetSocketAddress address();

        /** Sends from the device's port to any address. */
        void sendTo(InetSocketAddress target, byte[] datagram);

        default void reply(byte[] datagram) {
            sendTo(address(), datagram);
        }

        default void replyToPort(int port, byte[] datagram) {
            sendTo(new InetSocketAddress(address().getAddress(), port), datagram);
        }
    }

    void received(byte[] datagram, Sender sender);
}
