/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.bose.protocol.wire;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.model.Choice;
import org.openhab.binding.proaudio.internal.model.Fader;
import org.openhab.binding.proaudio.internal.model.Measure;
import org.openhab.binding.proaudio.internal.model.Numeric;
import org.openhab.binding.proaudio.internal.model.Scale;
import org.openhab.binding.proaudio.internal.model.Text;
import org.openhab.binding.proaudio.internal.model.Toggle;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.model.ValueException;
import org.openhab.binding.proaudio.internal.model.ValueGrid;
import org.openhab.binding.proaudio.internal.model.text.Numbers;

/** A scale, and how its values are written on the wire. Text that does not fit reads as undefined. */
@NonNullByDefault
public record Format(Scale scale, Function<String, Value> reader, Writer writer) {
    public static final double LOWEST_LEVEL = -60;
    static final double LEVEL_STEP = 0.5;
    public static final String LEVEL_OFF = "-60.5";

    /** Reads 0 as on, since the vendor's examples print it for the letter O. */
    public static final Format SWITCH = letters("O0", "F");

    /** A cross-point is on or off on the wire, and a mute in every family of this binding. */
    public static final Format CROSS_POINT_MUTE = letters("F", "O0");

    public static final Format MUTE_LETTER = letters("M", "U");
    public static final Format HERTZ = hertz(20, 20_000);

    private static final double SAMPLES_PER_MILLISECOND = 48;
    private static final int MAX_PARAMETER_SET = 255;
    private static final int HEX_OFF = 0xff;
    private static final int HEX_HIGHEST = 0x90;

    @FunctionalInterface
    public interface Writer {
        /** Takes the text that the unit holds now, for a value that is only a part of it. */
        String write(Value value, String held);
    }

    /** The first letter of each is the one that is sent. */
    public static Format letters(String on, String off) {
        return new Format(
                Toggle.SWITCH,
                text -> text.length() == 1 && (on + off).contains(text) ? Value.of(on.contains(text)) : Value.UNDEFINED,
                (value, held) -> (value.asBoolean() ? on : off).substring(0, 1));
    }

    /** Takes pairs of wire text and label, such as {@code "HS=High Shelf"}. */
    public static Format choice(String... pairs) {
        List<String> codes = Stream.of(pairs).map(pair -> pair.split("=")[0]).toList();
        Choice choice =
                Choice.of(0, Stream.of(pairs).map(pair -> pair.split("=")[1]).toArray(String[]::new));
        return new Format(
                choice, text -> choice.decode(codes.indexOf(text)), (value, held) -> codes.get(choice.encode(value)));
    }

    public static Format number(double min, double max, double step, Measure measure) {
        return decimal(Numeric.of(min, max, step, measure), Value::of);
    }

    public static Format numbers(Measure measure, double... steps) {
        return decimal(new Numeric(ValueGrid.of(steps), measure), Value::of);
    }

    public static Format whole(int min, int max) {
        return decimal(Numeric.whole(min, max), Value::of);
    }

    public static Format hertz(int min, int max) {
        return number(min, max, 1, Measure.HERTZ);
    }

    public static Format milliseconds(double min, double max, double step) {
        return number(min, max, step, Measure.MILLISECOND);
    }

    public static Format decibels(double min, double max, double step) {
        return number(min, max, step, Measure.DECIBEL);
    }

    /** An input or a position in a list. A level in its place, from a module of another kind, must not pass for one. */
    public static Format source(int min, int max) {
        return decimal(Numeric.whole(min, max), n -> n >= min && n == Math.rint(n) ? Value.of(n) : Value.UNDEFINED);
    }

    /** A module's level. Firmware differs in its floor, so everything below -60 dB is off. */
    public static Format level(double max) {
        return decimal(fader(max), number -> number < LOWEST_LEVEL ? Fader.OFF : Value.of(number))
                .writtenAs((value, held) -> value.equals(Fader.OFF) ? LEVEL_OFF : value.toString());
    }

    /** A group's or slot's level. Off is read but never sent, since old firmware may take {@code ff} as the top. */
    public static Format hexLevel(double max) {
        return new Format(
                fader(max),
                text -> hex(text) == HEX_OFF ? Fader.OFF : fromHex(text),
                (value, held) -> halfDecibels(Math.max(0, value.asDouble() - LOWEST_LEVEL)));
    }

    public static Format meter(Measure measure) {
        return readOnly(Numeric.of(LOWEST_LEVEL, 0, LEVEL_STEP, measure), Format::fromHex);
    }

    /** Shown in milliseconds, sent as samples at 48 kHz. */
    public static Format delay(int maxSamples) {
        Scale scale =
                Numeric.of(0, maxSamples / SAMPLES_PER_MILLISECOND, 1 / SAMPLES_PER_MILLISECOND, Measure.MILLISECOND);
        return decimal(scale, samples -> Value.of(samples / SAMPLES_PER_MILLISECOND))
                .writtenAs((value, held) -> Long.toString(Math.round(value.asDouble() * SAMPLES_PER_MILLISECOND)));
    }

    public static Format parameterSet() {
        return hexNumber(MAX_PARAMETER_SET);
    }

    /** Eight hexadecimal digits, output 1 in the top bit. A shorter reply could be padded on either side. */
    public static Format routing() {
        return new Format(
                new Text(8, '0', 'F'),
                text -> text.matches("\\p{XDigit}{8}") ? Value.of(text.toUpperCase(Locale.ROOT)) : Value.UNDEFINED,
                (value, held) -> {
                    if (!value.asText().matches("[0-9A-F]{8}")) {
                        throw new ValueException("A routing is eight hexadecimal digits, such as C0000000");
                    }
                    return value.asText();
                });
    }

    static Format readOnly(Scale scale, Function<String, Value> reader) {
        return new Format(scale, reader, (value, held) -> {
            throw new ValueException("This value can only be read");
        });
    }

    /** A distance in dB as the system and device commands count it. */
    public static String halfDecibels(double decibels) {
        return Long.toHexString(Math.round(decibels / LEVEL_STEP));
    }

    /** This format as one entry of a reply that lists all channels. */
    public Format entry(int index) {
        return readOnly(scale, text -> {
            String[] entries = text.split(",");
            return index < entries.length ? read(entries[index]) : Value.UNDEFINED;
        });
    }

    public Value read(String text) {
        return reader.apply(text);
    }

    public Format writtenAs(Writer other) {
        return new Format(scale, reader, other);
    }

    /** A parameter set, or the source of a selector group. */
    public static Format hexNumber(int max) {
        return new Format(
                Numeric.whole(1, max),
                text -> hex(text) == 0 || hex(text) > max ? Value.UNDEFINED : Value.of(hex(text)),
                (value, held) -> Integer.toHexString(value.asInt()));
    }

    /** A number beyond the scale is still shown, since later firmware has widened some ranges. */
    private static Format decimal(Scale scale, Function<Double, Value> meaning) {
        return new Format(
                scale,
                text -> Numbers.parse(text).map(meaning).orElseGet(() -> Value.UNDEFINED),
                (value, held) -> value.toString());
    }

    private static Fader fader(double max) {
        return new Fader(ValueGrid.even(LOWEST_LEVEL, max, LEVEL_STEP), true, true);
    }

    private static Value fromHex(String text) {
        return hex(text) > HEX_HIGHEST ? Value.UNDEFINED : Value.of(LOWEST_LEVEL + hex(text) * LEVEL_STEP);
    }

    /** The reply grammar lets only hexadecimal digits through. */
    private static int hex(String text) {
        return Integer.parseInt(text, 16);
    }
}
