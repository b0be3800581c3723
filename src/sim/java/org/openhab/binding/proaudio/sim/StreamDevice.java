/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.sim;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** The protocol of a device on TCP or a serial line. */
@NonNullByDefault
public interface StreamDevice {
    /** The controller's end of a session. It stays usable, for pushed updates. */
    interface Peer {
        /** Faults apply to each call as a whole, so pass one frame at a time. */
        void send(byte[] frame);

        /** Hangs up. On a serial line the next byte starts a new session. */
        void close();
    }

    /** The device's end of a session. */
    interface Session {
        /** The next piece of the stream, cut anywhere. */
        void received(byte[] bytes);

        /** Called once, some time after either end has hung up. */
        default void closed() {}
    }

    Session connect(Peer peer);
}
