/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.protea.protocol;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Picks the replies out of a MIDI stream, which may also carry clock bytes, echoed writes and other models' talk. */
@NonNullByDefault
final class ReplyParser {
    private static final int FIRST_REAL_TIME = 0xF8;
    private static final int FIRST_STATUS = 0x80;
    private static final int INQUIRY_LENGTH = 9;
    private static final int FAMILY = 4;
    private static final int TYPE = 5;
    private static final int CHANNEL = 6;
    private static final byte[] HEADER = Frames.header();

    private final byte[] message = new byte[ChannelData.LENGTH];
    /** 0 between messages. */
    private int length;

    private boolean otherModel;

    List<Reply> parse(byte[] bytes) {
        List<Reply> replies = new ArrayList<>();
        for (byte next : bytes) {
            int value = Byte.toUnsignedInt(next);
            if (value >= FIRST_REAL_TIME) {
                continue;
            }
            if (value == Frames.START) {
                message[0] = next;
                length = 1;
            } else if (length == 0 || length == message.length) {
                otherModel |= isFromAshly() && !isOwnKind();
                length = 0;
            } else if (value < FIRST_STATUS) {
                message[length++] = next;
            } else {
                if (value == Frames.END) {
                    message[length++] = next;
                    Optional<Reply> reply = decode();
                    reply.ifPresent(replies::add);
                    otherModel = reply.isEmpty() && (otherModel || isFromAshly() && !isOwnKind());
                }
                length = 0;
            }
        }
        return replies;
    }

    void reset() {
        length = 0;
    }

    /** Whether an Ashly unit has said something since the last reply that neither of these models would say. */
    boolean hasHeardOtherModel() {
        return otherModel;
    }

    void forgetOtherModels() {
        otherModel = false;
    }

    private boolean isFromAshly() {
        return length > TYPE && Arrays.equals(message, 0, FAMILY, HEADER, 0, FAMILY);
    }

    /** What the binding sends may come back round the loop, and a damaged reply is no other model. */
    private boolean isOwnKind() {
        return message[FAMILY] == Frames.FAMILY || message[TYPE] == Frames.SCENE;
    }

    private Optional<Reply> decode() {
        if (length < INQUIRY_LENGTH
                || !Arrays.equals(message, 0, HEADER.length, HEADER, 0, HEADER.length)
                || message[CHANNEL] > 0x0F) {
            return Optional.empty();
        }
        if (message[TYPE] == Frames.INQUIRY && length == INQUIRY_LENGTH) {
            return Optional.of(new Reply.Unowned(message[CHANNEL] + 1));
        }
        if (message[TYPE] == Frames.CHANNEL_DATA && length == ChannelData.LENGTH) {
            return Optional.of(new ChannelData(message));
        }
        return Optional.empty();
    }
}
