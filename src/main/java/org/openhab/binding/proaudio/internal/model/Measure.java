/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.model;

import java.util.Locale;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.model.text.Numbers;
import org.openhab.binding.proaudio.internal.model.text.Texts;

/** The unit of a number. */
@NonNullByDefault
public enum Measure {
    NONE(""),
    DECIBEL("dB"),
    DBU("dBu"),
    DBFS("dBFS"),
    HERTZ("Hz"),
    MILLISECOND("ms"),
    SECOND("s"),
    MINUTE("min"),
    VOLT("V"),
    OHM("\u03a9"),
    CELSIUS("\u00b0C"),
    PERCENT("%"),
    DEGREE("\u00b0"),
    OCTAVE("oct"),
    DECIBEL_PER_OCTAVE("dB/oct"),
    MILLISECOND_PER_DECIBEL("ms/dB");

    private final String symbol;

    Measure(String symbol) {
        this.symbol = symbol;
    }

    public String symbol() {
        return symbol;
    }

    public boolean isDecibel() {
        return this == DECIBEL || this == DBU || this == DBFS;
    }

    public String format(double number) {
        return (Numbers.format(number) + " " + symbol).strip();
    }

    /** Reads a number, bare or followed by this unit or its everyday multiple. */
    public Optional<Double> parse(String text) {
        String typed = Texts.normalize(text);
        return Numbers.parse(typed)
                .or(() -> scaled(typed, symbol.toLowerCase(Locale.ROOT), 1))
                .or(() -> switch (this) {
                    case DBU, DBFS -> scaled(typed, "db", 1);
                    case HERTZ -> scaled(typed, "khz", 1000).or(() -> scaled(typed, "k", 1000));
                    case MILLISECOND -> scaled(typed, "s", 1000);
                    case SECOND -> seconds(typed);
                    case MINUTE -> seconds(typed).map(seconds -> seconds / 60);
                    default -> Optional.empty();
                });
    }

    /** A bare "m" is not read, since it is minutes to some and milliseconds to others. */
    private static Optional<Double> seconds(String typed) {
        String brief = typed.replaceFirst("(millisecond|msec)s?\\.?$", "ms")
                .replaceFirst("sec(ond)?s?\\.?$", "s")
                .replaceFirst("min(ute)?s?\\.?$", "min")
                .replaceFirst("(hour|hr)s?\\.?$", "h");
        return scaled(brief, "ms", 0.001)
                .or(() -> scaled(brief, "s", 1))
                .or(() -> scaled(brief, "min", 60))
                .or(() -> scaled(brief, "h", 3600));
    }

    private static Optional<Double> scaled(String typed, String suffix, double factor) {
        return typed.endsWith(suffix)
                ? Numbers.parse(typed.substring(0, typed.length() - suffix.length()))
                        .map(number -> number * factor)
                : Optional.empty();
    }
}
