/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.core.audio;

import java.io.InputStream;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Sound to be played. */
@NonNullByDefault
public abstract class AudioStream extends InputStream {
    public AudioStream() {}

    public abstract AudioFormat getFormat();
}
