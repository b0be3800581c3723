/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.sim.replay;

import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Answers a request as the unit last answered the same bytes. Enough where a request has one form and no cookie. */
@NonNullByDefault
public final class VerbatimPlayback implements Playback {
    private final Map<ByteBuffer, List<byte[]>> replies = new HashMap<>();

    public VerbatimPlayback(List<Report.Turn> turns) {
        turns.stream()
                .filter(turn -> !turn.replies().isEmpty())
                .forEach(turn -> replies.put(ByteBuffer.wrap(turn.request()), turn.replies()));
    }

    @Override
    public List<byte[]> answer(byte[] request) {
        return replies.getOrDefault(ByteBuffer.wrap(request), List.of());
    }
}
