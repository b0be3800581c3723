/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The unit of every payload: an identifier, a length and a body. Immutable. A read request is the option cut off after
 * its selector bytes, so such an option also serves as the address of a value.
 */
@NonNullByDefault
public final class WireOption {
    /** The identifier and the length. */
    public static final int OVERHEAD = 2;

    private final int id;
    private final byte[] body;
    private final int hash;
    /** Worked out once, since each reply is asked for it several times. */
    private @Nullable WireOption address;

    public WireOption(int id, byte[] body) {
        this(id, body, 0, body.length);
    }

    /** With a part of a datagram as its body. */
    public WireOption(int id, byte[] bytes, int from, int to) {
        this.id = id;
        body = Arrays.copyOfRange(bytes, from, to);
        hash = 31 * Arrays.hashCode(body) + id;
    }

    public static WireOption of(int id, int... body) {
        return new WireOption(id, new byte[0]).plus(body);
    }

    public int id() {
        return id;
    }

    public int length() {
        return body.length;
    }

    public byte[] bytes(int offset, int count) {
        return Arrays.copyOfRange(body, offset, offset + count);
    }

    /** Appends the identifier, the length and the body. */
    public void writeTo(ByteBuffer frame) {
        frame.put((byte) id).put((byte) body.length).put(body);
    }

    public int at(int offset) {
        return Byte.toUnsignedInt(body[offset]);
    }

    /** Up to the first zero, without the blanks around it. */
    public String text(int offset, int width) {
        StringBuilder text = new StringBuilder();
        for (int index = offset; index < offset + width && at(index) != 0; index++) {
            text.append(at(index) >= ' ' && at(index) <= '~' ? (char) at(index) : '?');
        }
        return text.toString().strip();
    }

    /** An unsigned number, high byte first. */
    public long number(int offset, int width) {
        long number = 0;
        for (int i = 0; i < width; i++) {
            number = number << Byte.SIZE | at(offset + i);
        }
        return number;
    }

    /** A copy with other bytes at the offset, grown if need be. */
    public WireOption with(int offset, byte[] bytes) {
        byte[] changed = Arrays.copyOf(body, Math.max(body.length, offset + bytes.length));
        System.arraycopy(bytes, 0, changed, offset, bytes.length);
        return new WireOption(id, changed);
    }

    WireOption withNumber(int offset, int width, long number) {
        byte[] bytes = new byte[width];
        for (int i = 0; i < width; i++) {
            bytes[i] = (byte) (number >> Byte.SIZE * (width - 1 - i));
        }
        return with(offset, bytes);
    }

    public WireOption plus(int... bytes) {
        WireOption longer = this;
        for (int value : bytes) {
            longer = longer.plusNumber(1, value);
        }
        return longer;
    }

    public WireOption plus(byte[] bytes) {
        return with(body.length, bytes);
    }

    public WireOption plusNumber(int width, long number) {
        return withNumber(body.length, width, number);
    }

    /** The first bytes of the body, or all if there are fewer. */
    WireOption cut(int length) {
        return length >= body.length ? this : new WireOption(id, body, 0, length);
    }

    /** The request that this option answers. */
    public WireOption address() {
        WireOption known = address;
        if (known == null) {
            known = cut(OptionId.selectorLength(id));
            address = known;
        }
        return known;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof WireOption option && id == option.id && Arrays.equals(body, option.body);
    }

    @Override
    public int hashCode() {
        return hash;
    }

    /** Leaves out the data, which may hold a password. */
    @Override
    public String toString() {
        return HexFormat.ofDelimiter(" ").withUpperCase().formatHex(of(id, id).plus(address().body).body);
    }
}
