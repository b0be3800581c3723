/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.core.audio;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;

/** The encoding of a stream. */
@NonNullByDefault
public class AudioFormat {
    private final @Nullable Integer bitRate;

    public AudioFormat(
            @Nullable String container,
            @Nullable String codec,
            @Nullable Boolean bigEndian,
            @Nullable Integer bitDepth,
            @Nullable Integer bitRate,
            @Nullable Long frequency) {
        this.bitRate = bitRate;
    }

    public @Nullable Integer getBitRate() {
        return bitRate;
    }
}
