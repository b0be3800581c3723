/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.sim.replay;

import java.util.List;
import java.util.OptionalInt;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Answers requests from what a report holds. */
@NonNullByDefault
public interface Playback {
    /** Empty for a request that the unit ignored or was never asked, and for anything that is no whole request. */
    List<byte[]> answer(byte[] request);

    /** Where a reply goes, if not to the port that the request came from. */
    default OptionalInt replyPort(byte[] request) {
        return OptionalInt.empty();
    }
}
