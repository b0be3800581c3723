/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.b3.protocol.wire;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * Finds replies in a stream of bytes. Frames have no checksum and no end mark, so a frame that was cut short is
 * known only by the header of the next one turning up inside it.
 */
@NonNullByDefault
public final class ReplyParser {
    private static final int NO_FRAME = -1;
    private static final int UNDECIDED = 0;
    private static final int HEADER = 8;
    private static final int V1_LENGTH = 12;
    private static final int INFO_LENGTH = 28;
    private static final int DANTE_LENGTH = 40;
    private static final int LAST_CONTROL = 9;
    private static final int REPLY_MARK = 0xe0;

    /** Early firmware does not mark its replies, so that they may look just like the request. */
    public record Received(Reply reply, boolean marked) {}

    /** Never longer than the longest frame between two calls. */
    private byte[] pending = {};

    public List<Received> feed(byte[] bytes) {
        int kept = pending.length;
        pending = Arrays.copyOf(pending, kept + bytes.length);
        System.arraycopy(bytes, 0, pending, kept, bytes.length);

        List<Received> replies = new ArrayList<>();
        int start = 0;
        // Moving on by one byte even after a frame keeps a header that only its last bytes belong to.
        for (; start < pending.length; start++) {
            int length = lengthAt(start);
            if (length == NO_FRAME || interrupted(start, length)) {
                continue;
            }
            if (length == UNDECIDED || start + length > pending.length) {
                break;
            }
            replies.add(new Received(decode(start), octet(start + 3) >= REPLY_MARK));
        }
        pending = Arrays.copyOfRange(pending, start, pending.length);
        return replies;
    }

    /** What one whole frame means. */
    public static Optional<Reply> meaningOf(byte[] frame) {
        return new ReplyParser().feed(frame).stream().map(Received::reply).findFirst();
    }

    /** Forgets an unfinished frame. */
    public void reset() {
        pending = new byte[0];
    }

    private boolean interrupted(int start, int length) {
        return IntStream.range(start + 1, Math.min(start + length, pending.length))
                .anyMatch(inner -> {
                    int innerLength = lengthAt(inner);
                    boolean marked = inner + 3 < pending.length && octet(inner + 3) >= REPLY_MARK;
                    return innerLength > UNDECIDED || innerLength == UNDECIDED && marked;
                });
    }

    private int lengthAt(int start) {
        int available = pending.length - start;
        if (octet(start) != Frames.START
                || available > 1 && !isType(octet(start + 1))
                || available > 3 && !isVersion(octet(start + 3))) {
            return NO_FRAME;
        }
        if (available < HEADER) {
            return UNDECIDED;
        }
        return isV2(start) ? v2LengthAt(start) : v1LengthAt(start);
    }

    private int v1LengthAt(int start) {
        int subject = word(start + 4);
        boolean plausible =
                switch (octet(start + 1)) {
                    case Frames.SCENE -> subject >= 0 && subject < Frames.SCENES;
                    case Frames.READ, Frames.WRITE -> subject >= 1 && subject <= Modules.LAST && octet(start + 7) == 0;
                    default -> false;
                };
        return plausible ? V1_LENGTH : NO_FRAME;
    }

    /** The length byte is trusted only where nothing else gives the size: the documents disagree on what it counts. */
    private int v2LengthAt(int start) {
        int subject = octet(start + 4);
        return switch (octet(start + 1)) {
            case Frames.SCENE -> HEADER;
            case Frames.DANTE -> DANTE_LENGTH;
            case Frames.CONTROL -> controlLength(subject, 4 + octet(start + 2));
            default ->
                Section.of(subject).isPresent() && channelsAt(start) >= 1 && octet(start + 6) < Section.MAX_CHANNELS
                        ? HEADER + 2 * channelsAt(start)
                        : NO_FRAME;
        };
    }

    private static int controlLength(int control, int declared) {
        return switch (control) {
            case Frames.CONTROL_INFO -> INFO_LENGTH;
            case Frames.CONTROL_GPIO -> HEADER + 4;
            default ->
                control >= 1 && control <= LAST_CONTROL && declared >= HEADER && declared <= Frames.MAX_LENGTH
                        ? declared
                        : NO_FRAME;
        };
    }

    private Reply decode(int start) {
        int type = octet(start + 1);
        if (type == Frames.READ || type == Frames.WRITE) {
            return isV2(start)
                    ? block(start)
                    : new Reply.Words(
                            type == Frames.READ, word(start + 4), word(start + 6), word(start + 8), word(start + 10));
        }
        if (type == Frames.CONTROL && octet(start + 4) == Frames.CONTROL_INFO) {
            return new Reply.Info(
                    name(start + 8), octet(start + 24), octet(start + 25), octet(start + 26), octet(start + 27));
        }
        if (type == Frames.CONTROL && octet(start + 4) == Frames.CONTROL_GPIO) {
            return new Reply.Gpio(octet(start + 8) == 0, octet(start + 9), octet(start + 10), octet(start + 11));
        }
        return new Reply.Echo(type, octet(start + 4));
    }

    private Reply block(int start) {
        List<Integer> values = IntStream.range(0, channelsAt(start))
                .mapToObj(i -> word(start + HEADER + 2 * i))
                .toList();
        return new Reply.Block(
                octet(start + 1) == Frames.READ,
                Section.of(octet(start + 4)).orElseThrow(),
                octet(start + 7),
                octet(start + 5),
                values);
    }

    private String name(int offset) {
        String field = new String(pending, offset, Frames.NAME_LENGTH, StandardCharsets.US_ASCII);
        return field.split("\0", 2)[0].replaceAll("[^ -~]", "?").strip();
    }

    private int channelsAt(int start) {
        return octet(start + 6) - octet(start + 5) + 1;
    }

    private boolean isV2(int start) {
        return (octet(start + 3) & 1) == 1;
    }

    private static boolean isType(int type) {
        return type == Frames.READ
                || type == Frames.WRITE
                || type == Frames.SCENE
                || type == Frames.CONTROL
                || type == Frames.DANTE;
    }

    private static boolean isVersion(int version) {
        return version <= 1 || version == REPLY_MARK || version == REPLY_MARK + 1;
    }

    private int octet(int offset) {
        return pending[offset] & 0xff;
    }

    private int word(int offset) {
        return pending[offset + 1] << 8 | octet(offset);
    }
}
