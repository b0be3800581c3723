/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.bose.protocol.table;

import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.family.bose.protocol.wire.Format;
import org.openhab.binding.proaudio.internal.model.Measure;

/** The equalizers, crossovers and delays of processors and amplifiers. */
@NonNullByDefault
final class Filters {
    static final Format SLOPE_TYPE = Format.choice(
            "But6=Butterworth 6",
            "But12=Butterworth 12",
            "But18=Butterworth 18",
            "But24=Butterworth 24",
            "But36=Butterworth 36",
            "But48=Butterworth 48",
            "Bes12=Bessel 12",
            "Bes18=Bessel 18",
            "Bes24=Bessel 24",
            "Bes36=Bessel 36",
            "Bes48=Bessel 48",
            "Lin12=Linkwitz-Riley 12",
            "Lin24=Linkwitz-Riley 24",
            "Lin36=Linkwitz-Riley 36",
            "Lin48=Linkwitz-Riley 48");
    static final Format DELAY = Format.delay(144_000);
    static final Format ALIGN_DELAY = Format.delay(480);
    static final Format EQ_GAIN = Format.decibels(-15, 15, 0.5);
    static final Format ARRAY_MODULES = Format.whole(2, 8);
    static final Format ARRAY_ANGLE = Format.number(20, 100, 5, Measure.DEGREE);

    private static final Format Q = Format.number(0.1, 10, 0.1, Measure.NONE);
    private static final Format BAND_GAIN = Format.decibels(-20, 20, 0.1);
    private static final Format TONE_GAIN = Format.decibels(-15, 15, 0.1);
    private static final Format CUT_SLOPE = Format.numbers(Measure.DECIBEL_PER_OCTAVE, -12, -6, 0);
    private static final Format BAND_TYPE =
            Format.choice("B=Band", "HS=High Shelf", "LS=Low Shelf", "HC=High Cut", "LC=Low Cut", "N=Notch");
    private static final Format SPEAKER_BAND_TYPE = Format.choice("B=Band", "HS=High Shelf", "LS=Low Shelf", "N=Notch");
    private static final String[] THIRD_OCTAVES = """
            20 25 31.5 40 50 63 80 100 125 160 200 250 315 400 500 630 800 1000 1250 1600 2000 2500 3150 4000 5000 6300
            8000 10000 12500 16000 20000""".split("\\s");

    private Filters() {}

    static void parametric(Table table, int bands) {
        for (int band = 1; band <= bands; band++) {
            band(table, band, BAND_TYPE).add(4, "Slope", CUT_SLOPE);
        }
    }

    static void speakerBands(Table table) {
        for (int band = 1; band <= 9; band++) {
            band(table, band, SPEAKER_BAND_TYPE);
        }
    }

    static void bandPass(Table table) {
        highPass(table.under(1), 1).toggle(8, "Bypass");
        lowPass(table.under(1), 3).toggle(9, "Bypass");
    }

    static void speaker(Table table) {
        table.under(0).add(3, "EQ Gain", EQ_GAIN).add(4, "Align Delay", ALIGN_DELAY);
        speakerBands(table);
        highPass(table.under(0), 5).toggle(10, "Bypass");
        lowPass(table.under(0), 7).toggle(9, "Bypass");
    }

    static void graphic(Table table) {
        for (int band = 1; band <= THIRD_OCTAVES.length; band++) {
            table.add(band, "GEQ " + band + " Gain (" + THIRD_OCTAVES[band - 1] + " Hz)", TONE_GAIN);
        }
        table.toggle(32, "Bypass");
    }

    static void tone(Table table) {
        table.titled("Low").add(1, "Gain", TONE_GAIN).toggle(2, "Bypass");
        table.titled("Mid").add(3, "Gain", TONE_GAIN).toggle(4, "Bypass");
        table.titled("High").add(5, "Gain", TONE_GAIN).toggle(6, "Bypass");
    }

    static void array(Table table) {
        arrayShape(table.under(1))
                .toggle(5, "Bypass")
                .toggle(6, "Advanced")
                .add(7, "Modules", ARRAY_MODULES)
                .add(8, "Angle", ARRAY_ANGLE);
    }

    static Table arrayShape(Table table) {
        return table.add(1, "Frequency", Format.hertz(100, 4000))
                .add(2, "Tilt", Format.number(0, 10, 0.1, Measure.NONE))
                .add(3, "EQ Gain", Format.decibels(-12, 2, 0.1));
    }

    static void crossover(Table table, int ways) {
        List<String> middles = ways == 4 ? List.of("Low Mid", "High Mid") : ways == 3 ? List.of("Mid") : List.of();
        outerSection(table.under(1).titled("Low"));
        for (int index = 0; index < middles.size(); index++) {
            Table section = table.under(index + 2).titled(middles.get(index));
            highPass(section, 1);
            lowPass(section, 3);
            section.toggle(6, "Polarity").toggle(7, "Mute");
        }
        outerSection(table.under(ways).titled("High"));
    }

    static void delay(Table table, int taps) {
        for (int tap = 1; tap <= taps; tap++) {
            table.under(tap).titled("Tap " + tap).add(1, "Delay", DELAY).toggle(2, "Bypass");
        }
    }

    private static Table highPass(Table table, int firstIndex) {
        return slope(table.titled("HPF"), firstIndex);
    }

    private static Table lowPass(Table table, int firstIndex) {
        return slope(table.titled("LPF"), firstIndex);
    }

    private static void outerSection(Table section) {
        slope(section, 1).toggle(4, "Polarity").toggle(5, "Mute");
    }

    private static Table slope(Table table, int firstIndex) {
        return table.add(firstIndex, "Type", SLOPE_TYPE).add(firstIndex + 1, "Frequency", Format.HERTZ);
    }

    private static Table band(Table table, int band, Format type) {
        return table.under(band)
                .titled("PEQ " + band)
                .add(1, "Frequency", Format.HERTZ)
                .add(2, "Q", Q)
                .add(3, "Gain", BAND_GAIN)
                .add(5, "Type", type)
                .toggle(6, "Bypass");
    }
}
