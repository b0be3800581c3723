/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.b3.protocol.wire;

import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Where a value lives in the unit. Channels and bands count from 0, as on the wire. */
@NonNullByDefault
public sealed interface Address {

    /** A V1 address. With an index, the value is the second word of a frame; without, it is the first. */
    record Module(int id, int parameter, int index) implements Address {
        private static final int NO_INDEX = -1;

        public Module(int id, int parameter) {
            this(id, parameter, NO_INDEX);
        }

        boolean indexed() {
            return index != NO_INDEX;
        }
    }

    /** One channel of a V2 section. */
    record Slot(Section section, int parameter, int channel) implements Address {
        public Slot at(int otherChannel) {
            return new Slot(section, parameter, otherChannel);
        }
    }

    /** A GPIO pin. */
    record Pin(int number) implements Address {}

    /** The scene, which can be recalled but not read. */
    record Scene() implements Address {}

    /** Where V2 frames find this value; empty if they cannot. */
    default Optional<Slot> slot() {
        if (this instanceof Module module) {
            return Modules.slotOf(module);
        }
        return this instanceof Slot slot ? Optional.of(slot) : Optional.empty();
    }
}
