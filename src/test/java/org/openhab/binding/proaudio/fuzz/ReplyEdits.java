/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.fuzz;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;

/** Reads an input as changes to a device's replies. Noise alone would get past no cookie, address or checksum. */
final class ReplyEdits {
    private static final int LONGEST_RUN = 64;

    private final ByteBuffer script;
    private int repliesToPass;

    ReplyEdits(byte[] input) {
        script = ByteBuffer.wrap(input);
    }

    boolean areLeft() {
        return script.hasRemaining();
    }

    int next() {
        return areLeft() ? script.get() & 0xff : 0;
    }

    byte[] applyTo(byte[] original) {
        byte[] reply = original;
        while (areLeft() && repliesToPass == 0) {
            int code = next();
            if (code % 4 == 0) {
                repliesToPass = 1 + code / 4 % 16;
            } else {
                int at = (code / 32 << 8 | next()) % (reply.length + 1);
                int count = code % 4 == 1 ? 1 : next() % LONGEST_RUN;
                reply = code % 4 == 3 ? splice(reply, at, next(), count) : splice(reply, at, count, count);
            }
        }
        repliesToPass = Math.max(0, repliesToPass - 1);
        return reply;
    }

    private byte[] splice(byte[] reply, int at, int removed, int added) {
        ByteArrayOutputStream result = new ByteArrayOutputStream();
        result.write(reply, 0, at);
        for (int count = 0; count < added; count++) {
            result.write(next());
        }
        int rest = Math.min(reply.length, at + removed);
        result.write(reply, rest, reply.length - rest);
        return result.toByteArray();
    }
}
