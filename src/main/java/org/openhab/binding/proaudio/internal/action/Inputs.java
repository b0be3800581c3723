/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.action;

import java.time.Duration;
import java.util.Collection;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.proaudio.internal.channel.States;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.model.Measure;
import org.openhab.binding.proaudio.internal.model.Numeric;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.model.text.Numbers;
import org.openhab.binding.proaudio.internal.model.text.Texts;

/**
 * Reads the inputs of actions. Each method throws a {@link ControlException} that names the input.
 *
 * <p>No input is declared as required: openHAB then wants it connected to a trigger's output, and rejects the rule.
 * Switches and whole numbers are declared as text and taken as {@code Object}, because openHAB would read "ON" as false
 * and 2.7 as 2, and cannot pass a rule's number to an {@code Integer}.
 */
@NonNullByDefault
public final class Inputs {
    private static final int LONGEST_TEXT = 4000;
    private static final Numeric FADE_TIME = Numeric.of(0, 86_400, 0.001, Measure.SECOND);

    private Inputs() {}

    public static <T> T required(String input, @Nullable T value) {
        if (value == null) {
            throw ControlException.refused("The input " + input + " is missing");
        }
        return value;
    }

    /** openHAB also passes null for text that it cannot convert, and does not tell what that was. */
    public static Number number(String input, @Nullable Number value) {
        if (value == null) {
            throw ControlException.refused(
                    "The input " + input + " needs a plain number such as -6.5, without a unit or a comma");
        }
        return value;
    }

    public static String text(String input, @Nullable Object value) {
        return optionalText(input, required(input, value));
    }

    /** Empty if the input was left out. */
    public static String optionalText(String input, @Nullable Object value) {
        String text = asText(value);
        if (text.length() > LONGEST_TEXT) {
            throw ControlException.refused("The input " + input + " is longer than " + LONGEST_TEXT + " characters");
        }
        return text;
    }

    public static int integer(String input, @Nullable Object value) {
        return required(input, optionalInteger(input, value).orElse(null));
    }

    public static Optional<Integer> optionalInteger(String input, @Nullable Object value) {
        return given(input, value)
                .map(text -> Numbers.parse(text)
                        .filter(number -> number == number.intValue())
                        .orElseThrow(() -> invalid(input, text, "a whole number"))
                        .intValue());
    }

    public static boolean flag(String input, @Nullable Object value) {
        return required(input, optionalFlag(input, value).orElse(null));
    }

    public static Optional<Boolean> optionalFlag(String input, @Nullable Object value) {
        return given(input, value)
                .map(text -> Texts.parseSwitch(text).orElseThrow(() -> invalid(input, text, "ON, OFF, true or false")));
    }

    public static Duration fadeTime(@Nullable Number seconds) {
        Number given = number("seconds", seconds);
        Value time = FADE_TIME.accept(States.valueOf(FADE_TIME, States.asCommand(given)), given);
        return Duration.ofMillis(Math.round(time.asDouble() * 1000));
    }

    private static Optional<String> given(String input, @Nullable Object value) {
        return Optional.of(Texts.strip(optionalText(input, value))).filter(text -> !text.isEmpty());
    }

    /** JSON's 2024 arrives as a double, and must not become "2024.0". */
    private static String asText(@Nullable Object value) {
        if (value instanceof Collection<?> entries) {
            return entries.stream().map(Inputs::asText).collect(Collectors.joining(", "));
        }
        return value == null ? "" : States.asCommand(value).toFullString();
    }

    private static ControlException invalid(String input, String text, String expected) {
        return ControlException.refused(
                "The input " + input + " cannot be '" + Texts.shorten(text) + "'; expected " + expected);
    }
}
