/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.driver;

import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** What a line needs to know of a driver or a probe. */
@NonNullByDefault
public interface Protocol {
    Pacing pacing();

    /** Forget any half-read frame: the line has just opened, or a reply is overdue. */
    default void resync() {}

    /** One request, sent once, that closes all mutes that these frames close. Empty if the protocol has none. */
    default Optional<Request<?>> joinMutes(List<byte[]> frames) {
        return Optional.empty();
    }

    /** The bytes, sent or received, as they may appear in a log: without passwords. */
    default byte[] masked(byte[] bytes) {
        return bytes;
    }
}
