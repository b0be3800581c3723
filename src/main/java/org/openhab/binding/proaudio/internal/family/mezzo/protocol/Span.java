/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.mezzo.protocol;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** A range of the amplifier's addresses, from its start up to but without its end. */
@NonNullByDefault
record Span(int start, int end) {
    int size() {
        return end - start;
    }

    boolean contains(Span other) {
        return start <= other.start && other.end <= end;
    }

    /** The smallest span that contains both. */
    Span with(Span other) {
        return new Span(Math.min(start, other.start), Math.max(end, other.end));
    }
}
