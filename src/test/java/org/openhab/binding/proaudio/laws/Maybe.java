/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.laws;

/** What the model knows of a fact. */
enum Maybe {
    NO,
    MAYBE,
    YES;

    static Maybe of(boolean fact) {
        return fact ? YES : NO;
    }

    /** One of the two holds, and it is not known which. */
    Maybe union(Maybe other) {
        return this == other ? this : MAYBE;
    }

    Maybe and(Maybe other) {
        return compareTo(other) < 0 ? this : other;
    }

    Maybe or(Maybe other) {
        return compareTo(other) > 0 ? this : other;
    }

    Maybe not() {
        return this == MAYBE ? MAYBE : of(this == NO);
    }
}
