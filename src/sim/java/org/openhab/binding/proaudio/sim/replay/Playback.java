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
interface Playback {
    /** Empty for a request that the unit ignored or was never asked, and for anything that is no whole request. */
    List<byte[]> answer(byte[] request);

    /** Where a reply goes, if not to the port that the request came from. */
    default OptionalInt replyPort(byte[] request) {
        return OptionalInt.empty();
    }

    static Playback of(Report report) {
        return switch (report.thingType()) {
            case "powersoft" -> new PowersoftPlayback(report.turns());
            case "powersoft-mezzo" -> new MezzoPlayback(report.turns());
            case "ashly-ne" -> new AshlyNePlayback(report.turns());
            case "b3-dsp" -> new B3Playback(report.turns());
            case "bose-esp", "bose-powermatch", "bose-powershare" -> new BosePlayback(report.turns());
            default -> new VerbatimPlayback(report.turns());
        };
    }
}
