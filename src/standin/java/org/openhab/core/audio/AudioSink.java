/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.core.audio;

import java.io.IOException;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.core.library.types.PercentType;

/** Something that plays sound. */
@NonNullByDefault
public interface AudioSink {
    String getId();

    @Nullable
    String getLabel(@Nullable Locale locale);

    /** A null stream stops what is playing. */
    void process(@Nullable AudioStream stream) throws UnsupportedAudioFormatException, UnsupportedAudioStreamException;

    default CompletableFuture<@Nullable Void> processAndComplete(@Nullable AudioStream stream) {
        try {
            process(stream);
            return CompletableFuture.completedFuture(null);
        } catch (AudioException e) {
            return CompletableFuture.failedFuture(e);
        }
    }

    Set<AudioFormat> getSupportedFormats();

    Set<Class<? extends AudioStream>> getSupportedStreams();

    PercentType getVolume() throws IOException;

    void setVolume(PercentType volume) throws IOException;
}
