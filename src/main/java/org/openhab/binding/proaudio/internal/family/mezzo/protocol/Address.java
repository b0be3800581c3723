/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.mezzo.protocol;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.model.Value;

/**
 * Where a parameter lives in the amplifier's memory.
 *
 * @param fields those that its value follows from; a write goes to the first
 */
@NonNullByDefault
record Address(List<Field> fields, Function<Memory, Value> decoder) {
    static Address of(Field field) {
        return new Address(List.of(field), memory -> memory.value(field));
    }

    Field main() {
        return fields.get(0);
    }

    /** The same fields, with a change to each value that is defined. */
    Address map(DoubleUnaryOperator change) {
        return new Address(
                fields,
                memory -> decoder.apply(memory) instanceof Value.Amount amount
                        ? Value.of(change.applyAsDouble(amount.number()))
                        : Value.UNDEFINED);
    }

    /** Whether the amplifier told nothing of it. The standby state only qualifies the other fields. */
    boolean isRefused(Memory memory) {
        return fields.stream()
                .filter(field -> field.row() != Row.STANDBY_STATE || field.equals(main()))
                .noneMatch(memory::has);
    }

    /** Whether the amplifier told less of it than the document promises. */
    boolean isIncomplete(Memory memory) {
        return fields.stream().anyMatch(field -> field.row().isDescribed() && !memory.has(field));
    }
}
