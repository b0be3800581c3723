/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.transport.serial;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.model.text.Message;

/** An open serial port. Its methods may block. */
@NonNullByDefault
interface OpenPort {
    /** Why a port cannot be opened. */
    final class Unavailable extends Exception {
        private static final long serialVersionUID = 1;

        private final transient Message reason;

        Unavailable(Message reason) {
            super(reason.key());
            this.reason = reason;
        }

        Message reason() {
            return reason;
        }
    }

    interface Opener {
        OpenPort open(String port, int baudRate) throws Unavailable;
    }

    /** Waits a moment for bytes. Returns how many came, or a negative number once the port has gone. */
    int read(byte[] buffer);

    /** Returns false once the port has gone. */
    boolean write(byte[] bytes);

    /** Discards what the system has not yet sent, which also frees a write that waits for room. */
    void discardUnsent();

    void close();
}
