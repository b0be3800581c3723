/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.bose.protocol.table;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A parameter as the wire sees it.
 *
 * @param shared whether the address holds other parameters too, which a write must keep
 * @param alias where later firmware has it, if the unit does not know the module
 */
@NonNullByDefault
public record Point(
        Address address,
        Format format,
        boolean shared,
        @Nullable Address alias) {
    Point(Address address, Format format) {
        this(address, format, false, null);
    }
}
