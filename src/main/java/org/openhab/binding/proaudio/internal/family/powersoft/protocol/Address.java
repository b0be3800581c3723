/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.powersoft.protocol;

import java.util.function.Function;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.model.Value;

/**
 * Where a parameter is on the wire.
 *
 * @param read the call whose answer holds it; parameters with equal calls are read together
 * @param decoder finds it in that answer
 * @param writer makes the call that changes it
 * @param measuresLoad whether it is a measurement that needs a running output stage
 */
@NonNullByDefault
record Address(Call read, Function<Answer, Value> decoder, Function<Value, Call> writer, boolean measuresLoad) {
    Address(Call read, Function<Answer, Value> decoder, Function<Value, Call> writer) {
        this(read, decoder, writer, false);
    }

    static Address readOnly(Call read, Function<Answer, Value> decoder) {
        return new Address(read, decoder, value -> {
            throw new IllegalStateException(read + " has no command that writes");
        });
    }

    Address ofLoad() {
        return new Address(read, decoder, writer, true);
    }

    /** For what can only be written, or is not one value. */
    static Value nothing(Answer answer) {
        return Value.UNDEFINED;
    }
}
