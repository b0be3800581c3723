/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.zone.control;

import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * Something in a zone that needs attention.
 *
 * @param label of the device or zone
 * @param detail the alarm, or the strips
 */
@NonNullByDefault
public record Problem(Kind kind, String label, String detail) {
    public enum Kind {
        ABSENT,
        MISCONFIGURED,
        ALARM,
        SILENT,
        TURNED_DOWN
    }

    /** In plain words. */
    public String text() {
        return switch (kind) {
            case ABSENT -> label + " does not answer";
            case MISCONFIGURED -> label + " is not set up correctly";
            case ALARM -> label + ": " + detail;
            case SILENT -> label + ": " + detail + " silent";
            case TURNED_DOWN -> label + ": " + detail + " turned down";
        };
    }
}
