/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.model;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.model.text.Numbers;

/** What a parameter holds, in the unit of its {@link Scale}. Asking a value for another kind is a bug. */
@NonNullByDefault
public sealed interface Value {
    Value UNDEFINED = new Undefined();
    Value ON = new Flag(true);
    Value OFF = new Flag(false);

    record Flag(boolean on) implements Value {
        @Override
        public String toString() {
            return on ? "ON" : "OFF";
        }
    }

    record Amount(double number) implements Value {
        @Override
        public String toString() {
            return Numbers.format(number);
        }
    }

    record Words(String text) implements Value {
        @Override
        public String toString() {
            return text;
        }
    }

    record Undefined() implements Value {
        @Override
        public String toString() {
            return "UNDEF";
        }
    }

    static Value of(boolean on) {
        return on ? ON : OFF;
    }

    static Value of(double number) {
        return new Amount(Numbers.tidy(number));
    }

    static Value of(String text) {
        return new Words(text);
    }

    default boolean isDefined() {
        return !(this instanceof Undefined);
    }

    default boolean asBoolean() {
        return ((Flag) this).on();
    }

    default double asDouble() {
        return ((Amount) this).number();
    }

    default int asInt() {
        return Math.toIntExact(Math.round(asDouble()));
    }

    default String asText() {
        return ((Words) this).text();
    }
}
