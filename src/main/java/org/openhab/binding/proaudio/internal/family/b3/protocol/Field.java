/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.b3.protocol;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.family.b3.protocol.wire.Address;
import org.openhab.binding.proaudio.internal.model.Fader;
import org.openhab.binding.proaudio.internal.model.Scale;
import org.openhab.binding.proaudio.internal.model.Toggle;
import org.openhab.binding.proaudio.internal.model.Value;

/**
 * A value on the wire: a signed 16-bit word at an address.
 *
 * @param factor 100 for what has decimals, else 1
 */
@NonNullByDefault
record Field(Address address, int factor) {
    private static final double QUIETEST_FADER = -144;
    private static final double LOUDEST_FADER = 24;

    int encode(Value value) {
        if (value instanceof Value.Flag flag) {
            return flag.on() ? 1 : 0;
        }
        return Math.toIntExact(Math.round(value.asDouble() * factor));
    }

    /** Frames have no checksum, so a word that no switch or fader can hold is taken for damage. */
    Value decode(Scale scale, int word) {
        if (scale instanceof Toggle) {
            return word == 0 || word == 1 ? Value.of(word == 1) : Value.UNDEFINED;
        }
        double number = (double) word / factor;
        boolean damaged = scale instanceof Fader && (number < QUIETEST_FADER || number > LOUDEST_FADER);
        return damaged ? Value.UNDEFINED : Value.of(number);
    }
}
