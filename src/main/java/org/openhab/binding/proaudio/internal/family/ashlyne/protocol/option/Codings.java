/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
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

/** The encodings that recur in Ashly's protocol. */
@NonNullByDefault
public final class Codings {
    private static final int UNITY = 8192;
    private static final int DEEPEST_ATTENUATION = 40;
    private static final int ATTENUATOR_OFF = 0xFF;
    private static final int FULL_SCALE_DBU = 20;
    private static final int METER_FLOOR = -100;
    /** 60 dB above full scale. A larger float is no level; most likely its bytes are in another order. */
    private static final float ABSURD = 1000;

    static final Coding FLAG =
            Coding.number(Toggle.SWITCH, 1, raw -> Value.of(raw != 0), value -> value.asBoolean() ? 1 : 0);
    /** For a byte to which the document gives no scale. */
    static final Coding RAW = whole(1, 0, 255);

    static final Coding RAW_WORD = whole(2, 0, 65_535);
    public static final Coding NAME = text(new Text(20, ' ', 'z'));
    static final Coding LINK_GROUP = whole(1, 0, 16);
    static final Coding FREQUENCY = linear(2, Numeric.of(20, 20_000, 1, Measure.HERTZ), 20);
    static final Coding FADER = wordWithOff(Fader.withOff(-50, 12, 0.1), -50, Fader.OFF);
    static final Coding ATTENUATOR = Coding.number(
            Fader.withOff(-DEEPEST_ATTENUATION, 0, 1),
            1,
            raw -> raw > DEEPEST_ATTENUATION ? Fader.OFF : Value.of(-raw),
            value -> value.equals(Fader.OFF) ? ATTENUATOR_OFF : -value.asInt());
    static final Coding LEVEL = meter(Numeric.of(METER_FLOOR, FULL_SCALE_DBU, 0.1, Measure.DBU), FULL_SCALE_DBU);
    static final Coding GAIN_FACTOR = meter(Numeric.of(METER_FLOOR, 30, 0.1, Measure.DECIBEL), 0);
    static final Coding FLOAT =
            Coding.readOnly(Numeric.of(-ABSURD, ABSURD, 0.01, Measure.NONE), Float.BYTES, (option, offset) -> {
                float number = real(option, offset);
                return Math.abs(number) <= ABSURD ? Value.of(Math.round(number * 100) / 100.0) : Value.UNDEFINED;
            });
    static final Coding MAC = new Coding(
            Text.ascii(17),
            MacAddress.LENGTH,
            (option, offset) -> Value.of(
                    MacAddress.at(option.bytes(offset, MacAddress.LENGTH), 0).toString()),
            (option, offset, value) -> option.with(
                    offset,
                    MacAddress.parse(value.asText())
                            .orElseThrow(() -> new ValueException("'" + value + "' is not a MAC address"))
                            .bytes()));

    private Codings() {}

    static Coding bit(int bit) {
        return bit(bit, true);
    }

    /** @param setMeansOn false where a set bit means "not" */
    static Coding bit(int bit, boolean setMeansOn) {
        int mask = 1 << bit;
        return new Coding(
                Toggle.SWITCH,
                1,
                (option, offset) -> Value.of((option.at(offset) & mask) != 0 == setMeansOn),
                (option, offset, value) -> option.withNumber(
                        offset,
                        1,
                        value.asBoolean() == setMeansOn ? option.at(offset) | mask : option.at(offset) & ~mask));
    }

    static Coding whole(int width, int min, int max) {
        return linear(width, Numeric.whole(min, max), min);
    }

    /** A channel or the like, which counts from 1 for users and from 0 on the wire. */
    static Coding ordinal(int count) {
        return linear(1, Numeric.whole(1, count), 0);
    }

    /** Whole dB above -100. */
    static Coding threshold(int min, int max, Measure measure) {
        return linear(1, Numeric.of(min, max, 1, measure), min + 100);
    }

    /** Tenths of a dB around 8192. */
    static Coding word(int min, int max, Measure measure) {
        return linear(2, Numeric.of(min, max, 0.1, measure), UNITY + 10 * min);
    }

    /** Tenths of a dB around 8192, where 0 and anything else below the range passes no audio. */
    static Coding wordWithOff(Scale scale, int min, Value off) {
        return Coding.number(
                scale,
                2,
                raw -> raw < UNITY + 10 * min ? off : Value.of((raw - UNITY) / 10.0),
                value -> value.asDouble() < min ? 0 : UNITY + (int) Math.round(10 * value.asDouble()));
    }

    /** Steps below 0 dB, down to {@code deepest}. */
    static Coding attenuation(double deepest, double step) {
        return Coding.number(
                Numeric.of(deepest, 0, step, Measure.DECIBEL),
                1,
                raw -> Value.of(Math.max(deepest, -raw * step)),
                value -> (int) Math.round(-value.asDouble() / step));
    }

    /** Evenly spaced. A reading beyond the range is shown as it is. */
    static Coding linear(int width, Numeric scale, int firstCode) {
        ValueGrid steps = scale.steps();
        double spacing = steps.spacing().orElseThrow();
        return Coding.number(
                scale,
                width,
                raw -> Value.of(steps.min() + (raw - firstCode) * spacing),
                value -> firstCode + steps.nearest(value.asDouble()));
    }

    static Coding table(int firstCode, ValueGrid steps, Measure measure) {
        return Coding.number(
                new Numeric(steps, measure),
                1,
                raw -> raw >= firstCode && raw < firstCode + steps.count()
                        ? Value.of(steps.at(raw - firstCode))
                        : Value.UNDEFINED,
                value -> firstCode + steps.nearest(value.asDouble()));
    }

    static Coding choice(String... labels) {
        return choice(Choice.of(0, labels));
    }

    static Coding choice(Choice choice) {
        return Coding.number(choice, 1, choice::decode, choice::encode);
    }

    /** Padded with zeros to the longest that the scale allows. */
    static Coding text(Text scale) {
        int width = scale.maxLength();
        return new Coding(
                scale,
                width,
                (option, offset) -> Value.of(option.text(offset, width)),
                (option, offset, value) ->
                        option.with(offset, Arrays.copyOf(value.asText().getBytes(StandardCharsets.US_ASCII), width)));
    }

    /** Written like any text, and never shown. */
    static Coding secret(int width) {
        Coding text = text(Text.ascii(width));
        return new Coding(text.scale(), width, (option, offset) -> Value.UNDEFINED, text.encoder());
    }

    static Coding hexadecimal(int width) {
        return Coding.readOnly(
                Text.ANY,
                width,
                (option, offset) -> Value.of(HexFormat.of().withUpperCase().formatHex(option.bytes(offset, width))));
    }

    private static Coding meter(Numeric scale, int decibelsAtOne) {
        return Coding.readOnly(scale, Float.BYTES, (option, offset) -> {
            float factor = real(option, offset);
            if (!(factor >= 0 && factor <= ABSURD)) {
                return Value.UNDEFINED;
            }
            return Value.of(Math.rint(10 * Math.max(METER_FLOOR, decibelsAtOne + 20 * Math.log10(factor))) / 10);
        });
    }

    private static float real(WireOption option, int offset) {
        return Float.intBitsToFloat((int) option.number(offset, Float.BYTES));
    }
}
