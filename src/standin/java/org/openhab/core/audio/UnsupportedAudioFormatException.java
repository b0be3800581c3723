/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.core.audio;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;

/** A sink does not take the format of a sound. */
@NonNullByDefault
public class UnsupportedAudioFormatException extends AudioException {
    private static final long serialVersionUID = 1L;

    public UnsupportedAudioFormatException(String message, @Nullable AudioFormat format) {
        super(message);
    }
}
