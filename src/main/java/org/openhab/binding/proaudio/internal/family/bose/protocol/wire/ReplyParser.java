/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.bose.protocol.wire;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * Cuts a byte stream into replies. A line ends at CR, LF or a semicolon outside quotes; ACK and NAK need no ending,
 * and the alarm log spans lines.
 */
@NonNullByDefault
public final class ReplyParser {
    static final int MAX_LINE = 512;
    static final int MAX_HISTORY = 65_536;

    private static final int ACK = 0x06;
    private static final int NAK = 0x15;

    private enum State {
        LINE,
        OVERLONG,
        NAK_CODE,
        HISTORY
    }

    private final ByteArrayOutputStream buffer = new ByteArrayOutputStream();
    private State state = State.LINE;
    private boolean quoted;
    private int openBrackets;

    /** Without the lines of no known form. */
    public List<Reply> parse(byte[] bytes) {
        return parseAll(bytes).stream()
                .filter(reply -> !(reply instanceof Reply.Other))
                .toList();
    }

    public List<Reply> parseAll(byte[] bytes) {
        List<Reply> replies = new ArrayList<>();
        for (byte next : bytes) {
            switch (state) {
                case LINE, OVERLONG -> readLine(next, replies);
                case NAK_CODE -> readNakCode(next, replies);
                case HISTORY -> readHistory(next, replies);
            }
        }
        return replies;
    }

    /** Forgets a reply that was begun and never ended. */
    public void reset() {
        begin(State.LINE);
    }

    private void readLine(byte next, List<Reply> replies) {
        if (next == ACK) {
            replies.add(new Reply.Ack());
            reset();
        } else if (next == NAK) {
            begin(State.NAK_CODE);
        } else if (next == '\r' || next == '\n' || (next == ';' && !quoted)) {
            String line = text();
            if (!line.isBlank()) {
                replies.add(ReplyGrammar.read(line).orElseGet(() -> new Reply.Other(line.strip())));
            }
            reset();
        } else if (buffer.size() == MAX_LINE) {
            begin(State.OVERLONG);
        } else if (state == State.LINE) {
            buffer.write(next);
            quoted ^= next == '"';
            if (next == '[' && !quoted && opensHistory(text())) {
                begin(State.HISTORY);
            }
        }
    }

    private static boolean opensHistory(String upToBracket) {
        return upToBracket
                .substring(0, upToBracket.length() - 1)
                .stripTrailing()
                .endsWith("GH");
    }

    private void readNakCode(byte next, List<Reply> replies) {
        if (next >= '0' && next <= '9') {
            buffer.write(next);
            if (buffer.size() == 2) {
                replies.add(new Reply.Nak(Integer.parseInt(text())));
                reset();
            }
        } else if (next != ' ') {
            // Without its code the byte was noise.
            reset();
            readLine(next, replies);
        }
    }

    private void readHistory(byte next, List<Reply> replies) {
        if (next == ']' && openBrackets == 0) {
            replies.add(new Reply.History(text().lines()
                    .map(String::strip)
                    .filter(line -> !line.isEmpty())
                    .toList()));
            reset();
        } else if (buffer.size() == MAX_HISTORY) {
            begin(State.OVERLONG);
        } else {
            openBrackets += next == '[' ? 1 : next == ']' ? -1 : 0;
            buffer.write(next);
        }
    }

    private void begin(State next) {
        state = next;
        buffer.reset();
        quoted = false;
        openBrackets = 0;
    }

    private String text() {
        return buffer.toString(StandardCharsets.UTF_8);
    }
}
