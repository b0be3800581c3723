/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.mezzo.protocol;

import java.util.Objects;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** One value in the amplifier's memory. Slots count from 0. */
@NonNullByDefault
record Field(Row row, int slot) {
    Field {
        Objects.checkIndex(slot, row.count);
    }

    Span span() {
        int start = row.first + slot * row.stride;
        return new Span(start, start + row.coding.width);
    }
}
