/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.protocol.ashlyne;

import java.util.Map;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.model.Value;

/**
 * Where a parameter lives: in which option, and where in it.
 *
 * @param option the option's identifier and selector bytes
 */
@NonNullByDefault
public record Field(Option option, Layout layout, Layout.Slot slot) {
    /** Undefined if the reply is too short for its layout. */
    Value decode(Option reply) {
        return isIn(reply.length()) ? slot.coding().decoder().decode(reply, slot.offset()) : Value.UNDEFINED;
    }

    /** Undefined if the unit left the option out. */
    Value decode(Map<Option, Option> replies) {
        Option reply = replies.get(option);
        return reply == null ? Value.UNDEFINED : decode(reply);
    }

    Option encode(Option current, Value value) {
        return slot.coding().encoder().encode(current, slot.offset(), value);
    }

    boolean isIn(int length) {
        return layout.accepts(length) && slot.offset() + slot.coding().width() <= length;
    }
}
