/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.transport.tcp;

import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * Recognises a Telnet server by the option that it negotiates at the start of a session (RFC 854), perhaps after a
 * banner. Once other bytes have come, the stream is a device's, in which 0xFF means nothing.
 */
@NonNullByDefault
final class TelnetGreeting {
    private static final int IAC = 0xFF;
    private static final int WILL = 0xFB;
    private static final int DONT = 0xFE;
    private static final int LAST_USUAL_OPTION = 49;

    private enum State {
        BANNER,
        AFTER_IAC,
        AFTER_VERB,
        TELNET,
        RAW
    }

    private State state = State.BANNER;

    /** Takes the next piece of the stream, and tells whether the greeting has been seen by now. */
    boolean isSeenAfter(byte[] piece) {
        for (int index = 0; index < piece.length && state != State.RAW; index++) {
            state = after(Byte.toUnsignedInt(piece[index]));
        }
        return state == State.TELNET;
    }

    private State after(int next) {
        return switch (state) {
            case BANNER -> next == IAC ? State.AFTER_IAC : isText(next) ? State.BANNER : State.RAW;
            case AFTER_IAC -> next >= WILL && next <= DONT ? State.AFTER_VERB : State.RAW;
            case AFTER_VERB -> next <= LAST_USUAL_OPTION ? State.TELNET : State.RAW;
            case TELNET, RAW -> state;
        };
    }

    private static boolean isText(int next) {
        return next >= ' ' && next <= '~' || next == '\r' || next == '\n' || next == '\t';
    }
}
