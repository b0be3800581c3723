/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.audio;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** What an audio sink needs of its zone. */
@NonNullByDefault
public interface Room {
    /** Also the id of its sink. */
    String id();

    String label();

    /** Completes when the room is ready. Without a volume, in percent, the zone's settings give the level. */
    CompletableFuture<?> announce(Optional<Double> volume);

    /** Completes when the room plays what it did before. */
    CompletableFuture<?> endAnnouncement();

    /** An audio sink has come or gone, so {@link RoomSinks#problem} may have changed. */
    void sinksChanged();
}
