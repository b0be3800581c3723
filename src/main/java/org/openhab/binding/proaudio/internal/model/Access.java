/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.model;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** Which ways a parameter's value travels. */
@NonNullByDefault
public enum Access {
    READ_ONLY,
    READ_WRITE,
    /** The device cannot be asked, so the last value sent is shown. */
    WRITE_ONLY;

    public boolean readable() {
        return this != WRITE_ONLY;
    }

    public boolean writable() {
        return this != READ_ONLY;
    }
}
