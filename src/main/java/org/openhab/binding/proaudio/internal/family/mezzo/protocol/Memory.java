/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.mezzo.protocol;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.model.Value;

/** The fields that a read has brought. What the amplifier refused is missing, and reads as undefined. */
@NonNullByDefault
final class Memory {
    private final Map<Field, Value> values = new HashMap<>();

    /** @param bytes the answer to a read of the span, which contains the field */
    void put(Field field, Span span, byte[] bytes) {
        int from = field.span().start() - span.start();
        Coding coding = field.row().coding;
        values.put(field, coding.decode(Arrays.copyOfRange(bytes, from, from + coding.width)));
    }

    boolean has(Field field) {
        return values.containsKey(field);
    }

    Value value(Field field) {
        return values.getOrDefault(field, Value.UNDEFINED);
    }

    boolean isOn(Field field) {
        return value(field).equals(Value.ON);
    }

    /** NaN if undefined, which fails every comparison. */
    double number(Field field) {
        return value(field) instanceof Value.Amount amount ? amount.number() : Double.NaN;
    }

    /** 0 if undefined. */
    long bits(Field field) {
        return (long) number(field);
    }

    /** Empty if undefined. */
    String text(Field field) {
        return value(field) instanceof Value.Words words ? words.text() : "";
    }
}
