/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.checkup;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.driver.Identity;
import org.openhab.binding.proaudio.internal.driver.Transcript;
import org.openhab.binding.proaudio.internal.model.Value;

/**
 * What a check-up found.
 *
 * @param identity empty if the driver could not connect
 * @param openPoints the reading that the unit showed, by the point's name
 * @param values by parameter id, as a channel would show them
 */
@NonNullByDefault
public record Findings(
        Optional<Identity> identity,
        Duration took,
        List<String> notes,
        Map<String, String> openPoints,
        Transcript transcript,
        Map<String, Value> values,
        List<Frame> frames) {
    /**
     * A frame that was sent, a datagram, or all that a stream brought for one question; without passwords.
     *
     * @param question its place in the transcript, from 1
     */
    public record Frame(int question, Duration time, boolean sent, byte[] bytes) {}

    /** For a thing that has no line to ask on. */
    public static Findings none(String why) {
        return new Findings(
                Optional.empty(),
                Duration.ZERO,
                List.of(why),
                Map.of(),
                new Transcript(List.of()),
                Map.of(),
                List.of());
    }
}
