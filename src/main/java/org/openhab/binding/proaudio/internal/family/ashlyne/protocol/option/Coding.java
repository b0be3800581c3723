/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option;

import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.model.Scale;
import org.openhab.binding.proaudio.internal.model.Value;

/** How a value lies in the bytes of an option. */
@NonNullByDefault
public record Coding(Scale scale, int width, Decoder decoder, Encoder encoder) {
    public interface Decoder {
        Value decode(WireOption option, int offset);
    }

    /** Returns the option with this value changed and nothing else. */
    public interface Encoder {
        WireOption encode(WireOption option, int offset, Value value);
    }

    /** For an unsigned number, high byte first. */
    static Coding number(Scale scale, int width, IntFunction<Value> decode, ToIntFunction<Value> encode) {
        return new Coding(
                scale,
                width,
                (option, offset) -> decode.apply((int) option.number(offset, width)),
                (option, offset, value) -> option.withNumber(offset, width, encode.applyAsInt(value)));
    }

    static Coding readOnly(Scale scale, int width, Decoder decoder) {
        return new Coding(scale, width, decoder, (option, offset, value) -> {
            throw new IllegalStateException("A status of option " + option + " was declared writable");
        });
    }

    /** Adds a rule that spans several values. The check sees the changed option, and throws to refuse it. */
    Coding checked(BiConsumer<WireOption, Integer> check) {
        return new Coding(scale, width, decoder, (option, offset, value) -> {
            WireOption changed = encoder.encode(option, offset, value);
            check.accept(changed, offset);
            return changed;
        });
    }
}
