/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.core.audio;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** The encoding of a stream. The binding only passes it on. */
@NonNullByDefault
public class AudioFormat {
    public static final AudioFormat WAV = new AudioFormat();

    private AudioFormat() {}
}
