/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.model;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** The values that a parameter can take. */
@NonNullByDefault
public sealed interface Scale permits Toggle, Numeric, Fader, Choice, Text {
    /**
     * The value that the device will hold when asked for this one.
     *
     * @throws ValueException if it cannot hold it
     */
    Value accept(Value value);

    /**
     * Reads a value as people type it, without checking its range.
     *
     * @throws ValueException if it is of another kind
     */
    Value parse(String text);

    /** The allowed values, for messages and tables. */
    String describe();

    /** Whether a device that reports {@code held} has obeyed a write of {@code written}. */
    default boolean confirms(Value written, Value held) {
        return written.equals(held);
    }

    /** Whether {@code told} is just how a device that holds floats reads {@code written} back. */
    default boolean blurs(Value written, Value told) {
        return false;
    }

    /** The value with its unit, in a form that {@link #parse} reads. */
    default String format(Value value) {
        return value.toString();
    }
}
