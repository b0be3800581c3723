/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option;

import static org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option.Codings.FLAG;
import static org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option.Codings.FLOAT;
import static org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option.Codings.FREQUENCY;
import static org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option.Codings.GAIN_FACTOR;
import static org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option.Codings.LEVEL;
import static org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option.Codings.RAW;
import static org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option.Codings.choice;
import static org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option.Codings.threshold;
import static org.openhab.binding.proaudio.internal.model.Measure.DBU;
import static org.openhab.binding.proaudio.internal.model.Measure.DECIBEL;
import static org.openhab.binding.proaudio.internal.model.Measure.HERTZ;
import static org.openhab.binding.proaudio.internal.model.Measure.MILLISECOND_PER_DECIBEL;
import static org.openhab.binding.proaudio.internal.model.Measure.OCTAVE;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Set;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.model.Fader;
import org.openhab.binding.proaudio.internal.model.Measure;
import org.openhab.binding.proaudio.internal.model.Numeric;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.model.ValueException;
import org.openhab.binding.proaudio.internal.model.ValueGrid;

/** Appendix B of Ashly's protocol: the parameters and meters of the DSP functions. */
@NonNullByDefault
public final class DspLayouts {

    private static final Coding ATTACK =
            Codings.table(0, ValueGrid.of(0.2, 0.5, 1, 2, 5, 10, 20, 50), MILLISECOND_PER_DECIBEL);
    private static final Coding RELEASE =
            Codings.table(0, ValueGrid.of(5, 10, 20, 50, 100, 200, 500, 1000), MILLISECOND_PER_DECIBEL);
    /** Codes 11 to 107: twelve to a doubling, with a third of an octave at 64. */
    private static final Coding BANDWIDTH = Codings.table(
            11, ValueGrid.of(97, index -> threeDigits(Math.pow(2, (index + 11 - 64) / 12.0) / 3)), OCTAVE);

    private static final Coding GEQ_BANDWIDTH =
            Codings.table(59, ValueGrid.of(13, index -> threeDigits((12 + index) / 48.0)), OCTAVE);
    private static final Coding GEQ_GAIN = Codings.word(-15, 15, DECIBEL);
    private static final Coding PEQ_GAIN = Codings.word(-30, 15, DECIBEL);
    private static final Coding PEQ_TYPE = choice(
            "Bell",
            "Low Shelf 1",
            "Low Shelf 2",
            "High Shelf 1",
            "High Shelf 2",
            "All Pass",
            "Low Pass",
            "High Pass",
            "Notch");
    /** From a filter's type to its gain. */
    private static final int TYPE_TO_GAIN = 3;

    private static final Coding CROSSOVER_TYPE = choice(
            "Butterworth 12",
            "Bessel 12",
            "Linkwitz-Riley 12",
            "Butterworth 18",
            "Bessel 18",
            "Butterworth 24",
            "Bessel 24",
            "Linkwitz-Riley 24",
            "Butterworth 48",
            "Bessel 48",
            "Linkwitz-Riley 48");
    private static final Coding WR5_LEVEL = Coding.number(
            Fader.withOff(-49, 0, 0.5),
            1,
            raw -> raw == 0 ? Fader.OFF : Value.of((raw - 99) / 2.0),
            value -> value.equals(Fader.OFF) ? 0 : 99 + (int) Math.round(2 * value.asDouble()));

    public static final Layout GAIN = function().setting("gain", Codings.FADER).setting("polarity", FLAG);
    public static final Layout DVCA_ASSIGNMENT =
            function().setting("enabled", FLAG).bits(4, Layout.Use.SETTING, number -> number + "-assigned");
    public static final Layout GEQ_28 = graphicEq(28);
    public static final Layout GEQ_31 = graphicEq(31);
    public static final Layout PEQ_2 = parametricEq(2);
    public static final Layout PEQ_4 = parametricEq(4);
    public static final Layout PEQ_6 = parametricEq(6);
    public static final Layout PEQ_10 = parametricEq(10);
    public static final Layout PEQ_15 = parametricEq(15).exact();
    public static final Layout HIGH_PASS = crossover(19);
    public static final Layout LOW_PASS = crossover(20_001);

    public static final Layout GENERATOR = bypassable()
            .setting("type", choice("Sine", "White Noise", "Pink Noise"))
            .setting("frequency", FREQUENCY)
            .setting("level", Codings.wordWithOff(Numeric.of(-50.1, 20, 0.1, DBU), -50, Value.of(-50.1)));
    public static final Layout LEVELER = bypassable()
            .setting("target", threshold(-40, 20, DBU))
            .setting("threshold", threshold(-30, 0, DECIBEL))
            .setting("ratio", choice("1.2:1", "1.5:1", "2:1", "3:1", "4:1", "6:1", "10:1"))
            .setting("increase-rate", RELEASE)
            .setting("decrease-rate", RELEASE)
            .setting("hold", Codings.linear(1, Numeric.of(0, 6, 1, Measure.SECOND), 0));
    public static final Layout DUCKER = bypassable()
            .setting("threshold", threshold(-80, 20, DBU))
            .setting("depth", Codings.attenuation(-31, 1))
            .setting("release", RELEASE)
            .setting("type", choice("High Priority", "Low Priority", "Filibuster", "Program"));
    public static final Layout LIMITER = bypassable()
            .setting("threshold", threshold(-20, 20, DBU))
            .setting("ratio", choice("1.2:1", "1.5:1", "2:1", "3:1", "4:1", "6:1", "10:1", "20:1", "Infinite"))
            .setting("attack", ATTACK)
            .setting("release", RELEASE)
            .setting("bus", Codings.whole(1, 0, 2))
            .setting("detector", choice("Peak", "Average"));
    public static final Layout CLIP_LIMITER = bypassable()
            .setting("threshold", threshold(-20, 20, DBU))
            .setting("attack", ATTACK)
            .setting("release", RELEASE);
    public static final Layout GATE = bypassable()
            .setting("threshold", threshold(-80, 20, DBU))
            .setting("range", Codings.attenuation(-161, 1))
            .setting("attack", ATTACK)
            .setting("release", RELEASE)
            .mayEnd()
            .setting("key", FLAG)
            .setting("key-frequency", FREQUENCY)
            .setting("key-bandwidth", BANDWIDTH)
            .setting("lockout", FLAG);
    public static final Layout WR5 = function().skip(1).setting("gain", WR5_LEVEL);
    public static final Layout REMOTE_LEVEL = bypassable()
            .bits(8, Layout.Use.SETTING, number -> "rear-" + number)
            .bits(8, Layout.Use.SETTING, number -> "fader-" + number);
    public static final Layout PREAMP = function()
            .setting("gain", Coding.number(Numeric.of(0, 60, 20, DECIBEL), 1, Value::of, Value::asInt))
            .setting("phantom-power", FLAG)
            .setting("touch-to-talk", FLAG)
            .setting("touch-to-talk-input", RAW);
    public static final Layout FEEDBACK_SUPPRESSOR =
            bypassable().setting("sensitivity", RAW).status("timeout", Codings.hexadecimal(4));
    /** Its floats are never written: neither their byte order nor their units are documented. */
    public static final Layout NOISE_COMPENSATION = bypassable()
            .status("max-gain", FLOAT)
            .status("min-gain", FLOAT)
            .status("rate", FLOAT)
            .setting("mixer-input", RAW)
            .status("threshold", FLOAT)
            .status("ratio", FLOAT);

    public static final Layout CHANNEL_METER =
            Layout.of(OptionId.DSP_CHANNEL_METER).meter("clip", FLAG).meter("level", LEVEL);
    public static final Layout PLAIN_METER = meters().meter("level", LEVEL);
    public static final Layout DYNAMICS_METERS = meters().meter("level", LEVEL).meter("applied-gain", GAIN_FACTOR);
    public static final Layout NOISE_METERS =
            meters().meter("level", LEVEL).meter("applied-gain", GAIN_FACTOR).meter("ambient-level", LEVEL);
    public static final Layout DUCKER_METERS =
            meters().meter("state", choice("Normal", "Ducked", "Ducking")).meter("level", LEVEL);
    public static final Layout GATE_METERS = meters().meter("open", FLAG).meter("level", LEVEL);

    /** A mixer has as many sources as the largest product of its family. */
    private static final int MOST_SOURCES = 24;

    private static final int BYTES_PER_SOURCE = 3;

    private DspLayouts() {}

    /** Level and mute have messages of their own, which leave every other crosspoint alone. */
    public static Layout mixer(int inputs, int output, boolean hasRouting) {
        return function()
                .repeat(inputs, (layout, input) -> {
                    String crosspoint = "in-" + input + "-out-" + output;
                    layout.direct(
                                    crosspoint + "-gain",
                                    Codings.FADER,
                                    (field, level) -> WriteOnlyOptions.mixerGain(output, Set.of(input), level))
                            .direct(
                                    crosspoint + "-mute",
                                    Codings.bit(0),
                                    (field, mute) ->
                                            WriteOnlyOptions.mixerMute(output, Set.of(input), mute.asBoolean()))
                            .mayEnd();
                    if (hasRouting) {
                        layout.sameByte().setting(crosspoint + "-routed", Codings.bit(1, false));
                    }
                })
                .skip(BYTES_PER_SOURCE * (MOST_SOURCES - inputs));
    }

    public static Layout delay(int mostSamples, int sampleRate) {
        double sample = 1000.0 / sampleRate;
        return bypassable()
                .setting("", Codings.linear(2, Numeric.of(0, mostSamples * sample, sample, Measure.MILLISECOND), 0));
    }

    private static double threeDigits(double number) {
        return BigDecimal.valueOf(number).round(new MathContext(3)).doubleValue();
    }

    private static Layout function() {
        return Layout.of(OptionId.DSP_PARAMETERS);
    }

    private static Layout bypassable() {
        return function().setting("bypass", FLAG);
    }

    /** The first byte names the format, of which there is only one. */
    private static Layout meters() {
        return Layout.of(OptionId.DSP_METERS).skip(1);
    }

    private static Layout graphicEq(int bands) {
        return bypassable()
                .setting("type", choice("Constant Q", "Proportional Q"))
                .setting("bandwidth", GEQ_BANDWIDTH)
                .repeat(bands, (layout, band) -> layout.setting(band + "-gain", GEQ_GAIN));
    }

    private static Layout parametricEq(int filters) {
        Coding type = PEQ_TYPE.checked(DspLayouts::checkShelf);
        Coding gain = PEQ_GAIN.checked((option, offset) -> checkShelf(option, offset - TYPE_TO_GAIN));
        return bypassable()
                .repeat(
                        filters,
                        (layout, filter) -> layout.setting(filter + "-bypass", FLAG)
                                .setting(filter + "-type", type)
                                .setting(filter + "-frequency", FREQUENCY)
                                .setting(filter + "-gain", gain)
                                .setting(filter + "-bandwidth", BANDWIDTH));
    }

    private static void checkShelf(WireOption equalizer, int typeOffset) {
        boolean shelf = equalizer.at(typeOffset) >= 1 && equalizer.at(typeOffset) <= 4;
        Value gain = PEQ_GAIN.decoder().decode(equalizer, typeOffset + TYPE_TO_GAIN);
        if (shelf && gain.asDouble() < -15) {
            throw new ValueException("A shelf cuts by at most 15 dB, so it cannot have a gain of " + gain + " dB");
        }
    }

    /** A filter that is off shows 0 Hz. */
    private static Layout crossover(int offCode) {
        return function()
                .setting("type", CROSSOVER_TYPE)
                .setting(
                        "frequency",
                        Coding.number(
                                Numeric.orOff(ValueGrid.even(20, 20_000, 1), HERTZ),
                                2,
                                raw -> Value.of(raw == offCode ? 0 : raw),
                                value -> value.asInt() == 0 ? offCode : value.asInt()));
    }
}
