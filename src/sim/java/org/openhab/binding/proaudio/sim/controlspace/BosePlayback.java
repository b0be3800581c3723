/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.sim.controlspace;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.sim.replay.Playback;
import org.openhab.binding.proaudio.sim.replay.Report;
import org.openhab.binding.proaudio.sim.replay.VerbatimPlayback;

/** A check-up asks whether a unit takes subscriptions, but makes none. Refusing each keeps a controller polling. */
@NonNullByDefault
final class BosePlayback implements Playback {
    private final Playback verbatim;

    BosePlayback(List<Report.Turn> turns) {
        verbatim = new VerbatimPlayback(turns);
    }

    @Override
    public List<byte[]> answer(byte[] request) {
        String line = new String(request, StandardCharsets.UTF_8);
        return line.startsWith("SUB \"") && line.endsWith("\"\r")
                ? List.of((line.strip() + ",no\r").getBytes(StandardCharsets.UTF_8))
                : verbatim.answer(request);
    }
}
