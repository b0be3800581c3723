/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.transport;

import java.time.Duration;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.model.Medium;
import org.openhab.binding.proaudio.internal.model.text.Message;

/** Bytes to and from one peer, reconnected until closed. No method blocks or throws, on any thread. */
@NonNullByDefault
public interface Connection {
    /** Called from I/O threads, one call at a time and with no lock held. Must not block. */
    interface Listener {
        void opened();

        /** One datagram, or the next piece of a stream. The array is the listener's to keep. */
        void received(byte[] bytes);

        /** The connection was lost, or an attempt to open it failed. */
        void closed(Message cause);
    }

    Medium medium();

    /** Whether {@link #reset} closes the connection and opens it again. */
    default boolean hasSessions() {
        return medium() == Medium.TCP;
    }

    /** The peer as the user wrote it, such as {@code amp.local:1234} or {@code /dev/ttyUSB0}. */
    String peer();

    /** The local port that UDP replies must be sent to; 0 on other media. */
    int localPort();

    void open(Listener listener);

    /** Sends on the caller's thread where the medium allows it. Dropped while the connection is down. */
    void send(byte[] frame);

    /** How long the last frame waited, or has waited so far, for another thread to send it. */
    default Duration lag() {
        return Duration.ZERO;
    }

    /** The peer has fallen silent: TCP starts a new session, UDP looks the host up again. */
    void reset();

    /** Ends the connection for good; the listener hears nothing more. */
    void close();
}
