/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option;

import java.util.Map;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.model.Value;

/**
 * Where a parameter lives: in which option, and where in it.
 *
 * @param option the option's identifier and selector bytes
 */
@NonNullByDefault
public record Field(WireOption option, Layout layout, Layout.Slot slot) {
    /** Undefined if the reply is too short for its layout. */
    public Value decode(WireOption reply) {
        return isIn(reply.length()) ? slot.coding().decoder().decode(reply, slot.offset()) : Value.UNDEFINED;
    }

    /** Undefined if the unit left the option out. */
    public Value decode(Map<WireOption, WireOption> replies) {
        WireOption reply = replies.get(option);
        return reply == null ? Value.UNDEFINED : decode(reply);
    }

    public WireOption encode(WireOption current, Value value) {
        return slot.coding().encoder().encode(current, slot.offset(), value);
    }

    public boolean isIn(int length) {
        return layout.accepts(length) && slot.offset() + slot.coding().width() <= length;
    }
}
