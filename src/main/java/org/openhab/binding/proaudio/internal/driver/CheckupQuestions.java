/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.driver;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * A family's part in a check-up. The check-up takes a driver of its own through {@link Driver#connect}, the {@link
 * #otherQuestions} and the reads of {@link Driver#plan}. It sends only frames for which {@link #question} gives a name.
 */
@NonNullByDefault
public interface CheckupQuestions {
    /** Lets no frame through. */
    CheckupQuestions NONE = frame -> Optional.empty();

    /**
     * Something that the vendor's document leaves open.
     *
     * @param reading says in a few words what this unit does; empty if its answers do not show it
     */
    record OpenPoint(String name, Function<Transcript, Optional<String>> reading) {
        public static OpenPoint needsWrite(String name) {
            return new OpenPoint(name, transcript -> Optional.of("only a write would show it"));
        }
    }

    /** A short name for what the frame asks. Empty unless the frame is known to change nothing in the unit. */
    Optional<String> question(byte[] frame);

    /** Whether a parsed reply answers or refuses the request in that frame. */
    default Transcript.Verdict judge(byte[] frame, Object reply) {
        return Transcript.Verdict.ANSWERED;
    }

    /** Reads beyond connecting and polling: those that actions use, and those that settle an {@link OpenPoint}. */
    default List<Job<?>> otherQuestions() {
        return List.of();
    }

    default List<OpenPoint> openPoints() {
        return List.of();
    }
}
