/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.transport.tcp;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Takes a Telnet stream apart, however it is split, and escapes what goes into one (RFC 854 and 855). */
@NonNullByDefault
final class TelnetStream {
    static final int IAC = 0xFF;
    static final int DONT = 0xFE;
    static final int DO = 0xFD;
    static final int WONT = 0xFC;
    static final int WILL = 0xFB;
    static final int NOP = 0xF1;
    private static final int BEGIN_BLOCK = 0xFA;
    private static final int END_BLOCK = 0xF0;
    private static final int LONGEST_BLOCK = 64;

    interface Listener {
        void data(byte[] bytes);

        void negotiation(int verb, int option);

        /** A subnegotiation, from its option on. */
        void block(byte[] bytes);
    }

    private final ByteArrayOutputStream data = new ByteArrayOutputStream();
    private final ByteArrayOutputStream block = new ByteArrayOutputStream();
    private final Listener listener;
    private boolean inBlock;
    private boolean afterIac;
    private int verb;

    TelnetStream(Listener listener) {
        this.listener = listener;
    }

    static byte[] escape(byte[] bytes) {
        ByteArrayOutputStream escaped = new ByteArrayOutputStream();
        for (byte next : bytes) {
            escaped.write(next);
            if (next == (byte) IAC) {
                escaped.write(IAC);
            }
        }
        return escaped.toByteArray();
    }

    static byte[] negotiation(int verb, int option) {
        return new byte[] {(byte) IAC, (byte) verb, (byte) option};
    }

    static byte[] block(int option, int command, byte... value) {
        byte[] escaped = escape(value);
        return ByteBuffer.allocate(escaped.length + 6)
                .put(negotiation(BEGIN_BLOCK, option))
                .put((byte) command)
                .put(escaped)
                .put((byte) IAC)
                .put((byte) END_BLOCK)
                .array();
    }

    void accept(byte[] piece) {
        for (byte next : piece) {
            accept(Byte.toUnsignedInt(next));
        }
        flush();
    }

    private void accept(int next) {
        if (verb != 0) {
            listener.negotiation(verb, next);
            verb = 0;
        } else if (afterIac && next != IAC) {
            afterIac = false;
            command(next);
        } else if (!afterIac && next == IAC) {
            afterIac = true;
        } else {
            afterIac = false;
            if (!inBlock) {
                data.write(next);
            } else if (block.size() < LONGEST_BLOCK) {
                block.write(next);
            }
        }
    }

    private void command(int code) {
        flush();
        if (inBlock && code == END_BLOCK) {
            listener.block(block.toByteArray());
        }
        block.reset();
        inBlock = code == BEGIN_BLOCK;
        verb = code >= WILL ? code : 0;
    }

    private void flush() {
        if (data.size() > 0) {
            listener.data(data.toByteArray());
            data.reset();
        }
    }
}
