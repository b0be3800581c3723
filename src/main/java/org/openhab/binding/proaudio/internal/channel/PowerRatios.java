/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.channel;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.model.ValueException;

/**
 * Recognises what rules and groups make of an item with the unit dB. openHAB calculates with such an item's power
 * ratio, so 3 less than -40 dB is -2.9999, and the average of -30 dB and -30 dB is 0.001. The ratio shows in the
 * decimals, and a level that someone has typed or dialled has no such decimals.
 */
@NonNullByDefault
public final class PowerRatios {
    public static final String CURE = "Make the item, and any group that it is in, a plain Number without a unit";

    private static final Pattern LEADING_NUMBER = Pattern.compile("[+-]?\\d{1,3}(\\.\\d{1,80})?([eE]-\\d{1,2})?");
    /** Differences below this come from binary arithmetic. */
    private static final double NOISE = 1e-13;

    private static final double FINEST_STEP = 0.01;

    private PowerRatios() {}

    /** Throws a {@link ValueException} if the number that {@code given} starts with is such a result, and a rise. */
    static void refuseRise(String given, Value present) {
        Matcher number = LEADING_NUMBER.matcher(given.strip());
        if (!number.lookingAt()) {
            return;
        }
        BigDecimal asked = new BigDecimal(number.group()).stripTrailingZeros();
        double level = present instanceof Value.Amount amount ? amount.number() : Double.NEGATIVE_INFINITY;
        if (asked.doubleValue() > level
                && (holdsRatioOf(level, asked) || holdsAnyRatio(asked) || holdsMeanRatio(asked, level))) {
            throw new ValueException("This rise looks calculated from an item with the unit dB, which openHAB takes "
                    + "as a power ratio (-40 dB as 0.0001). " + CURE);
        }
    }

    /** The present level's ratio, plus or minus a round number. From -20 dB, -19.99 is only the next step. */
    private static boolean holdsRatioOf(double level, BigDecimal asked) {
        double number = asked.doubleValue();
        double added = number - Math.pow(10, level / 10);
        return isMultiple(added, 0.05, NOISE) && !isMultiple(number, 0.05, NOISE) && Math.abs(added - level) > NOISE;
    }

    /** The same for any level, since the item may lag behind the device or belong to another fader. */
    private static boolean holdsAnyRatio(BigDecimal asked) {
        double number = asked.doubleValue();
        // -10 dB leaves a round 0.1, but openHAB's sum has more digits than a script's own rounding errors can have.
        boolean exceedsDouble = BigDecimal.valueOf(number).compareTo(asked) != 0;
        if (asked.scale() <= 3 || isMultiple(number, FINEST_STEP, NOISE) && !exceedsDouble) {
            return false;
        }
        return IntStream.range(0, 8)
                .mapToDouble(halves -> aboveHalfDecibel(number) + halves / 2.0)
                .filter(ratio -> ratio > NOISE && !isMultiple(ratio, 0.5, NOISE))
                .anyMatch(ratio -> isMultiple(10 * Math.log10(ratio), FINEST_STEP, 1e-9));
    }

    /** A mean or a product of ratios is no level's ratio, so only a leap to where those land gives it away. */
    private static boolean holdsMeanRatio(BigDecimal asked, double level) {
        double number = asked.doubleValue();
        double rest = aboveHalfDecibel(number);
        boolean bare = number > NOISE && number < 1 && number > level + 1;
        boolean shifted = rest > NOISE && rest < FINEST_STEP - NOISE && number > -20 && number > level + 10;
        return asked.scale() > 2 && (bare || shifted);
    }

    private static double aboveHalfDecibel(double number) {
        return number - Math.floor(number * 2) / 2;
    }

    private static boolean isMultiple(double number, double unit, double tolerance) {
        return Math.abs(number - Math.rint(number / unit) * unit) <= tolerance;
    }
}
