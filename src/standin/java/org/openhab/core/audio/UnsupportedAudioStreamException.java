/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.core.audio;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;

/** A sink does not take this kind of stream. */
@NonNullByDefault
public class UnsupportedAudioStreamException extends AudioException {
    private static final long serialVersionUID = 1L;

    public UnsupportedAudioStreamException(String message, @Nullable Class<? extends AudioStream> streamClass) {
        super(message);
    }
}
