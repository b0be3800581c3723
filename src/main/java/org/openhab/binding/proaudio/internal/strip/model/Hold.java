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
 * @param run tells one announcement from the next; 0 for any other hold
 */
@NonNullByDefault
public record Hold(Kind kind, double decibels, long run) {
    public static final Hold SILENCE = new Hold(Kind.SILENCE, 0);

    public enum Kind {
        /** Keeps the strip muted, and its level from rising. */
        SILENCE,
        /** Lowers the record itself, so that nothing rises when it ends. */
        LIMIT,
        /** Lowers what is heard by some dB. */
        DUCK,
        /** Keeps what is heard at or below an announcement's level, while the source is being switched. */
        SWITCHING_SOURCE,
        /** Plays at an announcement's level, also if a zone has switched the strip off. */
        ANNOUNCING
    }

    public Hold(Kind kind, double decibels) {
        this(kind, decibels, 0);
    }

    /** An announcement ends at a restart, so these are not stored. */
    public boolean isAnnouncement() {
        return kind == Kind.SWITCHING_SOURCE || kind == Kind.ANNOUNCING;
    }
}
