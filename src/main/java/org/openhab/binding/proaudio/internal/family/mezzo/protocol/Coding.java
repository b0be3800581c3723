/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.mezzo.protocol;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Map;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.model.Choice;
import org.openhab.binding.proaudio.internal.model.Fader;
import org.openhab.binding.proaudio.internal.model.Value;

/** How a field's bytes stand for a value. Numbers are little-endian. */
@NonNullByDefault
enum Coding {
    FLAG(1),
    WIDE_FLAG(4),
    /** A level as a linear factor; 0 is off. */
    FACTOR(4),
    /** Seconds on the wire, milliseconds to users. */
    DELAY(4),
    FLOAT(4),
    BYTE(1),
    WHOLE(4),
    FILTER_TYPE(4),
    MAC_ADDRESS(6),
    SHORT_TEXT(16),
    TEXT(20),
    LONG_TEXT(80);

    static final double LOWEST_GAIN = -60;
    static final double HIGHEST_GAIN = 15;
    static final Choice FILTER_TYPES = Choice.of(Map.of(
            0, "Bell",
            11, "Low Shelf",
            12, "High Shelf",
            13, "Low-Pass",
            14, "High-Pass",
            15, "Band-Pass",
            16, "Band-Stop",
            17, "All-Pass"));

    final int width;

    Coding(int width) {
        this.width = width;
    }

    Value decode(byte[] bytes) {
        ByteBuffer field = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        return switch (this) {
            case FLAG -> Value.of(field.get() != 0);
            case WIDE_FLAG -> Value.of(field.getInt() != 0);
            case FACTOR -> level(field.getFloat());
            case DELAY -> finite(field.getFloat() * 1000.0);
            case FLOAT -> finite(field.getFloat());
            case BYTE -> Value.of(Byte.toUnsignedInt(field.get()));
            case WHOLE -> Value.of(Integer.toUnsignedLong(field.getInt()));
            case FILTER_TYPE -> FILTER_TYPES.decode(field.getInt());
            case MAC_ADDRESS ->
                Value.of(HexFormat.ofDelimiter(":").withUpperCase().formatHex(bytes));
            case SHORT_TEXT, TEXT, LONG_TEXT ->
                Value.of(new String(bytes, StandardCharsets.UTF_8)
                        .replaceFirst("(?s)\\x00.*", "")
                        .replaceAll("[\\p{C}\\uFFFD]", "")
                        .strip());
        };
    }

    /** Always {@link #width} bytes. The amplifier may take anything, so this is the last check of a number. */
    byte[] encode(Value value) {
        ByteBuffer field = ByteBuffer.allocate(width).order(ByteOrder.LITTLE_ENDIAN);
        switch (this) {
            case FLAG, WIDE_FLAG -> field.put((byte) (value.asBoolean() ? 1 : 0));
            case FACTOR ->
                field.putFloat((float) Math.pow(10, within(value, Double.NEGATIVE_INFINITY, HIGHEST_GAIN) / 20));
            case DELAY -> field.putFloat((float) (within(value, 0, Float.MAX_VALUE) / 1000));
            case FLOAT -> field.putFloat((float) within(value, -Float.MAX_VALUE, Float.MAX_VALUE));
            case BYTE -> field.put((byte) within(value, 0, 0xFF));
            case WHOLE -> field.putInt((int) within(value, 0, Integer.MAX_VALUE));
            case FILTER_TYPE -> field.putInt(FILTER_TYPES.encode(value));
            default -> throw new IllegalArgumentException(this + " is never written");
        }
        return field.array();
    }

    private static Value level(float factor) {
        if (!Float.isFinite(factor) || factor < 0) {
            return Value.UNDEFINED;
        }
        double decibels = Math.rint(2000 * Math.log10(factor)) / 100;
        return decibels < LOWEST_GAIN ? Fader.OFF : Value.of(decibels);
    }

    private static Value finite(double number) {
        return Double.isFinite(number) ? Value.of(number) : Value.UNDEFINED;
    }

    private static double within(Value value, double lowest, double highest) {
        double number = value.asDouble();
        if (number >= lowest && number <= highest) {
            return number;
        }
        throw ControlException.refused(value + " cannot be sent to the amplifier");
    }
}
