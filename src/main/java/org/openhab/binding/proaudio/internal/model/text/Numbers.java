/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.model.text;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Numbers as text, the same in every locale. */
@NonNullByDefault
public final class Numbers {
    private static final double PRECISION = 1e6;
    private static final Pattern DECIMAL =
            Pattern.compile("[+-]?(\\d{1,12}([.,]\\d{0,20})?|[.,]\\d{1,20})(e[+-]?0?\\d)?");
    private static final Pattern THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2},\\d{3}");

    /** Signs, separators and digits of East Asian keyboards. Normalizing all text would read a square as a digit. */
    private static final Pattern FULL_WIDTH = Pattern.compile("[\\uFF0B-\\uFF19]");

    private Numbers() {}

    /** Reads a number as people type it. {@code 1,000} is not read, since it is 1 to some and 1000 to others. */
    public static Optional<Double> parse(String text) {
        String plain = FULL_WIDTH
                .matcher(Texts.normalize(text))
                .replaceAll(wide -> Normalizer.normalize(wide.group(), Normalizer.Form.NFKC));
        return DECIMAL.matcher(plain).matches() && !THOUSANDS.matcher(plain).matches()
                ? Optional.of(Double.parseDouble(plain.replace(',', '.')))
                : Optional.empty();
    }

    public static String format(double number) {
        return Double.isFinite(number) ? decimal(number).toPlainString() : Double.toString(number);
    }

    /** Without trailing zeros and without an exponent. */
    public static BigDecimal decimal(double number) {
        // Going by way of text is slow, and few values have more decimals than a volume's three.
        long digits = Math.round(number * 1000);
        if (Math.abs(number) < Integer.MAX_VALUE && digits / 1000.0 == number) {
            int decimals = 3;
            while (decimals > 0 && digits % 10 == 0) {
                digits /= 10;
                decimals--;
            }
            return BigDecimal.valueOf(digits, decimals);
        }
        BigDecimal shortest = BigDecimal.valueOf(number).stripTrailingZeros();
        return shortest.scale() < 0 ? shortest.setScale(0) : shortest;
    }

    /** Drops the noise of binary arithmetic, and the sign of zero. */
    public static double tidy(double number) {
        return Math.rint(number * PRECISION) / PRECISION + 0.0;
    }
}
