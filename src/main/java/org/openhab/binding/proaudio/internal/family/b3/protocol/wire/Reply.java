/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.b3.protocol.wire;

import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** What a frame from the unit means. */
@NonNullByDefault
public sealed interface Reply {

    /** The answer to a V1 read, or the echo of a V1 write. */
    record Words(boolean read, int module, int parameter, int first, int second) implements Reply {
        public boolean answers(Address.Module address) {
            return read
                    && module == address.id()
                    && parameter == address.parameter()
                    && (!address.indexed() || first == address.index());
        }

        public int valueAt(Address.Module address) {
            return address.indexed() ? second : first;
        }
    }

    /** The answer to a V2 read, or the echo of a V2 write. */
    record Block(boolean read, Section section, int parameter, int firstChannel, List<Integer> values)
            implements Reply {
        public boolean answers(Address.Slot first, int count) {
            return read && first.equals(new Address.Slot(section, parameter, firstChannel)) && values.size() == count;
        }
    }

    /** The unit's name and channel counts. */
    record Info(String name, int analogInputs, int analogOutputs, int danteInputs, int danteOutputs) implements Reply {}

    /** The levels of a range of pins, one bit each. */
    record Gpio(boolean read, int firstPin, int lastPin, int levels) implements Reply {}

    /** The echo of a command that carries no state; the subject is its fifth byte. */
    record Echo(int type, int subject) implements Reply {}
}
