/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.core.audio;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** A stream that knows its length in bytes. */
@NonNullByDefault
public interface SizeableAudioStream {
    long length();
}
