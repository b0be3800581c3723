/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.strip.model;

import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * What a zone imposes on a strip until it ends it. The record's {@code goal} and {@code shouldBeMuted}
 * combine all holds, and the quietest result wins.
 *
 * @param decibels a level of the strip; for a duck, how far it lowers
 */
@NonNullByDefault
public record Hold(Kind kind, double decibels) {
    public static final Hold SILENCE = new Hold(Kind.SILENCE, 0);

    /** For an announcement that sets no level of the strip, whose record a recall must still leave alone. */
    public static final double ANY_LEVEL = 1000;

    public enum Kind {
        /** Keeps the strip muted, and its level from rising. */
        SILENCE,
        /** Lowers the record itself, so that nothing rises when it ends. */
        LIMIT,
        /** Lowers what is heard by some dB. */
        DUCK,
        /** Keeps what is heard at or below an announcement's level, while the source is being switched. */
        STANDING_BY,
        /** Plays at an announcement's level, also if a zone has switched the strip off. */
        ANNOUNCING;

        public boolean isAnnouncement() {
            return this == STANDING_BY || this == ANNOUNCING;
        }
    }

    /** An announcement ends at a restart, so these are not stored. */
    public boolean isAnnouncement() {
        return kind.isAnnouncement();
    }
}
