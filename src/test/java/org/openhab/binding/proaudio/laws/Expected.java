/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.laws;

/**
 * What a strip should be doing.
 *
 * @param level before holds; while the strip is off, the level that ON returns to
 * @param off whether a zone has switched it off
 */
record Expected(Range level, Maybe muted, Maybe off) {
    Expected withLevel(Range newLevel) {
        return new Expected(newLevel, muted, off);
    }

    Expected withMuted(Maybe newMuted) {
        return new Expected(level, newMuted, off);
    }

    Expected withOff(Maybe newOff) {
        return new Expected(level, muted, newOff);
    }

    Expected union(Expected other) {
        return new Expected(level.union(other.level), muted.union(other.muted), off.union(other.off));
    }

    /** Also accepts the other one where that is quieter. */
    Expected orQuieter(Expected other) {
        return new Expected(
                level.downTo(other.level.low()),
                muted.or(other.muted.and(Maybe.MAYBE)),
                off.or(other.off.and(Maybe.MAYBE)));
    }

    Maybe isOpen() {
        return muted.or(off).not();
    }
}
