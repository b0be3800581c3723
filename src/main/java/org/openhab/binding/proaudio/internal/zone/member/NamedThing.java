/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.zone.member;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** A thing that a zone's settings can name. */
@NonNullByDefault
public interface NamedThing {
    String uid();

    String label();

    /** The last part of the UID. */
    default String shortName() {
        return uid().substring(uid().lastIndexOf(':') + 1);
    }
}
