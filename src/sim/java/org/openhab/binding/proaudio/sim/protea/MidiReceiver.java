/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.sim.protea;

import java.io.ByteArrayOutputStream;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Cuts a stream into messages by the rules of MIDI 1.0, running status included. */
@NonNullByDefault
final class MidiReceiver {
    private static final int LONGEST = 128;

    private final Consumer<byte[]> messages;
    private final ByteArrayOutputStream message = new ByteArrayOutputStream();
    private int status;

    MidiReceiver(Consumer<byte[]> messages) {
        this.messages = messages;
    }

    void receive(byte[] bytes) {
        for (byte next : bytes) {
            receive(next & 0xFF);
        }
    }

    private void receive(int value) {
        if (value >= 0xF8) {
            return;
        }
        if (value == 0xF7 && status == 0xF0) {
            message.write(value);
            messages.accept(message.toByteArray());
            begin(0);
        } else if (value >= 0x80) {
            begin(value <= 0xF0 ? value : 0);
        } else if (status != 0 && message.size() < LONGEST) {
            message.write(value);
            boolean oneDataByte = status >= 0xC0 && status < 0xE0;
            if (status != 0xF0 && message.size() == (oneDataByte ? 2 : 3)) {
                messages.accept(message.toByteArray());
                begin(status);
            }
        }
    }

    private void begin(int newStatus) {
        status = newStatus;
        message.reset();
        message.write(status);
    }
}
