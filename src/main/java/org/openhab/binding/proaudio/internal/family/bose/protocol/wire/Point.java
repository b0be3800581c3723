/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.bose.protocol.wire;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A parameter as the wire sees it.
 *
 * @param shared whether the address holds other parameters too, which a write must keep
 * @param secondHand whether only others' accounts of Bose's document give the address, so a read must bear it out
 * @param alias where later firmware has it
 */
@NonNullByDefault
public record Point(
        Address address,
        Format format,
        boolean shared,
        boolean secondHand,
        @Nullable Address alias) {
    public Point(Address address, Format format) {
        this(address, format, false, false, null);
    }

    public static Point secondHand(Address address, Format format) {
        return new Point(address, format, false, true, null);
    }
}
