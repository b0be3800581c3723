/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.protea.protocol;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.model.Value;

/** How a parameter of a Protea is read and written. */
@NonNullByDefault
public sealed interface Address {
    /** The scene recall, which concerns every unit in the loop and cannot be read. */
    record Scene() implements Address {}

    /** Part of the data of one MIDI channel. */
    sealed interface OnChannel extends Address {
        int midiChannel();
    }

    /** The name of the preset in use. */
    record Name(int midiChannel) implements OnChannel {}

    /**
     * A number or a switch.
     *
     * @param controller 0 where {@code route} needs none
     * @param filter the parametric filter that it belongs to, or 0
     */
    record Field(int midiChannel, Route route, int controller, int filter, Slot slot, Chart chart)
            implements OnChannel {
        Value read(ChannelData data) {
            return chart.decode(slot.read(data));
        }

        ChannelData write(ChannelData data, Value value) {
            return slot.write(data, chart.encode(value));
        }

        byte[] controllerFrame(int stored) {
            return Frames.controller(
                    midiChannel, controller, chart.toController().applyAsInt(stored));
        }
    }

    /** The way in which a field is written. */
    enum Route {
        CONTROLLER,
        FILTER_FREQUENCY,
        SHELF_FREQUENCY,
        DELAY_MESSAGE,
        PROGRAM_CHANGE;

        boolean isFrequency() {
            return this == FILTER_FREQUENCY || this == SHELF_FREQUENCY;
        }
    }
}
